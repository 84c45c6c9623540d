// Small conversions between our numbers and CSS text.

/** Sizes read from the page that differ by less than this are the same. It lays out in 64ths. */
export const PAGE_EPSILON = 0.02;

export function near(a: number, b: number): boolean {
  return Math.abs(a - b) < PAGE_EPSILON;
}

export function px(value: number): string {
  return `${value}px`;
}

/** A size that the page, which rounds down to 64ths of a pixel, will not make smaller. */
export function roundedUp(value: number): number {
  return Math.ceil(value * 64 - 0.05) / 64;
}

export function pxRoundedUp(value: number): string {
  return px(roundedUp(value));
}

/** The pixels in a resolved CSS length, or NaN for a keyword or a percentage. */
export function pixelsOf(value: string): number {
  const pixels = value.endsWith('px') ? parseFloat(value) : NaN;
  // The text has six digits, which is too few for most 64ths.
  const exact = Math.round(pixels * 64) / 64;
  return Math.abs(exact - pixels) <= Math.abs(pixels) * 5e-6 ? exact : pixels;
}

/** The pixels of each side in a resolved shorthand, in the order top, right, bottom, left. */
export function sidesOf(shorthand: string): [number, number, number, number] {
  const [top = 0, right = top, bottom = top, left = right] = shorthand
    .split(' ')
    .map((side) => pixelsOf(side) || 0);
  return [top, right, bottom, left];
}

/** A margin or padding in pixels. Firefox leaves percentages in the shorthand, but not in its sides. */
export function resolvedSides(computed: CSSStyleDeclaration, name: 'margin' | 'padding'): string {
  const shorthand = computed[name];
  if (/^[-\d.px ]+$/.test(shorthand)) return shorthand;
  const sides = ['top', 'right', 'bottom', 'left'];
  return sides.map((side) => computed.getPropertyValue(`${name}-${side}`)).join(' ');
}

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function camelCase(name: string): string {
  return name.replace(/-./g, (dashed) => dashed[1]!.toUpperCase());
}

/** Gives every bare number in a value the unit `px`. */
export function withPixels(value: unknown): string {
  const words = String(value).trim().split(/\s+/);
  return words.map((word) => (word && Number.isFinite(+word) ? px(+word) : word)).join(' ');
}
