// Affine maps of the plane. Node has no `DOMMatrix`.
import type { Point, Rect } from './rects.js';

/** In the order of a canvas's `setTransform`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** Scales about the origin, and then moves it to (x, y). */
export const placing = (x: number, y: number, scale = 1): Matrix => [scale, 0, 0, scale, x, y];

/** From the x axis towards the y axis. */
export function rotation(radians: number): Matrix {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [cos, sin, -sin, cos, 0, 0];
}

/** Does `inner` first. */
export function compose([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    a * inner[4] + c * inner[5] + e,
    b * inner[4] + d * inner[5] + f,
  ];
}

/** Undefined if it flattens the plane. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const k = 1 / (a * d - b * c);
  if (!Number.isFinite(k)) return undefined;
  return [d * k, -b * k, -c * k, a * k, (c * f - d * e) * k, (b * e - a * f) * k];
}

export function mapPoint([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** The box around what a rectangle becomes. */
export function mapRect([a, b, c, d, e, f]: Matrix, { x, y, width, height }: Rect): Rect {
  const { abs, min } = Math;
  return {
    x: a * x + c * y + e + min(a * width, 0) + min(c * height, 0),
    y: b * x + d * y + f + min(b * width, 0) + min(d * height, 0),
    width: abs(a * width) + abs(c * height),
    height: abs(b * width) + abs(d * height),
  };
}

/** How much it stretches the axis that it stretches more. */
export const stretchOf = ([a, b, c, d]: Matrix): number =>
  Math.max(Math.hypot(a, b), Math.hypot(c, d));
