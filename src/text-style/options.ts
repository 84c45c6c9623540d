// Takes: nothing. These are the words that markup, the text engine and paint have in common.
// Gives: the options and appearances of text, with their checks and their cascade.
import type { FontStyle } from '../font/families/family.js';
import type { FontTraits } from '../font/families/matching.js';
import type { FontList } from '../font/families/stack.js';
import type { SystemFonts } from '../font/families/system-font.js';
import type { InlineBox, Wrapping } from './css-terms.js';

export type Direction = 'ltr' | 'rtl' | 'auto';
export type WhiteSpace = 'normal' | 'nowrap' | 'pre' | 'pre-wrap' | 'pre-line';
export type TextAlign = 'start' | 'end' | 'left' | 'right' | 'center' | 'justify';
export type VerticalAlign = 'top' | 'middle' | 'bottom';
export type OverflowWrap = 'normal' | 'break-word' | 'anywhere';
export type LeadingDistribution = 'half' | 'above' | 'below';
export type OverEdge = 'leading' | 'text' | 'cap' | 'ex';
export type UnderEdge = 'leading' | 'text' | 'alphabetic';

/** As in CSS: the font's own spacing, a multiple of the font size, or a length. */
export type LineHeight = 'normal' | number | `${number}px`;

/** What may differ from one span of a text to the next. Lengths are in pixels. */
export interface TextStyle {
  /** Each grapheme takes the first of these that has it. */
  fonts?: FontList;
  /** Default 16. */
  fontSize?: number;
  /** From 1 to 1000. Default 400. */
  fontWeight?: number;
  /** Default `normal`. */
  fontStyle?: FontStyle;
  /** Axes by tag, such as `{ wdth: 75 }`. They override what weight, style and size choose. */
  fontVariations?: Readonly<Record<string, number>>;
  /** OpenType features by tag, such as `{ tnum: true, liga: false, salt: 2 }`. */
  fontFeatures?: Readonly<Record<string, number | boolean>>;
  /** Added after each grapheme, except in scripts that join. Turns ligatures off. Default 0. */
  letterSpacing?: number;
  /** Added to each space. Default 0. */
  wordSpacing?: number;
  /** Default `normal`. */
  lineHeight?: LineHeight;
  /** A BCP 47 tag, which chooses among a font's local forms. */
  lang?: string;
  /** @internal Only a style from CSS has these. Such a style inherits no axes or features. */
  fontTraits?: FontTraits;
}

/** A box that takes the place of a character. Layout only makes room for it. */
export interface InlineObject {
  readonly width: number;
  readonly height: number;
  /** How far below its top the text's baseline runs. Default: its height, as for an image. */
  readonly baseline?: number | undefined;
  /** What to draw there: the URL of an image, or an image, a canvas or a bitmap. */
  readonly source?: string | object | undefined;
  /** What it says, for those who cannot see it. */
  readonly alt?: string | undefined;
  /** @internal For a box whose own text wraps: its min-content and max-content widths. */
  readonly widths?: readonly [min: number, max: number] | undefined;
}

/** What a span can set. */
export interface SpanStyle extends TextStyle {
  /** How far it is raised above the line's baseline. Default 0. */
  baselineShift?: number;
  /** Default true. False lets a line that lies all in it be lower than the text's own lines. */
  strut?: boolean;
  /** The room left before each line that starts in it, on the side that the line starts from. */
  indent?: number;
  /** How many of its first UTF-16 units hang in the indent, as the marker of a list item does. */
  hanging?: number;
  /** Stands in for the span's first character, which must be U+FFFC. */
  object?: InlineObject;
  /** Sets the range apart from the text around it, in a direction of its own, as `<bdi>` does. */
  direction?: Direction;
  /** @internal The value of `unicode-bidi` that goes with `direction`. Default `isolate`. */
  bidi?: string;
  /** @internal How far right and down it is drawn from its place in the line. */
  offset?: readonly [x: number, y: number];
  /** @internal */
  wrapping?: Wrapping;
  /** @internal */
  box?: InlineBox;
}

/** A range of the text in another style. Where spans overlap, the later in the list wins. */
export interface TextSpan extends SpanStyle {
  start: number;
  end: number;
}

/** What holds for the whole text, and needs it shaped again when it changes. */
export interface ParagraphOptions {
  /** Default `auto`: each paragraph follows its first letter. */
  direction?: Direction;
  /** Default `pre-wrap`: spaces and newlines are kept, and lines wrap. */
  whiteSpace?: WhiteSpace;
  /**
   * Default `auto`: lines break where a browser's do. `strict` follows UAX #14 to the letter, so it
   * breaks after a slash, and keeps small kana and French punctuation off the start of a line.
   */
  lineBreak?: 'auto' | 'strict';
  /** Default `normal`. `break-all` breaks between any letters, and `keep-all` between none. */
  wordBreak?: 'normal' | 'break-all' | 'keep-all';
  /** The distance between tab stops, in spaces or as a length. Default 8. */
  tabSize?: number | `${number}px`;
  /** Default `manual`: break at soft hyphens, and where `hyphenate` says. */
  hyphens?: 'manual' | 'none';
  /** Gives the offsets in a word at which it may be broken with a hyphen. */
  hyphenate?: (word: string, lang: string) => Iterable<number>;
  /** The room before the first line. Default 0. */
  textIndent?: number;
  /** @internal The rest of `text-indent`. `share` is of the width. */
  indentRule?: { share: number; hanging: boolean; eachLine: boolean };
  /** @internal It takes the place of the options above that say how lines wrap. */
  wrapping?: Wrapping;
  spans?: readonly TextSpan[];
  /** The last resort for what none of `fonts` has. */
  systemFonts?: SystemFonts;
}

/** How shaped text is set in a box. `reflow` changes any of these without shaping again. */
export interface FlowOptions {
  /** Lines wrap at this width and align in it. Default: no wrapping. */
  width?: number;
  /** The height that `verticalAlign` works in. */
  height?: number;
  /** Default `start`. */
  textAlign?: TextAlign;
  /** For the last line and those before a forced break. Default: as the others, but not justified. */
  textAlignLast?: TextAlign;
  /** Default `top`. */
  verticalAlign?: VerticalAlign;
  /**
   * Default `break-word`: a word wider than the line is broken. `anywhere` also lets that lower
   * `minContentWidth`, and `normal` lets the word overflow.
   */
  overflowWrap?: OverflowWrap;
  /** Text past this many lines is cut, and so is a line that overflows the width. */
  maxLines?: number;
  /** @internal Set if `maxLines` is CSS's, which leaves what it hides in the line. `clamp` lets lines overflow. */
  cut?: 'clamp' | 'overflow';
  /** What marks a cut. Default `…`. */
  ellipsis?: string;
  /** Where the room that `lineHeight` adds goes. Default `half`: equally above and below. */
  leadingDistribution?: LeadingDistribution;
  /** Trims the first line down to the font's ascent, cap height or x-height. Default `leading`. */
  overEdge?: OverEdge;
  /** Trims the last line up to the font's descent or to the baseline. Default `leading`. */
  underEdge?: UnderEdge;
  /** Multiplies every font size and spacing. Default 1. */
  fontScale?: number;
}
