import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { URLS } from '../font/urls.js';
import {
  addStyles,
  afterTest,
  frames,
  insert,
  mount,
  record,
  replace,
  setViewport,
} from '../support/page.js';
import { canvasesOf, countDraws, isDrawn, isInked, near, shown, until } from './elements.js';
import { Pixels } from './pictures.js';

/** The canvas's pixels for each pixel of the screen. */
function sharpness(text) {
  const [canvas] = canvasesOf(text);
  return canvas.width / canvas.getBoundingClientRect().width / devicePixelRatio;
}

describe('text far off screen', () => {
  const FAR = '<div style="height: 5000px"></div><uni-text>Far away</uni-text>';

  it('costs no drawing, is left to the browser, and tells once that it is rendered', async () => {
    const draws = countDraws();
    const page = insert(FAR);
    const text = page.lastChild;
    const rendered = record(text, 'gf-rendered');
    await settled();
    expect([draws.count, canvasesOf(text), isDrawn(text)]).to.eql([0, [], false]);
    expect(rendered).to.have.length(1);

    afterTest(() => scrollTo(0, 0));
    text.scrollIntoView();
    await new Promise(requestAnimationFrame);
    expect(isDrawn(text), 'drawn for the first frame that shows it').to.equal(true);
    expect((await shown(text)).where(isInked).length).to.be.above(50);
    expect(rendered).to.have.length(1);
  });

  for (const [name, finish] of Object.entries({ flush, settled })) {
    it(`is drawn by ${name}() once something has moved it on screen`, async () => {
      const spacer = await mount(FAR);
      const text = spacer.nextSibling;
      spacer.remove();
      const done = finish();
      if (done) await done;
      expect(canvasesOf(text)).to.have.length(1);
    });
  }

  it('is drawn unasked once something has moved it on screen', async () => {
    const spacer = await mount(FAR);
    const text = spacer.nextSibling;
    await frames(2);
    spacer.remove();
    await until(() => isDrawn(text));
  });

  it('keeps no stale picture when it changes there', async () => {
    const text = await mount('<uni-text style="position: relative">Before</uni-text>');
    text.style.top = '5000px';
    const draws = countDraws();
    text.textContent = 'After';
    await settled();
    expect([draws.count, canvasesOf(text), isDrawn(text)]).to.eql([0, [], false]);
  });
});

describe('tiles', () => {
  it('show no seam in a gradient, and no outline over a face', async () => {
    const view = await mount(
      `<div style="height: 500px; overflow: hidden"><uni-text font-size="40" font-weight="900" line-height="0.7"
        gradient="linear-gradient(black, blue)" outline="9 red">${'I<br>'.repeat(150)}</uni-text></div>`,
    );
    const text = view.firstChild;
    view.scrollTop = 700;
    await settled();
    const { top, bottom } = view.getBoundingClientRect();
    const edges = canvasesOf(text).map((canvas) => canvas.getBoundingClientRect().bottom);
    expect(edges.some((edge) => edge > top + 50 && edge < bottom - 50)).to.equal(true);
    const pixels = await shown(text, view);
    const [{ x, advance }] = text.resultGlyphs;
    for (let y = 0; y < 500; y++) {
      const blue = (255 * (700 + y)) / text.offsetHeight;
      expect(near(0, 0, blue)(pixels.at(x + advance / 2, y)), `row ${y}`).to.equal(true);
    }
  });

  it('cut off no glyph that is far larger than its line', async () => {
    const text = await mount(
      '<uni-text markup padding="200 0" line-height="10px" text="<size=200>H</size>"></uni-text>',
    );
    const { top, bottom } = (await shown(text)).boxOf(isInked);
    expect(bottom - top).to.be.closeTo(200 * text.textLayout.primaryFont.metrics.capHeight, 1);
  });

  it('draw the end of a very wide text', async () => {
    const view = await mount(
      `<div style="overflow: hidden"><uni-text style="white-space: nowrap; width: max-content">${'wide '.repeat(9000)}</uni-text></div>`,
    );
    view.scrollLeft = view.firstChild.resultSize.width - 400;
    await settled();
    expect(view.scrollLeft).to.be.above(300_000);
    expect((await shown(view.firstChild, view)).boxOf(isInked).right).to.be.above(390);
    expect(canvasesOf(view.firstChild).length).to.be.below(5);
  });
});

