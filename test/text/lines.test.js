import { expect } from 'chai';
import { layoutText, loadFont, TextFitter } from '../../src/text.ts';
import { LineBreaker } from '../../src/text/breaking/line-breaker.ts';
import { boxFont } from '../font/built-fonts.js';
import { browserFamily, fonts } from '../font/fonts.js';
import { chromiumOnly } from '../support/browsers.js';
import { rectsOf, withBlock } from './browser-text.js';
import { PARAGRAPHS } from './paragraphs.js';

// At 20px, every character of this font is 10 wide, with an ascent of 16 and a descent of 4.
let boxes;
const lay = (text, options) => layoutText(text, { fonts: [boxes], fontSize: 20, ...options });
const textsOf = (text, laid) => laid.lines.map(({ start, end }) => text.slice(start, end));
const wrap = (text, options) => textsOf(text, lay(text, options));
const each = (laid, key) => laid.lines.map((line) => +line[key].toFixed(6));
const xsOf = (laid) => Array.from(laid.glyphs(), ({ x }) => +x.toFixed(6));

before(async () => (boxes = await loadFont(boxFont('abcdefאב-…你。'))));

describe('wrapping', () => {
  it('fills lines greedily, and lets trailing spaces hang', () => {
    const laid = lay('aa bb   cc d ', { width: 50 });
    expect(textsOf('aa bb   cc d ', laid)).to.eql(['aa bb   ', 'cc d ']);
    expect(each(laid, 'width')).to.eql([50, 40]);
    expect(each(laid, 'baseline')).to.eql([16, 36]);
    expect([laid.width, laid.height]).to.eql([50, 40]);
  });

  it('breaks at LF, CR, CR LF and the separators, and starts no line after the last', () => {
    const lines = ['a\n', 'b\r', 'c\r\n', '\n', 'd\u2028', 'e\u2029'];
    expect(wrap(lines.join(''))).to.eql(lines);
    expect(lay('')).to.deep.include({ lines: [], width: 0, height: 0 });
  });

  it('wraps between ideographs, but not before 。', () => {
    expect(wrap('你你你。你你', { width: 30 })).to.eql(['你你', '你。你', '你']);
  });

  it('breaks an over-long word, unless told not to', () => {
    expect(wrap('a bbbbbbb c', { width: 30 })).to.eql(['a ', 'bbb', 'bbb', 'b c']);
    expect(wrap('a bbbbbbb c', { width: 30, overflowWrap: 'normal' })).to.eql([
      'a ',
      'bbbbbbb ',
      'c',
    ]);
    expect(wrap('ab', { width: 0 })).to.eql(['a', 'b']);
  });

  it('breaks between any letters or none, as wordBreak says', () => {
    expect(wrap('a bbb', { width: 30, wordBreak: 'break-all' })).to.eql(['a b', 'bb']);
    expect(wrap('a 你你你', { width: 30, wordBreak: 'keep-all' })).to.eql(['a ', '你你你']);
  });

  it('does not wrap under nowrap and pre', () => {
    expect(wrap('aa bb\ncc', { width: 10, whiteSpace: 'pre' })).to.eql(['aa bb\n', 'cc']);
    expect(wrap('aa bb\ncc', { width: 10, whiteSpace: 'nowrap' })).to.eql(['aa bb\ncc']);
  });

  it('moves a tab to the next stop of its line', () => {
    expect(xsOf(lay('a\tb\t\tc\naaaa\tb', { tabSize: 4 }))).to.eql([0, 40, 120, 0, 10, 20, 30, 80]);
    expect(wrap('aaa a\tb', { tabSize: 4, width: 60 })).to.eql(['aaa a\t', 'b']);
  });

  it('shows a soft hyphen only where it breaks, and only if it fits', () => {
    const text = 'aa\u00adbb\u00adcc';
    expect(lay(text).width).to.equal(60);
    expect(each(lay(text, { width: 50 }), 'width')).to.eql([50, 20]);
    expect(wrap(text, { width: 45 })).to.eql(['aa\u00ad', 'bb\u00adcc']);
    expect([...lay(text, { width: 50 }).glyphs(0, 1)].at(-1)).to.include({
      id: 10,
      x: 40,
      cluster: 5,
    });
    expect(lay(text, { hyphens: 'none' }).minContentWidth).to.equal(60);
  });

  it('breaks a word earlier when not even its first hyphen fits', () => {
    expect(wrap('aaa\u00adb', { width: 35 })).to.eql(['aa', 'a\u00adb']);
    expect(wrap('a\u00adbb', { width: 5 })).to.eql(['a\u00ad', 'b', 'b']);
  });

  it('breaks no word at its min-content width', async () => {
    for (const { text, fonts: names } of PARAGRAPHS) {
      const laid = layoutText(text, { fonts: await fonts(...names) });
      const width = laid.minContentWidth;
      expect(laid.reflow({ width }).lines).to.eql(
        laid.reflow({ width, overflowWrap: 'normal' }).lines,
      );
    }
  });

  it('asks the hyphenation hook, and parts a ligature where it says', async () => {
    const calls = [];
    const hyphenate = (...values) => (calls.push(values), [3, -1, 99]);
    const laid = layoutText('waffle', {
      fonts: await fonts('noto'),
      lang: 'en',
      hyphenate,
      width: 38,
    });
    expect(calls).to.eql([['waffle', 'en']]);
    expect(textsOf('waffle', laid)).to.eql(['waf', 'fle']);
    expect([...laid.glyphs(1)][0].cluster).to.equal(3);
  });

  it('gives min-content and max-content widths', () => {
    expect(lay('aa bbbb c\ndd')).to.include({ minContentWidth: 40, maxContentWidth: 90 });
    expect(lay('aa bbbb', { overflowWrap: 'anywhere' }).minContentWidth).to.equal(10);
    expect(lay('aa bbbb', { whiteSpace: 'nowrap' }).minContentWidth).to.equal(70);
  });

  it('reflows as a fresh layout would, keeping other options and leaving the old one alone', () => {
    const first = lay('aa bb cc', { width: 50, textAlign: 'right' });
    const second = first.reflow({ width: 30 });
    expect(second.lines).to.eql(lay('aa bb cc', { width: 30, textAlign: 'right' }).lines);
    expect([first, second.reflow({ width: undefined })].map(({ lines }) => lines.length)).to.eql([
      2, 1,
    ]);
  });
});

