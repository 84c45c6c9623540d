import { reorder } from '../analysis/bidi.js';
import type { Flow, PlacedLine } from '../breaking/flow.js';
import { countGaps, gapOf, hasGap } from '../breaking/justify.js';
import { Ruler } from '../breaking/ruler.js';
import type { InlineBoxes } from '../shaping/inline-boxes.js';
import type { Run } from '../shaping/itemize.js';
import type { ShapedText } from '../shaping/shaped-text.js';

/** The part of a run that lies on one line. */
export interface Piece {
  /** The laid-out text, a part of it that was shaped again, or the line's hyphen or ellipsis. */
  readonly shaped: ShapedText;
  /** Where `shaped` starts in the laid-out text. Undefined for a hyphen or an ellipsis. */
  readonly origin: number | undefined;
  readonly run: Run;
  readonly start: number;
  readonly end: number;
  readonly level: number;
  readonly width: number;
  /** What justification adds after a grapheme or a ligature, if it adds anything to the line. */
  readonly gapAfter: ((start: number, end: number) => number) | undefined;
  readonly baseline: number;
  /** Its left edge. */
  x: number;
}

/** The pieces of a line from left to right, without its trailing white space. */
export function piecesOf({ shaped, scale }: Flow, line: PlacedLine): Piece[] {
  const { content } = line;
  const { start: lineStart, contentEnd, suffix, indent } = content;
  const { boxes } = shaped;
  const gap = gapOf(shaped, line);
  const ruler = new Ruler(shaped).startAt(lineStart, indent);
  // A line's width includes its indent, which is on the right of one that runs right to left.
  const lead =
    ruler.to(lineStart) + shaped.emptyBoxesAt(lineStart) - (line.isRightToLeft ? indent : 0);
  let pieces: Piece[] = [];

  /** `host` is the run of the laid-out text that it stands in. */
  const add = (
    part: Pick<Piece, 'shaped' | 'origin' | 'run' | 'start' | 'end'>,
    natural: number,
    host: Run,
    level = host.level,
  ) => {
    const { origin, run, start, end } = part;
    const hasGaps = gap !== 0 && origin !== undefined;
    const gaps = hasGaps ? gap * countGaps(shaped, content, origin + start, origin + end) : 0;
    const isInFlow = origin !== undefined || !content.isTruncated;
    const { baselineShift, offset } = run.style;
    const group = (isInFlow && line.rises?.get(boxes!.at(host.start)?.group)) || 0;
    pieces.push({
      shaped: part.shaped,
      origin,
      run,
      start,
      end,
      level,
      width: natural * scale + gaps,
      gapAfter: hasGaps
        ? (from, to) => (hasGap(shaped, content, origin + from, origin + to) ? gap : 0)
        : undefined,
      baseline: line.baseline - group + (offset[1] - baselineShift) * scale,
      x: 0,
    });
  };
  const addWhole = (other: ShapedText, origin: number | undefined, host: Run, level?: number) => {
    for (const run of other.runs) {
      const { start, end } = run;
      add(
        { shaped: other, origin, run, start, end },
        other.pen[end]! - other.pen[start]!,
        host,
        level,
      );
    }
  };

  // UAX #9, rule L1: spaces that are kept at the end of a line run as its paragraph does.
  let lastSpaces = contentEnd;
  while (shaped.levels && lastSpaces > lineStart && shaped.text[lastSpaces - 1] === ' ')
    lastSpaces--;
  let index = shaped.runIndexAt(lineStart);
  for (let start = lineStart, end; start < contentEnd; start = end) {
    while (shaped.runs[index]!.end <= start) index++;
    const run = shaped.runs[index]!;
    const edge = content.edges?.find((each) => each.end > start);
    if (edge?.start === start) {
      addWhole(edge.shaped, start, run);
      ({ end } = edge);
      continue;
    }
    end = Math.min(run.end, edge?.start ?? (start < lastSpaces ? lastSpaces : contentEnd));
    const level = start < lastSpaces ? run.level : +line.isRightToLeft;
    const sides = boxes?.edges ? boxes.edges[end]! - boxes.edges[start]! : 0;
    add(
      { shaped, origin: 0, run, start, end },
      -ruler.to(start) + ruler.to(end) - sides,
      run,
      level,
    );
  }
  if (suffix) addWhole(suffix, undefined, shaped.runs[index]!, suffixLevel(shaped, line));

  const between = shaped.levels?.between;
  if (between) pieces = reorderWithControls(pieces, between);
  else reorder(pieces);
  const margins = boxes?.edges && marginsOf(boxes, line, pieces);
  let x = line.x + lead * scale;
  pieces.forEach((piece, at) => {
    if (margins) x += margins[at]! * scale;
    piece.x = x + piece.run.style.offset[0] * scale;
    x += piece.width;
  });
  return pieces;
}

/** Two isolates side by side keep their order, since the controls between them have a lower level. */
function reorderWithControls(pieces: Piece[], between: ReadonlyMap<number, number>): Piece[] {
  const all = pieces.flatMap((piece) => {
    const level = between.get((piece.origin ?? NaN) + piece.start);
    return level === undefined ? piece : [{ level }, piece];
  });
  return reorder(all).filter((each): each is Piece => 'run' in each);
}

/** A hyphen ends its word, whichever way that runs. An ellipsis stands where the rest would go on. */
function suffixLevel({ levels }: ShapedText, { content, isRightToLeft }: PlacedLine): number {
  const { start, contentEnd, isTruncated } = content;
  if (!levels || contentEnd === start) return +isRightToLeft;
  const shown = levels[contentEnd - 1]!;
  return isTruncated ? Math.min(shown, levels[contentEnd] ?? 0) : shown;
}

/** The room that the edges of boxes take to the left of each piece. */
function marginsOf(boxes: InlineBoxes, line: PlacedLine, pieces: Piece[]): number[] {
  const { content } = line;
  const margins = new Array<number>(pieces.length + 1).fill(0);
  for (const { start, end, before, after, isRightToLeft } of boxes.within(content)) {
    if (!before && !after) continue;
    const opening = start >= content.start ? before : 0;
    const closing = end <= content.end ? after : 0;
    const isInside = ({ origin, ...piece }: Piece) =>
      origin !== undefined && origin + piece.start < end && origin + piece.end > start;
    let left = pieces.findIndex(isInside);
    let right = pieces.findLastIndex(isInside) + 1;
    if (left < 0) {
      // A box with nothing to show stands before the text that follows it, or at the line's end.
      const next = pieces.findIndex((piece) => (piece.origin ?? NaN) + piece.start === end);
      const last = line.isRightToLeft ? 0 : pieces.length;
      left = right = next < 0 ? last : next + (pieces[next]!.level % 2);
    }
    // Spaces that are kept at the end of a line stand at its very end, and their box reaches there.
    if (end > content.contentEnd && content.trailing) {
      if (line.isRightToLeft) left = 0;
      else right = pieces.length;
    }
    margins[left]! += isRightToLeft ? closing : opening;
    margins[right]! += isRightToLeft ? opening : closing;
  }
  return margins;
}
