import { reorder } from '../analysis/bidi.js';
import type { Flow, PlacedLine } from '../breaking/flow.js';
import { countGaps, gapOf } from '../breaking/justify.js';
import { Ruler } from '../breaking/ruler.js';
import type { Run } from '../shaping/itemize.js';
import type { ShapedText } from '../shaping/shaped-text.js';

/** The part of a run that lies on one line. */
export interface Piece {
  /** The laid-out text, or the hyphen or ellipsis that ends the line. */
  readonly shaped: ShapedText;
  readonly run: Run;
  readonly start: number;
  readonly end: number;
  readonly level: number;
  readonly width: number;
  /** What justification adds at each of its gaps. */
  readonly gap: number;
  /** Its left edge. */
  x: number;
}

/** The pieces of a line from left to right, without its trailing white space. */
export function piecesOf({ shaped, scale }: Flow, line: PlacedLine): Piece[] {
  const { content } = line;
  const { start: lineStart, contentEnd, suffix } = content;
  const gap = gapOf(shaped, line);
  const ruler = new Ruler(shaped).startAt(lineStart);
  // A line's width includes its indent, which is on the right of one that runs right to left.
  const lead = ruler.to(lineStart) - (line.isRightToLeft ? shaped.indentAt(lineStart) : 0);
  const pieces: Piece[] = [];
  for (let index = shaped.runIndexAt(lineStart), start = lineStart; start < contentEnd; index++) {
    const run = shaped.runs[index]!;
    const end = Math.min(run.end, contentEnd);
    const before = ruler.to(start);
    const gaps = gap && gap * countGaps(shaped, content, start, end);
    const width = (ruler.to(end) - before) * scale + gaps;
    pieces.push({ shaped, run, start, end, level: run.level, width, gap, x: 0 });
    start = end;
  }
  if (suffix) {
    // An ellipsis ends the line; a hyphen ends the word, whichever way that runs.
    const wordLevel = content.isTruncated ? undefined : pieces.at(-1)?.level;
    for (const run of suffix.runs) {
      const { start, end } = run;
      const width = (suffix.pen[end]! - suffix.pen[start]!) * scale;
      const level = wordLevel ?? run.level;
      pieces.push({ shaped: suffix, run, start, end, level, width, gap: 0, x: 0 });
    }
  }
  let x = line.x + lead * scale;
  for (const piece of reorder(pieces)) {
    piece.x = x;
    x += piece.width;
  }
  return pieces;
}
