// The sphere around all that a label draws, for a host to cull it by.
import { isEmpty } from '../common/rects.js';
import type { Point3 } from '../surface/vectors.js';
import type { LabelModel } from './label-model.js';
import { EM } from './units.js';

/** As three's `Sphere`. */
export interface Reach {
  readonly center: Point3;
  radius: number;
}

/** Until a label is painted, its ink and effects are taken to reach this far past its box, in pixels. */
const MARGIN = 8 * EM;

function put(reach: Reach, x: number, y: number, z: number, radius: number): void {
  const { center } = reach;
  center.x = x;
  center.y = y;
  center.z = z;
  reach.radius = radius;
}

const halfDiagonal = (x: number, y: number, z = 0): number => Math.sqrt(x * x + y * y + z * z) / 2;

/**
 * In the label's coordinates, however it turns. A label with a surface must have been painted.
 * Without `byInk` it holds all of the text's box. It runs for every label of every frame, so it makes no garbage.
 */
export function findReach(model: LabelModel, reach: Reach, byInk = true): void {
  const { set, frame, own } = model;
  const records = byInk ? model.records : undefined;
  if (!set || !frame || (records && isEmpty(records.ink))) return put(reach, 0, 0, 0, 0);
  const { unit } = frame;
  if (records?.samples) {
    const [a, b] = records.samples.corners as [Point3, Point3];
    const radius = halfDiagonal(b.x - a.x, b.y - a.y, b.z - a.z);
    put(reach, (a.x + b.x) / 2, (a.y + b.y) / 2, (a.z + b.z) / 2, radius);
  } else {
    const ink = records?.ink;
    const { box, overflow } = set;
    // Text that is too large for its box may overflow on either side.
    const margin = MARGIN + overflow;
    const left = ink ? ink[0] : box.x - margin;
    const top = ink ? ink[1] : box.y - margin;
    const right = ink ? ink[2] : box.x + box.width + margin;
    const bottom = ink ? ink[3] : box.y + box.height + margin;
    const x = ((left + right) / 2 - frame.x) * unit;
    const y = (frame.y - (top + bottom) / 2) * unit;
    put(reach, x, y, 0, halfDiagonal(right - left, bottom - top) * unit);
  }
  if (!own.faceCamera && !own.screenSize) return;
  const { x, y, z } = reach.center;
  put(reach, 0, 0, 0, reach.radius + 2 * halfDiagonal(x, y, z));
}
