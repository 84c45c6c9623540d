import { Font } from '../font/font.js';
import { ADVANCE, CLUSTER, GLYPH_SIZE, ID, OFFSET_X, OFFSET_Y } from '../font/shaper.js';
import type { SystemFont } from '../font/system-font.js';
import { mirrored } from './bidi.js';
import { MAX_SYSTEM_TEXT } from './fallback.js';
import type { Flow, PlacedLine } from './flow.js';
import { hasGap } from './justify.js';
import { GRAPHEME } from './marks.js';
import { piecesOf, type Piece } from './pieces.js';

interface GlyphPlace {
  /** The glyph's number in its font. 0 is the missing-glyph box, and any system glyph. */
  readonly id: number;
  readonly fontSize: number;
  /** The offset of the first character that it stands for. */
  readonly cluster: number;
  /** Its origin, on the baseline but for any offset that shaping gave it. y runs down. */
  readonly x: number;
  readonly y: number;
  readonly advance: number;
}

/** A glyph of a loaded font, drawn from `font.outline(id)`. */
export interface FontGlyph extends GlyphPlace {
  readonly font: Font;
  readonly text?: undefined;
}

/** A grapheme or a word that the platform draws, with its left edge at `x`. */
export interface SystemGlyph extends GlyphPlace {
  readonly font: SystemFont;
  readonly text: string;
}

export type Glyph = FontGlyph | SystemGlyph;

/** The glyphs of a line from left to right. `toSource` maps their clusters. */
export function glyphsOf(flow: Flow, line: PlacedLine, toSource: (at: number) => number): Glyph[] {
  const glyphs: Glyph[] = [];
  // A hyphen belongs to the character before it, and an ellipsis to the first one it hides.
  const { contentEnd, isTruncated } = line.content;
  const suffixCluster = () => toSource(isTruncated ? contentEnd : contentEnd - 1);
  for (const piece of piecesOf(flow, line)) {
    const placed = placePiece(
      piece,
      line,
      flow.scale,
      piece.shaped === flow.shaped ? toSource : suffixCluster,
    );
    if (piece.run.level % 2) placed.reverse();
    for (const glyph of placed) glyphs.push(glyph);
  }
  return glyphs;
}

/** The glyphs of a piece in logical order. */
function placePiece(
  { shaped, run, start, end, x, width, gap }: Piece,
  line: PlacedLine,
  scale: number,
  toSource: (offset: number) => number,
): Glyph[] {
  const { font } = run;
  if (!font) return [];
  const { data } = shaped.glyphs;
  const fontSize = run.style.fontSize * scale;
  const isRightToLeft = run.level % 2 === 1;
  const glyphs: Glyph[] = [];
  const last = shaped.glyphs.indexAt(end) - GLYPH_SIZE;
  let pen = isRightToLeft ? x + width : x;
  let grapheme = start;
  for (let index = shaped.glyphs.indexAt(start); index <= last; index += GLYPH_SIZE) {
    const cluster = data[index + CLUSTER]! | 0;
    const next = index < last ? data[index + GLYPH_SIZE + CLUSTER]! | 0 : end;
    let advance = data[index + ADVANCE]! * scale;
    if (gap && next > cluster && shaped.marks[next]! & GRAPHEME) {
      if (hasGap(shaped, line.content, grapheme, next)) advance += gap;
      grapheme = next;
    }
    if (isRightToLeft) pen -= advance;
    const glyph = {
      id: data[index + ID]! | 0,
      font,
      fontSize,
      cluster: toSource(cluster),
      x: pen + data[index + OFFSET_X]! * scale,
      y: line.baseline + data[index + OFFSET_Y]! * scale,
      advance,
    };
    if (!isRightToLeft) pen += advance;
    if (font instanceof Font) {
      glyphs.push(glyph as FontGlyph);
    } else {
      const text = shaped.text.slice(cluster, Math.min(next, cluster + MAX_SYSTEM_TEXT));
      glyphs.push({ ...glyph, font, text: isRightToLeft ? mirrored(text) : text });
    }
  }
  return glyphs;
}
