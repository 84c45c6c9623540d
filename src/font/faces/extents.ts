// The boxes around glyphs, in ems from their origins with y down.
import type { Rect } from '../../common/rects.js';
import { PRECISION, type Font } from './font.js';
import { hb, heap, scratch } from './harfbuzz.js';

const extents = new WeakMap<Font, Map<number, Rect | undefined>>();

/** That of a glyph's outline. Undefined if it has none. */
export function extentOf(font: Font, id: number): Rect | undefined {
  let known = extents.get(font);
  if (!known) extents.set(font, (known = new Map<number, Rect | undefined>()));
  const extent = known.get(id);
  if (extent || known.has(id)) return extent;
  // The font's own record is much cheaper to read than its outline.
  const isAsRecorded = !(font.syntheticBold || font.syntheticItalic || font.face.hasColor);
  return known.set(id, (isAsRecorded ? recordedExtentOf : measureOutline)(font, id)).get(id);
}

/** As the font gives it: with any colour layers or picture, and before synthetic bold or italic. */
export function recordedExtentOf(font: Font, id: number): Rect | undefined {
  const result = scratch(16);
  if (!hb.hb_font_get_glyph_extents(font.pointer, id, result)) return undefined;
  const ems = (field: number) => heap.i32[(result >> 2) + field]! / font.unitsPerEm / PRECISION;
  const [x, y, width, height] = [ems(0), -ems(1), ems(2), -ems(3)];
  return width && height ? { x, y, width, height } : undefined;
}

function measureOutline(font: Font, id: number): Rect | undefined {
  const { coordinates } = font.outline(id);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < coordinates.length; i += 2) {
    const [x, y] = [coordinates[i]! / font.unitsPerEm, -coordinates[i + 1]! / font.unitsPerEm];
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return left > right ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
}
