/** An sRGB colour, not premultiplied, with each channel from 0 to 1. */
export type Color = readonly [red: number, green: number, blue: number, alpha: number];

const LEGACY_SYNTAX = /^rgba?\(([\d.]+), ([\d.]+), ([\d.]+)(?:, ([\d.]+))?\)$/;

let swatch: CanvasRenderingContext2D | undefined;

/** Reads a computed CSS colour, in any colour space. */
export function parseColor(css: string): Color {
  const [, red, green, blue, alpha = 1] = LEGACY_SYNTAX.exec(css) ?? [];
  if (red) return [Number(red) / 255, Number(green) / 255, Number(blue) / 255, Number(alpha)];

  // oklch() and its kin keep their own syntax when computed. The browser converts them as it draws.
  swatch ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  const [, opaque = css, opacity = 1] = /^(.*) \/ ([\d.]+)\)$/.exec(css) ?? [];
  swatch.fillStyle = opaque === css ? css : `${opaque})`;
  swatch.fillRect(0, 0, 1, 1);
  const [r = 0, g = 0, b = 0] = swatch.getImageData(0, 0, 1, 1).data;
  return [r / 255, g / 255, b / 255, Number(opacity)];
}
