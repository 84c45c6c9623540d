import { Font } from '../../font/faces/font.js';
import { adjustedSize } from '../../font/families/matching.js';
import type { SystemFont } from '../../font/families/system-font.js';
import type { InlineObject } from '../../text-style/options.js';
import type { Levels } from '../analysis/bidi.js';
import { BLANK, IGNORABLE, propertiesOf, sizeOf } from '../analysis/characters.js';
import { GRAPHEME, SPLIT } from '../analysis/marks.js';
import { findScriptRanges } from '../analysis/script-ranges.js';
import type { Fallback } from './fallback.js';
import { SMALL_CAPS_SCALE, smallCapsOf } from './small-caps.js';
import type { ComputedStyle, StyleRange } from './styles.js';

/** A stretch of text with one style, font, script and direction: the unit of shaping. */
export interface Run {
  readonly start: number;
  end: number;
  readonly style: ComputedStyle;
  /** Undefined for what has no glyphs: newlines and controls, and tabs and objects, one to a run. */
  readonly font: Font | SystemFont | undefined;
  /** The size that its glyphs are set in, which a face or small capitals may make another than its style's. */
  readonly fontSize: number;
  readonly script: number;
  readonly level: number;
  /** Set if it stands in for small capitals: the `text-transform` that makes it capitals. */
  readonly smallCaps: string | undefined;
  /** Whether it has letters with marks, which its font may have only as one character. */
  isDecomposed: boolean;
}

/** What itemising and shaping read. */
export interface AnalyzedText {
  readonly text: string;
  readonly marks: Uint8Array;
  readonly levels: Levels | undefined;
  readonly styles: readonly StyleRange[];
  readonly objects: ReadonlyMap<number, InlineObject> | undefined;
}

export const TAB = 9;

/** Cuts text into runs. A grapheme is cut only if a family has its marks in a file of their own. */
export function itemize(analyzed: AnalyzedText, fallback: Fallback): Run[] {
  const { text, marks, levels, styles, objects } = analyzed;
  const scripts = findScriptRanges(text);
  const runs: Run[] = [];
  let run: Run | undefined;
  let styleIndex = 0;
  let scriptIndex = 0;
  for (let start = 0, end = 1; start < text.length; start = end++) {
    while (!(marks[end]! & GRAPHEME)) end++;
    while (styles[styleIndex]!.end <= start) styleIndex++;
    while (scripts[scriptIndex]!.end <= start) scriptIndex++;
    const { style } = styles[styleIndex]!;
    const { script } = scripts[scriptIndex]!;
    const level = levels ? levels[start]! : 0;

    const codePoint = text.codePointAt(start)!;
    const properties = propertiesOf(codePoint);
    const isSingle = end - start === sizeOf(codePoint);
    const { first } = style.stack;
    let font: Run['font'];
    let parts: ReturnType<Fallback['partsOf']>;
    let isDecomposed = false;
    if (properties & BLANK || objects?.has(start)) font = undefined;
    else if (properties & IGNORABLE && isSingle) font = fontForIgnorable(run, style);
    else if (first && hasAll(first, text, start, end)) font = first;
    else if (isSingle) font = fallback.fontFor(codePoint, style);
    else {
      const grapheme = text.slice(start, end);
      parts = fallback.partsOf(grapheme, style);
      font = parts?.[0] ?? fallback.fontFor(grapheme, style);
      isDecomposed = grapheme !== grapheme.normalize();
    }
    const hasCaps = style.fontTraits.fontVariantCaps !== undefined;
    const smallCaps =
      hasCaps && font instanceof Font
        ? smallCapsOf(text.slice(start, end), font, style)
        : undefined;

    if (
      run !== undefined &&
      run.font === font &&
      run.style === style &&
      run.script === script &&
      run.level === level &&
      run.smallCaps === smallCaps &&
      !(marks[start]! & SPLIT) &&
      (font !== undefined || (codePoint !== TAB && text.charCodeAt(run.start) !== TAB))
    ) {
      run.end = end;
    } else {
      const size = font instanceof Font ? adjustedSize(font, style) : style.fontSize;
      const fontSize = smallCaps ? Math.round(style.fontSize * SMALL_CAPS_SCALE) : size;
      runs.push(
        (run = { start, end, style, font, fontSize, script, level, smallCaps, isDecomposed }),
      );
    }
    run.isDecomposed ||= isDecomposed;
    if (parts) {
      run.end = start + parts[2];
      runs.push((run = { ...run, start: run.end, end, font: parts[1] }));
    } else if (first && font === first && !hasCaps) {
      const limit = Math.min(styles[styleIndex]!.end, scripts[scriptIndex]!.end);
      run.end = end = skipOrdinary(analyzed, first, end, limit);
    }
  }
  return runs;
}

/** The short way over most text: past graphemes of one visible unit that go on as the run does. */
function skipOrdinary(
  { text, marks, levels }: AnalyzedText,
  { face }: Font,
  start: number,
  limit: number,
): number {
  let offset = start;
  for (; offset < limit; offset++) {
    const unit = text.charCodeAt(offset);
    if (!(marks[offset + 1]! & GRAPHEME) || marks[offset]! & SPLIT) break;
    if (propertiesOf(unit) & BLANK || !face.has(unit)) break;
    if (levels && levels[offset] !== levels[start - 1]) break;
  }
  return offset;
}

/** False for anything, such as an emoji sequence, whose font takes more thought. */
function hasAll({ face }: Font, text: string, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset++) {
    const unit = text.charCodeAt(offset);
    if (!face.has(unit) || (offset > start && unit >= 0x2000)) return false;
  }
  return true;
}

/** An invisible character stays in the run it finds, so that it breaks no kerning or joining. */
function fontForIgnorable(run: Run | undefined, style: ComputedStyle): Font | undefined {
  return run?.style === style && run.font instanceof Font ? run.font : style.stack.primary;
}
