// Takes: numbers, lists, rectangles and CSS text, whatever they stand for.
// Gives: the small helpers that every layer shares. This file has the rectangles; y is down.

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  x: number;
  y: number;
}

/** A rectangle by its edges, which is how shaders read one and how two are combined. */
export type Edges = readonly [left: number, top: number, right: number, bottom: number];

/** A length for each side, in the order of CSS's shorthands. */
export type SideLengths = readonly [top: number, right: number, bottom: number, left: number];

/** Stands for infinity, which shaders need not support. */
export const FAR = 1e9;
export const EVERYWHERE: Edges = [-FAR, -FAR, FAR, FAR];
export const NOWHERE: Edges = [FAR, FAR, -FAR, -FAR];

export function edgesOf({ x, y, width, height }: Rect): Edges {
  return [x, y, x + width, y + height];
}

export function rectFrom(left: number, top: number, right: number, bottom: number): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export const isEmpty = (edges: Edges): boolean => !(edges[0] < edges[2] && edges[1] < edges[3]);

export function intersection(a: Edges, b: Edges): Edges {
  const { min, max } = Math;
  const edges = [max(a[0], b[0]), max(a[1], b[1]), min(a[2], b[2]), min(a[3], b[3])] as const;
  return isEmpty(edges) ? NOWHERE : edges;
}

export function union(a: Edges, b: Edges): Edges {
  const { min, max } = Math;
  return [min(a[0], b[0]), min(a[1], b[1]), max(a[2], b[2]), max(a[3], b[3])];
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

export function sameSize(a: Size, b: Size | undefined): boolean {
  return a.width === b?.width && a.height === b.height;
}

export function sameRect(a: Rect, b: Rect | undefined): boolean {
  return a.x === b?.x && a.y === b.y && sameSize(a, b);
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
