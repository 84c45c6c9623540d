// Maps of space that keep lines straight and parallel, for the little 3D arithmetic of a panel.
import { cross, dot, minus, ORIGIN, plus, unit, type Point3 } from '../../surface/vectors.js';

/** Where the three axes and the origin go. */
export interface Transform {
  readonly axes: readonly [x: Point3, y: Point3, z: Point3];
  readonly origin: Point3;
}

export function scaling(factor: number): Transform {
  const axis = (name: keyof Point3): Point3 => ({ ...ORIGIN, [name]: factor });
  return { axes: [axis('x'), axis('y'), axis('z')], origin: ORIGIN };
}

/** From the 16 numbers of a matrix, column by column. */
export function transformFrom(matrix: ArrayLike<number>): Transform {
  const column = (at: number): Point3 => ({
    x: matrix[at]!,
    y: matrix[at + 1]!,
    z: matrix[at + 2]!,
  });
  return { axes: [column(0), column(4), column(8)], origin: column(12) };
}

export function mapDirection({ axes: [a, b, c] }: Transform, { x, y, z }: Point3): Point3 {
  return {
    x: a.x * x + b.x * y + c.x * z,
    y: a.y * x + b.y * y + c.y * z,
    z: a.z * x + b.z * y + c.z * z,
  };
}

export function mapPoint(transform: Transform, point: Point3): Point3 {
  return plus(mapDirection(transform, point), transform.origin);
}

export function determinantOf({ axes: [a, b, c] }: Transform): number {
  return dot(a, cross(b, c));
}

/** One that flattens space has no inverse, and gives one that is not finite. */
export function inverseOf(transform: Transform): Transform {
  const [a, b, c] = transform.axes;
  const [first, second, third] = [cross(b, c), cross(c, a), cross(a, b)];
  const k = 1 / dot(a, first);
  const axis = (name: keyof Point3): Point3 => ({
    x: first[name] * k,
    y: second[name] * k,
    z: third[name] * k,
  });
  const axes = [axis('x'), axis('y'), axis('z')] as const;
  return { axes, origin: minus(ORIGIN, mapDirection({ axes, origin: ORIGIN }, transform.origin)) };
}

/** The transform that applies `inner` and then `outer`. */
export function combine(outer: Transform, { axes: [a, b, c], origin }: Transform): Transform {
  return {
    axes: [mapDirection(outer, a), mapDirection(outer, b), mapDirection(outer, c)],
    origin: mapPoint(outer, origin),
  };
}

export interface Ray {
  readonly origin: Point3;
  /** Its length is 1. */
  readonly direction: Point3;
}

export function mapRay(transform: Transform, { origin, direction }: Ray): Ray {
  return {
    origin: mapPoint(transform, origin),
    direction: unit(mapDirection(transform, direction)),
  };
}
