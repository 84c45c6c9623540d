import type { FontStyle } from './family.js';

/** The platform's fonts at one weight and style. The platform measures and draws them. */
export interface SystemFont {
  /** The value for a canvas's `font` that draws this font at a size in pixels. */
  css(fontSize: number): string;
  /** The language to draw in, which chooses among the regional forms of ideographs. */
  readonly lang: string;
  /** The advance of a grapheme or a word, in ems. Undefined if no system font has it. */
  measure(text: string): number | undefined;
}

/** Gives layout its last resort. Equal requests should get the same object. */
export type SystemFonts = (request: {
  readonly fontWeight: number;
  readonly fontStyle: FontStyle;
  readonly lang: string;
}) => SystemFont;
