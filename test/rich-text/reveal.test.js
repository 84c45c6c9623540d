import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { flush, inlineObjects, settled, TextDirty } from '../../elements/index.ts';
import { URLS } from '../font/urls.js';
import { until } from '../paint/elements.js';
import { chromiumOnly } from '../support/browsers.js';
import {
  afterTest,
  frames,
  imageUrl,
  inkDifference,
  inkOf,
  insert,
  mount,
  record,
  recordWarnings,
  replace,
  screenshot,
  totalInk,
} from '../support/page.js';
import { show } from '../three/stage.js';

const FONTS = [URLS.noto, URLS.hebrew, URLS.arabic].join();
const FRAME = 'width: 400px; height: 160px; font-size: 40px';
const framed = (html) => `<div style="${FRAME}">${html}</div>`;
const uniText = (attributes, html = '') =>
  framed(`<uni-text fonts="${FONTS}" ${attributes}>${html}</uni-text>`);

/** Each puts markup on view, and gives its first text and a way to see it with a value of `reveal`. */
const PLACES = {
  async page(html) {
    const frame = await mount(html);
    return viewOf(frame, () => screenshot(frame));
  },
  async panel(html) {
    const { element, stage } = await show(html);
    return viewOf(element, () => stage.render());
  },
};

function viewOf(frame, look) {
  const text = frame.querySelector('uni-text, text-box');
  const at = async (reveal) => {
    text.reveal = reveal;
    await settled();
    return look();
  };
  return { frame, text, at };
}

/** The ink of a picture within a rectangle, less a pixel at each side. */
function inkIn(picture, { x, y, width, height }) {
  return inkOf(picture).reduce((sum, ink, index) => {
    const [column, row] = [index % picture.width, Math.floor(index / picture.width)];
    const isWithin = column > x + 1 && column < x + width - 2 && row >= y && row < y + height;
    return isWithin ? sum + ink : sum;
  }, 0);
}

// The code that reveals is fetched for the first test, as is the engine.
describe('reveal, from the start of a page', () => {
  it('never shows more than it says', async () => {
    const frame = insert(uniText('reveal="0"', 'Secret')).firstChild;
    await Promise.resolve();
    do expect(totalInk(await screenshot(frame))).to.equal(0);
    while (!frame.firstChild.matches(':state(drawn)'));
  });
});

