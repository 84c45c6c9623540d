import { emulateMedia, executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { settled, Style, TagRule } from '../../elements/index.ts';
import { MaterialModifier } from '../../src/markup/modifiers/material.ts';
import { TextMaterial } from '../../src/materials/index.ts';
import { browserFamily } from '../font/fonts.js';
import { URLS } from '../font/urls.js';
import { chromiumOnly, IS_FIREFOX } from '../support/browsers.js';
import {
  addStyles,
  afterTest,
  frames,
  inkDifference,
  insert,
  mount,
  record,
  screenshot,
  setViewport,
  totalInk,
} from '../support/page.js';

/** Every WebGL context that this page makes. */
const contexts = new Set();
for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
  const { getContext } = prototype;
  prototype.getContext = function (type, options) {
    const context = getContext.call(this, type, options);
    if (type.includes('webgl')) contexts.add(context);
    return context;
  };
}

const isDrawn = (text) => text.matches(':state(drawn)');

/** A screenshot in which the browser's text cannot be what shows. */
async function ourPixels(text) {
  expect(isDrawn(text)).to.equal(true);
  const { style } = text.shadowRoot.querySelector('slot');
  style.visibility = 'hidden';
  const image = await screenshot(text);
  style.visibility = '';
  return image;
}

/** The colour of the pixel that is least like white. */
function strongestColor({ data }) {
  const pixels = Array.from({ length: data.length / 4 }, (_, i) => [
    ...data.subarray(4 * i, 4 * i + 3),
  ]);
  const sum = ([red, green, blue]) => red + green + blue;
  return pixels.reduce((a, b) => (sum(b) < sum(a) ? b : a));
}

/**
 * Turns off hinting, which bends outlines to the pixel grid. On Linux that can also move Chromium's
 * baseline by a pixel, so it is put back where ordinary text has it.
 */
function unhint(element, ourBaseline) {
  const marker = document.createElement('span');
  marker.style.display = 'inline-block';
  element.prepend(marker);
  // Firefox rounds a font's ascent otherwise than Chromium, which we follow.
  const baseline = IS_FIREFOX ? element.offsetTop + 4 + ourBaseline : marker.offsetTop;
  element.style.textRendering = 'geometricPrecision';
  const shift = baseline - marker.offsetTop;
  element.style.paddingBlock = `${4 + shift}px ${4 - shift}px`;
  marker.remove();
}

describe('drawn text has the pixels of the browser’s text in the same font', () => {
  const SAMPLES = {
    inter: 'Sphinx of black quartz, judge my vow. AV 0123',
    arabic: 'مرحبا بالعالم الجميل',
    devanagari: 'किताब में क्षत्रिय हिन्दी',
  };
  // Ink that differs, as a share of the browser's ink. The browser puts glyphs on quarter pixels and
  // adjusts their contrast, which both tell most on small text.
  const TOLERANCES = { 12: 0.2, 20: 0.13, 48: 0.06, 140: 0.025 };

  async function compare(name, content, size, css = '') {
    const box = `width: 700px; padding: 4px; box-sizing: border-box; font-size: ${size}px; ${css}`;
    const fonts = name === 'inter' ? '' : `fonts="${URLS[name]}"`;
    const ours = await mount(`<uni-text ${fonts} style="${box}">${content}</uni-text>`);
    const image = await ourPixels(ours);
    const { baseline } = ours.textLayout;
    ours.parentNode.remove();
    const native = await mount(
      `<div style="${box}; font-family: ${await browserFamily(name)}">${content}</div>`,
    );
    unhint(native, baseline);
    // Firefox rounds a line's height otherwise, which adds or takes a row of white.
    if (IS_FIREFOX) native.style.height = `${image.height / devicePixelRatio}px`;
    const reference = await screenshot(native);
    expect([image.width, image.height]).to.eql([reference.width, reference.height]);
    return { image, reference, native };
  }

  for (const [name, sample] of Object.entries(SAMPLES)) {
    for (const [size, tolerance] of Object.entries(TOLERANCES)) {
      it(`for ${name} at ${size} px, to ${tolerance * 100}% of the ink`, async () => {
        const { image, reference, native } = await compare(
          name,
          size > 100 ? sample.slice(0, 12) : sample,
          size,
        );
        expect(inkDifference(image, reference)).to.be.below(tolerance);
        // The tolerance is tight enough to notice text that is one pixel out of place.
        native.style.paddingInline = '5px 3px';
        expect(inkDifference(image, await screenshot(native))).to.be.above(tolerance);
      });
    }
  }

  it('at twice the pixel ratio', async () => {
    await setViewport({ deviceScaleFactor: 2 });
    const { image, reference } = await compare('inter', SAMPLES.inter, 24);
    expect(inkDifference(image, reference)).to.be.below(TOLERANCES[48]);
  });

  chromiumOnly('Firefox rounds leading otherwise').it('when it wraps and is centred', async () => {
    const { image, reference } = await compare(
      'inter',
      SAMPLES.inter,
      48,
      'text-align: center; line-height: 1.5',
    );
    expect(inkDifference(image, reference)).to.be.below(TOLERANCES[48]);
  });
});

