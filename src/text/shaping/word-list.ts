import { firstIndex } from '../../common/first-index.js';
import { ADVANCE, CLUSTER, GLYPH_SIZE, ID, OFFSET_X, OFFSET_Y } from '../../font/faces/shaper.js';

/** The glyphs of a word with the spaces after it, or of any text that was shaped as one. */
export interface ShapedWord {
  /** A shaper's output, which may hold other words too. This one's lie from `from` to `to`. */
  readonly glyphs: Int32Array;
  readonly from: number;
  readonly to: number;
  /** The cluster, in that array, of the word's first character. */
  readonly origin: number;
  /** Its kerning with the space before it. */
  readonly lead: number;
}

/** Lengths are in the shaper's units, with y up. */
export interface ShapedGlyph {
  readonly id: number;
  readonly cluster: number;
  readonly advance: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

export function wordOf(glyphs: Int32Array): ShapedWord {
  return { glyphs, from: 0, to: glyphs.length, origin: 0, lead: 0 };
}

/** The glyphs of a text, as the cached words that it is made of. Nothing is copied from them. */
export class WordList {
  readonly words: ShapedWord[] = [];
  /** The offset of each in the text. */
  readonly starts: number[] = [];

  add(word: ShapedWord, start: number): void {
    this.words.push(word);
    this.starts.push(start);
  }

  /** The glyphs of a range of the text, in logical order. */
  glyphsIn(start: number, end: number): ShapedGlyph[] {
    const { words, starts } = this;
    const found: ShapedGlyph[] = [];
    let index = Math.max(firstIndex(starts.length, (i) => starts[i]! > start) - 1, 0);
    for (; index < words.length && starts[index]! < end; index++) {
      const { glyphs, from, to, origin } = words[index]!;
      const shift = starts[index]! - origin;
      const isInRange = (i: number) => glyphs[from + i * GLYPH_SIZE + CLUSTER]! + shift >= start;
      const skipped = starts[index]! < start ? firstIndex((to - from) / GLYPH_SIZE, isInRange) : 0;
      for (let at = from + skipped * GLYPH_SIZE; at < to; at += GLYPH_SIZE) {
        const cluster = glyphs[at + CLUSTER]! + shift;
        if (cluster >= end) break;
        found.push({
          id: glyphs[at + ID]!,
          cluster,
          advance: glyphs[at + ADVANCE]!,
          offsetX: glyphs[at + OFFSET_X]!,
          offsetY: glyphs[at + OFFSET_Y]!,
        });
      }
    }
    return found;
  }
}