for (const [place, open] of Object.entries(PLACES)) {
  describe(`reveal in a ${place}`, () => {
    it('shows what a text of that many graphemes would, with its effects and through markup', async () => {
      const effects = 'markup outline="2 red" shadow="0 9 0 blue" glow="6 lime"';
      const { text, at } = await open(uniText(effects));
      text.text = 'H<s>e\u0301<color=green>H</color></s>';
      const expected = await at(undefined);
      text.text = 'H<s>e\u0301<color=green>HH</color>H</s> H';
      expect(inkDifference(await at(3), expected)).to.be.below(0.005);
      expect(text.graphemeCount).to.equal(7);
    });

    it('goes from nothing to all', async () => {
      const { text, at } = await open(
        uniText('style="text-decoration: underline wavy"', 'Hi <u>you</u>'),
      );
      const whole = await at(undefined);
      for (const reveal of [0, -2]) expect(totalInk(await at(reveal))).to.equal(0);
      expect(text.matches(':state(revealing)')).to.equal(true);
      for (const reveal of [6, 99, Infinity, null]) {
        expect(inkDifference(await at(reveal), whole)).to.equal(0);
        expect(text.matches(':state(revealing)')).to.equal(false);
      }
    });

    it('fades the next grapheme in by the fraction', async () => {
      const { at } = await open(uniText('', 'HOH'));
      const [one, two] = [totalInk(await at(1)), totalInk(await at(2))];
      for (const share of [0.25, 0.75])
        expect((totalInk(await at(1 + share)) - one) / (two - one)).to.be.closeTo(share, 0.02);
    });

    it('fades a ligature in over its letters', async () => {
      const { text, at } = await open(uniText('', 'fin'));
      expect(text.resultGlyphs).to.have.length(2);
      expect(totalInk(await at(1)) / totalInk(await at(2))).to.be.closeTo(0.5, 0.02);
    });

    it('follows the order of reading in mixed directions', async () => {
      const { text, at } = await open(uniText('', 'ab אבג cd'));
      const letters = [0, 1, 3, 4, 5, 7, 8];
      for (const reveal of [2, 4, 5, 8]) {
        const picture = await at(reveal);
        const isInked = (offset) => inkIn(picture, text.rangeRects(offset, offset + 1)[0]) > 20;
        expect(letters.filter(isInked)).to.eql(letters.filter((offset) => offset < reveal));
      }
    });

    it('shows a hyphen with the end of its line, and an ellipsis for the first hidden grapheme', async () => {
      const { text, at } = await open(uniText('width="150" max-lines="2"', 'HHHH\u00adHHH HHHH'));
      const suffixes = text.resultGlyphs.filter(
        ({ id }) => id !== text.resultGlyphs[0].id && id > 3,
      );
      const boxes = [suffixes[0], suffixes.at(-1)].map(({ x, y, advance }) => ({
        x,
        y: y - 30,
        width: advance,
        height: 32,
      }));
      const seen = async (reveal) => {
        const picture = await at(reveal);
        return boxes.map((box) => inkIn(picture, box) > 5);
      };
      expect(await seen(3)).to.eql([false, false]);
      expect(await seen(5)).to.eql([true, false]);
      expect(await seen(8)).to.eql([true, false]);
      expect(await seen(9)).to.eql([true, true]);
    });

    it("holds back children's images and backgrounds", async () => {
      const image = `<img src="${imageUrl(30, 30, 'black')}" width="30" height="30">`;
      const { text, at } = await open(
        uniText('', `H<span style="background: blue">HH</span>${image}H`),
      );
      const inks = async (reveal) => {
        const picture = await at(reveal);
        return [1, 2, 3].map(
          (offset) => inkIn(picture, text.rangeRects(offset, offset + 1)[0]) > 600,
        );
      };
      expect(await inks(1)).to.eql([false, false, false]);
      expect(await inks(2)).to.eql([true, false, false]);
      expect(await inks(4)).to.eql([true, true, true]);
    });

    it('holds back the inline objects of markup', async () => {
      inlineObjects.set('block', { source: imageUrl(30, 30, 'black'), width: 30, height: 30 });
      afterTest(() => inlineObjects.delete('block'));
      const { text, at } = await open(uniText('markup text="<obj=block>H<obj=block>H"'));
      const inks = async (reveal) => {
        const picture = await at(reveal);
        return [0, 2].map((offset) => inkIn(picture, text.rangeRects(offset, offset + 1)[0]) > 600);
      };
      await until(async () => (await inks(undefined))[1]);
      expect(await inks(0)).to.eql([false, false]);
      expect(await inks(2)).to.eql([true, false]);
      expect(await inks(3)).to.eql([true, true]);
    });

    it('runs on through a chain, and draws only the box that it is in', async () => {
      const box = 'style="height: 60px; width: 150px"';
      const { frame, text, at } = await open(
        framed(
          `<text-box ${box} overflow-to="next">HHHH HHH</text-box><text-box id="next" ${box}></text-box>`,
        ),
      );
      const inks = async (reveal) => {
        const picture = await at(reveal);
        return [0, 60].map((y) => inkIn(picture, { x: -2, y, width: 400, height: 60 }));
      };
      const [letter] = await inks(1);
      const letters = async (reveal) => (await inks(reveal)).map((ink) => Math.round(ink / letter));
      expect(await letters(3)).to.eql([3, 0]);
      expect(await letters(6)).to.eql([4, 1]);
      const drawings = record(frame, 'gf-rendered');
      expect(await letters(7)).to.eql([4, 2]);
      expect(drawings.map(({ target }) => target.id)).to.not.include('');
      expect(frame.lastChild.graphemeCount).to.equal(text.graphemeCount);
    });

    it('reads no styles and lays nothing out when it changes', async () => {
      const { text, at } = await open(uniText('reveal="1"', 'Some <b>more</b> words'));
      const [before, layout] = [await at(2), text.textLayout];
      let reads = 0;
      replace(
        window,
        'getComputedStyle',
        (read) =>
          (...values) => (reads++, read(...values)),
      );
      text.reveal = 8;
      expect([reads, text.dirtyFlags]).to.eql([0, TextDirty.None]);
      expect(totalInk(await at(8))).to.be.above(2 * totalInk(before));
      expect(text.textLayout).to.equal(layout);
    });
  });
}

