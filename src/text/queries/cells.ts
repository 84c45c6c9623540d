import { Font } from '../../font/faces/font.js';
import { CUT, GRAPHEME, nextMark } from '../analysis/marks.js';
import type { Flow, PlacedLine } from '../breaking/flow.js';
import { Ruler } from '../breaking/ruler.js';
import { piecesOf, type Piece } from './pieces.js';

/** The stretch of a line that one grapheme takes. */
export interface Cell {
  readonly start: number;
  readonly end: number;
  /** The x of the edge that reading starts from, and of the other. */
  readonly leading: number;
  readonly trailing: number;
  readonly isRightToLeft: boolean;
}

/** The cells of a line from left to right, without its trailing white space or suffix. */
export function cellsOf(flow: Flow, line: PlacedLine): Cell[] {
  return piecesOf(flow, line).flatMap((piece) => {
    if (piece.origin === undefined) return [];
    const cells = cellsOfPiece(piece, piece.origin, flow.scale);
    return piece.level % 2 ? cells.reverse() : cells;
  });
}

/** The x of an offset in the white space that hangs past a line's end. */
export function hangingX({ shaped, scale }: Flow, line: PlacedLine, offset: number): number {
  const { start, contentEnd, indent } = line.content;
  const ruler = new Ruler(shaped).startAt(start, indent);
  const overhang = (-ruler.to(contentEnd) + ruler.to(offset)) * scale;
  return line.isRightToLeft ? line.x - overhang : line.x + line.width + overhang;
}

function cellsOfPiece(piece: Piece, origin: number, scale: number): Cell[] {
  const { shaped, run, gapAfter } = piece;
  const isRightToLeft = piece.level % 2 === 1;
  const sign = isRightToLeft ? -1 : 1;
  const cells: Cell[] = [];
  let edge = isRightToLeft ? piece.x + piece.width : piece.x;
  for (let start = piece.start, end; start < piece.end; start = end) {
    end = Math.min(nextMark(shaped.marks, start, CUT), piece.end);
    const natural = (shaped.pen[end]! - shaped.pen[start]!) * scale;
    const width = run.font ? natural + (gapAfter?.(start, end) ?? 0) : piece.width;
    // Marks from another file than their letter have no cell of their own.
    if (!(shaped.marks[start]! & GRAPHEME)) continue;
    const offsets = [start];
    while (offsets.at(-1)! < end) offsets.push(nextMark(shaped.marks, offsets.at(-1)!, GRAPHEME));
    const count = offsets.length - 1;
    const stops = [0, ...(count > 1 ? stopsInLigature(piece, offsets, width, scale) : []), width];
    for (let i = 0; i < count; i++) {
      const [leading, trailing] = [edge + sign * stops[i]!, edge + sign * stops[i + 1]!];
      cells.push({
        start: origin + offsets[i]!,
        end: origin + offsets[i + 1]!,
        leading,
        trailing,
        isRightToLeft,
      });
    }
    edge += sign * width;
  }
  return cells;
}

/** Where graphemes meet inside a ligature, from its leading edge: as the font says, or evenly. */
function stopsInLigature(
  { shaped, run, level }: Piece,
  offsets: readonly number[],
  width: number,
  scale: number,
): number[] {
  const { font, fontSize } = run;
  const count = offsets.length - 1;
  for (const { id } of shaped.words.glyphsIn(offsets[0]!, offsets[count]!)) {
    const carets = font instanceof Font ? font.ligatureCarets(id) : [];
    const stops = carets.map((caret) => caret * fontSize * scale).sort((a, b) => a - b);
    if (stops.length === count - 1 && stops[0]! > 0 && stops.at(-1)! < width) {
      return level % 2 ? stops.map((stop) => width - stop).reverse() : stops;
    }
  }
  return Array.from({ length: count - 1 }, (_, i) => (width * (i + 1)) / count);
}
