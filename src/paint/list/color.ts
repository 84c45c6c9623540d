import { BoundedCache } from '../../common/bounded-cache.js';

/** An sRGB colour, not premultiplied, with each channel from 0 to 1. */
export type Color = readonly [red: number, green: number, blue: number, alpha: number];

export const WHITE: Color = [1, 1, 1, 1];
export const BLACK: Color = [0, 0, 0, 1];

const LEGACY_SYNTAX = /^rgba?\(([\d.]+), ([\d.]+), ([\d.]+)(?:, ([\d.]+))?\)$/;

const known = new BoundedCache<string, Color | null>(500);
let swatch: OffscreenCanvasRenderingContext2D | undefined;

/** Reads a CSS colour, in any colour space. `currentcolor` and what is no colour give `current`. */
export function parseColor(css: string | Color | undefined, current = BLACK): Color {
  if (typeof css !== 'string') return css ?? current;
  const color = known.get(css);
  return (color === undefined ? known.set(css, read(css)) : color) ?? current;
}

function read(css: string): Color | null {
  const [, red, green, blue, alpha = 1] = LEGACY_SYNTAX.exec(css) ?? [];
  if (red) {
    const channel = (value: unknown, most: number): number =>
      Math.min(Number(value) / most, 1) || 0;
    return [channel(red, 255), channel(green, 255), channel(blue, 255), channel(alpha, 1)];
  }
  if (/currentcolor/i.test(css)) return null;

  swatch ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  // A bad colour leaves the style as it was, and a good one is read back in a standard form.
  swatch.fillStyle = swatch.createLinearGradient(0, 0, 0, 0);
  swatch.fillStyle = css;
  const standard: unknown = swatch.fillStyle;
  if (typeof standard !== 'string') return null;
  if (LEGACY_SYNTAX.test(standard)) return read(standard);

  // oklch() and its kin keep their own syntax. The browser converts them as it draws.
  const [, opaque, opacity = 1] = /^(.*) \/ ([\d.]+)\)$/.exec(standard) ?? [];
  if (opaque) swatch.fillStyle = `${opaque})`;
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillRect(0, 0, 1, 1);
  const [r = 0, g = 0, b = 0] = swatch.getImageData(0, 0, 1, 1).data;
  return [r / 255, g / 255, b / 255, Number(opacity)];
}

export function multiply(a: Color, b: Color): Color {
  return b === WHITE ? a : [a[0] * b[0], a[1] * b[1], a[2] * b[2], a[3] * b[3]];
}

export function opaque(color: Color): Color {
  return color[3] === 1 ? color : [color[0], color[1], color[2], 1];
}
