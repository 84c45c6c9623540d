import { BoundedCache } from '../../common/bounded-cache.js';
import type { Face, FontAxis } from './face.js';
import { hb, heap, releaseWith, scratch, tag } from './harfbuzz.js';
import { drawOutline, type Outline } from './outline.js';
import { embolden, slant } from './synthesis.js';

/** Distances from the baseline, in ems. All are positive in an ordinary font. */
export interface FontMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly capHeight: number;
  readonly xHeight: number;
}

/** A line drawn along text, in ems. */
export interface DecorationMetrics {
  /** How far its top edge is below the baseline. Negative above it. */
  readonly offset: number;
  readonly thickness: number;
}

/** What an `@font-face` rule changes about its file. */
export interface FaceSettings {
  /** Multiplies the font size. */
  readonly size?: number;
  /** In ems of the adjusted size. */
  readonly metrics?: Partial<FontMetrics>;
  readonly features?: Readonly<Record<string, number>>;
  readonly variations?: Readonly<Record<string, number>>;
}

/** What sets one instance of a font file apart from another. */
export interface Variant {
  readonly variations: Readonly<Record<string, number>>;
  readonly syntheticBold: boolean;
  readonly syntheticItalic: boolean;
  readonly settings?: FaceSettings | undefined;
}

/** HarfBuzz works in whole numbers. This many make a font unit, so that variations keep detail. */
export const PRECISION = 64;

const PLAIN: Variant = { variations: {}, syntheticBold: false, syntheticItalic: false };
const LEFT_TO_RIGHT = 4;
const MAX_VARIANTS = 64;
let nextId = 0;

/**
 * A font file at one point of its variation axes, with any synthetic bold or italic. One object
 * always gives the same outlines. `loadFont` gives the plain one, and layout derives the others.
 */
export class Font {
  /** The font as it was loaded. */
  readonly base: Font;
  /** The axes that are not at their defaults. */
  readonly variations: Readonly<Record<string, number>>;
  readonly syntheticBold: boolean;
  readonly syntheticItalic: boolean;
  readonly metrics: FontMetrics;

  /** @internal */
  readonly id = nextId++;
  /** @internal */
  readonly face: Face;
  /** @internal */
  readonly pointer: number;
  /** @internal */
  readonly settings: FaceSettings | undefined;
  #underline: DecorationMetrics | undefined;
  #strikethrough: DecorationMetrics | undefined;
  #variants: BoundedCache<string, Font> | undefined;

