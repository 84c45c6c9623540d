// How the page shows a surface: from the viewer's place, straight ahead at the centre of the box.
import type { Point, Size } from '../../common/rects.js';
import type { Surface } from '../../surface/surface.js';
import { lengthOf, ORIGIN, type Point3 } from '../../surface/vectors.js';

/** What is further to the side than this cosine is beside or behind the viewer, and is not shown. */
export const EDGE_OF_SIGHT = 0.1;
const SAMPLES = 5;

const isInSight = (point: Point3): boolean => -point.z > EDGE_OF_SIGHT * lengthOf(point);

/** The distance at which a pixel of the surface is a pixel of the page: that of what is ahead. */
export function focalLengthOf(surface: Surface): number {
  const ahead = surface.intersectRay(ORIGIN, { x: 0, y: 0, z: -1 });
  return ahead?.distance ?? lengthOf(surface.toWorld(surface.width / 2, surface.height / 2));
}

/** The size of box that shows all of a surface that is in sight. */
export function projectedSize(surface: Surface): Size {
  const focal = focalLengthOf(surface);
  const size = { width: 0, height: 0 };
  for (let index = 0; index < SAMPLES * SAMPLES; index++) {
    const point = surface.toWorld(
      (surface.width * (index % SAMPLES)) / (SAMPLES - 1),
      (surface.height * Math.floor(index / SAMPLES)) / (SAMPLES - 1),
    );
    if (!isInSight(point)) continue;
    size.width = Math.max(size.width, Math.abs((2 * focal * point.x) / point.z));
    size.height = Math.max(size.height, Math.abs((2 * focal * point.y) / point.z));
  }
  return size;
}

/**
 * The CSS transform that lays a flat box against a surface at `at`, where its origin is. The region's
 * centre is where the viewer looks in the flat box. The perspective is part of the matrix, so boxes
 * never cut through each other, and `overflow` or `opacity` on the container does not flatten them.
 */
export function transformAt(surface: Surface, focal: number, at: Point, depth: number): string {
  const origin = surface.toWorld(at.x, at.y, depth);
  if (!isInSight(origin)) return 'scale(0)';
  const eye = { x: surface.width / 2 - at.x, y: surface.height / 2 - at.y };
  const column = ({ x, y, z }: Point3): number[] => {
    const w = -z / focal;
    return [x + eye.x * w, eye.y * w - y, 0, w];
  };
  // The tangents keep their lengths, so that boxes that touch in the region touch on the surface.
  const [across, down] = surface.tangentsAt(at.x, at.y, depth);
  const matrix = [...column(across), ...column(down), 0, 0, 1, 0, ...column(origin)];
  return `matrix3d(${matrix.map((value) => +value.toFixed(9)).join()})`;
}
