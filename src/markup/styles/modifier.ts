import type { Glyph } from '../../font/families/glyph.js';
import type { FontList } from '../../font/families/stack.js';
import type { Appearance } from '../../text-style/appearance.js';
import type { SpanStyle, TextStyle } from '../../text-style/options.js';
import { Changeable } from './changeable.js';
import type { ValueParsers } from './values.js';

/** A range that a rule found. Its offsets are in the clean text. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
  /** A tag's name in lower case, or whatever else the rule calls its ranges. May be empty. */
  readonly name: string;
  /** The `red` of `<color=red>`. Empty if there is none. */
  readonly parameter: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** Undefined for the range of a standalone rule. */
  readonly modifier: Modifier | undefined;
  /** The innermost range that is open where this one starts. */
  readonly parent: TextRange | undefined;
}

/** A range that answers the pointer and the keyboard. */
export interface InteractiveRange {
  readonly start: number;
  readonly end: number;
  /** `link`, or a word of the modifier's choosing. */
  readonly type: string;
  /** The range's parameter, unless the modifier gave something else. */
  readonly data: string;
  /** Where it leads: always an http, https, mailto, tel or relative URL. */
  readonly href: string | undefined;
  readonly range: TextRange;
}

/** A change to the characters of a range. */
export interface TextEdit {
  /** Put at its start. If the range is given an `indent`, this hangs in it as a list's marker does. */
  readonly prefix?: string;
  /** Put in place of its text. */
  readonly replacement?: string;
  /** Rewrites each stretch of it. `before` is the text just before. The innermost one applies. */
  readonly transform?: (text: string, before: string, lang: string) => string;
}

/** The style that a range finds where it starts. */
export interface InheritedStyle extends Readonly<TextStyle> {
  readonly fonts: FontList;
  readonly fontSize: number;
  readonly fontWeight: number;
  readonly baselineShift: number;
  readonly indent: number;
}

/** What a modifier can do to a range. It is only valid during `apply`. */
export interface RangeStyler {
  readonly inherited: InheritedStyle;
  /** Read parameters as the built-in modifiers do. Each gives undefined for a bad value. */
  readonly parse: ValueParsers;
  /** Sets what bears on shaping and lines. Font sizes are held within a limit. */
  setStyle(style: SpanStyle): void;
  /** Sets what bears only on drawing. `materials` add to those of the ranges around. */
  setAppearance(appearance: Appearance): void;
  /** Has the range fire events. False, and nothing is done, if `href` is not safe to follow. */
  setInteractive(settings?: { type?: string; data?: string; href?: string }): boolean;
  /** The fonts that the author has given a name. Nothing is fetched by a name that is not known. */
  findFonts(name: string): FontList | undefined;
  /** Warns that a value, by default the parameter, is not what was `expected`, such as "a colour". */
  reject(expected: string, value?: string): void;
}

/** Text that is placed and about to be drawn, with its `layout`. Offsets are in the clean text. */
export interface TextMesh {
  /** Draws one more glyph, with the appearance of the text at its `cluster`. */
  addGlyph(glyph: Glyph): void;
  /** Draws more text, from `x` on the baseline `y`, in the style of the text at `offset`. */
  addText(text: string, place: { x: number; y: number; offset?: number }): void;
}

/** Acts on the ranges that a rule finds. One modifier may serve many elements. */
export abstract class Modifier extends Changeable {
  /** Called for each range before any `apply`. The offsets are those before all edits. */
  edit?(range: TextRange): TextEdit | undefined;

  /** Called for each range that has text, outer ones first. */
  abstract apply(range: TextRange, styler: RangeStyler): void;

  /** Called with the modifier's ranges each time the text has been placed, before it is drawn. */
  beforeMesh?(mesh: TextMesh, ranges: readonly TextRange[]): void;
}
