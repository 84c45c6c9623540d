// Takes: a text that is set in lines.
// Gives: its glyphs and objects in their places, hit tests, carets and the rectangles of a range.
//
// Geometry of laid-out text. Offsets here are in the shaped text, after white space collapsed.
import { firstIndex } from '../../common/first-index.js';
import { GRAPHEME, HARD_BREAK, markAtOrBefore, nextMark } from '../analysis/marks.js';
import type { Flow, PlacedLine } from '../breaking/flow.js';
import { cellsOf, hangingX, type Cell } from './cells.js';

/** The grapheme at, or nearest to, a point. */
export interface TextHit {
  /** Its range. It is empty on a line with no text. */
  readonly start: number;
  readonly end: number;
  /** Whichever of those two is nearer the point: where a click puts the caret. */
  readonly caret: number;
  readonly line: number;
  /** From the point to the grapheme's box. 0 inside it. */
  readonly distance: number;
}

export interface TextRect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly line: number;
}

export interface Caret {
  /** The grapheme boundary that it stands at. */
  readonly offset: number;
  readonly x: number;
  readonly y: number;
  readonly height: number;
  readonly line: number;
}

/** Where an offset has two places, at a wrap or a change of direction: which text it keeps to. */
export type Affinity = 'before' | 'after';

/** The width of the rectangle that shows an empty line to be in a range. */
const EMPTY_LINE_WIDTH = 1;

const distanceTo = (value: number, a: number, b: number) =>
  Math.max(Math.min(a, b) - value, value - Math.max(a, b), 0);

/** The cells of the line last asked about, since queries come in bursts. */
let recent: WeakRef<{ line: PlacedLine; cells: Cell[] }> | undefined;

function cellsAt(flow: Flow, line: PlacedLine): Cell[] {
  let entry = recent?.deref();
  if (entry?.line !== line) recent = new WeakRef((entry = { line, cells: cellsOf(flow, line) }));
  return entry.cells;
}

/** Looks on the line at `y`, or the nearest one, as a click in a browser does. */
export function hitTest(flow: Flow, x: number, y: number): TextHit | undefined {
  const { lines } = flow;
  const index = firstIndex(lines.length - 1, (i) => y < lines[i]!.y + lines[i]!.height);
  const line = lines[index];
  if (!line) return undefined;
  const { start } = line.content;
  let nearest: Cell = {
    start,
    end: start,
    leading: line.x,
    trailing: line.x,
    isRightToLeft: false,
  };
  let least = Infinity;
  for (const cell of cellsAt(flow, line)) {
    const distance = distanceTo(x, cell.leading, cell.trailing);
    if (distance > least || cell.leading === cell.trailing) continue;
    nearest = cell;
    least = distance;
  }
  const { leading, trailing } = nearest;
  return {
    start: nearest.start,
    end: nearest.end,
    caret: Math.abs(x - leading) <= Math.abs(x - trailing) ? nearest.start : nearest.end,
    line: index,
    distance: Math.hypot(
      distanceTo(x, leading, trailing),
      distanceTo(y, line.y, line.y + line.height),
    ),
  };
}

export function rangeRects(flow: Flow, start: number, end: number): TextRect[] {
  const { lines } = flow;
  const rects: TextRect[] = [];
  let index = firstIndex(lines.length, (i) => lines[i]!.content.end > start);
  for (; start < end && index < lines.length && lines[index]!.content.start < end; index++) {
    const line = lines[index]!;
    const { y, height, content } = line;
    const add = (left: number, right: number) =>
      rects.push({ x: left, y, width: right - left, height, line: index });
    if (content.contentEnd === content.start) {
      const left = line.isRightToLeft ? line.x + line.width - EMPTY_LINE_WIDTH : line.x;
      add(left, left + EMPTY_LINE_WIDTH);
      continue;
    }
    let open: [left: number, right: number] | undefined;
    for (const cell of cellsAt(flow, line)) {
      if (cell.start < end && cell.end > start) {
        const [left, right] = cell.isRightToLeft
          ? [cell.trailing, cell.leading]
          : [cell.leading, cell.trailing];
        open = [open?.[0] ?? left, right];
      } else if (open) {
        add(...open);
        open = undefined;
      }
    }
    if (open) add(...open);
  }
  return rects;
}

/** `emptyX` is where a line with nothing on it is aligned. */
export function caretAt(flow: Flow, wanted: number, affinity: Affinity, emptyX: number): Caret {
  const { lines, shaped } = flow;
  const { marks } = shaped;
  const last = lines.at(-1);
  const shown = Math.max(Math.min(wanted, last?.content.end ?? 0), flow.start);
  let offset = markAtOrBefore(marks, shown, GRAPHEME);
  const followsNewline = (marks[offset]! & HARD_BREAK) !== 0;
  if (!last || (offset === shaped.text.length && followsNewline)) {
    const y = last ? last.y + last.height : 0;
    return { offset, x: emptyX, y, height: flow.emptyLineHeight, line: lines.length };
  }

  const leansBack = affinity === 'before' && !followsNewline;
  const index = firstIndex(
    lines.length - 1,
    (i) => lines[i + 1]!.content.start > offset - +leansBack,
  );
  const line = lines[index]!;
  offset = Math.min(offset, line.content.end);
  const cells = cellsAt(flow, line);
  const after = cells.find((cell) => cell.start === offset)?.leading;
  const before = cells.find((cell) => cell.end === offset)?.trailing;
  const x = (leansBack ? (before ?? after) : (after ?? before)) ?? hangingX(flow, line, offset);
  return { offset, x, y: line.y, height: line.height, line: index };
}

/** The grapheme boundary after an offset, or before it. */
export function stepCaret({ shaped: { marks } }: Flow, offset: number, step: 1 | -1): number {
  return step > 0
    ? nextMark(marks, offset, GRAPHEME)
    : markAtOrBefore(marks, Math.max(offset - 1, 0), GRAPHEME);
}
