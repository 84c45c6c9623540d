// The glyphs that have colours of their own, read from the font's tables with no help from a browser.
import { BoundedCache } from '../../common/bounded-cache.js';
import { messageOf } from '../../common/messages.js';
import { scaleRect } from '../../common/rect-math.js';
import type { Font } from '../../font/faces/font.js';
import { readColorBitmap } from '../../font/files/color-bitmaps.js';
import { readColorPaint } from '../../font/files/color-paints.js';
import { sizeOfPng } from '../../font/files/png.js';
import { readSbixBitmap } from '../../font/files/sbix.js';
import { readSfnt, viewOf, type Sfnt } from '../../font/files/sfnt.js';
import type { Color } from '../list/color.js';
import type { MaybeFigure } from './figure.js';
import { figureOfPaint } from './paint-graph.js';
import type { Path } from './paths.js';

/** In font units, with y down. */
export interface ColorGlyph {
  readonly figure: MaybeFigure;
  /** The outlines that it is made of. A picture has none. */
  readonly paths?: readonly Path[];
}

interface Reading {
  readonly glyph?: ColorGlyph | undefined;
  readonly problem?: string;
  /** Set if the glyph has a part in the colour of the text. */
  readonly foreground?: Color | undefined;
}

interface ColorFont {
  readonly sfnt: Sfnt;
  readonly readings: BoundedCache<number, Reading>;
}

const COLOR_TABLES = ['COLR', 'CPAL', 'CBLC', 'CBDT', 'sbix', 'SVG '];

const fonts = /* @__PURE__ */ new WeakMap<Font, ColorFont>();

/** Undefined for a glyph that is drawn from its outline. As in the page, the font is at its default. */
export function colorGlyphOf(
  font: Font,
  id: number,
  foreground: Color,
  warn: (problem: string) => void,
): ColorGlyph | undefined {
  // The fonts of waves and dots have no file.
  if (!(font as Partial<Font>).face?.hasColor) return undefined;
  const { sfnt, readings } = colorFontOf(font.base);
  let reading = readings.get(id);
  if (!reading || reading.foreground?.some((channel, i) => channel !== foreground[i])) {
    reading = readings.set(id, read(font.base, sfnt, id, foreground));
  }
  if (reading.problem) {
    warn(`A colour glyph of "${font.familyName}" is drawn plain, because ${reading.problem}.`);
  }
  return reading.glyph;
}

function colorFontOf(font: Font): ColorFont {
  if (!fonts.has(font)) {
    const { flavor, tables } = readSfnt(font.bytes(), 0);
    // Copies, so that the rest of the file is let go.
    const kept = [...tables].flatMap(([name, table]) =>
      COLOR_TABLES.includes(name) ? [[name, table.slice()] as const] : [],
    );
    fonts.set(font, { sfnt: { flavor, tables: new Map(kept) }, readings: new BoundedCache(500) });
  }
  return fonts.get(font)!;
}

function read(font: Font, sfnt: Sfnt, id: number, textColor: Color): Reading {
  try {
    let foreground: Color | undefined;
    const paint = readColorPaint(sfnt, id, () => (foreground = textColor));
    if (paint) return { glyph: figureOfPaint(font, paint), foreground };
    const bitmap = readColorBitmap(sfnt, id) ?? readSbixBitmap(sfnt, id);
    if (!bitmap) return hasDocument(sfnt, id) ? { problem: 'SVG glyphs are not read' } : {};
    sizeOfPng(bitmap.png);
    const bounds = scaleRect(bitmap.box, font.unitsPerEm);
    if (!Number.isFinite(bounds.width)) throw new RangeError('its picture has no size');
    return { glyph: { figure: { kind: 'image', bounds, png: bitmap.png } } };
  } catch (error) {
    return { problem: `it cannot be read: ${messageOf(error)}` };
  }
}

function hasDocument({ tables }: Sfnt, id: number): boolean {
  const table = tables.get('SVG ');
  if (!table) return false;
  const view = viewOf(table);
  const list = view.getUint32(2);
  for (let left = view.getUint16(list), at = list + 2; left > 0; left--, at += 12) {
    if (view.getUint16(at) <= id && id <= view.getUint16(at + 2)) return true;
  }
  return false;
}