describe('the renderer', () => {
  it('holds one WebGL context for 50 roots with text', async () => {
    const roots = Array.from(
      { length: 50 },
      (_, i) => `<flex-root><uni-text font-size="9">Root ${i}</uni-text></flex-root>`,
    );
    const page = insert(roots.join(''));
    await settled();
    const texts = [...page.querySelectorAll('uni-text')];
    expect(texts.filter(isDrawn)).to.have.length(50);
    for (const text of [texts[0], texts[49]])
      expect(totalInk(await ourPixels(text))).to.be.above(20);
    expect(contexts.size).to.equal(1);
    expect([...contexts][0]).to.be.instanceOf(WebGL2RenderingContext);
  });

  it('takes colour from CSS, inline children and attributes, and follows it', async () => {
    const sheet = addStyles('');
    const root = await mount(
      '<flex-root><uni-text font-size="60" font-weight="900">H</uni-text></flex-root>',
    );
    const text = root.firstChild;
    const steps = [
      [() => sheet.replaceSync('body { color: rgb(200, 0, 0) }'), [200, 0, 0]],
      [() => sheet.replaceSync('body { color: color(srgb 0 0 0 / 0.5) }'), [127, 127, 127]],
      [() => root.setAttribute('color', 'oklch(45.2% 0.3132 264.05)'), [0, 0, 255]],
      [() => (text.innerHTML = '<span style="color: #008000">H</span>'), [0, 128, 0]],
    ];
    for (const [change, expected] of steps) {
      change();
      await frames(3);
      strongestColor(await ourPixels(text)).forEach((channel, i) =>
        expect(channel).to.be.closeTo(expected[i], 2),
      );
    }
  });

  it('draws again, sharply, when the pixel ratio changes', async () => {
    const text = await mount('<uni-text>Zoom</uni-text>');
    const canvas = text.shadowRoot.querySelector('canvas');
    await setViewport({ deviceScaleFactor: 3, width: 700 });
    await frames(2);
    expect(canvas.width / canvas.getBoundingClientRect().width).to.be.closeTo(3, 0.01);
  });

  it('draws the part of a very tall text that is in sight', async () => {
    const view = await mount(
      `<div style="height: 200px; overflow: hidden"><uni-text>${'line<br>'.repeat(4000)}</uni-text></div>`,
    );
    const text = view.firstChild;
    text.shadowRoot.querySelector('slot').style.visibility = 'hidden';
    const top = totalInk(await screenshot(view));
    view.scrollTop = text.offsetHeight;
    await frames(3);
    expect(text.offsetHeight).to.be.above(70_000);
    expect(totalInk(await screenshot(view)))
      .to.be.closeTo(top, top * 0.1)
      .and.be.above(100);
    expect(text.shadowRoot.querySelectorAll('canvas').length).to.be.below(5);
  });

  it('lets ink leave the box without bringing scrollbars', async () => {
    const view = await mount(
      '<div style="overflow: auto"><uni-text text-align="right" font-size="40">Wf</uni-text></div>',
    );
    expect([view.scrollWidth, view.scrollHeight]).to.eql([view.offsetWidth, view.offsetHeight]);
  });

  it('draws with Canvas 2D while the context is lost, and then with nothing stale', async () => {
    const text = await mount('<uni-text markup font-size="60">Before</uni-text>');
    const fragment = 'vec4 shade(Glyph glyph) { return vec4(1, 0, 0, glyphCoverage()); }';
    const material = new TextMaterial({ fragment });
    text.addStyle(new Style(new TagRule('red'), new MaterialModifier({ material })));
    const [gl] = contexts;
    const errors = record(text, 'gf-error');
    const control = gl.getExtension('WEBGL_lose_context');
    const event = (type) =>
      new Promise((resolve) =>
        gl.canvas.addEventListener(type, () => setTimeout(resolve), { once: true }),
      );
    control.loseContext();
    await event('webglcontextlost');
    text.textContent = '<red>After</red>';
    await settled();
    const whileLost = await ourPixels(text);
    control.restoreContext();
    await event('webglcontextrestored');
    const restored = await ourPixels(text);
    expect([strongestColor(whileLost), strongestColor(restored)]).to.eql([
      [0, 0, 0],
      [255, 0, 0],
    ]);
    expect(totalInk(restored) / totalInk(whileLost)).to.be.closeTo(2 / 3, 0.03);
    expect(errors.map(({ message }) => /context is lost/.test(message))).to.eql([true]);
  });
});

describe('the real text', () => {
  it('is rendered, unseen, just where it is drawn, for find-in-page and selection', async () => {
    const text = await mount('<uni-text font-size="30">Find the <b>needle</b></uni-text>');
    expect(inkDifference(await screenshot(text), await ourPixels(text))).to.equal(0);
    expect(text.innerText).to.equal('Find the needle');
    const found = text.querySelector('b').getBoundingClientRect();
    expect(found.right).to.be.closeTo(
      text.shadowRoot.querySelector('canvas').getBoundingClientRect().right,
      3,
    );
  });

  chromiumOnly('only its driver reads the accessibility tree').it(
    'reaches screen readers once, from children or from the text property',
    async () => {
      await mount(
        '<flex-root><uni-text>From children</uni-text><uni-text text="From a property">Unused</uni-text></flex-root>',
      );
      const { children } = await executeServerCommand('accessibility');
      expect(children.map(({ name }) => name)).to.eql(['From children', 'From a property']);
    },
  );

  chromiumOnly('only its driver emulates print').it('is what prints', async () => {
    const text = await mount('<uni-text>Paper</uni-text>');
    afterTest(() => emulateMedia({ media: 'screen' }));
    await emulateMedia({ media: 'print' });
    expect(text.shadowRoot.querySelector('canvas').checkVisibility()).to.equal(false);
    expect(totalInk(await screenshot(text))).to.be.above(20);
  });
});
