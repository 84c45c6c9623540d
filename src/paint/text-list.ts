import { firstIndex } from '../text/marks.js';
import type { Glyph } from '../text/place-glyphs.js';
import type { Color } from './color.js';
import type { DisplayItem } from './display-list.js';

/** The colour of the text from `start` up to the next run's. */
export interface ColorRun {
  readonly start: number;
  readonly color: Color;
}

/** Colours glyphs by their clusters. Colour has no part in shaping, so it never splits a word. */
export function listGlyphs(glyphs: Iterable<Glyph>, colors: readonly ColorRun[]): DisplayItem[] {
  const list: DisplayItem[] = [];
  for (const glyph of glyphs) {
    const { x, y, fontSize } = glyph;
    if (fontSize <= 0) continue;
    const color = colorAt(colors, glyph.cluster);
    list.push(
      glyph.text === undefined
        ? { kind: 'outline', font: glyph.font, id: glyph.id, x, y, fontSize, color }
        : { kind: 'bitmap', font: glyph.font, text: glyph.text, x, y, fontSize, color },
    );
  }
  return list;
}

function colorAt(runs: readonly ColorRun[], offset: number): Color {
  return runs[firstIndex(runs.length - 1, (index) => runs[index + 1]!.start > offset)]!.color;
}
