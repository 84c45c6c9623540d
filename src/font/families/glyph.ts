// A glyph in its place, as layout gives it and paint takes it.
import type { Font } from '../faces/font.js';
import type { SystemFont } from './system-font.js';

interface GlyphPlace {
  /** The glyph's number in its font. 0 is the missing-glyph box, and any system glyph. */
  readonly id: number;
  readonly fontSize: number;
  /** The offset of the first character that it stands for. */
  readonly cluster: number;
  /** Its origin, on the baseline but for any offset that shaping gave it. y runs down. */
  readonly x: number;
  readonly y: number;
  readonly advance: number;
}

/** A glyph of a loaded font, drawn from `font.outline(id)`. */
export interface FontGlyph extends GlyphPlace {
  readonly font: Font;
  readonly text?: undefined;
}

/** A grapheme or a word that the platform draws, with its left edge at `x`. */
export interface SystemGlyph extends GlyphPlace {
  readonly font: SystemFont;
  readonly text: string;
}

export type Glyph = FontGlyph | SystemGlyph;

/** @internal Whether it is of a colour font, and so may have no outline to draw. */
export const hasColor = (glyph: Glyph): boolean =>
  glyph.text === undefined && glyph.font.face.hasColor;
