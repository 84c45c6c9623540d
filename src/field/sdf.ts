import type { Outline } from '../font/outline.js';
import type { GlyphImage } from './atlas.js';
import { boundaryOf, edgesOf, type Segments } from './boundary.js';
import { flatten } from './flatten.js';

export interface FieldOptions {
  /** Texels per font unit. */
  readonly scale: number;
  /** How far the field reaches to either side of the edge, in texels. */
  readonly spread: number;
}

type Grid = Omit<GlyphImage, 'data'>;

/**
 * The signed distance field of an outline, one byte a texel: 0 is `spread` outside the edge, 255 is
 * `spread` inside, and the edge lies halfway. An outline with no ink gives an image of no size.
 */
export function generateSdf(outline: Outline, { scale, spread }: FieldOptions): GlyphImage {
  const edges = edgesOf(flatten(outline, scale));
  const grid = gridAround(edges, spread);
  const distances = squaredDistances(boundaryOf(edges), grid, spread);
  const windings = windingSteps(edges, grid);

  const data = new Uint8Array(distances.length);
  let winding = 0;
  for (let i = 0; i < data.length; i++) {
    winding += windings[i]!;
    const distance = Math.sqrt(distances[i]!) * (winding === 0 ? -1 : 1);
    data[i] = 128 + (distance * 127.5) / spread;
  }
  return { ...grid, data };
}

function gridAround(edges: Segments, spread: number): Grid {
  if (edges.length === 0) return { left: 0, top: 0, width: 0, height: 0 };
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < edges.length; i += 4) {
    minX = Math.min(minX, edges[i]!);
    maxX = Math.max(maxX, edges[i]!);
    minY = Math.min(minY, edges[i + 1]!);
    maxY = Math.max(maxY, edges[i + 1]!);
  }
  const margin = Math.max(spread, 1);
  const left = Math.floor(minX - margin);
  const top = Math.floor(minY - margin);
  const width = Math.ceil(maxX + margin) - left;
  return { left, top, width, height: Math.ceil(maxY + margin) - top };
}

/** From each texel's centre to the nearest segment. A segment visits only the texels near it. */
function squaredDistances(segments: Segments, grid: Grid, spread: number): Float32Array {
  const { left, top, width, height } = grid;
  const distances = new Float32Array(width * height).fill(spread * spread);
  for (let i = 0; i < segments.length; i += 4) {
    const x = segments[i]! - left - 0.5;
    const y = segments[i + 1]! - top - 0.5;
    const dx = segments[i + 2]! - segments[i]!;
    const dy = segments[i + 3]! - segments[i + 1]!;
    const perSquaredLength = 1 / (dx * dx + dy * dy);
    const firstColumn = Math.max(0, Math.ceil(Math.min(x, x + dx) - spread));
    const lastColumn = Math.min(width - 1, Math.floor(Math.max(x, x + dx) + spread));
    const firstRow = Math.max(0, Math.ceil(Math.min(y, y + dy) - spread));
    const lastRow = Math.min(height - 1, Math.floor(Math.max(y, y + dy) + spread));
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const projected = ((column - x) * dx + (row - y) * dy) * perSquaredLength;
        const along = projected < 0 ? 0 : projected > 1 ? 1 : projected;
        const gapX = column - x - along * dx;
        const gapY = row - y - along * dy;
        const distance = gapX * gapX + gapY * gapY;
        const texel = row * width + column;
        if (distance < distances[texel]!) distances[texel] = distance;
      }
    }
  }
  return distances;
}

/** How the winding number changes at each texel, from left to right. Each row sums to 0. */
function windingSteps(edges: Segments, { left, top, width, height }: Grid): Int16Array {
  const steps = new Int16Array(width * height);
  for (let i = 0; i < edges.length; i += 4) {
    const x = edges[i]! - left - 0.5;
    const y0 = edges[i + 1]! - top - 0.5;
    const y1 = edges[i + 3]! - top - 0.5;
    const slope = (edges[i + 2]! - edges[i]!) / (y1 - y0);
    for (let row = Math.ceil(Math.min(y0, y1)); row < Math.max(y0, y1); row++) {
      steps[row * width + Math.ceil(x + (row - y0) * slope)]! += y1 > y0 ? 1 : -1;
    }
  }
  return steps;
}
