import { ADVANCE, CLUSTER, GLYPH_SIZE, ID, OFFSET_X, OFFSET_Y } from '../font/shaper.js';
import { firstIndex } from './marks.js';

/**
 * The glyphs of a text in logical order, in pixels with y down. One flat array holds them, five
 * numbers each, and an index is a position in that array.
 */
export class GlyphBuffer {
  data: Float32Array;
  length = 0;

  constructor(expectedGlyphs: number) {
    this.data = new Float32Array(expectedGlyphs * GLYPH_SIZE);
  }

  /** Adds a shaper's glyphs, moving their clusters by `offset` and scaling their lengths. */
  append(glyphs: readonly number[], offset: number, scale: number): void {
    if (this.length + glyphs.length > this.data.length) {
      const larger = new Float32Array(Math.ceil((this.length + glyphs.length) * 1.5));
      larger.set(this.data);
      this.data = larger;
    }
    const { data } = this;
    let to = this.length;
    for (let from = 0; from < glyphs.length; from += GLYPH_SIZE, to += GLYPH_SIZE) {
      data[to + ID] = glyphs[from + ID]!;
      data[to + CLUSTER] = glyphs[from + CLUSTER]! + offset;
      data[to + ADVANCE] = glyphs[from + ADVANCE]! * scale;
      data[to + OFFSET_X] = glyphs[from + OFFSET_X]! * scale;
      data[to + OFFSET_Y] = glyphs[from + OFFSET_Y]! * -scale;
    }
    this.length = to;
  }

  /** The index of the first glyph at or after an offset in the text. */
  indexAt(offset: number): number {
    const count = this.length / GLYPH_SIZE;
    return GLYPH_SIZE * firstIndex(count, (i) => this.data[i * GLYPH_SIZE + CLUSTER]! >= offset);
  }
}