  /** @internal */
  constructor(face: Face, variant = PLAIN, base?: Font) {
    this.face = face;
    this.base = base ?? this;
    this.variations = variant.variations;
    this.syntheticBold = variant.syntheticBold;
    this.syntheticItalic = variant.syntheticItalic;
    this.pointer = createFont(face, variant);
    releaseWith(this, hb.hb_font_destroy.bind(undefined, this.pointer));
    this.settings = variant.settings;
    this.metrics = { ...this.#readMetrics(), ...variant.settings?.metrics };
  }

  get familyName(): string {
    return this.face.familyName;
  }

  /** The weight that the file declares, from 1 to 1000. */
  get weight(): number {
    return this.face.weight;
  }

  /** Whether the file declares itself italic or oblique. */
  get italic(): boolean {
    return this.face.italic;
  }

  /** The variation axes, by tag. */
  get axes(): Readonly<Record<string, FontAxis>> {
    return this.face.axes;
  }

  get unitsPerEm(): number {
    return this.face.unitsPerEm;
  }

  /** Where the font wants an underline. */
  get underline(): DecorationMetrics {
    return (this.#underline ??= this.#readDecoration('undo', 'unds', 0.1));
  }

  /** Where the font wants a line through its text. */
  get strikethrough(): DecorationMetrics {
    return (this.#strikethrough ??= this.#readDecoration('stro', 'strs', -0.3));
  }

  hasCharacter(codePoint: number): boolean {
    return this.face.has(codePoint);
  }

  /** A glyph's shape. It is made anew on each call. */
  outline(glyphId: number): Outline {
    const outline = drawOutline(this.pointer, glyphId, 1 / PRECISION);
    if (this.syntheticBold) embolden(outline, this.unitsPerEm);
    if (this.syntheticItalic) slant(outline);
    return outline;
  }

  /** Whether a glyph is drawn in colours of its own. Its outline is then often empty. */
  isColorGlyph(glyphId: number): boolean {
    const { hasColor, pointer: face } = this.face;
    if (!hasColor) return false;
    if (hb.hb_ot_color_glyph_has_paint(face, glyphId)) return true;
    if (hb.hb_ot_color_glyph_get_layers(face, glyphId, 0, 0, 0)) return true;
    const image = hb.hb_ot_color_glyph_reference_png(this.pointer, glyphId);
    const hasImage = hb.hb_blob_get_length(image) > 0;
    hb.hb_blob_destroy(image);
    return hasImage;
  }

  /** A copy of the font as an uncompressed TTF or OTF file, as `FontFace` takes it. */
  bytes(): Uint8Array<ArrayBuffer> {
    return this.face.bytes();
  }

  /** @internal The same file with other settings. Unknown axes are dropped, the rest clamped. */
  variant(wanted: Variant): Font {
    const { base } = this;
    const variations: Record<string, number> = {};
    let key = (wanted.syntheticBold ? 'b' : '') + (wanted.syntheticItalic ? 'i' : '');
    for (const [name, axis] of Object.entries(this.axes)) {
      const value = Math.min(Math.max(wanted.variations[name] ?? axis.default, axis.min), axis.max);
      if (value === axis.default) continue;
      variations[name] = value;
      key += ` ${name}=${value}`;
    }
    if (wanted.settings) key += JSON.stringify(wanted.settings);
    if (!key) return base;
    const variants = (base.#variants ??= new BoundedCache(MAX_VARIANTS));
    return (
      variants.get(key) ?? variants.set(key, new Font(this.face, { ...wanted, variations }, base))
    );
  }

  /** @internal A glyph's advance before shaping, in font units times `PRECISION`. */
  advanceOf(glyphId: number): number {
    return hb.hb_font_get_glyph_h_advance(this.pointer, glyphId);
  }

  /** @internal Where the font puts carets inside a ligature, in ems from its left edge. */
  ligatureCarets(glyphId: number): number[] {
    const capacity = 16;
    const count = scratch(4 + capacity * 4);
    heap.i32[count >> 2] = capacity;
    hb.hb_ot_layout_get_ligature_carets(this.pointer, LEFT_TO_RIGHT, glyphId, 0, count, count + 4);
    const carets = heap.i32.subarray((count >> 2) + 1).subarray(0, heap.i32[count >> 2]);
    return Array.from(carets, (caret) => caret / (this.unitsPerEm * PRECISION));
  }

  #readDecoration(position: string, size: string, usualOffset: number): DecorationMetrics {
    const result = scratch(4);
    const read = (metric: string) =>
      hb.hb_ot_metrics_get_position(this.pointer, tag(metric), result) &&
      heap.i32[result >> 2]! / this.unitsPerEm / PRECISION;
    return { offset: -read(position) || usualOffset, thickness: Math.max(read(size), 0) || 0.05 };
  }

  #readMetrics(): FontMetrics {
    const result = scratch(48);
    const read = (field: number) => heap.i32[(result >> 2) + field]! / this.unitsPerEm / PRECISION;
    /** The height that the font declares, or else that of a typical letter. */
    const heightOf = (metric: string, letter: string) => {
      if (hb.hb_ot_metrics_get_position(this.pointer, tag(metric), result) && read(0) > 0) {
        return read(0);
      }
      const glyph = this.face.glyphFor(letter.charCodeAt(0));
      return glyph && hb.hb_font_get_glyph_extents(this.pointer, glyph, result) ? read(1) : 0;
    };
    hb.hb_font_get_h_extents(this.pointer, result);
    const [ascent, descent, lineGap] = [read(0), -read(1), Math.max(read(2), 0)];
    const capHeight = heightOf('cpht', 'H') || ascent;
    return { ascent, descent, lineGap, capHeight, xHeight: heightOf('xhgt', 'x') || ascent * 0.56 };
  }
}

function createFont(face: Face, { variations }: Variant): number {
  const font = hb.hb_font_create(face.pointer);
  hb.hb_font_set_scale(font, face.unitsPerEm * PRECISION, face.unitsPerEm * PRECISION);
  const settings = Object.entries(variations);
  const list = scratch(settings.length * 8);
  settings.forEach(([name, value], i) => {
    heap.i32[(list >> 2) + 2 * i] = tag(name);
    heap.f32[(list >> 2) + 2 * i + 1] = value;
  });
  if (settings.length) hb.hb_font_set_variations(font, list, settings.length);
  return font;
}
