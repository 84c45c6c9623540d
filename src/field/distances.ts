import { isInked } from './boundary.js';
import type { Edge } from './edge.js';
import type { Grid } from './grid.js';
import { Region } from './region.js';
import type { Shape } from './shape.js';

/** In `owners`, a texel whose distance is not that to any one edge. */
export const NO_OWNER = -1;

/** In texels. The boundary ignores no sliver that is as wide as this. */
const SLIVER_WIDTH = 0.005;

export interface Distances {
  readonly grid: Grid;
  /** From each texel's centre to the boundary, positive inside, and at most the spread. */
  readonly values: Float32Array;
  /** For each texel, the index in the boundary of the edge that its distance is measured to. */
  readonly owners: Int32Array;
}

export function measureDistances(shape: Shape, grid: Grid, spread: number): Distances {
  const count = grid.width * grid.height;
  const values = new Float32Array(count).fill(spread);
  const distances = { grid, values, owners: new Int32Array(count).fill(NO_OWNER) };
  const region = new Region(grid);
  shape.boundary.forEach((edge, index) => {
    region.aimBeside(edge, spread);
    measureToEdge(distances, region, edge, index);
    // At a loose end the boundary is taken to turn back on itself.
    region.aimBetween(edge.previous ?? edge.reversed(), edge, spread);
    measureToVertex(distances, region, index);
    if (edge.next) return;
    region.aimBetween(edge, edge.reversed(), spread);
    measureToVertex(distances, region, index);
  });
  negateOutside(distances, shape.contours);
  mendSlivers(distances, region, shape.contours);
  return distances;
}

/** A distance as a byte: 0 is `spread` outside, 255 is `spread` inside, and the edge is halfway. */
export function toByte(distance: number, spread: number): number {
  const byte = (128 + distance * (127.5 / spread)) | 0;
  return byte < 0 ? 0 : byte > 255 ? 255 : byte;
}

function measureToEdge(into: Distances, region: Region, { dx, dy }: Edge, index: number): void {
  const { values, owners, grid } = into;
  for (let row = region.firstRow; row <= region.lastRow; row++) {
    const atFirstColumn = (row - region.y) * dx + region.x * dy;
    const start = row * grid.width;
    for (
      let column = region.firstColumn(row), last = region.lastColumn(row);
      column <= last;
      column++
    ) {
      const distance = Math.abs(atFirstColumn - column * dy);
      if (distance >= values[start + column]!) continue;
      values[start + column] = distance;
      owners[start + column] = index;
    }
  }
}

function measureToVertex(into: Distances, region: Region, index: number): void {
  const { values, owners, grid } = into;
  for (let row = region.firstRow; row <= region.lastRow; row++) {
    const y = row - region.y;
    const start = row * grid.width;
    for (
      let column = region.firstColumn(row), last = region.lastColumn(row);
      column <= last;
      column++
    ) {
      const x = column - region.x;
      const distance = Math.sqrt(x * x + y * y);
      if (distance >= values[start + column]!) continue;
      values[start + column] = distance;
      owners[start + column] = index;
    }
  }
}

/** By the non-zero winding rule, which fonts fill by. */
function negateOutside({ grid, values }: Distances, contours: readonly Edge[]): void {
  // How the winding number changes at each texel, from left to right. Each row sums to 0.
  const steps = new Int16Array(values.length);
  for (const edge of contours) {
    const x = edge.x0 - grid.left - 0.5;
    const y0 = edge.y0 - grid.top - 0.5;
    const y1 = edge.y1 - grid.top - 0.5;
    for (let row = Math.ceil(Math.min(y0, y1)); row < Math.max(y0, y1); row++) {
      const column = Math.ceil(x + ((row - y0) / (y1 - y0)) * (edge.x1 - edge.x0));
      steps[row * grid.width + column]! += y1 > y0 ? 1 : -1;
    }
  }
  let winding = 0;
  for (let texel = 0; texel < values.length; texel++) {
    winding += steps[texel]!;
    if (winding === 0) values[texel] = -values[texel]!;
  }
}

/**
 * Where two contours abut, a texel's centre may fall in a sliver between them that the boundary
 * ignores, and would be a hole in solid ink. So one that lies on a buried edge looks just beside it.
 */
function mendSlivers({ grid, values }: Distances, region: Region, contours: readonly Edge[]): void {
  const step = 3 * SLIVER_WIDTH;
  for (const edge of contours) {
    region.aimBeside(edge, SLIVER_WIDTH);
    for (let row = region.firstRow; row <= region.lastRow; row++) {
      for (let column = region.firstColumn(row); column <= region.lastColumn(row); column++) {
        const distance = Math.abs(values[row * grid.width + column]!);
        if (distance <= step) continue;
        const x = grid.left + column + 0.5 - edge.dy * step;
        const y = grid.top + row + 0.5 + edge.dx * step;
        values[row * grid.width + column] = isInked(contours, x, y) ? distance : -distance;
      }
    }
  }
}
