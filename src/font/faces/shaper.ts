import { PRECISION, type Font } from './font.js';
import { hb, heap, language, scratch, tag } from './harfbuzz.js';

export interface ShapingOptions {
  /** An ISO 15924 code, such as `Latn`. */
  readonly script: string;
  readonly rightToLeft: boolean;
  readonly lang: string;
  readonly features: Readonly<Record<string, number | boolean>>;
}

// A shaped glyph is six numbers in a flat array, since long text has millions of them. Lengths
// are in font units times `PRECISION`, with y up.
export const ID = 0;
export const CLUSTER = 1;
export const ADVANCE = 2;
export const OFFSET_X = 3;
export const OFFSET_Y = 4;
/** Not 0 if other text in the glyph's place could have changed its neighbours. */
export const IS_UNSAFE = 5;
/** The bit of it that says that a line which starts at the glyph has to be shaped again. */
export const UNSAFE_TO_BREAK = 1;
export const GLYPH_SIZE = 6;

const DIRECTION_LTR = 4;
const DIRECTION_RTL = 5;
const PRODUCE_UNSAFE_TO_CONCAT = 0x40;
const UNSAFE_TO_CONCAT = 2;
const GLYPH_CLASS_MARK = 3;
/** The words in an hb_glyph_info_t, and in an hb_glyph_position_t. */
const RECORD = 5;

const MAX_CHUNK = 2 ** 15;

let buffer = 0;

/**
 * Memory for results that are kept and dropped together. An array with a buffer of its own costs a
 * browser as much to make as several words do to shape.
 */
export class GlyphPool {
  #chunk = new Int32Array();
  #used = 0;

  take(length: number): Int32Array {
    if (this.#used + length > this.#chunk.length) {
      this.#chunk = new Int32Array(Math.max(length, Math.min(2 * this.#chunk.length, MAX_CHUNK)));
      this.#used = 0;
    }
    return this.#chunk.subarray(this.#used, (this.#used += length));
  }
}

/** Turns text into glyphs, for one font, script, direction, language and set of features. */
export class Shaper {
  readonly font: Font;
  readonly options: ShapingOptions;
  readonly #script: number;
  readonly #language: number;
  /** The words of an array of hb_feature_t. */
  readonly #features: Int32Array;
  readonly #kerns: boolean;

  constructor(font: Font, options: ShapingOptions) {
    this.font = font;
    this.options = options;
    this.#script = tag(options.script);
    this.#language = language(options.lang);
    this.#features = Int32Array.from(
      Object.entries(options.features).flatMap(([name, value]) => [tag(name), +value, 0, -1]),
    );
    this.#kerns = !!(options.features.kern ?? true);
  }

  /**
   * The glyphs of `text` from `start` to `end`, in logical order. The rest of it is context, which
   * decides how letters join.
   */
  shape(text: string, start = 0, end = text.length, pool?: GlyphPool): Int32Array {
    const features = this.#features;
    const featureList = scratch(features.byteLength + text.length * 2);
    const characters = featureList + features.byteLength;
    const { u16, i32 } = heap;
    if (features.length) i32.set(features, featureList >> 2);
    for (let i = 0; i < text.length; i++) u16[(characters >> 1) + i] = text.charCodeAt(i);

    buffer ||= hb.hb_buffer_create();
    hb.hb_buffer_clear_contents(buffer);
    hb.hb_buffer_set_flags(buffer, PRODUCE_UNSAFE_TO_CONCAT);
    hb.hb_buffer_set_direction(buffer, this.options.rightToLeft ? DIRECTION_RTL : DIRECTION_LTR);
    hb.hb_buffer_set_script(buffer, this.#script);
    hb.hb_buffer_set_language(buffer, this.#language);
    hb.hb_buffer_add_utf16(buffer, characters, text.length, start, end - start);
    hb.hb_shape(this.font.pointer, buffer, featureList, features.length / 4);
    return this.#read(start, pool);
  }

  #read(start: number, pool: GlyphPool | undefined): Int32Array {
    const count = hb.hb_buffer_get_length(buffer);
    const infos = hb.hb_buffer_get_glyph_infos(buffer, 0) >> 2;
    const positions = hb.hb_buffer_get_glyph_positions(buffer, 0) >> 2;
    if (this.#kerns) this.#applyPairKerning(infos, positions, count);

    const { i32 } = heap;
    const glyphs = pool?.take(count * GLYPH_SIZE) ?? new Int32Array(count * GLYPH_SIZE);
    const step = this.options.rightToLeft ? -RECORD : RECORD;
    const first = step < 0 ? (count - 1) * RECORD : 0;
    for (let from = first, to = 0; to < glyphs.length; from += step, to += GLYPH_SIZE) {
      glyphs[to + ID] = i32[infos + from]!;
      glyphs[to + CLUSTER] = i32[infos + from + 2]! - start;
      glyphs[to + ADVANCE] = i32[positions + from]!;
      glyphs[to + OFFSET_X] = i32[positions + from + 2]!;
      glyphs[to + OFFSET_Y] = i32[positions + from + 3]!;
      glyphs[to + IS_UNSAFE] = i32[infos + from + 1]! & (UNSAFE_TO_CONCAT | UNSAFE_TO_BREAK);
    }
    return glyphs;
  }

  /** Kerns each base glyph with the next, past any marks between them. */
  #applyPairKerning(infos: number, positions: number, count: number): void {
    const { pairKerning, pointer } = this.font.face;
    if (!pairKerning) return;
    let left = 0;
    for (let at = 0; at < count * RECORD; at += RECORD) {
      const right = heap.i32[infos + at]!;
      const isMark = hb.hb_ot_layout_get_glyph_class(pointer, right) === GLYPH_CLASS_MARK;
      if (isMark || heap.i32[positions + at] === 0) continue;
      const kerning = left && right && pairKerning(left, right);
      if (kerning) {
        heap.i32[positions + at - RECORD]! += kerning * PRECISION;
        heap.i32[infos + at + 1]! |= UNSAFE_TO_BREAK;
      }
      left = right;
    }
  }
}
