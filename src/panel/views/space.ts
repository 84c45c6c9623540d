import type { Point, Rect, Size } from '../../common/rects.js';
import { PlaneSurface } from '../../surface/plane.js';
import type { Surface } from '../../surface/surface.js';
import { minus, type Point3 } from '../../surface/vectors.js';
import { apply, compose, IDENTITY, invert, type Affine } from './geometry.js';
import {
  combine,
  inverseOf,
  mapPoint,
  mapRay,
  scaling,
  type Ray,
  type Transform,
} from './transform.js';

const PLANE = new PlaneSurface({ width: 0, height: 0, distance: 0 });

/**
 * Carries flat pixels into the panel's own coordinates, over a surface. Flat pixels are CSS pixels
 * from the top left of the panel's element, as it lies in the page.
 */
export class Space {
  surface: Surface = PLANE;
  /** From flat pixels to the surface's 2D region. */
  toRegion = IDENTITY;
  /** The surface's units in a pixel of depth. */
  depthScale = 1;
  /** From the surface's 3D coordinates to the panel's. */
  #transform = scaling(1);
  #inverse = this.#transform;
  /** Goes up with every change. */
  version = 0;

  get isFlat(): boolean {
    return this.surface instanceof PlaneSurface;
  }

  toPanel(x: number, y: number, depth = 0): Point3 {
    const at = apply(this.toRegion, x, y);
    return mapPoint(this.#transform, this.surface.toWorld(at.x, at.y, depth * this.depthScale));
  }

  /** The flat pixel that a point lies over, at whatever depth. */
  fromPanel(point: Point3): Point {
    const { x, y } = this.surface.fromWorld(mapPoint(this.#inverse, point));
    return apply(invert(this.toRegion), x, y);
  }

  /** One pixel towards the viewer, in the panel's coordinates. */
  outwardAt(x: number, y: number): Point3 {
    return minus(this.toPanel(x, y, 1), this.toPanel(x, y));
  }

  /** The flat pixels at which a ray in the panel's coordinates meets a layer, nearest first. */
  crossings(ray: Ray, depth: number): (Point & { point: Point3 })[] {
    const { origin, direction } = mapRay(this.#inverse, ray);
    const toFlat = invert(this.toRegion);
    return this.surface.hitsAlong(origin, direction, depth * this.depthScale).map((hit) => {
      const { x, y } = apply(toFlat, hit.x, hit.y);
      return { x, y, point: mapPoint(this.#transform, hit.point) };
    });
  }

  /** Centres an element on a surface that is measured in the panel's units. */
  centre({ width, height }: Size, pixelSize: number, surface: Surface = PLANE): void {
    const left = (surface.width - width * pixelSize) / 2;
    const top = (surface.height - height * pixelSize) / 2;
    this.surface = surface;
    this.toRegion = [pixelSize, 0, 0, pixelSize, left, top];
    this.depthScale = pixelSize;
    this.version++;
  }

  /** Takes the surface of a curved layout, whose `region` is in the pixels that `toFlat` maps. */
  follow(surface: Surface, region: Rect, toFlat: Affine): void {
    this.surface = surface;
    this.toRegion = compose([1, 0, 0, 1, -region.x, -region.y], invert(toFlat));
    this.version++;
  }

  /** Leaves the surface around the panel's origin, where its viewer is. */
  scaleBy(factor: number): void {
    this.#setTransform(scaling(factor));
  }

  /** Puts the surface's middle where it would lie in another space, and faces it the same way. */
  alignWith(outer: Space, depth: number): void {
    const { surface } = this;
    const toFlat = invert(this.toRegion);
    const at = (dx: number, dy: number, dz: number): Point3 => {
      const { x, y } = apply(toFlat, surface.width / 2 + dx, surface.height / 2 + dy);
      return outer.toPanel(x, y, depth + dz);
    };
    const axis = (dx: number, dy: number, dz: number) => minus(at(dx, dy, dz), at(-dx, -dy, -dz));
    const { origin, right, up, normal } = surface.frameAt(surface.width / 2, surface.height / 2);
    this.#setTransform(
      combine(
        { axes: [axis(0.5, 0, 0), axis(0, -0.5, 0), axis(0, 0, 0.5)], origin: at(0, 0, 0) },
        inverseOf({ axes: [right, up, normal], origin }),
      ),
    );
  }

  #setTransform(transform: Transform): void {
    this.#transform = transform;
    this.#inverse = inverseOf(transform);
  }
}
