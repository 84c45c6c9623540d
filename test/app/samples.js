// Plain HTML that a panel must draw as the page does. Each is 400 by 120, with its own style sheet.
const sample = (css, html) =>
  `<div class="sample"><style>
    .sample { width: 400px; height: 120px; padding: 10px; box-sizing: border-box; font: 16px sans-serif }
    .sample { isolation: isolate; text-decoration-skip-ink: none }
    .sample, .sample * { text-rendering: geometricPrecision }
    .row { display: flex; flex-wrap: wrap; gap: 12px; align-items: flex-start }
    .row > i { width: 64px; height: 64px; box-sizing: border-box }
    ${css}</style>${html}</div>`;
const row = (html) => `<div class="row">${html}</div>`;
const boxes = (...styles) =>
  sample('', row(styles.map((css) => `<i style="${css}"></i>`).join('')));

/** Nine cells of 8 pixels, each of another colour and with a dot in it. */
function nineCells() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 24, height: 24 });
  const context = canvas.getContext('2d');
  for (let cell = 0; cell < 9; cell++) {
    const [x, y] = [(cell % 3) * 8, Math.floor(cell / 3) * 8];
    context.fillStyle = `hsl(${cell * 40} 80% 50%)`;
    context.fillRect(x, y, 8, 8);
    context.fillStyle = `hsl(${cell * 40} 80% 35%)`;
    context.fillRect(x + 2, y + 2, 4, 4);
  }
  return `url(${canvas.toDataURL()})`;
}

const FRAME = nineCells();
const STAR = '50% 0, 80% 100%, 0 35%, 100% 35%, 20% 100%';
const filtered = (...filters) =>
  boxes(...filters.map((each) => `background:linear-gradient(#e44,#4a8 60%,#36c);filter:${each}`));

