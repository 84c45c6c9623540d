import type { Point } from '../common/rects.js';
import { arcTo, demand, demandArc, ParametricSurface, RADIANS } from './parametric.js';
import { crossingsOfRadius } from './roots.js';
import type { SurfaceFrame } from './surface.js';
import { cross, ORIGIN, plus, unit, type Point3 } from './vectors.js';

export interface SphereOptions {
  /** Defaults to 1. */
  radius?: number;
  /** How far the region reaches from straight ahead. Each defaults to 45. */
  degreesLeft?: number;
  degreesRight?: number;
  degreesUp?: number;
  degreesDown?: number;
}

export const SPHERE_DEGREES = 45;

function complete({
  radius = 1,
  degreesLeft = SPHERE_DEGREES,
  degreesRight = SPHERE_DEGREES,
  degreesUp = SPHERE_DEGREES,
  degreesDown = SPHERE_DEGREES,
}: SphereOptions): Required<SphereOptions> {
  demand(radius > 0, 'radius', 'more than 0', radius);
  demandArc('degreesLeft and degreesRight', degreesLeft, degreesRight, 360);
  demand(degreesUp <= 90, 'degreesUp', 'at most 90', degreesUp);
  demand(degreesDown <= 90, 'degreesDown', 'at most 90', degreesDown);
  demandArc('degreesUp and degreesDown', degreesUp, degreesDown, 180);
  return { radius, degreesLeft, degreesRight, degreesUp, degreesDown };
}

/** A part of a sphere around the viewer. x follows longitude, as arc on the equator, and y latitude. */
export class SphereSurface extends ParametricSurface<SphereOptions> {
  declare radius: number;
  declare degreesLeft: number;
  declare degreesRight: number;
  declare degreesUp: number;
  declare degreesDown: number;

  constructor(options: SphereOptions = {}) {
    super(options, complete);
  }

  get width(): number {
    return this.radius * (this.degreesLeft + this.degreesRight) * RADIANS;
  }

  get height(): number {
    return this.radius * (this.degreesUp + this.degreesDown) * RADIANS;
  }

  toWorld(x: number, y: number, depth = 0): Point3 {
    const longitude = this.#longitudeAt(x);
    const latitude = this.degreesUp * RADIANS - y / this.radius;
    const reach = this.radius - depth;
    const ring = reach * Math.cos(latitude);
    return {
      x: ring * Math.sin(longitude),
      y: reach * Math.sin(latitude),
      z: -ring * Math.cos(longitude),
    };
  }

  override fromWorld({ x, y, z }: Point3): Point {
    const latitude = Math.atan2(y, Math.hypot(x, z));
    return {
      x: this.radius * arcTo(x, z, this.degreesLeft, this.degreesRight),
      y: this.radius * (this.degreesUp * RADIANS - latitude),
    };
  }

  /** At a pole the map has no slope along x to take a direction from. */
  override frameAt(x: number, y: number, depth = 0): SurfaceFrame {
    const longitude = this.#longitudeAt(x);
    const right = { x: Math.cos(longitude), y: 0, z: Math.sin(longitude) };
    const normal = unit(plus(ORIGIN, this.toWorld(x, y), -1));
    return { origin: this.toWorld(x, y, depth), right, up: cross(normal, right), normal };
  }

  protected override crossings(origin: Point3, direction: Point3, depth: number): number[] {
    return crossingsOfRadius(origin, direction, this.radius - depth);
  }

  #longitudeAt(x: number): number {
    return x / this.radius - this.degreesLeft * RADIANS;
  }
}
