import type { Polygon } from './flatten.js';

/** Line segments as `x0, y0, x1, y1, …`. */
export type Segments = number[];

/** How near counts as touching, in texels, and how far to either side of an edge to look. */
const TOUCH = 1e-6;
const SIDESTEP = 1e-3;

/** Every edge of every polygon, the closing ones too. */
export function edgesOf(polygons: readonly Polygon[]): Segments {
  const edges: Segments = [];
  for (const points of polygons) {
    for (let i = 0; i < points.length; i += 2) {
      const next = (i + 2) % points.length;
      edges.push(points[i]!, points[i + 1]!, points[next]!, points[next + 1]!);
    }
  }
  return edges;
}

/**
 * The parts of `edges` that have ink on one side only. Variable fonts and accented letters overlap
 * their contours, and a distance to a buried edge would draw a seam through the glyph.
 */
export function boundaryOf(edges: Segments): Segments {
  const cuts = findCuts(edges);
  const boundary: Segments = [];
  let exposed = false;
  for (let i = 0; i < edges.length; i += 4) {
    const x = edges[i]!;
    const y = edges[i + 1]!;
    const dx = edges[i + 2]! - x;
    const dy = edges[i + 3]! - y;
    // A contour can go under only where another edge touches it, so most edges need no test.
    const mayDiffer = !exposed || !continuesContour(edges, i) || cuts.has(i) || cuts.has(i - 4);
    let from = 0;
    for (const to of [...(cuts.get(i)?.sort((a, b) => a - b) ?? []), 1]) {
      if (to - from < TOUCH) continue;
      const middle = (from + to) / 2;
      if (mayDiffer) exposed = partsInk(edges, x + dx * middle, y + dy * middle, dx, dy);
      if (exposed) boundary.push(x + dx * from, y + dy * from, x + dx * to, y + dy * to);
      from = to;
    }
  }
  return boundary;
}

/** For each edge that others touch, how far along it they do, from 0 to 1. */
function findCuts(edges: Segments): Map<number, number[]> {
  const cuts = new Map<number, number[]>();
  const cut = (edge: number, at: number): void => {
    const list = cuts.get(edge) ?? [];
    list.push(Math.min(1, Math.max(0, at)));
    cuts.set(edge, list);
  };
  const top = (edge: number): number => Math.min(edges[edge + 1]!, edges[edge + 3]!);
  const sweep = Array.from({ length: edges.length / 4 }, (_, index) => index * 4);
  sweep.sort((a, b) => top(a) - top(b));

  sweep.forEach((a, rank) => {
    const ax = edges[a]!;
    const ay = edges[a + 1]!;
    const adx = edges[a + 2]! - ax;
    const ady = edges[a + 3]! - ay;
    const bottom = Math.max(ay, ay + ady) + TOUCH;
    for (let next = rank + 1; next < sweep.length && top(sweep[next]!) <= bottom; next++) {
      const b = sweep[next]!;
      if (Math.abs(a - b) === 4 && continuesContour(edges, Math.max(a, b))) continue;
      const bdx = edges[b + 2]! - edges[b]!;
      const bdy = edges[b + 3]! - edges[b + 1]!;
      const cross = adx * bdy - ady * bdx;
      const gapX = edges[b]! - ax;
      const gapY = edges[b + 1]! - ay;
      const alongA = (gapX * bdy - gapY * bdx) / cross;
      const alongB = (gapX * ady - gapY * adx) / cross;
      // Parallel edges give no finite answer. Where they overlap, their neighbours cut them.
      if (isWithinEdge(alongA) && isWithinEdge(alongB)) {
        cut(a, alongA);
        cut(b, alongB);
      }
    }
  });
  return cuts;
}

function continuesContour(edges: Segments, edge: number): boolean {
  return edges[edge] === edges[edge - 2] && edges[edge + 1] === edges[edge - 1];
}

function isWithinEdge(along: number): boolean {
  return along >= -TOUCH && along <= 1 + TOUCH;
}

/** Whether an edge through (x, y) in the direction (dx, dy) has ink on exactly one side. */
function partsInk(edges: Segments, x: number, y: number, dx: number, dy: number): boolean {
  const step = SIDESTEP / Math.hypot(dx, dy);
  return (
    isInked(edges, x - dy * step, y + dx * step) !== isInked(edges, x + dy * step, y - dx * step)
  );
}

/** The non-zero winding rule, which fonts fill by. */
function isInked(edges: Segments, x: number, y: number): boolean {
  let winding = 0;
  for (let i = 0; i < edges.length; i += 4) {
    const y0 = edges[i + 1]!;
    const y1 = edges[i + 3]!;
    if (y0 <= y === y1 <= y) continue;
    const crossing = edges[i]! + ((y - y0) / (y1 - y0)) * (edges[i + 2]! - edges[i]!);
    if (crossing < x) winding += y1 > y0 ? 1 : -1;
  }
  return winding !== 0;
}