export const SHAPES = {
  'pseudo-elements out of the flow': sample(
    `b { position: relative; width: 60px; height: 60px; background: #ddd; border: 3px solid }
    b::after { content: ''; position: absolute; width: 50px; height: 50px; background: red }
    .switch { position: relative; width: 52px; height: 28px; border-radius: 14px; background: teal }
    .switch::before { content: ''; position: absolute; inset: 3px auto 3px 3px; aspect-ratio: 1;
      border-radius: 50%; background: white; translate: 24px }
    .far { position: relative; padding: 20px; background: gold }
    .far u::after { content: ''; position: absolute; right: -5px; bottom: -5px; border: 8px solid navy; z-index: -1 }
    .tick::before { content: ''; position: absolute; width: 10px; height: 24px; border: solid green;
      border-width: 0 4px 4px 0 }`,
    row('<b></b><p class="switch"></p><div class="far"><u></u></div><div class="tick"></div>'),
  ),
  'pseudo-elements in the flow': sample(
    `.rule { display: flex; align-items: center; gap: 8px; height: 30px }
    .rule::before, .rule::after { content: ''; flex: 1; height: 4px; background: teal }
    .rule > * { width: 40px; height: 20px; background: gold }
    .under::after { content: ''; display: block; margin: 6px auto; width: 50%; height: 6px; background: red }
    .grid { display: inline-grid; place-content: center; width: 30px; height: 30px; border: 2px solid }
    .grid::before { content: ''; width: 16px; height: 16px; background: navy; transform: scale(0.75) }
    button { border: 0; height: 40px; width: 80px; background: #ddd; vertical-align: top }
    button::before { content: ''; display: inline-block; width: 12px; height: 12px; background: green }`,
    `<div class="rule"><p></p></div><div class="under"><div style="height:10px"></div></div>
    <span class="grid"></span><button></button>`,
  ),
  'border-image': boxes(
    `border:8px solid;border-image:${FRAME} 8`,
    `border:8px solid;border-image:${FRAME} 8 fill round`,
    `border:4px solid;border-image:${FRAME} 8 fill / 16px / 2px repeat;image-rendering:pixelated`,
    'border:10px solid;border-image:linear-gradient(45deg,red,blue) 1',
    `border:solid;border-width:8px 0 16px;border-image:${FRAME} 33.333% stretch repeat`,
  ),
  'clip-path': boxes(
    'background:red;clip-path:circle(40% at 30px 60%)',
    'background:teal;clip-path:inset(8px 10% round 12px 0)',
    `background:navy;clip-path:polygon(evenodd,${STAR})`,
    "background:green;clip-path:path('M0 32Q32 -20 64 32L32 64Z');box-shadow:0 0 0 9px red",
    'background:gold;border:8px solid;padding:4px;clip-path:ellipse(50% 30%) padding-box',
  ),
  'background-clip and background-origin': boxes(
    'border:8px solid #0004;padding:8px;background:red content-box',
    'border:8px solid #0004;border-radius:20px;background:teal padding-box',
    'border:6px solid transparent;border-radius:16px;background:linear-gradient(#fff,#fff) padding-box,linear-gradient(red,blue) border-box',
    `border:8px solid #0004;padding:8px;background:${FRAME} no-repeat;background-origin:content-box`,
    'background:linear-gradient(to right in oklab,red,blue)',
  ),
  'filters that work on colours': filtered(
    'grayscale(1)',
    'sepia(0.7)',
    'hue-rotate(120deg)',
    'invert(0.8)',
    'saturate(2)',
  ),
  'several filters, and those of a parent': sample(
    '',
    row(`<i style="background:#c63;filter:brightness(1.2) contrast(0.6)"></i>
    <i style="background:#c63;filter:opacity(0.4)"></i>
    <i style="background:#eee;filter:invert(1)"><div style="height:30px;background:#c63;filter:sepia(1)"></div>
      <div style="height:20px;background:#36c;opacity:0.5"></div></i>`),
  ),
  'a mask on an icon': boxes(
    'background:teal;mask:url(/examples/inventory/gem.svg) center / contain no-repeat',
  ),
  'SVG gradients, symbols and clips': sample(
    '',
    `<svg style="display:none"><symbol id="dot" viewBox="0 0 10 10"><circle cx="5" cy="5" r="4"/>
      <path d="M3 5h4" stroke="white"/></symbol></svg>
    <svg width="380" height="100" viewBox="0 0 190 50">
      <linearGradient id="l" gradientTransform="rotate(30)"><stop stop-color="red"/>
        <stop offset="1" stop-color="blue" stop-opacity="0.5"/></linearGradient>
      <radialGradient id="r" href="#l" fx="0.3"/>
      <linearGradient id="u" href="#l" gradientUnits="userSpaceOnUse" x1="90" x2="120" gradientTransform="scale(1)"/>
      <clipPath id="c"><circle cx="170" cy="25" r="15"/></clipPath>
      <rect width="40" height="50" fill="url(#l)"/><ellipse cx="65" cy="25" rx="20" ry="14" fill="url(#r)"/>
      <path d="M90 8L120 42" stroke="url(#u)" stroke-width="6"/>
      <use href="#dot" x="122" y="10" width="28" height="28" fill="teal"/>
      <rect x="150" width="25" height="50" fill="gold" clip-path="url(#c)"/></svg>`,
  ),
  fieldsets: sample(
    'fieldset { border: 4px solid teal; border-radius: 10px; height: 50px; background: gold } legend { width: 80px; height: 20px }',
    '<fieldset><legend></legend></fieldset>',
  ),
  'boxes that are fixed or escape a clip': sample(
    '.sample { translate: 0 } p { margin: 0; height: 30px }',
    `<div style="overflow:hidden;width:40px;height:40px;background:#ddd">
      <p style="position:fixed;right:10%;bottom:0;width:25%;background:red"></p>
      <p style="position:absolute;left:30px;width:90px;background:teal"></p></div>
    <div style="height:10px"><p style="position:absolute;width:60px;background:navy"></p></div>
    <p style="width:200px;background:gold"></p>`,
  ),
  'checkboxes and radio buttons': sample(
    'input { margin: 4px } .big input { width: 30px; height: 30px }',
    `<input type="checkbox"><input type="checkbox" checked><input type="radio"><input type="radio" checked>
    <input type="checkbox" checked disabled><input type="checkbox" disabled>
    <div class="big" style="accent-color:crimson"><input type="checkbox" checked><input type="radio" checked>
    <input type="checkbox" checked style="accent-color:gold"><input type="checkbox" style="color-scheme:dark">
    <input type="checkbox" checked style="appearance:none;border:3px solid teal;border-radius:8px"></div>`,
  ),
  sliders: sample(
    `.own { appearance: none; height: 24px; background: none; --thumb: teal }
    .own::-webkit-slider-runnable-track { height: 6px; background: gold }
    .own::-webkit-slider-thumb { appearance: none; width: 20px; height: 20px; margin-top: -7px; background: var(--thumb) }
    .own::-moz-range-track { height: 6px; background: gold }
    .own::-moz-range-thumb { width: 20px; height: 20px; border: 0; border-radius: 0; background: var(--thumb) }`,
    row(`<input type="range" value="30"><input type="range" value="100" style="accent-color:crimson">
    <input type="range" value="25" dir="rtl"><input type="range" class="own" value="70">
    <input type="range" style="appearance:none;height:8px;background:#ccc"><input type="range" disabled>`),
  ),
  'progress bars and meters': sample(
    `.own { appearance: none; border: 0; background: gold }
    .own::-webkit-progress-bar { background: gold } .own::-webkit-progress-value { background: teal }
    .own::-moz-progress-bar { background: teal }`,
    row(`<progress value="0.4"></progress><progress value="7" max="10" style="accent-color:crimson"></progress>
    <progress class="own" value="0.3"></progress><meter value="0.6"></meter>
    <meter value="0.2" low="0.3" high="0.7" optimum="0.5"></meter><meter value="0.9" low="0.3" high="0.7" optimum="0"></meter>`),
  ),
};

