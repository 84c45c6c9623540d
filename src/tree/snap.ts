import type { Rect } from '../common/rects.js';

/**
 * Moves the edges of a box to device pixels. Each edge is rounded where it lies on the screen, not
 * within its parent, so boxes that touch still touch.
 *
 * @param rect A box relative to its parent, such as a node.
 * @param origin Where the parent's unsnapped border box is on the screen.
 * @returns The box relative to the snapped parent.
 */
export function snapToPixels(rect: Rect, origin = { x: 0, y: 0 }, pixelRatio = 1): Rect {
  // The nudge sends two sums that should both be x.5 the same way.
  const snap = (value: number) => Math.round(value * pixelRatio + 1e-6) / pixelRatio;
  const left = snap(origin.x + rect.x);
  const top = snap(origin.y + rect.y);
  return {
    x: left - snap(origin.x),
    y: top - snap(origin.y),
    width: snap(origin.x + rect.x + rect.width) - left,
    height: snap(origin.y + rect.y + rect.height) - top,
  };
}
