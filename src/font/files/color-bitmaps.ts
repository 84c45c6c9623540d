// The OpenType CBLC and CBDT tables. Our build of HarfBuzz does not say where their images go.
import type { Rect } from '../../common/rects.js';
import { viewOf, type Sfnt } from './sfnt.js';

export interface ColorBitmap {
  readonly png: Uint8Array;
  /** In ems from the glyph's origin, with y down. */
  readonly box: Rect;
}

const STRIKE_SIZE = 48;
/** By image format, the bytes of metrics that come before an image. Format 19's are in the index. */
const METRICS_SIZES: Record<number, number> = { 17: 5, 18: 8, 19: 0 };

/** The largest image of a glyph. It throws a `RangeError` if the tables are cut short. */
export function readColorBitmap({ tables }: Sfnt, glyph: number): ColorBitmap | undefined {
  const [locations, images] = [tables.get('CBLC'), tables.get('CBDT')];
  if (!locations || !images) return undefined;
  const [index, data] = [viewOf(locations), viewOf(images)];
  const pixelsPerEm = (strike: number): number => index.getUint8(strike + 45);
  let strike = 8;
  for (let next = strike, left = index.getUint32(4); left > 0; left--, next += STRIKE_SIZE) {
    if (pixelsPerEm(next) > pixelsPerEm(strike)) strike = next;
  }

  const list = index.getUint32(strike);
  for (let record = list, left = index.getUint32(strike + 8); left > 0; left--, record += 8) {
    const first = index.getUint16(record);
    if (glyph < first || glyph > index.getUint16(record + 2)) continue;
    const subtable = list + index.getUint32(record + 4);
    const offset = offsetIn(index, subtable, glyph, glyph - first);
    const metricsSize = METRICS_SIZES[index.getUint16(subtable + 2)];
    if (offset === undefined || metricsSize === undefined) return undefined;
    const at = index.getUint32(subtable + 4) + offset;
    const [view, metrics] = metricsSize > 0 ? [data, at] : [index, subtable + 12];
    const scale = 1 / pixelsPerEm(strike);
    const start = at + metricsSize + 4;
    return {
      png: images.subarray(start, start + data.getUint32(start - 4)),
      box: {
        x: view.getInt8(metrics + 2) * scale,
        y: -view.getInt8(metrics + 3) * scale,
        width: view.getUint8(metrics + 1) * scale,
        height: view.getUint8(metrics) * scale,
      },
    };
  }
  return undefined;
}

/** Where a glyph's image starts among those of a subtable, in whose range it is the `nth`. */
function offsetIn(
  index: DataView,
  subtable: number,
  glyph: number,
  nth: number,
): number | undefined {
  const body = subtable + 8;
  const unlessEmpty = (start: number, end: number) => (end > start ? start : undefined);
  const search = (count: number, stride: number): number | undefined => {
    for (let i = 0; i < index.getUint32(count); i++) {
      if (index.getUint16(count + 4 + i * stride) === glyph) return i;
    }
    return undefined;
  };
  switch (index.getUint16(subtable)) {
    case 1:
      return unlessEmpty(index.getUint32(body + 4 * nth), index.getUint32(body + 4 * nth + 4));
    case 2:
      return nth * index.getUint32(body);
    case 3:
      return unlessEmpty(index.getUint16(body + 2 * nth), index.getUint16(body + 2 * nth + 2));
    case 4: {
      const found = search(body, 4);
      return found === undefined ? undefined : index.getUint16(body + 6 + 4 * found);
    }
    case 5: {
      const found = search(body + 12, 2);
      return found === undefined ? undefined : found * index.getUint32(body);
    }
    default:
      return undefined;
  }
}
