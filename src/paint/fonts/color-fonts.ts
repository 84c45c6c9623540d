// Takes: glyphs that have no outline for a distance field: those with colours, and those of no font of ours.
// Gives: fonts with which the browser draws them, in a page or in a worker.
//
// The browser gets a copy of the font in which each glyph has a private character. It then draws
// the very glyph that our shaping chose.
import type { Font } from '../../font/faces/font.js';
import type { Glyph } from '../../font/families/glyph.js';
import type { SystemFont } from '../../font/families/system-font.js';
import { writeUnicodeMap } from '../../font/files/repair.js';
import { readSfnt, sizeOfSfnt, viewOf, writeSfnt } from '../../font/files/sfnt.js';
import { hasInk } from '../list/browser-glyphs.js';
import { appearanceIn, type AppearanceRun } from '../../text-style/appearance.js';
import type { TextLayout } from '../../text/text-layout.js';
import { pngGlyph } from './png-glyphs.js';
import { addFace, SHARED_PREFIX } from './shared-faces.js';
import { systemFonts } from './system-fonts.js';

const FIRST_PRIVATE = 0xf0000;

/** A CPAL table that has one palette. */
export interface Palette {
  /** The same for the same colours. */
  readonly key: string;
  readonly table: Uint8Array;
}

interface Copy {
  readonly face: FontFace;
  readonly font: SystemFont;
}

/** A canvas takes no `font-palette`, so each palette of a font has a copy, by its key. */
const copies = new WeakMap<Font, Map<string, Copy>>();
let copyCount = 0;
const system = () => systemFonts({ fontWeight: 400, fontStyle: 'normal', lang: '' });

function bytesByGlyph(font: Font, palette: Palette | undefined): Uint8Array<ArrayBuffer> {
  const { flavor, tables: original } = readSfnt(font.bytes(), 0);
  const tables = new Map(original);
  const count = viewOf(tables.get('maxp')!).getUint16(4);
  const pairs = Array.from({ length: count }, (_, id): [number, number] => [
    FIRST_PRIVATE + id,
    id,
  ]);
  tables.set('cmap', writeUnicodeMap(pairs.slice(1)));
  if (palette) tables.set('CPAL', palette.table);
  // Firefox would prefer these pictures, whose colours are mostly fixed.
  if (palette && tables.has('COLR')) tables.delete('SVG ');
  for (const name of ['GSUB', 'GPOS']) tables.delete(name);
  const bytes = new Uint8Array(sizeOfSfnt({ flavor, tables }));
  writeSfnt({ flavor, tables }, bytes);
  return bytes;
}

function copyOf({ base }: Font, palette?: Palette): Copy {
  const known = copies.get(base) ?? new Map<string, Copy>();
  const key = palette?.key ?? '';
  if (!known.has(key)) {
    const name = `${SHARED_PREFIX}glyphs-${copyCount++}`;
    const css = (fontSize: number) => `${fontSize}px ${name}`;
    const face = addFace(base, new FontFace(name, bytesByGlyph(base, palette)));
    copies.set(base, known.set(key, { face, font: { lang: '', css, measure: () => undefined } }));
  }
  return known.get(key)!;
}

const isBeingRead = ({ status }: FontFace) => status === 'loading' || status === 'unloaded';

/** Set while the browser is still reading one of some colour fonts. It never rejects. */
export function untilRead(fonts: readonly Font[]): Promise<unknown> | undefined {
  const waiting = fonts.map((font) => copyOf(font).face).filter(isBeingRead);
  return waiting.length > 0 ? Promise.allSettled(waiting.map(({ loaded }) => loaded)) : undefined;
}

/**
 * Turns each colour glyph into text for the browser to draw. One whose image is not decoded yet is
 * left out, and `waitFor` is told when it will be.
 */
export function asBitmaps(
  glyphs: Glyph[],
  {
    layout,
    text,
    appearances,
  }: { layout: TextLayout; text: string; appearances: readonly AppearanceRun[] },
  waitFor?: (decoding: Promise<unknown>) => void,
  paletteFor?: (font: Font, value: string) => Palette | undefined,
): Glyph[] {
  let drawn = -1;
  const palettes = new Map<string, Palette | undefined>();
  const paletteAt = (font: Font, cluster: number) => {
    const { palette = 'normal' } = appearanceIn(appearances, cluster);
    const key = `${font.id} ${palette}`;
    if (!palettes.has(key)) palettes.set(key, paletteFor?.(font.base, palette));
    return palettes.get(key);
  };
  return glyphs.flatMap((glyph): Glyph | [] => {
    if (glyph.text !== undefined || !glyph.font.face.hasColor) return glyph;
    const { font, id, cluster, advance } = glyph;
    const isFirst = advance > 0 && cluster !== drawn;
    if (advance > 0) drawn = cluster;
    const character = String.fromCodePoint(FIRST_PRIVATE + id);
    const copy = font.isColorGlyph(id)
      ? copyThatDraws(copyOf(font, paletteAt(font, cluster)), character)
      : undefined;
    const colorFont = copy ?? pngGlyph(font, id);
    if (colorFont instanceof Promise) {
      waitFor?.(colorFont);
      return [];
    }
    if (colorFont) return { ...glyph, font: colorFont, text: character };
    if (font.outline(id).commands.length > 0) return glyph;
    // It is in a format that we or the browser cannot draw, such as SVG.
    const grapheme = text.slice(cluster, layout.nextCaretOffset(cluster));
    return isFirst ? { ...glyph, font: system(), text: grapheme } : [];
  });
}

/** A browser may refuse a colour font, or take it and drop the table with the colours. */
function copyThatDraws(
  { face, font }: Copy,
  text: string,
): SystemFont | Promise<unknown> | undefined {
  if (isBeingRead(face)) return Promise.allSettled([face.loaded]);
  return face.status === 'loaded' && hasInk({ font, text }) ? font : undefined;
}
