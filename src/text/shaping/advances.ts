import { Font, PRECISION } from '../../font/faces/font.js';
import { ADVANCE, CLUSTER as GLYPH_CLUSTER, GLYPH_SIZE } from '../../font/faces/shaper.js';
import { IGNORABLE, isWordSeparator, propertiesOf } from '../analysis/characters.js';
import { CLUSTER, CUT, nextMark } from '../analysis/marks.js';
import { CONTEXT_FREE, CURSIVE } from '../analysis/scripts.js';
import type { AnalyzedText, Run } from './itemize.js';
import { SYSTEM_UNITS_PER_EM } from './shape-runs.js';
import type { ShapedText } from './shaped-text.js';
import type { ShapedWord, WordList } from './word-list.js';

/** The pixels in one unit of a run's shaped glyphs. */
export function scaleOf({ font, style }: Run): number {
  return (
    style.fontSize / (font instanceof Font ? font.unitsPerEm * PRECISION : SYSTEM_UNITS_PER_EM)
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
    marks[cluster]! |= CLUSTER;
    advances[cluster + 1]! += glyphs[at + ADVANCE]! * scale;
  }
}

function addSpacing({ text, marks }: AnalyzedText, run: Run, advances: number[]): void {
  const { letterSpacing, wordSpacing } = run.style;
  const isCursive = CURSIVE.has(run.script);
  for (let start = run.start; start < run.end; start = nextMark(marks, start, CUT)) {
    const codePoint = text.codePointAt(start)!;
    if (isWordSeparator(codePoint)) {
      advances[start + 1]! += letterSpacing + wordSpacing;
    } else if (!isCursive && !(propertiesOf(codePoint) & IGNORABLE)) {
      advances[start + 1]! += letterSpacing;
    }
  }
}

/** How much nearer kerning draws the character at an offset to the one before it. */
export function kerningBefore(shaped: ShapedText, offset: number): number {
  const run = shaped.runs[shaped.runIndexAt(offset - 1)]!;
  const { font, script, style } = run;
  // In other scripts, and under some features, advances are adjusted for other reasons too.
  const isPlain = CONTEXT_FREE.has(script) && Object.keys(style.fontFeatures).length === 0;
  if (!(font instanceof Font) || !isPlain || run.end === offset) return 0;
  const glyphs = shaped.words.glyphsIn(Math.max(offset - 3, run.start), offset);
  const last = glyphs.findLast(({ advance }) => advance !== 0);
  return last ? Math.max(font.advanceOf(last.id) - last.advance, 0) * scaleOf(run) : 0;
}

export function sumInPlace(values: number[]): number[] {
  for (let i = 1, total = 0; i < values.length; i++) values[i] = total += values[i]!;
  return values;
}
