import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { FontFamily, registerFontFamily, unregisterFontFamily } from '../../src/text.ts';
import { bytesOf, font } from '../font/fonts.js';
import { URLS } from '../font/urls.js';
import {
  addStyles,
  afterTest,
  frames,
  mount,
  openFrame,
  record,
  replace,
  screenshot,
  totalInk,
} from '../support/page.js';

const familiesOf = (text) => [
  ...new Set(text.resultGlyphs.map(({ font }) => font.familyName ?? 'system')),
];
const messagesOf = (events) => events.map(({ message }) => message);

/** The URLs that our engine fetches from now on. */
function recordFetches() {
  const urls = [];
  replace(window, 'fetch', (fetch) => (url) => (urls.push(String(url)), fetch(url)));
  return urls;
}

async function link(href) {
  const element = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  afterTest(() => element.remove());
  await new Promise((resolve) => (document.head.appendChild(element).onload = resolve));
}

describe('the fonts of <uni-text>', () => {
  // First, while the bundled font has not been fetched.
  it('leave the bundled one unfetched when they have all of the text', async () => {
    const fetched = recordFetches();
    const text = await mount(`<uni-text fonts="${URLS.hebrew}">שלום עולם</uni-text>`);
    expect(familiesOf(text)).to.eql(['Noto Sans Hebrew']);
    expect(fetched.join()).not.to.include('inter');
    text.append(' Жук');
    await settled();
    expect(familiesOf(text)).to.eql(['Noto Sans Hebrew', 'Inter Variable']);
  });

  it('may be objects, and are inherited', async () => {
    const root = await mount('<flex-root><uni-text>abc אב</uni-text></flex-root>');
    root.fonts = [await font('noto'), URLS.hebrew];
    await settled();
    expect(familiesOf(root.firstElementChild)).to.eql(['Noto Sans', 'Noto Sans Hebrew']);
  });

  it('come from a registered family, whenever it is registered', async () => {
    const text = await mount('<uni-text font-family="Nothing, \'My Face\'">abc</uni-text>');
    expect(familiesOf(text)).to.eql(['Inter Variable']);
    registerFontFamily(new FontFamily('my face', [{ source: URLS.noto }]));
    await settled();
    expect(familiesOf(text)).to.eql(['Noto Sans']);
    unregisterFontFamily('My Face');
    await settled();
    expect(familiesOf(text)).to.eql(['Inter Variable']);
  });

  it('come from @font-face rules, of which only the needed slices are fetched', async () => {
    addStyles(`
      @font-face { font-family: "Sliced Face"; src: local(None), url(${URLS.noto}) format("truetype"); unicode-range: U+0-FF }
      @layer fonts { @font-face { font-family: "Sliced Face"; src: url(${URLS.notoBold}); font-weight: bold; unicode-range: U+0-FF } }
      @font-face { font-family: "Sliced Face"; src: url(${URLS.thai}); unicode-range: U+E?? }
      @media print { @font-face { font-family: "Sliced Face"; src: url(/print.ttf) } }`);
    const fetched = recordFetches();
    const names = () => fetched.map((url) => url.split('/').at(-1));
    const text = await mount('<uni-text style="font-family: sliced face">abc</uni-text>');
    expect(names()).to.eql(['NotoSans_400Regular.ttf']);
    text.innerHTML = 'เรือ <b>abc</b>';
    await settled();
    expect(names().slice(1)).to.have.members([
      'NotoSansThai_400Regular.ttf',
      'NotoSans_700Bold.ttf',
    ]);
    expect(text.resultGlyphs.at(-1).font).to.include({ weight: 700, syntheticBold: false });
  });

  it('follow a style sheet that arrives later, with URLs relative to it', async () => {
    const text = await mount('<uni-text font-family="Linked">abc</uni-text>');
    const rendered = new Promise((resolve) => {
      text.addEventListener('gf-rendered', () => familiesOf(text)[0] === 'Noto Sans' && resolve());
    });
    await link('/test/font/faces.css');
    await rendered;
  });

  it('are found in a sheet from another origin, by fetching it', async () => {
    const origin = `http://localhost:${location.port}`;
    // The test server sends no CORS headers, so this answers as one that does.
    replace(window, 'fetch', (fetch) => (url) => fetch(String(url).replace(origin, '')));
    await link(`${origin}/test/font/faces.css`);
    expect(() => [...document.styleSheets].at(-1).cssRules).to.throw();
    expect(familiesOf(await mount('<uni-text font-family="Linked">abc</uni-text>'))).to.eql([
      'Noto Sans',
    ]);
  });

  it('put fonts before an inherited font-family, and after one set further in', async () => {
    addStyles(`@font-face { font-family: Page; src: url(${URLS.noto}) }`);
    const root = await mount(`<flex-root fonts="${URLS.inter}" style="font-family: Page">
      <uni-text>a <b>b</b></uni-text><uni-text>a<span style="font-family: Page, serif">b</span></uni-text></flex-root>`);
    flush();
    expect(Array.from(root.children, familiesOf)).to.eql([['Inter'], ['Inter', 'Noto Sans']]);
  });

  it('draw colour glyphs in colour', async () => {
    const text = await mount(
      `<uni-text width="60" font-size="40" fonts="${URLS.emoji}">😀</uni-text>`,
    );
    expect(text.matches(':state(drawn)')).to.equal(true);
    const canvas = text.shadowRoot.querySelector('canvas');
    const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
    context.drawImage(canvas, 0, 0);
    const [red, green, blue, alpha] = context.getImageData(
      canvas.width / 2,
      canvas.height / 5,
      1,
      1,
    ).data;
    expect([red, green, blue, alpha]).to.eql([0xff, 0xcc, 0x4d, 255]);
  });

  it('draw the colour glyph that shaping chose, where the browser would choose another', async () => {
    const text = await mount(
      `<uni-text width="60" font-size="40" fonts="${URLS.emoji}">1\ufe0f\u20e3</uni-text>`,
    );
    expect(totalInk(await screenshot(text))).to.be.above(400);
  });

  it('fall back on what the browser has', async () => {
    // Whatever fonts this machine has, the browser then has one for Thai by this name.
    const prefix = 'px sans-serif';
    const face = await new FontFace('Stand-in', await bytesOf('thai')).load();
    document.fonts.add(face);
    afterTest(() => document.fonts.delete(face));
    for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
      const original = Object.getOwnPropertyDescriptor(prototype, 'font');
      const set = function (value) {
        original.set.call(this, value.replace(prefix, 'px Stand-in, sans-serif'));
      };
      Object.defineProperty(prototype, 'font', { ...original, set });
      afterTest(() => Object.defineProperty(prototype, 'font', original));
    }
    const errors = record(document, 'gf-error');
    const text = await mount('<uni-text lang="th" font-size="40">เรือข้าม</uni-text>');
    expect(text.resultGlyphs.map((glyph) => glyph.text)).to.eql(['เรือ', 'ข้าม']);
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.font = '40px Stand-in';
    expect(text.resultSize.width).to.be.closeTo(context.measureText('เรือข้าม').width, 0.5);
    expect(totalInk(await screenshot(text))).to.be.above(300);
    expect(errors).to.eql([]);
  });

  it('show a box for what nothing has, and say so once', async () => {
    const errors = record(document, 'gf-error');
    const text = await mount('<uni-text font-size="40">\u{50000}</uni-text>');
    text.width = 100;
    await settled();
    expect(text.resultGlyphs[0]).to.include({ id: 0, font: text.textLayout.primaryFont });
    expect(totalInk(await screenshot(text))).to.be.above(50);
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.include('U+50000');
    expect(errors[0].error).to.deep.include({
      name: 'MissingGlyphError',
      characters: ['\u{50000}'],
    });
  });
});

