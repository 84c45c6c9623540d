// How high a decoration lies, and how thick it is. CSS leaves most of that open, and we follow Chromium.
import type { DecorationMetrics } from '../../font/faces/font.js';
import type { Glyph } from '../../font/families/glyph.js';
import { parseLength } from '../../markup/styles/values.js';
import type { DecorationCss } from '../../text-style/css-terms.js';

export type DecorationKind = 'underline' | 'overline' | 'strikethrough';

/** In pixels. */
export interface LinePlace {
  readonly top: number;
  readonly thickness: number;
}

/** What a line is placed by, in ems. */
export interface LineFont {
  readonly metrics: { readonly ascent: number; readonly descent: number };
  readonly underline: DecorationMetrics;
}

export interface LineContext {
  /** How much larger the text is drawn than its CSS says. */
  readonly scale: number;
  /** Those of the element that asks for the line. */
  readonly baseline: number;
  readonly font: LineFont | undefined;
  /** One of the text that it runs along. */
  readonly glyph: Pick<Glyph, 'y' | 'fontSize'> & { readonly font: Glyph['font'] | LineFont };
}

/** For a system font, whose tables cannot be read. */
export const USUAL_FONT: LineFont = {
  metrics: { ascent: 0.92, descent: 0.23 },
  underline: { offset: 0.1, thickness: 0.06 },
};

export function placeLine(
  kind: DecorationKind,
  css: Omit<DecorationCss, 'style' | 'skipInk'>,
  context: LineContext,
): LinePlace {
  const { scale, glyph, font = USUAL_FONT } = context;
  const size = parseFloat(css.fontSize) * scale;
  const pixels = (value: string) => lengthOf(value, size, scale);
  const wanted = pixels(css.thickness);
  const automatic = css.thickness === 'from-font' ? font.underline.thickness * size : size / 10;
  const thickness = Math.max(wanted === undefined ? automatic : Math.round(wanted), 1);

  if (kind !== 'underline') {
    // These two go by the text itself, and not by the element that asks for them.
    const { metrics } = 'metrics' in glyph.font ? glyph.font : font;
    const ascent = Math.round(metrics.ascent * glyph.fontSize);
    const over = Math.round(glyph.y) - ascent;
    const top =
      kind === 'overline' ? over - Math.floor(thickness) : over + (2 * ascent) / 3 - thickness / 2;
    return { top, thickness };
  }
  const offset = pixels(css.offset);
  let drop = Math.round(offset ?? Math.ceil(thickness / 2));
  if (css.position.includes('from-font'))
    drop = Math.round(font.underline.offset * size + (offset ?? 0));
  if (css.position.includes('under')) {
    const { ascent, descent } = font.metrics;
    drop = Math.floor((size * descent) / (ascent + descent) + (offset ?? 0)) + 1;
  }
  return { top: Math.round(context.baseline) + drop, thickness };
}

/** A tag's line lies as that of HTML's `<u>` or `<s>` would, were that as large as `glyph`. */
export function placeTagLine(kind: DecorationKind, glyph: Glyph, baseline: number): LinePlace {
  const css = {
    thickness: 'auto',
    offset: 'auto',
    position: 'auto',
    fontSize: `${glyph.fontSize}px`,
  };
  return placeLine(kind, css, {
    scale: 1,
    baseline,
    font: undefined,
    glyph: { ...glyph, y: baseline },
  });
}

/** A computed length: pixels, a share of the font size, or their sum. Undefined for a keyword. */
function lengthOf(value: string, fontSize: number, scale: number): number | undefined {
  const terms = value.replace(/([-+]) /g, '$1').match(/[-+]?\d[\d.e+-]*(px|%)/g);
  return terms?.reduce((sum, term) => sum + scale * parseLength(term, fontSize / scale)!, 0);
}
