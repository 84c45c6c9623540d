// The built package, each time in a page of its own.
import { expect } from 'chai';
import { URLS } from '../font/urls.js';
import { frames, imageUrl, openFrame, rectOf, screenshot, totalInk } from '../support/page.js';

const BUNDLE = '/dist/browser/glyphframe.js';

const EXAMPLE = `<flex-root gap="12" padding="16" align-items="center" fonts="${URLS.inter}, ${URLS.arabic}">
  <flex-item width="48" height="48"><img src="${imageUrl(256, 256)}" alt=""></flex-item>
  <uni-text flex="1" font-size="20">Hello <b>world</b>, مرحبا</uni-text>
  <button>Reply</button>
</flex-root>`;

/** `prepare` is given the window before the library loads. */
async function open(body, { policy, prepare } = {}) {
  const frame = await openFrame(`<body>${body}`, { policy });
  const { contentWindow: window, contentDocument: document } = frame;
  const problems = [];
  for (const type of ['gf-error', 'error', 'securitypolicyviolation']) {
    window.addEventListener(type, (event) => {
      problems.push(event.message ?? event.violatedDirective);
      event.preventDefault();
    });
  }
  prepare?.(window);
  const script = Object.assign(document.createElement('script'), {
    type: 'module',
    src: '/test/package/expose.js',
  });
  await new Promise((resolve) =>
    document.head.appendChild(script).addEventListener('load', resolve),
  );
  const fetched = () => window.performance.getEntriesByType('resource').map(({ name }) => name);
  return {
    frame,
    window,
    problems,
    fetched,
    ...window.glyphframe,
    $: (css) => document.querySelector(css),
  };
}

const isDrawn = (text) => text.matches(':state(drawn)');

describe(`a page that loads ${BUNDLE}`, () => {
  it('lays out and draws a row of an image, text and a button', async () => {
    const { $, settled, problems } = await open(EXAMPLE);
    await settled();
    const [x, , width] = rectOf($('button'));
    expect(rectOf($('flex-root')).slice(2)).to.eql([584, 80]);
    expect(rectOf($('img'), $('flex-root'))).to.eql([16, 16, 48, 48]);
    expect(x + width).to.be.closeTo(584 - 16, 0.1);
    expect(rectOf($('uni-text'))[2]).to.be.closeTo(x - 12 - 76, 0.1);
    expect(isDrawn($('uni-text'))).to.equal(true);
    expect(problems).to.be.empty;
  });

  it('finds its font and WebAssembly beside itself, under a strict policy', async () => {
    const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
    const { $, settled, problems, fetched } = await open(
      '<flex-root padding="3"><uni-text>Hello</uni-text><b>x</b></flex-root>',
      { policy },
    );
    await settled();
    expect(isDrawn($('uni-text'))).to.equal(true);
    expect(problems).to.be.empty;
    const elsewhere = fetched().filter(
      (url) => !url.startsWith(`${location.origin}/dist/browser/`),
    );
    expect(elsewhere).to.eql([`${location.origin}/test/package/expose.js`]);
  });

  it('loads no text engine until it has text', async () => {
    const { $, settled, fetched } = await open('<flex-root><button>Go</button></flex-root>');
    await settled();
    const before = fetched();
    expect(before.join()).not.to.match(/text|shaping|drawing|wasm|woff/);
    $('flex-root').insertAdjacentHTML('beforeend', '<uni-text>Hello</uni-text>');
    await settled();
    expect(fetched().join()).to.match(/wasm/);
  });

  it('fetches the bidi tables when text first runs right to left, and never misorders it', async () => {
    const { $, settled, flush, fetched } = await open('<uni-text>Hello</uni-text>');
    await settled();
    expect(fetched().join()).not.to.match(/bidi/);
    const text = $('uni-text');
    text.text = '\u202eabc';
    flush();
    expect(isDrawn(text)).to.equal(false);
    await settled();
    const letters = text.resultGlyphs.filter(({ advance }) => advance > 0);
    expect(letters.map(({ cluster }) => cluster)).to.eql([3, 2, 1]);
  });

  for (const light of ['font-weight="200"', `font-variation-settings='"wght" 200'`]) {
    it(`fetches the light weights of its font for ${light}, and no sooner`, async () => {
      const { $, settled, fetched } = await open('<uni-text>Hello <b>world</b></uni-text>');
      const fonts = () => fetched().flatMap((url) => /[\w-]+\.woff/.exec(url) ?? []);
      await settled();
      expect(fonts()).to.eql(['inter-latin.woff']);
      $('uni-text').outerHTML = `<uni-text ${light}>Hello</uni-text>`;
      await settled();
      expect(fonts()).to.eql(['inter-latin.woff', 'inter-light-latin.woff']);
      expect($('uni-text').resultGlyphs[0].font.variations.wght).to.equal(200);
    });
  }

  it('shows the browser’s text, in its box, until the font has come', async () => {
    const gate = Promise.withResolvers();
    const prepare = (window) => {
      const { fetch } = window;
      window.fetch = (...args) => gate.promise.then(() => fetch(...args));
    };
    const { $, frame, settled } = await open(
      '<flex-root justify-content="end"><uni-text>Please wait</uni-text></flex-root>',
      { prepare },
    );
    await frames(10);
    const [x, , width] = rectOf($('uni-text'));
    expect(isDrawn($('uni-text'))).to.equal(false);
    expect(x + width).to.be.closeTo(584, 0.1);
    expect(width).to.be.above(50);
    expect(totalInk(await screenshot(frame))).to.be.above(80);
    gate.resolve();
    await settled();
    expect(isDrawn($('uni-text'))).to.equal(true);
  });

  const ROW = '<flex-root><uni-text>Still readable</uni-text><i></i></flex-root>';

  it('draws with Canvas 2D where there is no WebGL2', async () => {
    const prepare = ({ HTMLCanvasElement: { prototype } }) => {
      const { getContext } = prototype;
      prototype.getContext = function (type, options) {
        return type === 'webgl2' ? null : getContext.call(this, type, options);
      };
    };
    const { $, frame, settled, problems } = await open(ROW, { prepare });
    await settled();
    expect(isDrawn($('uni-text'))).to.equal(true);
    expect(problems).to.be.empty;
    expect(totalInk(await screenshot(frame))).to.be.above(80);
  });

  it('keeps the browser’s text, and says why, without WebAssembly', async () => {
    const { $, frame, settled, problems } = await open(ROW, { policy: "script-src 'self'" });
    await settled();
    expect(isDrawn($('uni-text'))).to.equal(false);
    expect(problems.join()).to.match(/<uni-text>: .*WebAssembly/);
    expect(rectOf($('i'))[0]).to.be.above(50);
    expect(totalInk(await screenshot(frame))).to.be.above(80);
  });
});