export const WORDS = {
  'serif, monospace and sans-serif': sample(
    'p { margin: 0 }',
    `<p style="font-family:serif">Waves of <i>quartz</i> and <b>onyx</b>, AVATAR</p>
    <p style="font-family:monospace;white-space:pre">let\tmill = 10;  // il1</p>
    <p style="letter-spacing:2px;text-transform:uppercase">Spaced out</p>
    <p>Mixed שלום (עולם) 12 end, مرحبا بكم</p>`,
  ),
  'lines on text': sample(
    '',
    '<p><a href="#">A <b>link</b></a> and <s style="text-decoration-color:red">a slip</s></p>',
  ),
  'ellipses and clamps': sample(
    `p { margin: 0; width: 170px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
    .clamp { white-space: normal; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2 }`,
    row(`<p>Incomprehensibly long names</p><p>A <b>bold and much longer</b> one</p><p>Fits</p>
    <p dir="rtl">שלום עולם שלום עולם שלום עולם</p>
    <p class="clamp">One two three four five six seven eight nine ten eleven twelve</p>
    <p class="clamp">Two lines that fit in their box</p>`),
  ),
  'generated text': sample(
    `p { margin: 0 } label::after { content: ' *'; color: red } a::before { content: '[' attr(href) '] ' }
    a { text-decoration: none }
    .steps { counter-reset: step 2 } .steps b::before { counter-increment: step; content: counter(step, upper-roman) '. ' }
    .badge { position: relative } .badge::after { content: '3'; position: absolute; top: -4px; padding: 0 5px;
      border-radius: 9px; background: crimson; color: white; font-size: 12px }`,
    `<p><label>Name</label> and <a href="/x">a link that is long enough to wrap round</a> <q>said</q></p>
    <p class="steps"><b>Mix</b> <b>Bake</b></p><p><span class="badge">Inbox</span></p>`,
  ),
  'list markers': sample(
    'ul, ol { margin: 0 } .red ::marker { color: red }',
    row(`<ul><li>One<ul><li>Two<ul><li>Three</ul></ul><li><p style="margin:8px 0">Four</ul>
    <ol start="9" class="red"><li>Nine<li>Ten<li value="3" style="list-style:lower-alpha">C</ol>
    <div><details><summary>More</summary>x</details><details open><summary>Less</summary>Text</details>
    <li style="list-style:inside">In</li></div>`),
  ),
  'text fields': sample(
    'input { width: 110px } .own { border: 2px solid teal; border-radius: 8px; padding: 8px; font: 18px serif } .own::placeholder { color: red }',
    row(`<input value="Plain text"><input placeholder="A hint"><input type="password" value="secret">
    <input class="own" placeholder="Styled" style="width:80px"><input value="שלום abc" dir="rtl">
    <textarea style="resize:none;width:120px">Two lines of text that wrap</textarea>
    <input type="number" value="42" style="text-align:right"><input value="Disabled and far too long for it" disabled>`),
  ),
  'selects, buttons and pickers': sample(
    '',
    row(`<select><option>Easy<option selected>Normal</select>
    <select style="appearance:none;padding:6px 12px;border:1px solid teal"><option>Plain</select>
    <input type="submit"><input type="color" value="#00aa88"><input type="date" value="2026-03-14">
    <input type="file" style="width:220px"><select multiple size="3" style="scrollbar-width:none"><option>One<option selected>Two<option>Three</select>`),
  ),
  'SVG text': sample(
    '',
    `<svg width="380" height="100" viewBox="0 0 190 50"><text x="4" y="16" font-size="12">Score
      <tspan fill="red" font-weight="bold">120</tspan></text>
      <text x="140" y="25" text-anchor="middle" dominant-baseline="middle" font-family="serif" fill="teal">Middle</text></svg>`,
  ),
  'gradient and shadowed text': sample(
    'p { margin: 0; font-size: 36px; font-weight: bold }',
    `<p style="background:linear-gradient(to right,red,blue);background-clip:text;color:transparent">Gradient text</p>
    <p style="text-shadow:3px 3px gold">Shadow</p>`,
  ),
};

