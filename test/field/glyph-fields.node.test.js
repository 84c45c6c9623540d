import { expect } from 'chai';
import { GlyphFields } from '../../src/field/glyph-fields.ts';
import { layoutText } from '../../src/text.ts';
import { font } from '../font/fonts.js';
import { box, distanceAt, imageOf, outlineOf, placed } from './shapes.js';

/** A font of 1,000 units whose every glyph is these polygons. */
const fontOf = (...polygons) => ({
  id: 0,
  unitsPerEm: 1000,
  outline: () => outlineOf(...polygons),
});

for (const mode of ['sdf', 'msdf']) {
  describe(`the ${mode} fields of glyphs`, () => {
    /** Reads distances in font units, at points in font units. */
    function readerFor(font, size, reach, fields = new GlyphFields()) {
      const entry = fields.get(font, 1, size, mode, reach);
      const image = imageOf(entry, fields.atlases[mode].options);
      const scale = entry.resolution / font.unitsPerEm;
      return (x, y) => distanceAt(image, entry.spread, x * scale, y * scale) / scale;
    }

    it('are made when first asked for, and shared by near sizes', async () => {
      const [fields, inter] = [new GlyphFields(), await font('inter')];
      const [{ id }] = layoutText('g', { fonts: [inter] }).glyphs();
      expect(fields.find(inter, id, 16, mode)).to.equal(undefined);
      expect(fields.atlases[mode].pages).to.eql([]);
      const entry = fields.get(inter, id, 16, mode);
      expect(fields.find(inter, id, 40, mode, 0.05)).to.equal(entry);
      expect(fields.find(inter, id, 200, mode)).to.equal(undefined);
      expect(fields.find(inter, id, 16, mode, 0.5)).to.equal(undefined);
      expect(fields.get(inter, id, 200, mode).resolution).to.be.at.least(200);
    });

    it('reach as far as they are asked to', () => {
      const square = fontOf(box(0, 0, 500, 500));
      for (const size of [10, 48, 400, 1200]) {
        for (const reach of [0.02, 0.1, 0.3, 0.5, 2, 6]) {
          const distance = 850 * reach;
          const read = readerFor(square, size, reach);
          expect(read(-distance, 250), `${size} px`).to.be.closeTo(-distance, 0.04 * distance);
        }
      }
    });

    it('keep a hairline whole at any angle', () => {
      // 5 units are a third of a texel of an ordinary field at this size.
      for (const angle of [0, 0.05, 0.4, Math.PI / 4, Math.PI / 2]) {
        const read = readerFor(fontOf(placed(box(0, -2.5, 600, 2.5), angle, 3, 7)), 48);
        for (let along = 10; along < 590; along += 3) {
          expect(read(...placed([[along, 0]], angle, 3, 7)[0])).to.be.above(0);
        }
      }
    });

    it('fit a page however wide the glyph is, with their reach and their mitres', () => {
      const dart = fontOf([
        [0, 0],
        [9000, -3000],
        [9000, 3000],
      ]);
      const read = readerFor(dart, 300, 1, new GlyphFields({ pageSize: 160 }));
      expect(read(9800, 0)).to.be.closeTo(-800, 20);
      expect(read(-800, 0)).to.be.closeTo(mode === 'sdf' ? -800 : -800 / Math.sqrt(10), 20);
    });

    it('come back the same after eviction, within the cap', async () => {
      const [fields, inter] = [
        new GlyphFields({ pageSize: 256, maxPages: 2 }),
        await font('inter'),
      ];
      const { pages, options } = fields.atlases[mode];
      const first = fields.get(inter, 5, 16, mode);
      const before = imageOf(first, options);
      for (let id = 6; id < 100; id++) fields.get(inter, id, 16, mode);
      expect(pages).to.have.length(2);
      expect(first.evicted).to.equal(true);
      expect(fields.find(inter, 5, 16, mode)).to.equal(undefined);
      expect(imageOf(fields.get(inter, 5, 16, mode), options)).to.eql(before);
    });
  });
}
