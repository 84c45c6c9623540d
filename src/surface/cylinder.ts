import type { Point } from '../common/rects.js';
import { arcTo, demand, demandArc, ParametricSurface, RADIANS } from './parametric.js';
import { crossingsOfRadius } from './roots.js';
import type { Point3 } from './vectors.js';

export interface CylinderOptions {
  /** Defaults to 1. */
  radius?: number;
  /** How far the region reaches from straight ahead. Each defaults to 30. */
  degreesLeft?: number;
  degreesRight?: number;
  /** The heights of its edges over the viewer's eye. They default to ± half the radius. */
  topHeight?: number;
  bottomHeight?: number;
}

export const CYLINDER_DEGREES = 30;

function complete({
  radius = 1,
  degreesLeft = CYLINDER_DEGREES,
  degreesRight = CYLINDER_DEGREES,
  topHeight = radius / 2,
  bottomHeight = -radius / 2,
}: CylinderOptions): Required<CylinderOptions> {
  demand(radius > 0, 'radius', 'more than 0', radius);
  demandArc('degreesLeft and degreesRight', degreesLeft, degreesRight, 360);
  demand(topHeight > bottomHeight, 'topHeight', `above bottomHeight (${bottomHeight})`, topHeight);
  return { radius, degreesLeft, degreesRight, topHeight, bottomHeight };
}

/** A part of an upright cylinder around the viewer. */
export class CylinderSurface extends ParametricSurface<CylinderOptions> {
  declare radius: number;
  declare degreesLeft: number;
  declare degreesRight: number;
  declare topHeight: number;
  declare bottomHeight: number;

  constructor(options: CylinderOptions = {}) {
    super(options, complete);
  }

  get width(): number {
    return this.radius * (this.degreesLeft + this.degreesRight) * RADIANS;
  }

  get height(): number {
    return this.topHeight - this.bottomHeight;
  }

  toWorld(x: number, y: number, depth = 0): Point3 {
    const heading = x / this.radius - this.degreesLeft * RADIANS;
    const reach = this.radius - depth;
    return { x: reach * Math.sin(heading), y: this.topHeight - y, z: -reach * Math.cos(heading) };
  }

  override fromWorld({ x, y, z }: Point3): Point {
    const arc = arcTo(x, z, this.degreesLeft, this.degreesRight);
    return { x: this.radius * arc, y: this.topHeight - y };
  }

  protected override crossings(origin: Point3, direction: Point3, depth: number): number[] {
    return crossingsOfRadius({ ...origin, y: 0 }, { ...direction, y: 0 }, this.radius - depth);
  }
}