describe('the line breaker', () => {
  it('takes a width for each line, and resumes at any of their starts', () => {
    const breaker = new LineBreaker(lay('aa bb cc\ndd ee ff').shaped, true);
    expect([20, 50, 20, 50].map((width) => breaker.next(width).end)).to.eql([3, 9, 12, 17]);
    expect(breaker.isDone).to.equal(true);
    breaker.resumeAt(3);
    expect([20, 99].map((width) => breaker.next(width).end)).to.eql([6, 9]);
  });
});

describe('collapsing white space', () => {
  it('follows HTML, and keeps offsets in the source', () => {
    const text = '\n  a \t\n b  \u2029  c ';
    const laid = lay(text, { whiteSpace: 'normal', spans: [{ start: 8, end: 9, fontSize: 40 }] });
    const glyphs = Array.from(laid.glyphs(), ({ cluster, x, fontSize }) => [
      text[cluster],
      x,
      fontSize,
    ]);
    expect(glyphs).to.eql([
      ['a', 0, 20],
      [' ', 10, 20],
      ['b', 20, 40],
      ['c', 0, 20],
    ]);
    expect(laid.rangeRects(8, 9)[0]).to.include({ x: 20, width: 20 });
  });

  it('keeps newlines under pre-line, and no-break spaces always', () => {
    expect(each(lay('a  \n  b   c\n\nd', { whiteSpace: 'pre-line' }), 'width')).to.eql([
      10, 30, 0, 10,
    ]);
    expect(lay('\u00a0 a\u00a0\u00a0', { whiteSpace: 'normal' }).width).to.equal(50);
  });
});

