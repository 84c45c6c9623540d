// Takes: a point of a flat region, or a ray.
// Gives: where that lies on a plane, a cylinder, a sphere or a surface of the user's.
import type { Point } from '../common/rects.js';
import { findZero } from './roots.js';
import { cross, lengthOf, plus, slopeOf, unit, type Point3 } from './vectors.js';

/** A place on a surface, with three unit axes. `normal` points to the viewer's side. */
export interface SurfaceFrame {
  origin: Point3;
  right: Point3;
  up: Point3;
  normal: Point3;
}

/** Where a ray meets a surface. `x` and `y` are in the 2D region. */
export interface SurfaceHit extends Point {
  point: Point3;
  distance: number;
}

/** The searches start from a grid of this many points each way. */
const SEEDS = 5;

/**
 * A rectangle bent into space. 2D is y-down from the region's top left, in arc length. 3D is y-up,
 * with the viewer at the origin facing -z. Depth is the distance off the surface, towards the viewer.
 *
 * A subclass gives `width`, `height` and `toWorld`, and calls `changed()` when they change. The rest
 * is found numerically, unless it is overridden.
 */
export abstract class Surface {
  abstract readonly width: number;
  abstract readonly height: number;
  /** @internal Counts the changes of shape. */
  revision = 0;
  readonly #listeners = new Set<() => void>();

  /** The place in space of a 2D point, which may lie outside the region. */
  abstract toWorld(x: number, y: number, depth?: number): Point3;

  /** The inverse of `toWorld`, at whatever depth the point is. NaN where there is none. */
  fromWorld(point: Point3): Point {
    const error = ({ x, y, z }: Point3): Point3 => plus(this.toWorld(x, y, z), point, -1);
    const seeds = this.#seeds().sort((a, b) => lengthOf(error(a)) - lengthOf(error(b)));
    const { x = NaN, y = NaN } = findZero(error, seeds[0]!, this.#scale) ?? {};
    return { x, y };
  }

  /** The frame in which a flat item lies at a point, facing the viewer. */
  frameAt(x: number, y: number, depth = 0): SurfaceFrame {
    const [across, down] = this.tangentsAt(x, y, 0);
    const right = unit(across);
    const normal = unit(cross(down, across));
    return { origin: this.toWorld(x, y, depth), right, up: cross(normal, right), normal };
  }

  /**
   * The nearest place within the region that a ray meets, from either side. With a `depth`, it is
   * tested against the layer that far off the surface.
   */
  intersectRay(origin: Point3, direction: Point3, depth = 0): SurfaceHit | undefined {
    // Rounding must not lose a ray that is aimed at the very edge.
    const slack = this.#scale * 1e-9;
    const within = (at: number, size: number): boolean => at >= -slack && at <= size + slack;
    return this.hitsAlong(origin, direction, depth).find(
      ({ x, y }) => within(x, this.width) && within(y, this.height),
    );
  }

  /** @internal Where a ray meets the whole shape, region or not, nearest first. */
  hitsAlong(origin: Point3, direction: Point3, depth: number): SurfaceHit[] {
    const along = unit(direction);
    return this.crossings(origin, along, depth)
      .filter((distance) => distance >= 0 && distance < Infinity)
      .sort((a, b) => a - b)
      .map((distance) => {
        const point = plus(origin, along, distance);
        const { x, y } = this.fromWorld(point);
        return { x, y, point, distance };
      });
  }

  /** Calls back whenever the shape changes. Returns a function that stops it. */
  onChange(listener: () => void): () => void {
    const entry = (): void => listener();
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  /** @internal How `toWorld` changes with x, and with y. */
  tangentsAt(x: number, y: number, depth: number): [across: Point3, down: Point3] {
    const step = this.#scale * 1e-5;
    return [
      slopeOf((by) => this.toWorld(x + by, y, depth), step),
      slopeOf((by) => this.toWorld(x, y + by, depth), step),
    ];
  }

  /** The distances at which a line meets the whole shape, region or not. `direction` has length 1. */
  protected crossings(origin: Point3, direction: Point3, depth: number): number[] {
    const error = ({ x, y, z }: Point3): Point3 =>
      plus(this.toWorld(x, y, depth), plus(origin, direction, z), -1);
    return this.#seeds().flatMap((seed) => findZero(error, seed, this.#scale)?.z ?? []);
  }

  /** Tells the layouts on this surface that its shape has changed. */
  protected changed(): void {
    this.revision++;
    for (const listener of [...this.#listeners]) listener();
  }

  get #scale(): number {
    return this.width + this.height || 1;
  }

  #seeds(): Point3[] {
    return Array.from({ length: SEEDS * SEEDS }, (_, index) => ({
      x: (this.width * ((index % SEEDS) + 0.5)) / SEEDS,
      y: (this.height * (Math.floor(index / SEEDS) + 0.5)) / SEEDS,
      z: 0,
    }));
  }
}
