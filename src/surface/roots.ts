// Finds where things meet: exactly for round shapes, and by iteration for any other.
import { cross, dot, lengthOf, plus, slopeOf, type Point3 } from './vectors.js';

const MAX_STEPS = 40;

/** The multiples of `direction` at which a line is `radius` from the origin, least first. */
export function crossingsOfRadius(origin: Point3, direction: Point3, radius: number): number[] {
  const speed = dot(direction, direction);
  const nearest = -dot(origin, direction) / speed;
  const miss = plus(origin, direction, nearest);
  const half = Math.sqrt((radius * radius - dot(miss, miss)) / speed);
  return half >= 0 ? [nearest - half, nearest + half] : [];
}

/**
 * Newton's method: the three unknowns near `start` that make `error` zero. `scale` is a typical
 * length. It gives undefined where it finds none.
 */
export function findZero(
  error: (unknowns: Point3) => Point3,
  start: Point3,
  scale: number,
): Point3 | undefined {
  let at = start;
  for (let step = 0; step < MAX_STEPS; step++) {
    const miss = error(at);
    const slope = (axis: keyof Point3): Point3 =>
      slopeOf((by) => error({ ...at, [axis]: at[axis] + by }), scale * 1e-5);
    const [a, b, c] = [slope('x'), slope('y'), slope('z')];
    // Cramer's rule.
    const move = {
      x: dot(miss, cross(b, c)),
      y: dot(miss, cross(c, a)),
      z: dot(miss, cross(a, b)),
    };
    const next = plus(at, move, -1 / dot(a, cross(b, c)));
    // The last step is taken too, which doubles the digits that are right.
    if (lengthOf(miss) < scale * 1e-11) return lengthOf(next) < Infinity ? next : at;
    at = next;
  }
  return undefined;
}
