// The nine points of a box, and boxes made from others. y is down.
import { clamp } from '../common/numbers.js';
import type { Point, Rect } from '../common/rects.js';

/** The names of a box's points, in reading order. */
export const BOX_POINTS = Object.freeze([
  ...(['top-left', 'top', 'top-right'] as const),
  ...(['left', 'center', 'right'] as const),
  ...(['bottom-left', 'bottom', 'bottom-right'] as const),
] as const);

export type BoxPoint = (typeof BOX_POINTS)[number];

/** How far across and down a box each point lies. */
export const FRACTIONS: ReadonlyMap<string, Point> = new Map(
  BOX_POINTS.map((name, index) => [name, { x: (index % 3) / 2, y: Math.floor(index / 3) / 2 }]),
);

export function fractionOf(point: BoxPoint): Point {
  const fraction = FRACTIONS.get(point);
  if (fraction) return fraction;
  throw new RangeError(`"${point}" is not one of ${BOX_POINTS.join(', ')}.`);
}

export function pointAt(box: Rect, fraction: Point): Point {
  return { x: box.x + box.width * fraction.x, y: box.y + box.height * fraction.y };
}

/** Where one of a box's nine points is. */
export function boxPoint(box: Rect, point: BoxPoint): Point {
  return pointAt(box, fractionOf(point));
}

/** The box, moved as little as brings it within `bounds`. One too large keeps its top left in. */
export function keepInside({ x, y, width, height }: Rect, bounds: Rect): Rect {
  return {
    x: clamp(x, bounds.x, bounds.x + bounds.width - width),
    y: clamp(y, bounds.y, bounds.y + bounds.height - height),
    width,
    height,
  };
}
