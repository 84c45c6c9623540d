import { lengthOf, minus, type Point3 } from './vectors.js';

export function distanceBetween(a: Point3, b: Point3): number {
  return lengthOf(minus(a, b));
}
