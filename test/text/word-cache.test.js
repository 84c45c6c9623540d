import { expect } from 'chai';
import fc from 'fast-check';
import { PRECISION } from '../../src/font/faces/font.ts';
import { ADVANCE, CLUSTER, GLYPH_SIZE, ID, Shaper } from '../../src/font/faces/shaper.ts';
import { layoutText, loadFont } from '../../src/text.ts';
import { boxFont, bytesOfFont, gposTable, kernTable, withTable } from '../font/built-fonts.js';
import { font } from '../font/fonts.js';
import { runSize } from '../support/long-runs.js';

/** Each glyph as `id@cluster+advance`, from HarfBuzz given the whole text at once. */
function shapedWhole(text, font, script, rightToLeft) {
  const glyphs = new Shaper(font, { script, rightToLeft, lang: '', features: {} }).shape(text);
  const list = [];
  for (let at = 0; at < glyphs.length; at += GLYPH_SIZE) {
    list.push([glyphs[at + ID], glyphs[at + CLUSTER], glyphs[at + ADVANCE] / PRECISION]);
  }
  return rightToLeft ? list.reverse() : list;
}

const kerned = (name, table) => () => loadFont(withTable(bytesOfFont(boxFont('ab')), name, table));

const CASES = [
  // Inter raises punctuation between capitals, and turns x between digits into ×, across spaces.
  ['Inter', () => font('inter'), 'Latn', 'AVTfix12-:(>)*'],
  [
    'Noto Sans',
    () => font('noto'),
    'Latn',
    ['A', 'V', 'f', 'i', '.', '"', '\u0301', '\u00ad', 'l'],
  ],
  ['Arabic', () => font('arabic'), 'Arab', 'لاهبمرـَّ،'],
  // Whole syllables: whether HarfBuzz gives a stray mark a dotted circle depends on its index.
  ['Devanagari', () => font('devanagari'), 'Deva', ['क', 'कि', 'र्', 'ष्', 'रां', 'टी', '।']],
  [
    'Thai',
    () => font('thai'),
    'Thai',
    ['ท่า', 'ผู้', 'ปี่', 'น้ำ', 'ญุ', 'เรือ', 'ไป', 'ก', 'ดู', 'ฐ', 'ป', 'า', 'ๆ'],
  ],
  ['a font that kerns after a space', kerned('GPOS', gposTable(1, 3, -150)), 'Latn', 'ab'],
  ['a font that kerns before a space', kerned('GPOS', gposTable(3, 1, -150)), 'Latn', 'ab'],
  [
    'legacy kerning of spaces',
    kerned(
      'kern',
      kernTable([
        [1, 3, -150],
        [2, 1, -70],
      ]),
    ),
    'Latn',
    'ab',
  ],
];

describe('shaping word by word', () => {
  for (const [name, load, script, alphabet] of CASES) {
    it(`equals shaping the whole text, in ${name}`, async () => {
      const loaded = await load();
      const isArabic = script === 'Arab';
      const options = {
        fonts: [loaded],
        fontSize: loaded.unitsPerEm,
        hyphens: 'none',
        whiteSpace: 'pre',
      };
      const unit = fc.constantFrom(...alphabet, ' ', ' ', ' ');
      const property = fc.property(fc.string({ unit, maxLength: 120, size: 'max' }), (middle) => {
        const text = alphabet[0] + middle + alphabet[0];
        const found = Array.from(layoutText(text, options).glyphs(), (glyph) => [
          glyph.id,
          glyph.cluster,
          Math.round(glyph.advance * PRECISION) / PRECISION,
        ]);
        expect(found.join(' ')).to.equal(shapedWhole(text, loaded, script, isArabic).join(' '));
      });
      fc.assert(property, { seed: 4, numRuns: runSize({ short: 100, long: 400 }) });
    });
  }

  it('has kerning to find in the fonts built for it', async () => {
    for (const [, load] of CASES.slice(-3)) {
      expect(layoutText('b b b', { fonts: [await load()], fontSize: 1000 }).width).to.be.closeTo(
        2200,
        1e-6,
      );
    }
  });

  it('stays right when the cache overflows', async () => {
    const fonts = [await loadFont(boxFont('0123456789'))];
    const text = Array.from({ length: 60_000 }, (_, i) => i).join(' ');
    for (let round = 0; round < 2; round++) {
      expect(layoutText(text, { fonts, fontSize: 2 }).width).to.be.closeTo(text.length, 1e-3);
    }
  });
});
