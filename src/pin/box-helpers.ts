// Boxes made from others, for the user's own layouts.
import { unionOf } from '../common/rect-math.js';
import type { Point, Rect, Size } from '../common/rects.js';
import { boxPoint, fractionOf, type BoxPoint } from './box-model.js';

/** The box of this size that has its `point` at `target`. */
export function alignBox({ width, height }: Size, point: BoxPoint, target: Point): Rect {
  const { x, y } = fractionOf(point);
  return { x: target.x - width * x, y: target.y - height * y, width, height };
}

/** The box with each side moved inwards, or outwards by a negative amount. */
export function insetBox(box: Rect, across: number, down = across): Rect {
  const width = Math.max(0, box.width - 2 * across);
  const height = Math.max(0, box.height - 2 * down);
  return alignBox({ width, height }, 'center', boxPoint(box, 'center'));
}

/** The smallest box around two. */
export function unionBox(a: Rect, b: Rect): Rect {
  return unionOf([a, b])!;
}