describe('text under a CSS scale', () => {
  const SCALED = 'transform-origin: 0 0; width: 100px; transform: scale(4)';

  it('is drawn with as many pixels as it is shown with', async () => {
    const text = await mount('<uni-text>Hill</uni-text>', SCALED);
    expect(sharpness(text)).to.be.closeTo(1, 0.01);
    const scaled = await shown(text);
    text.parentNode.remove();
    const large = await shown(await mount('<uni-text font-size="64">Hill</uni-text>'));
    const greys = (pixels) => pixels.where(([red]) => red > 25 && red < 230).length;
    expect(greys(scaled)).to.be.below(1.3 * greys(large));
  });

  it('follows a change of the scale, at once or by a transition', async () => {
    addStyles('.large { transition: scale 0.2s; scale: 3 }');
    const text = await mount('<uni-text>Hill</uni-text>', 'transform-origin: 0 0; width: 100px');
    const [canvas] = canvasesOf(text);
    const becomes = (scale) => until(() => canvas.width / canvas.offsetWidth === scale);
    text.parentNode.style.transform = 'scale(2)';
    await becomes(2);
    text.parentNode.className = 'large';
    await becomes(6);
  });
});

describe('text at a fractional pixel ratio', () => {
  it('shows its canvas pixel for pixel wherever it lies', async () => {
    await setViewport({ deviceScaleFactor: 1.5 });
    for (const offset of [0, 1]) {
      const text = await mount('<uni-text font-size="13">Hill</uni-text>', `padding: ${offset}px`);
      const [canvas] = canvasesOf(text);
      const own = Pixels.of(canvas.getContext('2d'), {
        x: 0,
        y: 0,
        width: canvas.width,
        height: canvas.height,
      });
      const solid = (await shown(text)).where(([red]) => red < 5).length;
      expect(solid)
        .to.equal(own.where(([, , , alpha]) => alpha > 250).length)
        .and.be.above(10);
      text.parentNode.remove();
    }
  });
});

describe('pinch zoom', () => {
  it('draws what is in view with more pixels', async () => {
    const text = await mount('<uni-text>Pinch</uni-text>');
    // No driver can pinch in every browser, so the viewport only says that it happened.
    Object.defineProperty(visualViewport, 'scale', { value: 3, configurable: true });
    afterTest(() => delete visualViewport.scale);
    visualViewport.dispatchEvent(new Event('resize'));
    await until(() => Math.abs(sharpness(text) - 3) < 0.01);
  });
});

describe('hundreds of new glyphs', () => {
  /** Sets text that was not drawn before, while the clock runs a millisecond each time it is read. */
  async function crowd(first) {
    const text = await mount(`<uni-text fonts="${URLS.chinese}" font-size="12">一</uni-text>`);
    let now = performance.now();
    replace(performance, 'now', () => () => ++now);
    text.text = String.fromCodePoint(...Array.from({ length: 300 }, (_, i) => first + i));
    return text;
  }
  const isComplete = (text) => canvasesOf(text)[0].height > 100;

  it('are made over several tasks, which settled() waits for', async () => {
    const text = await crowd(0x5000);
    const rendered = record(text, 'gf-rendered');
    let wasLaidOutFirst = false;
    text.addEventListener('gf-layout', () => (wasLaidOutFirst ||= !isComplete(text)));
    await settled();
    expect([wasLaidOutFirst, isComplete(text), rendered.length]).to.eql([true, true, 1]);
  });

  it('are all drawn by flush()', async () => {
    const text = await crowd(0x6000);
    flush();
    expect(isComplete(text)).to.equal(true);
  });
});
