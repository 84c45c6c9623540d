// Flat geometry, in the tuples that the shaders read.
import type { Matrix } from '../../common/matrix.js';
import { isEmpty, NOWHERE, type Edges, type SideLengths } from '../../common/rects.js';

export { compose, IDENTITY } from '../../common/matrix.js';

export type Vec4 = readonly [number, number, number, number];
/** As CSS's `matrix()`: x goes to `a x + c y + e`, and y to `b x + d y + f`. */
export type Affine = Matrix;

/** The radii go clockwise from the top left corner. */
export interface RoundedRect {
  readonly edges: Edges;
  readonly radiiX: Vec4;
  readonly radiiY: Vec4;
}

export const ZEROS: Vec4 = [0, 0, 0, 0];
export function apply(m: Affine, x: number, y: number): { x: number; y: number } {
  return { x: m[0] * x + m[2] * y + m[4], y: m[1] * x + m[3] * y + m[5] };
}

export function translated(m: Affine, x: number, y: number): Affine {
  if (x === 0 && y === 0) return m;
  return [m[0], m[1], m[2], m[3], m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];
}

/** A map that flattens the plane has no inverse, and gives one that sends everything to 0. */
export function invert([a, b, c, d, e, f]: Affine): Affine {
  const determinant = a * d - b * c;
  const k = determinant ? 1 / determinant : 0;
  return [d * k, -b * k, -c * k, a * k, (c * f - d * e) * k, (b * e - a * f) * k];
}

export const isUpright = (m: Affine): boolean => m[1] === 0 && m[2] === 0;
export const isShift = (m: Affine): boolean => isUpright(m) && m[0] === 1 && m[3] === 1;

/** The upright rectangle around a mapped one. */
export function mapEdges(m: Affine, edges: Edges): Edges {
  if (isEmpty(edges)) return NOWHERE;
  if (isShift(m)) return [edges[0] + m[4], edges[1] + m[5], edges[2] + m[4], edges[3] + m[5]];
  const [left, top, right, bottom] = edges;
  const { x, y } = apply(m, (left + right) / 2, (top + bottom) / 2);
  const across = (Math.abs(m[0]) * (right - left) + Math.abs(m[2]) * (bottom - top)) / 2;
  const down = (Math.abs(m[1]) * (right - left) + Math.abs(m[3]) * (bottom - top)) / 2;
  return [x - across, y - down, x + across, y + down];
}

/** CSS Backgrounds §4.5: radii that do not fit are all scaled down alike. */
export function rounded(edges: Edges, radiiX = ZEROS, radiiY = radiiX): RoundedRect {
  const [width, height] = [edges[2] - edges[0], edges[3] - edges[1]];
  const across = Math.max(radiiX[0] + radiiX[1], radiiX[2] + radiiX[3]);
  const down = Math.max(radiiY[0] + radiiY[3], radiiY[1] + radiiY[2]);
  const scale = Math.max(0, Math.min(1, across ? width / across : 1, down ? height / down : 1));
  const fit = ([a, b, c, d]: Vec4): Vec4 => [a * scale, b * scale, c * scale, d * scale];
  return { edges, radiiX: fit(radiiX), radiiY: fit(radiiY) };
}

/** Moves each side inward, or outward if negative. A square corner stays square. */
export function inset(shape: RoundedRect, [top, right, bottom, left]: SideLengths): RoundedRect {
  const { edges, radiiX: x, radiiY: y } = shape;
  const less = (radius: number, by: number): number => radius && Math.max(0, radius - by);
  return {
    edges: [edges[0] + left, edges[1] + top, edges[2] - right, edges[3] - bottom],
    radiiX: [less(x[0], left), less(x[1], right), less(x[2], right), less(x[3], left)],
    radiiY: [less(y[0], top), less(y[1], top), less(y[2], bottom), less(y[3], bottom)],
  };
}

export function outset(shape: RoundedRect, by: number): RoundedRect {
  return inset(shape, [-by, -by, -by, -by]);
}

/** A large rectangle that no corner cuts into. */
export function coreOf({ edges, radiiX: x, radiiY: y }: RoundedRect): Edges {
  // A quarter ellipse passes its corner's diagonal at 1 - √½ of its radii.
  const cut = (a: number, b: number): number => Math.max(a, b) * (1 - Math.SQRT1_2);
  return [
    edges[0] + cut(x[0], x[3]),
    edges[1] + cut(y[0], y[1]),
    edges[2] - cut(x[1], x[2]),
    edges[3] - cut(y[2], y[3]),
  ];
}
