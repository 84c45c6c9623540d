import { expect } from 'chai';
import fc from 'fast-check';
import { LineBreaker } from 'linebreak';
import { markGraphemes } from '../../src/text/analysis/graphemes.ts';
import { markOpportunities } from '../../src/text/analysis/opportunities.ts';
import { chromiumOnly } from '../support/browsers.js';
import { lineStartsOf, withBlock } from './browser-text.js';

function marked(text, mark) {
  const marks = new Uint8Array(text.length + 1);
  mark(marks);
  return [...marks.keys()].filter((offset) => offset > 0 && marks[offset]);
}

const SAMPLES =
  'aZé1 .,-/(")!$%\n\r\tאبि्कー。，「」“”あっ你한\u0301\u200d\u200b\u00a0\u00ad\u2060😀🏽🇯🇵';
const text = fc.string({
  unit: fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...SAMPLES, ' ', ' ', 'a', 'a') },
    fc.integer({ min: 0, max: 0x33ff }).map(String.fromCharCode),
  ),
  maxLength: 40,
  size: 'max',
});

describe('short cuts in finding boundaries', () => {
  it('give the graphemes that the platform gives', () => {
    const segmenter = new Intl.Segmenter();
    const property = fc.property(text, (text) => {
      const ends = Array.from(segmenter.segment(text), (each) => each.index + each.segment.length);
      expect(marked(text, (marks) => markGraphemes(text, marks))).to.eql(ends);
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });

  it('give the strict line breaks that the whole algorithm gives', () => {
    const property = fc.property(text, (text) => {
      fc.pre(!/[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]{2}/u.test(text));
      const ends = Array.from(new LineBreaker(text), ({ position }) => position);
      expect(marked(text, (marks) => markOpportunities(text, marks, true))).to.eql(ends);
    });
    fc.assert(property, { seed: 2, numRuns: 20_000 });
  });

  it('find the graphemes of a stretch longer than the segmenter’s window', () => {
    const flags = '🇯🇵'.repeat(1000);
    const ends = Array.from({ length: 1000 }, (_, i) => 4 * (i + 1));
    expect(marked(flags, (marks) => markGraphemes(flags, marks))).to.eql(ends);
  });
});

describe('default line breaks', () => {
  chromiumOnly('the table is Chromium’s').it(
    'are the browser’s between any two ASCII characters',
    () => {
      const characters = [...' !"#$%&\'()*+,-./0:;<=>?@A[\\]^_`{|}~'];
      const text = characters.flatMap((a) => characters.map((b) => `x${a}${b}x`)).join(' ');
      const css = 'width: 0; overflow-wrap: normal; line-height: 100px';
      const found = marked(text, (marks) => markOpportunities(text, marks, false));
      expect([0, ...found.slice(0, -1)]).to.eql(withBlock(text, css, lineStartsOf));
    },
  );
});
