import type { Font } from '../font/font.js';
import type { Color } from './color.js';

interface Placed {
  /** The glyph's origin on its baseline, in CSS pixels with y down. */
  readonly x: number;
  readonly y: number;
  readonly fontSize: number;
  readonly color: Color;
}

/** A glyph that is drawn from the distance field of its outline. */
export interface OutlineGlyph extends Placed {
  readonly kind: 'outline';
  readonly font: Font;
  readonly id: number;
}

/** A font that only the browser can draw: one of the system's, or a colour font. */
export interface BrowserFont {
  /** The value for a canvas's `font`, at a size in pixels. */
  css(fontSize: number): string;
  readonly lang: string;
}

/** A grapheme or a word that the browser draws into a bitmap. */
export interface BitmapGlyph extends Placed {
  readonly kind: 'bitmap';
  readonly font: BrowserFont;
  readonly text: string;
}

export type DisplayItem = OutlineGlyph | BitmapGlyph;

/** What to draw, from back to front. It knows of no renderer and no resolution. */
export type DisplayList = readonly DisplayItem[];
