import type { Rect } from '../../common/rects.js';
import type { Glyph } from '../../font/families/glyph.js';
import type { Appearance } from '../../text-style/appearance.js';

export type DecorationKind = 'underline' | 'strikethrough';

/** A piece of an underline or a strikethrough, which looks like the text of `glyph`. */
export interface Decoration extends Rect {
  readonly glyph: Glyph;
}

export interface DecoratedLine {
  /** From left to right. */
  readonly glyphs: readonly Glyph[];
  readonly baseline: number;
  /** That of the text outside any span. */
  readonly fontSize: number;
  appearanceAt(offset: number): Appearance;
}

/** For a system font, whose tables cannot be read. In ems, down to the line's top edge. */
const USUAL_METRICS = {
  underline: { offset: 0.1, thickness: 0.06 },
  strikethrough: { offset: -0.32, thickness: 0.06 },
};

/** In ems. A wider gap between two ranges is a tab or an object, which is in neither. */
const WIDEST_JOINT = 0.25;

/** Glyphs are taken as they stand on the screen, so a range that bidi splits gets several lines. */
export function decorationsOf(line: DecoratedLine, kind: DecorationKind): Decoration[] {
  const stretches: Glyph[][] = [];
  let last: { glyph: Glyph; appearance: Appearance } | undefined;
  for (const glyph of line.glyphs) {
    if (glyph.advance <= 0) continue;
    const appearance = line.appearanceAt(glyph.cluster);
    const gap = last ? glyph.x - last.glyph.x - last.glyph.advance : Infinity;
    const joins = appearance === last?.appearance || gap < WIDEST_JOINT * glyph.fontSize;
    if (appearance[kind] && !joins) stretches.push([]);
    if (appearance[kind]) stretches.at(-1)!.push(glyph);
    last = appearance[kind] && { glyph, appearance };
  }
  return stretches.flatMap((glyphs) => piecesOf(glyphs, line, kind));
}

/** An unbroken line keeps one height and thickness: those of its largest glyph's font. */
function piecesOf(glyphs: Glyph[], line: DecoratedLine, kind: DecorationKind): Decoration[] {
  const largest = glyphs.reduce((a, b) => (b.fontSize > a.fontSize ? b : a));
  const { offset, thickness } = (largest.text === undefined ? largest.font : USUAL_METRICS)[kind];
  // A superscript takes its line along, but a glyph that shaping lifted does not.
  const baseline = largest.fontSize === line.fontSize ? line.baseline : largest.y;
  const [y, height] = [baseline + offset * largest.fontSize, thickness * largest.fontSize];

  // A material works glyph by glyph, and so it does on the line.
  const starts = glyphs.filter(({ cluster }, index) => {
    const appearance = line.appearanceAt(cluster);
    const before = glyphs[index - 1];
    return !before || !!appearance.materials || appearance !== line.appearanceAt(before.cluster);
  });
  const end = glyphs.at(-1)!.x + glyphs.at(-1)!.advance;
  return starts.map((glyph, index) => {
    return { glyph, x: glyph.x, y, width: (starts[index + 1]?.x ?? end) - glyph.x, height };
  });
}
