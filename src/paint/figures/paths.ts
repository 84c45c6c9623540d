import { BoundedCache } from '../../common/bounded-cache.js';
import type { Matrix } from '../../common/matrix.js';
import { rectFrom } from '../../common/rect-math.js';
import type { Rect } from '../../common/rects.js';
import type { Font } from '../../font/faces/font.js';
import { PathCommand, type Outline } from '../../font/faces/outline.js';

/** An outline with y down, and the box around its points. */
export interface Path extends Outline {
  readonly bounds: Rect;
}

/** From a font's coordinates to ours. */
export const FLIP: Matrix = [1, 0, 0, -1, 0, 0];

const glyphPaths = /* @__PURE__ */ new WeakMap<Font, BoundedCache<number, Path | null>>();

/** Undefined if it is empty, or has been thrown past all numbers. */
export function pathOf(outline: Outline, [a, b, c, d, e, f]: Matrix): Path | undefined {
  const coordinates = outline.coordinates.slice();
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < coordinates.length; i += 2) {
    const [fromX, fromY] = [coordinates[i]!, coordinates[i + 1]!];
    const x = (coordinates[i] = a * fromX + c * fromY + e);
    const y = (coordinates[i + 1] = b * fromX + d * fromY + f);
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  if (!(left < right && top < bottom && coordinates.every(Number.isFinite))) return undefined;
  return { commands: outline.commands, coordinates, bounds: rectFrom(left, top, right, bottom) };
}

/** In font units. While it is in use, a glyph has one path. */
export function glyphPath(font: Font, id: number): Path | undefined {
  let known = glyphPaths.get(font);
  if (!known) glyphPaths.set(font, (known = new BoundedCache(2000)));
  return known.get(id) ?? known.set(id, pathOf(font.outline(id), FLIP) ?? null) ?? undefined;
}

export function rectPath(bounds: Rect): Path {
  const { x, y, width, height } = bounds;
  const { Move, Line } = PathCommand;
  return {
    commands: Uint8Array.of(Move, Line, Line, Line, Line),
    coordinates: Float32Array.of(x, y, x + width, y, x + width, y + height, x, y + height, x, y),
    bounds,
  };
}
