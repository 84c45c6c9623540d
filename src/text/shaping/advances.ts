import { Font, PRECISION } from '../../font/faces/font.js';
import { ADVANCE, CLUSTER as GLYPH_CLUSTER, GLYPH_SIZE } from '../../font/faces/shaper.js';
import { IS_UNSAFE, UNSAFE_TO_BREAK } from '../../font/faces/shaper.js';
import { adjustedSize, measuringSize } from '../../font/families/matching.js';
import { IGNORABLE, isWordSeparator, propertiesOf } from '../analysis/characters.js';
import { CLUSTER, CUT, GRAPHEME, KERNED, nextMark, SPLIT } from '../analysis/marks.js';
import { CURSIVE } from '../analysis/scripts.js';
import type { AnalyzedText, Run } from './itemize.js';
import { SYSTEM_UNITS_PER_EM } from './shape-runs.js';
import type { ShapedText } from './shaped-text.js';
import type { ComputedStyle } from './styles.js';
import type { ShapedWord, WordList } from './word-list.js';

/** The pixels in one unit of a run's shaped glyphs. */
export function scaleOf({ font, fontSize, style }: Run): number {
  return (
    measuringSize(fontSize, style) /
    (font instanceof Font ? font.unitsPerEm * PRECISION : SYSTEM_UNITS_PER_EM)
  );
}

/**
 * Marks where clusters start, and gives the advance of each, with spacing, at the index after its
 * offset. Summed in place, that is the advance before each offset.
 */
export function measureClusters(
  analyzed: AnalyzedText,
  runs: readonly Run[],
  { words, starts }: WordList,
): number[] {
  const { text, marks } = analyzed;
  // A typed array takes longer to make and to collect than a label takes to measure.
  const advances = new Array<number>(text.length + 1).fill(0);
  marks[text.length]! |= CLUSTER;
  let index = 0;
  for (const run of runs) {
    const scale = scaleOf(run);
    for (; index < words.length && starts[index]! < run.end; index++) {
      addWord(words[index]!, starts[index]!, scale, marks, advances);
    }
    marks[run.start]! |= CLUSTER;
    marks[run.end]! |= CLUSTER;
    if (!run.font) for (let at = run.start; at < run.end; at++) marks[at]! |= CLUSTER;
    else if (run.style.letterSpacing || run.style.wordSpacing) addSpacing(analyzed, run, advances);
  }
  analyzed.objects?.forEach(({ width }, offset) => (advances[offset + 1]! += width));
  return advances;
}

function addWord(
  { glyphs, from, to, origin, lead }: ShapedWord,
  start: number,
  scale: number,
  marks: Uint8Array,
  advances: number[],
): void {
  advances[start]! += lead * scale;
  for (let at = from; at < to; at += GLYPH_SIZE) {
    const cluster = start + glyphs[at + GLYPH_CLUSTER]! - origin;
    marks[cluster]! |= glyphs[at + IS_UNSAFE]! & UNSAFE_TO_BREAK ? CLUSTER | KERNED : CLUSTER;
    advances[cluster + 1]! += glyphs[at + ADVANCE]! * scale;
  }
}

function addSpacing({ text, marks }: AnalyzedText, run: Run, advances: number[]): void {
  const { letterSpacing, wordSpacing } = run.style;
  const isCursive = CURSIVE.has(run.script);
  for (let start = run.start; start < run.end; start = nextMark(marks, start, CUT)) {
    if (!(marks[start]! & GRAPHEME)) continue;
    const codePoint = text.codePointAt(start)!;
    if (isWordSeparator(codePoint)) {
      advances[start + 1]! += letterSpacing + wordSpacing;
    } else if (!isCursive && !(propertiesOf(codePoint) & IGNORABLE)) {
      advances[start + 1]! += letterSpacing;
    }
  }
}

/** With its spacing, and before any feature. */
export function spaceWidthOf(style: ComputedStyle): number {
  const { stack, letterSpacing, wordSpacing } = style;
  const font = stack.primary;
  const ems = font ? font.advanceOf(font.face.glyphFor(0x20)) / font.unitsPerEm / PRECISION : 0;
  return (
    ems * measuringSize(font ? adjustedSize(font, style) : 0, style) + letterSpacing + wordSpacing
  );
}

/** CSS Text 4 §8.4. `text-autospace` keeps an ideograph this far from a letter or a digit, in ems. */
const AUTOSPACE = 1 / 8;
const IDEOGRAPH = String.raw`[[\p{sc=Han}\u3041-\u30ff]--\p{P}]`;
const LETTER = String.raw`[[\p{L}\p{Nd}]--[\p{sc=Han}\p{sc=Hang}\u3000-\u31ff\uff00-\uffef]]`;

export function addAutospace(shaped: ShapedText, advances: number[]): void {
  const { text, marks, wrappings } = shaped;
  if (!wrappings.stretches.some(({ value }) => value.autospace)) return;
  const places = new RegExp(`(?<=${IDEOGRAPH})${LETTER}|(?<=${LETTER}\\p{M}*)${IDEOGRAPH}`, 'gv');
  for (const { index } of text.matchAll(places)) {
    if (
      !wrappings.at(index).autospace ||
      !wrappings.at(index - 1).autospace ||
      marks[index]! & SPLIT
    )
      continue;
    const style = shaped.styleAt(index);
    const { primary } = style.stack;
    advances[index]! += primary ? AUTOSPACE * adjustedSize(primary, style) : 0;
    marks[index]! |= KERNED;
  }
}

export function sumInPlace(values: number[]): number[] {
  for (let i = 1, total = 0; i < values.length; i++) values[i] = total += values[i]!;
  return values;
}
