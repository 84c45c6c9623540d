import type { GlyphImage } from './atlas.js';
import type { Edge } from './edge.js';

/** The texels of a field. That in row 0 and column 0 has its centre at `left + 0.5, top + 0.5`. */
export type Grid = Omit<GlyphImage, 'data'>;

export type Point = readonly [x: number, y: number];

/** The least grid that has `spread` around the edges, and the `tips` within it. */
export function gridAround(edges: readonly Edge[], spread: number, tips: Point[] = []): Grid {
  if (edges.length === 0) return { left: 0, top: 0, width: 0, height: 0 };
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  const include = (x: number, y: number, margin: number): void => {
    minX = Math.min(minX, x - margin);
    maxX = Math.max(maxX, x + margin);
    minY = Math.min(minY, y - margin);
    maxY = Math.max(maxY, y + margin);
  };
  for (const { x0, y0 } of edges) include(x0, y0, Math.max(spread, 1));
  // Less a little, so that rounding in a right angle's tip does not add a row.
  for (const [x, y] of tips) include(x, y, -0.01);
  const [left, top] = [Math.floor(minX), Math.floor(minY)];
  return { left, top, width: Math.ceil(maxX) - left, height: Math.ceil(maxY) - top };
}