describe('<uni-text> given bad input', () => {
  const blobUrl = (content) => URL.createObjectURL(new Blob([content]));
  const failures = {
    'a missing file': [() => '/no/such.ttf', '404'],
    'an error page': [() => blobUrl('<!doctype html><h1>Sorry</h1>'), 'HTML'],
    'a truncated file': [async () => blobUrl((await bytesOf('inter')).slice(0, 9000)), 'truncated'],
  };
  for (const [name, [makeUrl, cause]] of Object.entries(failures)) {
    it(`names the URL and the cause of ${name}, and takes the next font`, async () => {
      const errors = record(document, 'gf-error');
      const url = await makeUrl();
      const text = await mount(`<uni-text fonts="${url}, ${URLS.noto}">abc</uni-text>`);
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.include(url).and.include(cause);
      expect(familiesOf(text)).to.eql(['Noto Sans']);
    });
  }

  it('tries a failed URL again for a later element', async () => {
    const errors = record(document, 'gf-error');
    await mount('<uni-text fonts="/flaky.ttf">abc</uni-text>');
    replace(
      window,
      'fetch',
      (fetch) => (url) => fetch(url.endsWith('/flaky.ttf') ? URLS.noto : url),
    );
    replace(performance, 'now', (now) => () => now.call(performance) + 11_000);
    expect(familiesOf(await mount('<uni-text fonts="/flaky.ttf">abc</uni-text>'))).to.eql([
      'Noto Sans',
    ]);
    expect(errors).to.have.length(1);
  });

  it('reports an @font-face that fails, and a face whose file it cannot reach', async () => {
    const errors = record(document, 'gf-error');
    addStyles('@font-face { font-family: Gone; src: url(/gone.woff2) }');
    const face = new FontFace('Scripted', await bytesOf('noto'));
    document.fonts.add(face);
    afterTest(() => document.fonts.delete(face));
    const text = await mount('<uni-text font-family="Scripted, Gone">abc</uni-text>');
    expect(messagesOf(errors).join('\n')).to.match(
      /"Scripted".*registerFontFamily.*\n.*gone\.woff2.*404/,
    );
    expect(familiesOf(text)).to.eql(['Inter Variable']);
  });

  it('refuses text past the limit, and recovers', async () => {
    const errors = record(document, 'gf-error');
    const text = await mount('<uni-text>abc</uni-text>');
    text.text = '\u200b'.repeat(5_000_001);
    await settled();
    expect(messagesOf(errors).join()).to.include('the limit is 5000000');
    text.text = 'ok';
    await settled();
    expect(text.resultGlyphs).to.have.length(2);
  });

  /** A page of its own with a policy, which loads the built library. */
  async function pageWith(scriptSources) {
    const frame = await openFrame(
      '<script type="module" src="/test/elements/uni-text-policy.js"></script>',
      { policy: `default-src 'self'; script-src ${scriptSources}` },
    );
    const result = await frame.contentWindow.show(
      `<uni-text fonts="${URLS.inter}">Hello <i>there</i> Ж</uni-text>`,
    );
    await frames();
    return result;
  }

  it('draws under a strict policy that allows WebAssembly', async () => {
    const { text, errors, violations } = await pageWith("'self' 'wasm-unsafe-eval'");
    expect({ errors, violations }).to.eql({ errors: [], violations: [] });
    expect(text.matches(':state(drawn)')).to.equal(true);
  });

  it('leaves the browser’s text, and names the cure, under one that forbids it', async () => {
    const { text, errors } = await pageWith("'self'");
    expect(errors[0]).to.include('Inter-Regular.woff2').and.include("'wasm-unsafe-eval'");
    expect(text.matches(':state(drawn)')).to.equal(false);
    expect(text.offsetHeight).to.be.above(10);
    expect(getComputedStyle(text.querySelector('i')).webkitTextFillColor).to.equal('rgb(0, 0, 0)');
  });
});
