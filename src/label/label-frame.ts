// Where a label's layout lies in the label's own coordinates, which have y up and the anchor at the origin.
import type { Edges, Point, Rect } from '../common/rects.js';
import { Space } from '../panel/views/space.js';
import type { Ray } from '../panel/views/transform.js';
import type { Surface } from '../surface/surface.js';
import { plus, type Point3 } from '../surface/vectors.js';
import { anchorPoint, type LabelAnchor } from './anchors.js';
import type { SetText } from './typeset.js';
import { EM } from './units.js';

/** A bent box is measured at this many steps each way. */
const STEPS = 16;

export class LabelFrame {
  /** The anchor, in the layout's pixels. */
  readonly x: number;
  readonly y: number;
  /** The label's units in a pixel. */
  readonly unit: number;
  /** Undefined if it is flat. */
  readonly space: Space | undefined;
  readonly #surfaceRevision: number | undefined;

  constructor(set: SetText, fontSize: number, anchor: LabelAnchor, surface?: Surface) {
    const { x, y } = anchorPoint(anchor, set);
    const unit = fontSize / EM;
    this.x = x;
    this.y = y;
    this.unit = unit;
    this.#surfaceRevision = surface?.revision;
    if (!surface || unit === 0) return;
    this.space = new Space();
    // The middle of an element of this size would be the anchor.
    this.space.centre({ width: 2 * x, height: 2 * y }, unit, surface);
  }

  /** Whether its surface has taken another shape. */
  get isStale(): boolean {
    return !!this.space && this.space.surface.revision !== this.#surfaceRevision;
  }

  /** A point of the layout, on the surface if there is one. */
  pointAt(x: number, y: number): Point3 {
    return (
      this.space?.toPanel(x, y) ?? {
        x: (x - this.x) * this.unit,
        y: (this.y - y) * this.unit,
        z: 0,
      }
    );
  }

  /** It points to the side that the text is read from. */
  normalAt(x: number, y: number): Point3 {
    return this.space?.outwardAt(x, y) ?? { x: 0, y: 0, z: 1 };
  }

  /** Points that between them reach as far as a part of the layout does. */
  outlineOf([left, top, right, bottom]: Edges): Point3[] {
    const steps = this.space ? STEPS : 1;
    return Array.from({ length: (steps + 1) ** 2 }, (_, index) => {
      const [across, down] = [
        (index % (steps + 1)) / steps,
        Math.floor(index / (steps + 1)) / steps,
      ];
      return this.pointAt(left + across * (right - left), top + down * (bottom - top));
    });
  }

  /** The pixels of the layout at which a ray meets the label's plane or surface, nearest first. */
  crossings(ray: Ray): (Point & { point: Point3 })[] {
    if (this.space) return this.space.crossings(ray, 0);
    const along = -ray.origin.z / ray.direction.z;
    if (!(along >= 0 && along < Infinity)) return [];
    const point = plus(ray.origin, ray.direction, along);
    return [{ ...this.toLayout(point.x, point.y), point }];
  }

  /** From the label's units, as if it were flat. */
  toLayout(x: number, y: number): Point {
    return { x: this.x + x / this.unit, y: this.y - y / this.unit };
  }

  /** To the label's units, as if it were flat. `y` is then the bottom edge. */
  fromLayout({ x, y, width, height }: Rect): Rect {
    const { unit } = this;
    return {
      x: (x - this.x) * unit,
      y: (this.y - y - height) * unit,
      width: width * unit,
      height: height * unit,
    };
  }
}
