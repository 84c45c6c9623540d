// What drawing does with rectangles. Layout needs none of it.
import { edgesOf, isEmpty, NOWHERE, union, type Edges, type Rect } from './rects.js';

export function rectFrom(left: number, top: number, right: number, bottom: number): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function intersection(a: Edges, b: Edges): Edges {
  const { min, max } = Math;
  const edges = [max(a[0], b[0]), max(a[1], b[1]), min(a[2], b[2]), min(a[3], b[3])] as const;
  return isEmpty(edges) ? NOWHERE : edges;
}

export function encloses(outer: Edges, inner: Edges): boolean {
  return (
    outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3]
  );
}

export function isWithin([left, top, right, bottom]: Edges, x: number, y: number): boolean {
  return x >= left && x < right && y >= top && y < bottom;
}

export function grown([left, top, right, bottom]: Edges, by: number): Edges {
  return [left - by, top - by, right + by, bottom + by];
}

/** The box around some rectangles, or undefined if there are none. */
export function unionOf(rects: Iterable<Rect | undefined>): Rect | undefined {
  let edges: Edges | undefined;
  for (const rect of rects) if (rect) edges = edges ? union(edges, edgesOf(rect)) : edgesOf(rect);
  return edges && rectFrom(...edges);
}

/** What two rectangles share, or undefined if that has no area. */
export function overlapOf(a: Rect, b: Rect): Rect | undefined {
  const shared = intersection(edgesOf(a), edgesOf(b));
  return shared === NOWHERE ? undefined : rectFrom(...shared);
}

export function inflate({ x, y, width, height }: Rect, byX: number, byY = byX): Rect {
  return { x: x - byX, y: y - byY, width: width + 2 * byX, height: height + 2 * byY };
}

export function moveRect({ x, y, width, height }: Rect, byX: number, byY: number): Rect {
  return { x: x + byX, y: y + byY, width, height };
}

export function scaleRect({ x, y, width, height }: Rect, scale: number): Rect {
  return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
}

/** The least rectangle around another whose edges are multiples of `step`. */
export function roundOut({ x, y, width, height }: Rect, step: number): Rect {
  const down = (edge: number): number => Math.floor(edge / step) * step;
  const up = (edge: number): number => Math.ceil(edge / step) * step;
  return rectFrom(down(x), down(y), up(x + width), up(y + height));
}
