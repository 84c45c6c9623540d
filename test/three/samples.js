// Markup that a panel must draw as the page does.
const row = (children, more = '') =>
  `<flex-root width="400" height="100" padding="20" gap="20" align-items="flex-start" ${more}>${children}</flex-root>`;
const box = (style, children = '', more = '') =>
  `<flex-item width="56" height="60" style="${style}" ${more}>${children}</flex-item>`;
const boxes = (...styles) => row(styles.map((style) => box(style)).join(''));

/** Four quarters of different colours, 80 by 40. */
export function quarters() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 80, height: 40 });
  const context = canvas.getContext('2d');
  ['crimson', 'gold', 'teal', '#0000ff80'].forEach((color, index) => {
    context.fillStyle = color;
    context.fillRect((index % 2) * 40, (index >> 1) * 20, 40, 20);
  });
  return canvas.toDataURL();
}

const image = (style) =>
  `<img src="${quarters()}" style="width:56px;height:60px;background:#ddd;${style}">`;

const overlapping = (color, more = '') =>
  box(`background:${color}`, '', `margin-right="-50" ${more}`);
const plainBox = (style) =>
  `<div style="width:56px;height:60px;margin-right:-50px;${style}"></div>`;

export const BOXES = {
  'paint order': row(
    overlapping('red', 'order="2"') +
      overlapping('lime') +
      overlapping('blue', 'order="-1"') +
      plainBox('background:gold;order:1') +
      `<div style="display:flex;order:3;margin-left:60px">${plainBox('background:teal;order:1;margin-left:20px') + plainBox('background:pink')}</div>`,
  ),
  'display: contents': row(
    `<flex-item display="contents" style="background:black;overflow:hidden">${overlapping('red', 'order="1"') + overlapping('lime')}</flex-item>` +
      `<div style="display:contents">${plainBox('background:gold;position:relative') + overlapping('blue')}</div>`,
  ),
  'static items': row(
    box(
      'background:gold',
      '<flex-item position="absolute" right="9" top="9" width="30" height="30" style="background:red"></flex-item>',
      'position="static" overflow="hidden"',
    ) +
      overlapping('blue') +
      overlapping('lime', 'position="static"'),
  ),
  'backgrounds and radii': boxes(
    'background:#c33',
    'background:rgb(0 90 200 / 50%);border-radius:12px',
    'background:oklch(70% 0.15 150);border-radius:50%',
    'background:#333;border-radius:40px 4px 16px 0',
    'background:orange;border-radius:30px 10px / 12px 40px',
  ),
  borders: boxes(
    'border:1px solid black',
    'border:6px solid #06c8;background:gold;border-radius:16px',
    'border:solid;border-width:2px 6px 10px 14px;border-color:red green blue orange',
    'border-bottom:4px solid purple;background:#eee;border-radius:10px',
    'outline:3px solid teal;outline-offset:2px;border-radius:8px',
  ),
  shadows: boxes(
    'box-shadow:0 4px 10px #0008;border-radius:10px',
    'box-shadow:4px 4px 0 2px navy;background:#fc08',
    'box-shadow:inset 2px 2px 12px black;background:#9cf;border-radius:14px',
    'box-shadow:0 0 0 3px red,0 0 0 6px blue;border-radius:20px',
  ),
  gradients: boxes(
    'background:linear-gradient(to top right,red,gold 30%,#00f0)',
    'background:radial-gradient(circle at 30% 20px,white,teal);border-radius:12px',
    'background:conic-gradient(from 45deg,red,lime,blue,red)',
    'background:repeating-linear-gradient(90deg,black 0 7px,gold 7px 14px)',
    'background:linear-gradient(#f008,#f000) 4px 6px / 20px 20px,linear-gradient(100deg,#9cf,navy)',
  ),
  'nested opacity': row(
    box('background:navy;opacity:.5', box('background:white;opacity:.8', '', 'margin="10"')) +
      box('opacity:.4', box('background:red', box('background:lime', '', 'margin="12"'))) +
      box('background:black;opacity:0') +
      box('background:black;visibility:hidden', box('background:red;visibility:visible;scale:.5')),
    'style="background:#fed"',
  ),
  'nested rounded clips': row(
    `<flex-item width="160" height="60" overflow="hidden" style="border-radius:30px;border:3px solid black">
      <flex-item width="100" height="90" flex-shrink="0" margin-left="-10" overflow="clip" style="border-radius:0 50px 0 0;background:gold">
        <flex-item width="200" height="30" flex-shrink="0" style="background:crimson"></flex-item>
      </flex-item>
    </flex-item>
    <flex-item width="60" height="30" overflow-x="clip">
      <flex-item width="120" height="60" flex-shrink="0" style="background:teal"></flex-item>
    </flex-item>`,
  ),
  'z-index': row(
    box('background:red;z-index:2', '', 'margin-right="-50"') +
      box('background:lime', box('background:black;z-index:3;scale:.6'), 'margin-right="-50"') +
      box('background:blue;z-index:1', '', 'margin-top="10"') +
      box('background:#fc0c;z-index:0', box('background:navy;z-index:-1;translate:20px 10px')),
  ),
  transforms: boxes(
    'background:red;rotate:20deg;border-radius:6px',
    'background:green;scale:.5 1.2;transform-origin:0 0',
    'background:blue;translate:10% -10px',
    'background:black;transform:skewX(15deg) translateY(10%)',
  ),
  images: row(
    ['fill', 'contain', 'cover;border-radius:20px', 'none;object-position:0 100%']
      .map((fit) => image(`object-fit:${fit}`))
      .join('') + box(`background:url(${quarters()}) center / 40px`),
  ),
  SVG: row(
    `<img src="/examples/inventory/gem.svg" width="60" height="60">
    <svg width="60" height="60" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" style="color:teal">
      <circle cx="11" cy="11" r="8"/><path d="m21 21-4.3-4.3" stroke-linecap="round"/>
      <g transform="translate(1 1)"><rect x="7" y="7" width="6" height="6" rx="1" fill="gold"/></g>
    </svg>`,
  ),
  'plain HTML': row(
    `<div flex-ignore style="background:#def"></div>
    <div style="padding:8px;background:gold;border-radius:6px">
      <div style="width:50px;height:20px;background:red;position:relative;top:10px"></div>
      <div style="height:20px;background:blue;margin:0 -4px"></div>
    </div>
    <div style="width:60px;height:60px;rotate:-15deg;background:#999;overflow:hidden">
      <div style="margin:20px;width:80px;height:20px;background:black"></div>
    </div>
    <div><flex-root padding="6" style="background:teal">${box('background:white')}</flex-root></div>`,
  ),
};

const text = (content, more = '') =>
  `<flex-root width="400" height="100" padding="12" align-items="flex-start"><uni-text flex="1" font-size="24" line-height="36px" ${more}>${content}</uni-text></flex-root>`;

export const TEXTS = {
  'wrapped text': text(
    'Sphinx of <b>black</b> quartz, judge my <i style="color:red">vow</i>. Pack my box.',
  ),
  'effects and decorations': text(
    '<u>Under</u> <s>struck</s> &lt;outline=2 red>line&lt;/outline> &lt;gradient=red, blue>gradient&lt;/gradient> &lt;shadow>shadow',
    'markup',
  ),
  MSDF: text('Sharp corners', 'render-mode="msdf" outline="2 orange"'),
  'an image in a line': text(`Look <img src="${quarters()}" width="48" height="24"> here`),
};
