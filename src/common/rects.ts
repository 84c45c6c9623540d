import type { Rect } from '../layout/extensions.js';

export function rectFrom(left: number, top: number, right: number, bottom: number): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The box around some rectangles, or undefined if there are none. */
export function unionOf(rects: Iterable<Rect | undefined>): Rect | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const rect of rects) {
    if (!rect) continue;
    left = Math.min(left, rect.x);
    top = Math.min(top, rect.y);
    right = Math.max(right, rect.x + rect.width);
    bottom = Math.max(bottom, rect.y + rect.height);
  }
  return left > right ? undefined : rectFrom(left, top, right, bottom);
}

/** What two rectangles share, or undefined if that has no area. */
export function overlapOf(a: Rect, b: Rect): Rect | undefined {
  const shared = rectFrom(
    Math.max(a.x, b.x),
    Math.max(a.y, b.y),
    Math.min(a.x + a.width, b.x + b.width),
    Math.min(a.y + a.height, b.y + b.height),
  );
  return shared.width > 0 && shared.height > 0 ? shared : undefined;
}

export function inflate({ x, y, width, height }: Rect, byX: number, byY = byX): Rect {
  return { x: x - byX, y: y - byY, width: width + 2 * byX, height: height + 2 * byY };
}

export function moveRect({ x, y, width, height }: Rect, byX: number, byY: number): Rect {
  return { x: x + byX, y: y + byY, width, height };
}

export function scaleRect({ x, y, width, height }: Rect, scale: number): Rect {
  return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
}

/** The least rectangle around another whose edges are multiples of `step`. */
export function roundOut({ x, y, width, height }: Rect, step: number): Rect {
  const down = (edge: number): number => Math.floor(edge / step) * step;
  const up = (edge: number): number => Math.ceil(edge / step) * step;
  return rectFrom(down(x), down(y), up(x + width), up(y + height));
}
