// `text-decoration-skip-ink`: where the glyphs cross a line.
import { BoundedCache } from '../../common/bounded-cache.js';
import { shapeOf } from '../../field/shape.js';
import { extentOf } from '../../font/faces/extents.js';
import type { FontGlyph, Glyph, SystemGlyph } from '../../font/families/glyph.js';
import { drawBrowserGlyph, keyOf } from './browser-glyphs.js';
import type { Span } from './line-shapes.js';

/** The pixels to an em at which a glyph is searched. */
const OUTLINE_SIZE = 256;
const BITMAP_SIZE = 96;

/** In ems from a glyph's origin. Null if it has no ink in the band. */
const known = new BoundedCache<string, Span | null>(4000);

/** For each glyph with ink between two heights, the span from the leftmost of that to the rightmost. */
export function inkSpansOf(glyphs: readonly Glyph[], band: Span): Span[] {
  return glyphs.flatMap((glyph): Span[] => {
    const { x, y, fontSize } = glyph;
    const inEms = band.map((edge) => (edge - Math.round(y)) / fontSize) as unknown as Span;
    const name = glyph.text === undefined ? `${glyph.font.id} ${glyph.id}` : keyOf(glyph, 1);
    const key = `${inEms.join()} ${name}`;
    let span = known.get(key);
    if (span === undefined) {
      const xs =
        glyph.text === undefined ? outlineCrossings(glyph, inEms) : bitmapCrossings(glyph, inEms);
      span = known.set(key, xs.length > 0 ? [Math.min(...xs), Math.max(...xs)] : null);
    }
    return span ? [[x + span[0] * fontSize, x + span[1] * fontSize]] : [];
  });
}

/** The x of both ends of each edge's part within a band. */
function outlineCrossings({ font, id }: FontGlyph, [top, bottom]: Span): number[] {
  const box = extentOf(font, id);
  if (!box || box.y > bottom || box.y + box.height < top) return [];
  const { boundary } = shapeOf(font.outline(id), OUTLINE_SIZE / font.unitsPerEm);
  return boundary.flatMap(({ x0, y0, x1, y1 }) => {
    const from = Math.max(Math.min(y0, y1), top * OUTLINE_SIZE);
    const to = Math.min(Math.max(y0, y1), bottom * OUTLINE_SIZE);
    if (from > to) return [];
    const xs =
      y0 === y1 ? [x0, x1] : [from, to].map((y) => x0 + ((x1 - x0) * (y - y0)) / (y1 - y0));
    return xs.map((x) => x / OUTLINE_SIZE);
  });
}

function bitmapCrossings(glyph: SystemGlyph, [top, bottom]: Span): number[] {
  const image = drawBrowserGlyph(glyph, BITMAP_SIZE);
  const xs: number[] = [];
  if (image.isColored) return xs;
  const first = Math.max(Math.floor(top * BITMAP_SIZE) - image.top, 0);
  const end = Math.min(Math.floor(bottom * BITMAP_SIZE) + 1 - image.top, image.height);
  for (let column = 0; column < image.width; column++) {
    let row = first;
    while (row < end && image.data[(row * image.width + column) * 4 + 3]! < 128) row++;
    if (row < end) xs.push((image.left + column + 0.5) / BITMAP_SIZE);
  }
  return xs;
}

/** The parts of a span that lie in none of the gaps. */
export function without([from, to]: Span, gaps: readonly Span[]): Span[] {
  const parts: Span[] = [];
  for (const [start, end] of gaps.toSorted((a, b) => a[0] - b[0])) {
    if (start >= to) break;
    if (start > from) parts.push([from, start]);
    from = Math.max(from, end);
  }
  return from < to ? [...parts, [from, to]] : parts;
}
