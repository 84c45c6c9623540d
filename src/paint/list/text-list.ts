// Takes: placed text and its appearances.
// Gives: a display list: layers of glyphs and bars in CSS pixels, which know of no renderer.
import type { Rect } from '../../common/rects.js';
import type { FieldMode } from '../../field/glyph-fields.js';
import type { Glyph } from '../../font/families/glyph.js';
import type { TextMaterial } from '../../materials/material.js';
import { appearanceIn, revealedAt, type AppearanceRun } from '../../text-style/appearance.js';
import type { Reveal } from '../../text-style/css-terms.js';
import type { TextLayout } from '../../text/text-layout.js';
import { Brush, PLAIN, type SharedPaint } from './brush.js';
import { multiply, opaque, parseColor, WHITE, type Color } from './color.js';
import type { DisplayList } from './display-list.js';
import { placeGradient } from './gradients.js';
import { Depth, Layers } from './layers.js';
import { rejectionOf } from './rejections.js';

/** Placed text, and how it looks. Colours are CSS's, and lengths are the layout's. */
export interface PaintedText {
  readonly layout: TextLayout;
  readonly appearances: readonly AppearanceRun[];
  /** For text whose appearance has none. */
  readonly color: string | Color;
  /** Multiplies every colour. */
  readonly tint?: string | Color | undefined;
  readonly renderMode?: FieldMode | undefined;
  /** Each looks like the text at its cluster. */
  readonly addedGlyphs?: readonly Glyph[] | undefined;
  /** Without it, all of the text shows. */
  readonly reveal?: Reveal | undefined;
  /** They lie behind the text. */
  readonly highlights?: readonly (Rect & { readonly color: string })[] | undefined;
}

export interface ListOptions {
  readonly startLine?: number;
  readonly endLine?: number;
  /** Leaves out the glyphs whose origins are not between these values of x. */
  readonly from?: number;
  readonly to?: number;
  /** Gives the glyphs to draw in place of some, such as bitmaps for those that have colours. */
  readonly substitute?: (glyphs: Glyph[]) => Glyph[];
  /** Adds the underlines and their kin of one line, given its glyphs. Without it there are none. */
  readonly decorate?:
    | ((shared: SharedPaint, text: PaintedText, glyphs: Glyph[], baseline: number) => void)
    | undefined;
  /** A material that a renderer cannot use leaves its text plain. */
  readonly canShade?: (material: TextMaterial) => boolean;
  /** Told of a material that did not compile, and of what a writer of glyph data threw. */
  readonly report?: (error: unknown) => void;
}

/** Looks apply to glyphs by their clusters. They have no part in shaping, so never split a word. */
export function listText(text: PaintedText, options: ListOptions = {}): DisplayList {
  const { layout, appearances, addedGlyphs, reveal } = text;
  const { lines } = layout;
  const { startLine = 0, endLine = lines.length, from = -Infinity, to = Infinity } = options;
  const { substitute = (glyphs: Glyph[]) => glyphs, decorate } = options;
  const shared = sharedPaintOf(text, options);
  const only = appearances.length === 1 ? appearances[0]!.appearance : undefined;
  let brush: Brush | undefined;
  const addGlyphs = (glyphs: Glyph[]): void => {
    for (const glyph of substitute(glyphs)) {
      const { cluster, fontSize, x } = glyph;
      const revealed = revealedAt(reveal, cluster);
      if (!(fontSize > 0 && revealed > 0 && x >= from && x <= to)) continue;
      const appearance = only ?? appearanceIn(appearances, cluster);
      if (
        brush?.appearance !== appearance ||
        brush.fontSize !== fontSize ||
        brush.revealed !== revealed
      ) {
        brush = new Brush(shared, appearance, fontSize, revealed);
      }
      brush.add(glyph);
    }
  };

  for (let index = startLine; index < endLine; index++) {
    const { start, baseline } = lines[index]!;
    if (revealedAt(reveal, start) === 0) break;
    const glyphs = layout.glyphsOn(index);
    decorate?.(shared, text, glyphs, baseline);
    addGlyphs(glyphs);
  }
  if (addedGlyphs) {
    const top = startLine > 0 ? lines[startLine - 1]!.y : -Infinity;
    const bottom = lines[endLine + 1]?.y ?? Infinity;
    addGlyphs(addedGlyphs.filter(({ y }) => y >= top && y <= bottom));
  }
  addHighlights(text, shared);
  return shared.layers.finish();
}

function sharedPaintOf(text: PaintedText, { canShade, report }: ListOptions): SharedPaint {
  return {
    layers: new Layers(),
    color: parseColor(text.color),
    tint: parseColor(text.tint, WHITE),
    mode: text.renderMode ?? 'sdf',
    place: (gradient, current) => placeGradient(gradient, text.layout, current),
    canShade(material) {
      const isUsable = !rejectionOf(material) && (canShade?.(material) ?? true);
      const rejection = rejectionOf(material);
      if (rejection) report?.(rejection);
      return isUsable;
    },
    report: (error) => report?.(error),
  };
}

function addHighlights({ highlights = [], layout }: PaintedText, shared: SharedPaint): void {
  for (const { x, y, width, height, color } of highlights) {
    const ink = multiply(parseColor(color, shared.color), shared.tint);
    const paint = { ...PLAIN, color: opaque(ink) };
    const { items } = shared.layers.at(Depth.Highlight, ink[3]);
    items.push({ kind: 'bar', x, y, fontSize: layout.fontSize, paint, width, height });
  }
}
