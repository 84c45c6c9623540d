// Carries a point between the region of a surface and the place in the page where it is seen.
import type { Point } from '../../common/rects.js';
import type { Surface } from '../../surface/surface.js';
import { ORIGIN } from '../../surface/vectors.js';
import { EDGE_OF_SIGHT, focalLengthOf } from './projection.js';

/** A point of the page at `x / w` and `y / w`. Where `w` is negative it is behind the viewer. */
export interface Sight extends Point {
  w: number;
}

/** Where a point of a region is seen, from the region's corner. With no surface it is flat. */
export function sightOf(surface: Surface | undefined, at: Point, depth: number): Sight {
  if (!surface) return { ...at, w: 1 };
  const { x, y, z } = surface.toWorld(at.x, at.y, depth);
  const w = -z / focalLengthOf(surface);
  return { x: x + (w * surface.width) / 2, y: (w * surface.height) / 2 - y, w };
}

/** The inverse of `sightOf`. */
export function pointSeen(
  surface: Surface | undefined,
  { x, y, w }: Sight,
  depth: number,
): Point | undefined {
  if (!surface) return w > EDGE_OF_SIGHT ? { x: x / w, y: y / w } : undefined;
  const { width, height } = surface;
  const z = -w * focalLengthOf(surface);
  return surface.hitsAlong(
    ORIGIN,
    { x: x - (w * width) / 2, y: (w * height) / 2 - y, z },
    depth,
  )[0];
}
