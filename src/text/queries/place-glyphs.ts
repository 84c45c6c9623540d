import { Font } from '../../font/faces/font.js';
import type { FontGlyph, Glyph } from '../../font/families/glyph.js';
import { mirrored } from '../analysis/bidi.js';
import { CUT, nextMark } from '../analysis/marks.js';
import type { Flow, PlacedLine } from '../breaking/flow.js';
import { scaleOf } from '../shaping/advances.js';
import { MAX_SYSTEM_TEXT } from '../shaping/fallback.js';
import { piecesOf, type Piece } from './pieces.js';

/** The glyphs of a line from left to right. `toSource` maps their clusters. */
export function glyphsOf(flow: Flow, line: PlacedLine, toSource: (at: number) => number): Glyph[] {
  let glyphs: Glyph[] | undefined;
  // A hyphen belongs to the character before it, and an ellipsis to the first one it hides.
  const { contentEnd, isTruncated } = line.content;
  const suffixCluster = () => toSource(isTruncated ? contentEnd : contentEnd - 1);
  for (const piece of piecesOf(flow, line)) {
    const { origin } = piece;
    const clusterOf =
      origin === undefined
        ? suffixCluster
        : origin
          ? (at: number) => toSource(origin + at)
          : toSource;
    const placed = placePiece(piece, flow.scale, clusterOf);
    if (piece.run.level % 2) placed.reverse();
    if (glyphs) for (const glyph of placed) glyphs.push(glyph);
    else glyphs = placed;
  }
  return glyphs ?? [];
}

/** The glyphs of a piece in logical order. */
function placePiece(
  { shaped, run, start, end, x, width, gapAfter, baseline }: Piece,
  scale: number,
  toSource: (offset: number) => number,
): Glyph[] {
  const { font } = run;
  if (!font) return [];
  const isRightToLeft = run.level % 2 === 1;
  const fontSize = run.fontSize * scale;
  const unit = scaleOf(run) * scale;
  const source = shaped.words.glyphsIn(start, end);
  const glyphs: Glyph[] = [];
  let edge = isRightToLeft ? x + width : x;
  // A grapheme or ligature at a time. Its rightmost glyph takes any spacing, so marks stay put.
  for (let from = start, until, first = 0, next = 0; from < end; from = until, first = next) {
    until = Math.min(nextMark(shaped.marks, from, CUT), end);
    let spare = (shaped.pen[until]! - shaped.pen[from]!) * scale;
    if (gapAfter) spare += gapAfter(from, until);
    for (; next < source.length && source[next]!.cluster < until; next++) {
      spare -= source[next]!.advance * unit;
    }
    const trimmed = (shaped.trims?.atStart.get(from) ?? 0) * scale;
    for (let index = first; index < next; index++) {
      const { id, cluster, offsetX, offsetY, advance: natural } = source[index]!;
      const advance = natural * unit + (index === (isRightToLeft ? first : next - 1) ? spare : 0);
      const glyph = {
        id,
        font,
        fontSize,
        cluster: toSource(cluster),
        x: (isRightToLeft ? edge - advance : edge) + offsetX * unit - trimmed,
        y: baseline - offsetY * unit,
        advance,
      };
      edge += isRightToLeft ? -advance : advance;
      if (font instanceof Font) {
        glyphs.push(glyph as FontGlyph);
      } else {
        const text = shaped.text.slice(from, Math.min(until, from + MAX_SYSTEM_TEXT));
        glyphs.push({ ...glyph, font, text: isRightToLeft ? mirrored(text) : text });
      }
    }
  }
  return glyphs;
}