describe('alignment', () => {
  it('places lines by textAlign and their direction', () => {
    const xs = (text, textAlign) => each(lay(text, { width: 100, textAlign }), 'x');
    expect(['start', 'end', 'left', 'right', 'center'].map((align) => xs('aa\nאב', align))).to.eql([
      [0, 80],
      [80, 0],
      [0, 0],
      [80, 80],
      [40, 40],
    ]);
    expect(each(lay('aaaa\nb', { textAlign: 'center' }), 'x')).to.eql([0, 15]);
  });

  it('justifies all but a paragraph’s last line', () => {
    const laid = lay('a b c dddd\ne f', { width: 70, textAlign: 'justify' });
    expect(each(laid, 'width')).to.eql([70, 40, 30]);
    expect(xsOf(laid).slice(0, 5)).to.eql([0, 10, 30, 40, 60]);
    expect(xsOf(lay('你你你你', { width: 36, textAlign: 'justify' }))).to.eql([0, 13, 26, 0]);
  });

  it('justifies mixed directions as the browser does', async () => {
    const text = 'one two אחת שתיים שלוש three four five six seven';
    const options = { fonts: await fonts('inter', 'hebrew'), width: 190, textAlign: 'justify' };
    const css = `font-family: ${await browserFamily('inter', 'hebrew')}; width: 190px; text-align: justify`;
    withBlock(text, css, (block) => {
      const laid = layoutText(text, options);
      for (const { cluster, x } of laid.glyphs()) {
        const { left } = rectsOf(block.firstChild, cluster, cluster + 1)[0];
        expect(laid.rangeRects(cluster, cluster + 1)[0].x).to.be.closeTo(left, 0.1);
        // Hebrew is kerned by offsets, which move a glyph inside its box.
        if (text[cluster] < 'א') expect(x).to.be.closeTo(left, 0.1);
      }
    });
  });

  it('aligns vertically in a height', () => {
    const tops = ['top', 'middle', 'bottom'].map((verticalAlign) =>
      lay('a', { height: 100, verticalAlign }),
    );
    expect(tops.map((laid) => [laid.lines[0].y, laid.baseline, laid.height])).to.eql([
      [0, 16, 20],
      [40, 56, 20],
      [80, 96, 20],
    ]);
  });

  it('distributes leading', () => {
    const baseline = (leadingDistribution) =>
      lay('a', { lineHeight: 2, leadingDistribution }).baseline;
    expect(['half', 'above', 'below'].map(baseline)).to.eql([26, 36, 16]);
  });

  chromiumOnly('Firefox has no text-box').it(
    'trims to the edges that CSS text-box does',
    async () => {
      const family = await browserFamily('inter');
      for (const [overEdge, underEdge] of [
        ['cap', 'alphabetic'],
        ['ex', 'text'],
        ['text', 'alphabetic'],
      ]) {
        const css = `font: 40px/2 ${family}; text-box: trim-both ${overEdge} ${underEdge}`;
        const { height } = withBlock('a\nb', css, (block) => block.getBoundingClientRect());
        const options = {
          fonts: await fonts('inter'),
          fontSize: 40,
          lineHeight: 2,
          overEdge,
          underEdge,
        };
        expect(layoutText('a\nb', options).height, css).to.be.closeTo(height, 0.5);
      }
    },
  );
});

describe('maxLines', () => {
  const ELLIPSIS = 11;

  it('ends the last line with an ellipsis that fits', () => {
    const laid = lay('aa bb cc ddd ee', { width: 60, maxLines: 2 });
    expect(textsOf('aa bb cc ddd ee', laid)).to.eql(['aa bb ', 'cc dd']);
    expect([...laid.glyphs()].at(-1)).to.include({ id: ELLIPSIS, x: 50, cluster: 11 });
    expect(laid).to.include({ truncated: true, width: 60, height: 40 });
  });

  it('leaves text that fits alone', () => {
    expect(lay('aa bb\n', { width: 50, maxLines: 1 })).to.include({ truncated: false, width: 50 });
  });

  it('cuts a line that does not wrap, with any mark', () => {
    expect(wrap('aaaa bbbb', { width: 50, maxLines: 1, whiteSpace: 'pre', ellipsis: '--' })).to.eql(
      ['aaa'],
    );
    expect(wrap('aaaa bbbb', { width: 40, maxLines: 1, ellipsis: '' })).to.eql(['aaaa']);
  });

  it('puts the ellipsis on the left of right-to-left text', () => {
    const [first] = lay('אב אב אב', { width: 40, maxLines: 1 }).glyphs();
    expect(first).to.include({ id: ELLIPSIS, x: 10 });
  });
});

describe('TextFitter', () => {
  const fitterOf = (text, options) =>
    new TextFitter(lay(text, options), { minFontSize: 8, maxFontSize: 40 });

  it('prefers the largest size at which no word is broken', () => {
    const fitter = fitterOf('aaaaa bb');
    expect([undefined, 100, 60, 5].map((width) => fitter.preferred(width).fontSize)).to.eql([
      40, 40, 24, 8,
    ]);
    expect(fitter).to.include({ minContentWidth: 20, maxContentWidth: 160 });
  });

  it('shrinks before it lets maxLines cut', () => {
    expect(fitterOf('aaaaa bb', { maxLines: 1 }).preferred(100)).to.include({
      fontSize: 25,
      truncated: false,
    });
  });

  it('fits a height without changing what it prefers', () => {
    const fitter = fitterOf('aaaaa bb', { lineHeight: 1 });
    const preferred = fitter.preferred(100);
    expect(fitter.fitted(100, 60)).to.include({ fontSize: 30, height: 60 });
    expect(fitter.fitted(100, 60)).to.equal(fitter.fitted(100, 60));
    expect(fitter.fitted(100, 1).fontSize).to.equal(8);
    expect(fitter.preferred(100)).to.equal(preferred);
    expect(fitter.fitted(100, preferred.height).fontSize).to.equal(40);
  });

  it('refuses a range that is upside down', () => {
    expect(() => new TextFitter(lay('a'), { minFontSize: 9, maxFontSize: 8 })).to.throw(
      'from 9 to 8',
    );
  });
});
