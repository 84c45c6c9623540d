// Takes: placed text and its appearances.
// Gives: a display list: layers of glyphs and bars in CSS pixels, which know of no renderer.
import { firstIndex } from '../../common/lists.js';
import type { Rect } from '../../common/rects.js';
import type { FieldMode } from '../../field/glyph-fields.js';
import type { Glyph } from '../../font/families/glyph.js';
import type { TextMaterial } from '../../materials/material.js';
import type { Appearance, AppearanceRun } from '../../text-style/appearance.js';
import type { TextLayout } from '../../text/text-layout.js';
import { Brush, PLAIN, type SharedPaint } from './brush.js';
import { multiply, opaque, parseColor, WHITE } from './color.js';
import { decorationsOf } from './decorations.js';
import type { DisplayList } from './display-list.js';
import { placeGradient } from './gradients.js';
import { Depth, Layers } from './layers.js';
import { rejectionOf } from './rejected-materials.js';

/** Placed text, and how it looks. Colours are CSS's, and lengths are the layout's. */
export interface PaintedText {
  readonly layout: TextLayout;
  readonly appearances: readonly AppearanceRun[];
  /** For text whose appearance has none. */
  readonly color: string;
  /** Multiplies every colour. */
  readonly tint?: string | undefined;
  readonly renderMode?: FieldMode | undefined;
  /** Each looks like the text at its cluster. */
  readonly addedGlyphs?: readonly Glyph[] | undefined;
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
  /** A material that a renderer cannot use leaves its text plain. */
  readonly canShade?: (material: TextMaterial) => boolean;
  /** Told of a material that did not compile, and of what a writer of glyph data threw. */
  readonly report?: (error: unknown) => void;
}

const NO_APPEARANCE: Appearance = {};

/** Looks apply to glyphs by their clusters. They have no part in shaping, so never split a word. */
export function listText(text: PaintedText, options: ListOptions = {}): DisplayList {
  const { layout, appearances, addedGlyphs } = text;
  const { lines } = layout;
  const { startLine = 0, endLine = lines.length, from = -Infinity, to = Infinity } = options;
  const { substitute = (glyphs: Glyph[]) => glyphs } = options;
  const shared = sharedPaintOf(text, options);
  const appearanceAt = (offset: number): Appearance =>
    appearances[firstIndex(appearances.length - 1, (i) => appearances[i + 1]!.start > offset)]
      ?.appearance ?? NO_APPEARANCE;

  const only = appearances.length === 1 ? appearanceAt(0) : undefined;
  let brush: Brush | undefined;
  const addGlyphs = (glyphs: Glyph[]): void => {
    for (const glyph of substitute(glyphs)) {
      const { cluster, fontSize, x } = glyph;
      if (!(fontSize > 0 && x >= from && x <= to)) continue;
      const appearance = only ?? appearanceAt(cluster);
      if (brush?.appearance !== appearance || brush.fontSize !== fontSize) {
        brush = new Brush(shared, appearance, fontSize);
      }
      brush.add(glyph);
    }
  };
  const addDecorations = (glyphs: Glyph[], baseline: number): void => {
    const line = { glyphs, baseline, fontSize: layout.fontSize, appearanceAt };
    for (const kind of ['underline', 'strikethrough'] as const) {
      const depth = kind === 'underline' ? Depth.Face : Depth.Strikethrough;
      for (const bar of decorationsOf(line, kind)) {
        const { glyph } = bar;
        const appearance = appearanceAt(glyph.cluster);
        new Brush(shared, appearance, glyph.fontSize, depth, appearance[kind]!.color).add(
          glyph,
          bar,
        );
      }
    }
  };

  const isDecorated = appearances.some(({ appearance: a }) => a.underline ?? a.strikethrough);
  for (let index = startLine; index < endLine; index++) {
    const glyphs = layout.glyphsOn(index);
    if (isDecorated) addDecorations(glyphs, lines[index]!.baseline);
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