/** These two fill 400 by 300, and have no caret, which would blink. */
const PLAIN_INK =
  '<style>*, ::part(input) { caret-color: transparent; text-rendering: geometricPrecision }</style>';

export const TAILWIND = `${PLAIN_INK}
  <div class="space-y-3 rounded-xl bg-linear-to-r from-sky-100 to-fuchsia-100 p-4 shadow-md ring-1 ring-black/10">
    <h2 class="w-40 truncate font-serif text-lg font-bold">Settings for the second squadron</h2>
    <input type="email" placeholder="Your email" spellcheck="false" class="block w-full rounded-md border border-gray-300
      bg-white px-3 py-1.5 placeholder:text-gray-400 focus:border-indigo-500 focus:ring-2 focus:ring-indigo-300 focus:outline-none">
    <label class="inline-flex items-center gap-3"><input type="checkbox" class="peer sr-only">
      <span class="relative h-6 w-11 rounded-full bg-gray-300 peer-checked:bg-blue-600 after:absolute after:start-0.5
        after:top-0.5 after:size-5 after:rounded-full after:bg-white after:transition-all peer-checked:after:translate-x-full"></span>
      <span class="after:ml-0.5 after:text-red-500 after:content-['*']">Music</span></label>
    <div class="group flex items-center gap-3 rounded p-1 hover:bg-white">
      <i class="size-6 rounded-full bg-amber-500 grayscale group-hover:grayscale-0"></i>
      <input type="range" class="accent-pink-600"><code class="text-sm">v1.0</code></div>
    <button class="rounded-lg bg-indigo-600 px-4 py-2 text-white transition hover:bg-rose-600 not-hover:opacity-80">Save</button>
  </div>`;

export const SHOELACE = `${PLAIN_INK}
  <div style="display: grid; grid-template-columns: 180px 180px; gap: 12px; align-items: center">
    <sl-input placeholder="Name" spellcheck="false"></sl-input>
    <sl-select value="easy"><sl-option value="easy">Easy</sl-option><sl-option value="hard">Hard</sl-option></sl-select>
    <sl-switch>Music</sl-switch><sl-checkbox>Hints</sl-checkbox>
    <sl-range value="30" step="10" tooltip="none"></sl-range><div><sl-badge pill>New</sl-badge></div>
    <sl-button variant="primary">Save</sl-button><sl-progress-ring value="30" style="--size: 60px"></sl-progress-ring>
  </div>`;