describe('reveal', () => {
  it('shows in the next frame, with no call', async () => {
    const { frame, text } = await PLACES.page(uniText('reveal="0"', 'HH'));
    text.setAttribute('reveal', '1');
    await frames();
    expect(totalInk(await screenshot(frame))).to.be.above(100);
    expect(text.reveal).to.equal(1);
  });

  it('cuts a selection off where the text ends', async () => {
    const { text, at } = await PLACES.page(uniText('', 'HHHH'));
    getSelection().selectAllChildren(text);
    afterTest(() => getSelection().removeAllRanges());
    await frames();
    const last = text.rangeRects(3, 4)[0];
    expect(inkIn(await at(4), last)).to.be.above(400);
    expect(inkIn(await at(2), last)).to.equal(0);
  });

  it('warns once of a value that is no number, and shows all of the text', async () => {
    const warnings = recordWarnings();
    const { text, at } = await PLACES.page(uniText('id="line"', 'Hello'));
    const whole = await at(undefined);
    expect(inkDifference(await at('half'), whole)).to.equal(0);
    text.setDirty();
    flush();
    expect(warnings).to.eql([
      '<uni-text id="line">: reveal="half" is not a number of graphemes. Showing all of the text.',
    ]);
    expect(inkDifference(await at(NaN), whole)).to.equal(0);
    expect(warnings).to.have.length(2);
  });

  it('warns on a box that continues another', async () => {
    const warnings = recordWarnings();
    await mount(
      '<text-box overflow-to="next">Hello</text-box><text-box id="next" reveal="2"></text-box>',
    );
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('id="next"').and.include('first box');
  });

  it('clips text that the browser has to keep', async () => {
    recordWarnings();
    const { text, at } = await PLACES.page(uniText('', 'HHH <ruby>Go</ruby> H'));
    const letter = totalInk(await at(1));
    expect(text.matches(':state(drawn)')).to.equal(false);
    expect(letter).to.be.above(100);
    expect(totalInk(await at(3)) / letter).to.be.closeTo(3, 0.1);
    expect(totalInk(await at(0))).to.equal(0);
    expect(totalInk(await at(undefined))).to.be.above(4 * letter);
  });

  it("clips the browser's text while a font is on its way", async () => {
    const { promise: arrival, resolve: arrive } = Promise.withResolvers();
    replace(window, 'fetch', (fetch) => async (url, ...rest) => {
      if (`${url}`.endsWith('?slow')) await arrival;
      return fetch(url, ...rest);
    });
    afterTest(arrive);
    const frame = insert(
      framed(
        `<uni-text markup fonts="${URLS.noto}?slow" text="H<u></u>HHH" reveal="1"></uni-text>`,
      ),
    ).firstChild;
    const inkAt = async (reveal) => {
      frame.firstChild.reveal = reveal;
      await frames(2);
      return totalInk(await screenshot(frame));
    };
    const letter = await inkAt(1);
    expect(letter).to.be.above(100);
    expect((await inkAt(3)) / letter).to.be.closeTo(3, 0.1);
    expect(frame.firstChild.matches(':state(drawn)')).to.equal(false);
  });

  chromiumOnly('BiDi has no accessibility tree').it(
    'leaves screen readers the whole text',
    async () => {
      await mount(
        uniText('reveal="2"', 'Plain words') + uniText('reveal="0" markup text="<b>Marked</b>"'),
      );
      const tree = JSON.stringify(await executeServerCommand('accessibility'));
      expect(tree).to.include('Plain words').and.include('Marked');
    },
  );
});
