// The OpenType sbix table, in which Apple's fonts keep their pictures.
import type { ColorBitmap } from './color-bitmaps.js';
import { sizeOfPng } from './png.js';
import { tagAt, viewOf, type Sfnt } from './sfnt.js';

/** The bytes before a picture: its offsets and its format. */
const HEADER_SIZE = 8;

/** The largest picture of a glyph. It throws if the table is cut short, or the picture is no PNG. */
export function readSbixBitmap({ tables }: Sfnt, glyph: number): ColorBitmap | undefined {
  const table = tables.get('sbix');
  if (!table) return undefined;
  const view = viewOf(table);
  const recordOf = (strike: number, id: number) => {
    const offset = (index: number) => strike + view.getUint32(strike + 4 + 4 * index);
    return table.subarray(offset(id), offset(id + 1));
  };
  let best: { record: Uint8Array; pixelsPerEm: number } | undefined;
  for (let index = 0; index < view.getUint32(4); index++) {
    const strike = view.getUint32(8 + 4 * index);
    const pixelsPerEm = view.getUint16(strike);
    let record = recordOf(strike, glyph);
    if (tagAt(record, 4) === 'dupe') record = recordOf(strike, viewOf(record).getUint16(8));
    const isLarger = pixelsPerEm > (best?.pixelsPerEm ?? 0);
    if (record.length > HEADER_SIZE && isLarger) best = { record, pixelsPerEm };
  }
  if (!best) return undefined;
  const png = best.record.subarray(HEADER_SIZE);
  const { width, height } = sizeOfPng(png);
  const [header, scale] = [viewOf(best.record), 1 / best.pixelsPerEm];
  const [x, y] = [header.getInt16(0) * scale, -(header.getInt16(2) + height) * scale];
  return { png, box: { x, y, width: width * scale, height: height * scale } };
}
