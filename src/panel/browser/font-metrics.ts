// What the browser's own font for a style measures.
import { BoundedCache } from '../../common/bounded-cache.js';

export interface FontMetrics {
  readonly size: number;
  readonly ascent: number;
  readonly descent: number;
  /** How far the baseline lies below the middle of a text's box. */
  readonly drop: number;
  /** The value for a canvas's `font`, at any size. */
  readonly fontAt: (size: number) => string;
  readonly widthOf: (text: string) => number;
}

const known = new BoundedCache<string, FontMetrics>(64);
let ruler: OffscreenCanvasRenderingContext2D | undefined;
let rulerFont = '';
/** Goes up when fonts have loaded, since the same name then stands for another. */
let version = 0;

function measure(font: string, rendering: CanvasTextRendering, text: string): TextMetrics {
  if (!ruler) {
    ruler = new OffscreenCanvas(1, 1).getContext('2d')!;
    document.fonts.addEventListener('loadingdone', () => version++);
  }
  if (font !== rulerFont) ruler.font = rulerFont = font;
  ruler.textRendering = rendering;
  return ruler.measureText(text);
}

export function fontMetrics(css: CSSStyleDeclaration): FontMetrics {
  const { fontStyle, fontVariantCaps, fontWeight, fontFamily } = css;
  const caps = fontVariantCaps === 'small-caps' ? fontVariantCaps : '';
  const fontAt = (size: number) => `${fontStyle} ${caps} ${fontWeight} ${size}px ${fontFamily}`;
  const size = parseFloat(css.fontSize);
  const font = fontAt(size);
  // Chromium rounds the ascent and the descent in another way for that.
  const rendering = css.textRendering === 'geometricprecision' ? 'geometricPrecision' : 'auto';
  const key = `${version} ${document.fonts.status} ${rendering} ${font}`;
  const found = known.get(key);
  if (found) return found;
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = measure(
    font,
    rendering,
    '',
  );
  const widths = new BoundedCache<string, number>(4096);
  const widthOf = (text: string) =>
    widths.get(text) ?? widths.set(text, measure(font, rendering, text).width);
  return known.set(key, { size, ascent, descent, drop: (ascent - descent) / 2, fontAt, widthOf });
}
