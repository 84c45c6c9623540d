import type { Point } from '../common/rects.js';
import { demand, ParametricSurface } from './parametric.js';
import type { Point3 } from './vectors.js';

export interface PlaneOptions {
  /** Each defaults to 1. */
  width?: number;
  height?: number;
  /** How far ahead of the viewer the plane's centre is. Defaults to 1. */
  distance?: number;
}

function complete({ width = 1, height = 1, distance = 1 }: PlaneOptions): Required<PlaneOptions> {
  const values = { width, height, distance };
  for (const [name, value] of Object.entries(values)) demand(value >= 0, name, '0 or more', value);
  return values;
}

/** A flat rectangle, centred straight ahead of the viewer. */
export class PlaneSurface extends ParametricSurface<PlaneOptions> {
  declare width: number;
  declare height: number;
  declare distance: number;

  constructor(options: PlaneOptions = {}) {
    super(options, complete);
  }

  toWorld(x: number, y: number, depth = 0): Point3 {
    return { x: x - this.width / 2, y: this.height / 2 - y, z: depth - this.distance };
  }

  override fromWorld({ x, y }: Point3): Point {
    return { x: x + this.width / 2, y: this.height / 2 - y };
  }

  protected override crossings(origin: Point3, direction: Point3, depth: number): number[] {
    return [(depth - this.distance - origin.z) / direction.z];
  }
}
