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

export const isEmpty = (edges: Edges): boolean => !(edges[0] < edges[2] && edges[1] < edges[3]);

export function union(a: Edges, b: Edges): Edges {
  const { min, max } = Math;
  return [min(a[0], b[0]), min(a[1], b[1]), max(a[2], b[2]), max(a[3], b[3])];
}

export function sameSize(a: Size, b: Size | undefined): boolean {
  return a.width === b?.width && a.height === b.height;
}

export function sameRect(a: Rect, b: Rect | undefined): boolean {
  return a.x === b?.x && a.y === b.y && sameSize(a, b);
}
