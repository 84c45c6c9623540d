// A line that starts or ends inside a word loses the kerning and the ligatures across that place.
// Those few letters are shaped again by themselves, as in a browser.
import { Font } from '../../font/faces/font.js';
import { CUT, GRAPHEME, KERNED, nextMark } from '../analysis/marks.js';
import { CURSIVE } from '../analysis/scripts.js';
import type { Run } from '../shaping/itemize.js';
import type { ShapedText } from '../shaping/shaped-text.js';

/** A range at one end of a line, with its own glyphs. */
export interface LineEdge {
  readonly start: number;
  readonly end: number;
  readonly shaped: ShapedText;
}

const MAX_LENGTH = 32;

/** Letters that join keep their forms at a break, which they would lose in a part. */
const isReshapable = ({ font, script }: Run) => font instanceof Font && !CURSIVE.has(script);

const isSafe = (marks: Uint8Array, offset: number) => (marks[offset]! & (CUT | KERNED)) === CUT;

/** Whether a word that is too long for its line may be cut at a grapheme boundary. */
export function mayCutAt(shaped: ShapedText, offset: number): boolean {
  return (shaped.marks[offset]! & CUT) === CUT || shaped.partsLigatureAt(offset);
}

function edgeOf(shaped: ShapedText, run: Run, start: number, end: number): LineEdge {
  const text = shaped.text.slice(start, end);
  return { start, end, shaped: shaped.insert(text, run.style, run.level % 2 === 1) };
}

/** What is shaped again at the start of a line that goes no further than `limit`. */
export function headOf(shaped: ShapedText, start: number, limit: number): LineEdge | undefined {
  const { marks, text } = shaped;
  if (isSafe(marks, start) || start >= limit || text[start - 1] === ' ') return undefined;
  const run = shaped.runs[shaped.runIndexAt(start)]!;
  if (!isReshapable(run)) return undefined;
  const most = Math.min(run.end, limit, start + MAX_LENGTH);
  let end = nextMark(marks, start, GRAPHEME);
  while (end < most && !isSafe(marks, end)) end = nextMark(marks, end, GRAPHEME);
  return edgeOf(shaped, run, start, end);
}

/** The same at both ends. `dropsSpace` says that the kerning with a space after the line goes too. */
export function edgesOf(
  shaped: ShapedText,
  start: number,
  end: number,
  dropsSpace: boolean,
): LineEdge[] | undefined {
  const { marks, text } = shaped;
  const head = headOf(shaped, start, end);
  const from = head?.end ?? start;
  if (isSafe(marks, end) || from >= end || (text[end] === ' ' && !dropsSpace))
    return head && [head];
  const run = shaped.runs[shaped.runIndexAt(end - 1)]!;
  if (!isReshapable(run)) return head && [head];
  let at = end - 1;
  const isFar = () => at <= end - MAX_LENGTH && (marks[at]! & CUT) === CUT;
  while (at > Math.max(run.start, from) && !isSafe(marks, at) && !isFar()) at--;
  const tail = edgeOf(shaped, run, at, end);
  return head ? [head, tail] : [tail];
}

/** How much wider a range is by itself than within its text. */
export const excessOf = ({ pen }: ShapedText, { start, end, shaped }: LineEdge): number =>
  shaped.width - pen[end]! + pen[start]!;
