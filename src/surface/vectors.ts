// The little vector arithmetic that surfaces need.
import type { Point } from '../common/rects.js';

export interface Point3 extends Point {
  z: number;
}

export const ORIGIN: Readonly<Point3> = { x: 0, y: 0, z: 0 };

/** `a + b × factor` */
export function plus(a: Point3, b: Point3, factor = 1): Point3 {
  return { x: a.x + b.x * factor, y: a.y + b.y * factor, z: a.z + b.z * factor };
}

export function minus(a: Point3, b: Point3): Point3 {
  return plus(a, b, -1);
}

export function dot(a: Point3, b: Point3): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function cross(a: Point3, b: Point3): Point3 {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

export function lengthOf({ x, y, z }: Point3): number {
  return Math.hypot(x, y, z);
}

export function unit(vector: Point3): Point3 {
  return plus(ORIGIN, vector, 1 / lengthOf(vector));
}

/** How fast a curve moves at 0, by a central difference. */
export function slopeOf(curve: (at: number) => Point3, step: number): Point3 {
  return plus(ORIGIN, minus(curve(step), curve(-step)), 0.5 / step);
}
