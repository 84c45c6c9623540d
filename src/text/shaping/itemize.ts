import { Font } from '../../font/faces/font.js';
import type { SystemFont } from '../../font/families/system-font.js';
import type { InlineObject } from '../../text-style/options.js';
import { BLANK, IGNORABLE, propertiesOf, sizeOf } from '../analysis/characters.js';
import { GRAPHEME, SPLIT } from '../analysis/marks.js';
import { findScriptRanges } from '../analysis/script-ranges.js';
import type { Fallback } from './fallback.js';
import type { ComputedStyle, StyleRange } from './styles.js';

/** A stretch of text with one style, font, script and direction: the unit of shaping. */
export interface Run {
  readonly start: number;
  end: number;
  readonly style: ComputedStyle;
  /** Undefined for what has no glyphs: newlines and controls, and tabs and objects, one to a run. */
  readonly font: Font | SystemFont | undefined;
  readonly script: number;
  readonly level: number;
}

/** What itemising and shaping read. */
export interface AnalyzedText {
  readonly text: string;
  readonly marks: Uint8Array;
  readonly levels: Uint8Array | undefined;
  readonly styles: readonly StyleRange[];
  readonly objects: ReadonlyMap<number, InlineObject> | undefined;
}

export const TAB = 9;

/** Cuts text into runs, never inside a grapheme. */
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
    if (properties & BLANK || objects?.has(start)) font = undefined;
    else if (properties & IGNORABLE && isSingle) font = fontForIgnorable(run, style);
    else if (first && hasAll(first, text, start, end)) font = first;
    else font = fallback.fontFor(isSingle ? codePoint : text.slice(start, end), style);

    if (
      run !== undefined &&
      run.font === font &&
      run.style === style &&
      run.script === script &&
      run.level === level &&
      !(marks[start]! & SPLIT) &&
      (font !== undefined || (codePoint !== TAB && text.charCodeAt(run.start) !== TAB))
    ) {
      run.end = end;
    } else {
      runs.push((run = { start, end, style, font, script, level }));
    }
    if (first && font === first) {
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
