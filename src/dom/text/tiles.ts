// Long or wide text is drawn in tiles, so that no canvas is too large and only those in sight exist.
import type { TextLine } from '../../text/text-layout.js';
import type { Rect } from '../../tree/extensions.js';

/** Some lines, or a column of them. Each glyph belongs to the one tile that holds its origin. */
export interface Tile extends Rect {
  readonly startLine: number;
  readonly endLine: number;
  /** The range of x that the tile takes glyphs from. It is open at the outer edges of the text. */
  readonly from: number;
  readonly to: number;
}

/** `size` is the longest side of a tile, but for a line that is higher by itself. */
export function tilesOf(lines: readonly TextLine[], size: number): Tile[] {
  const tiles: Tile[] = [];
  for (let startLine = 0, endLine = 0; startLine < lines.length; startLine = endLine) {
    const { y } = lines[startLine]!;
    let [left, right, height] = [Infinity, -Infinity, 0];
    for (let line; (line = lines[endLine]); endLine++) {
      if (endLine > startLine && line.y + line.height - y > size) break;
      left = Math.min(left, line.x);
      right = Math.max(right, line.x + line.width);
      height = line.y + line.height - y;
    }
    const columns = Math.max(1, Math.ceil((right - left) / size));
    const edge = (column: number): number => left + column * size;
    for (let column = 0; column < columns; column++) {
      const x = edge(column);
      const from = column === 0 ? -Infinity : x;
      const to = column === columns - 1 ? Infinity : edge(column + 1);
      tiles.push({ x, y, width: Math.min(size, right - x), height, startLine, endLine, from, to });
    }
  }
  return tiles;
}

/** Cuts a rectangle into pieces with no side longer than `size`. */
export function piecesOf({ x, y, width, height }: Rect, size: number): Rect[] {
  const pieces: Rect[] = [];
  for (let top = 0; top < height; top += size) {
    for (let left = 0; left < width; left += size) {
      pieces.push({
        x: x + left,
        y: y + top,
        width: Math.min(size, width - left),
        height: Math.min(size, height - top),
      });
    }
  }
  return pieces;
}
