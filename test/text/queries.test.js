import { expect } from 'chai';
import { layoutText, loadFont } from '../../src/text.ts';
import { boxFont } from '../font/built-fonts.js';
import { browserFamily, fonts } from '../font/fonts.js';
import { chromiumOnly } from '../support/browsers.js';
import { rectsOf, withBlock } from './browser-text.js';
import { OTHER_WIDTHS } from './firefox.js';
import { PARAGRAPHS } from './paragraphs.js';

// At 20px, every character of this font is 10 wide, and a line 20 high.
let boxes;
const lay = (text, options) => layoutText(text, { fonts: [boxes], fontSize: 20, ...options });
const spansOf = (rects) =>
  rects.map(({ line, x, width }) => [line, +x.toFixed(6), +width.toFixed(6)]);

before(async () => (boxes = await loadFont(boxFont('abcאבג'))));

describe('hitTest', () => {
  it('finds the grapheme under a point, and the nearer caret, in either direction', () => {
    const laid = lay('abאבג\nc');
    expect(laid.hitTest(12, 5)).to.eql({ start: 1, end: 2, caret: 1, line: 0, distance: 0 });
    expect(laid.hitTest(22, 5)).to.include({ start: 4, caret: 5 });
    expect(laid.hitTest(48, 5)).to.include({ start: 2, caret: 2 });
    expect(laid.hitTest(8, 25)).to.include({ start: 6, caret: 7, line: 1 });
  });

  it('finds the nearest grapheme within a maximum distance', () => {
    expect(lay('ab').hitTest(23, 24)).to.include({ start: 1, distance: 5 });
    expect(lay('ab').hitTest(23, 24, 4.9)).to.equal(undefined);
    expect(lay('').hitTest(0, 0)).to.equal(undefined);
    expect(lay('a\n\nb').hitTest(50, 30)).to.include({ start: 2, end: 2, line: 1 });
  });

  it('tells the letters of a ligature apart', async () => {
    const laid = layoutText('ffi', { fonts: await fonts('noto'), fontSize: 100 });
    expect([...laid.glyphs()]).to.have.length(1);
    expect([0.15, 0.5, 0.9].map((share) => laid.hitTest(laid.width * share, 50).start)).to.eql([
      0, 1, 2,
    ]);
  });
});

describe('rangeRects', () => {
  it('gives one for each line, without trailing spaces, and a thin one for an empty line', () => {
    const rects = lay('aa bb  \n\ncc', { width: 30 }).rangeRects(1, 10);
    expect(spansOf(rects)).to.eql([
      [0, 10, 10],
      [1, 0, 20],
      [2, 0, 1],
      [3, 0, 10],
    ]);
    expect(rects[1]).to.include({ y: 20, height: 20 });
  });

  it('parts a range that direction pulls apart', () => {
    expect(spansOf(lay('abאבג').rangeRects(1, 3))).to.eql([
      [0, 10, 10],
      [0, 40, 10],
    ]);
  });

  it('gives none for an empty range, and clamps the rest', () => {
    expect(lay('ab').rangeRects(1, 1)).to.eql([]);
    expect(spansOf(lay('ab').rangeRects(-5, Infinity))).to.eql([[0, 0, 20]]);
  });

  for (const { name, text, lang, direction = 'ltr', fonts: names } of PARAGRAPHS) {
    chromiumOnly(OTHER_WIDTHS[name]).it(
      `has each word of ${name} where the browser does`,
      async () => {
        const laid = layoutText(text, {
          fonts: await fonts(...names),
          lang,
          direction,
          width: 3000,
        });
        const css = `font-family: ${await browserFamily(...names)}; direction: ${direction}; width: 3000px`;
        const words = [...new Intl.Segmenter(lang, { granularity: 'word' }).segment(text)];
        withBlock(
          text,
          css,
          (block) => {
            for (const { index, segment } of words.filter((word) => word.isWordLike)) {
              const [ours, theirs] = [
                laid.rangeRects(index, index + segment.length),
                rectsOf(block.firstChild, index, index + segment.length),
              ].map((rects) => [
                Math.min(...rects.map(({ x }) => x)),
                Math.max(...rects.map((r) => r.x + r.width)),
              ]);
              const shift = block.getBoundingClientRect().left;
              ours.forEach((edge, i) =>
                expect(edge + shift, segment).to.be.closeTo(theirs[i], 0.5),
              );
            }
          },
          lang,
        );
      },
    );
  }
});

describe('carets', () => {
  it('step by grapheme, and stop at the ends', async () => {
    const laid = layoutText('e\u0301👨‍💻\r\nb', { fonts: await fonts('inter', 'emoji') });
    expect([0, 2, 7, 9, 10].map((offset) => laid.nextCaretOffset(offset))).to.eql([
      2, 7, 9, 10, 10,
    ]);
    expect([10, 9, 7, 2, 0].map((offset) => laid.previousCaretOffset(offset))).to.eql([
      9, 7, 2, 0, 0,
    ]);
    expect(laid.caretAt(4)).to.eql(laid.caretAt(2));
  });

  it('keep to either side of a wrap or a change of direction', () => {
    const wrapped = lay('aa bb', { width: 30 });
    expect(wrapped.caretAt(3)).to.eql({ offset: 3, x: 0, y: 20, height: 20, line: 1 });
    expect(wrapped.caretAt(3, 'before')).to.include({ x: 30, line: 0 });
    const mixed = lay('abאבג');
    expect([mixed.caretAt(2, 'before').x, mixed.caretAt(2).x, mixed.caretAt(5).x]).to.eql([
      20, 50, 20,
    ]);
  });

  it('stand in trailing spaces, in empty text, and after a last newline', () => {
    expect(lay('a  ').caretAt(3).x).to.equal(30);
    expect(lay('א  ', { width: 100 }).caretAt(3).x).to.equal(70);
    expect(lay('', { width: 100, textAlign: 'center' }).caretAt(0)).to.include({
      x: 50,
      height: 20,
    });
    expect(lay('a\n').caretAt(2)).to.include({ x: 0, y: 20, line: 1 });
  });

  it('run right to left inside an Arabic ligature', async () => {
    const laid = layoutText('لا', { fonts: await fonts('arabic'), fontSize: 100 });
    const [first, middle, last] = [0, 1, 2].map((offset) => laid.caretAt(offset).x);
    expect([first, last]).to.eql([laid.width, 0]);
    expect(middle).to.be.within(laid.width * 0.2, laid.width * 0.8);
  });
});
