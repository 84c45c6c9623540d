// The text engine rounds to pixels where a browser does, so it cannot lay out an em of 0.01. Every label
// is laid out at one size, and is scaled to its own as it is drawn.
import { VALUE_PARSERS, type ValueParsers } from '../markup/styles/values.js';

/** The font size that every label is laid out at, in pixels. */
export const EM = 100;

/** A number with its unit. The other choices step over the digits in colours. */
const QUANTITY = /\([^)]*\)|[#a-z]\w*|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z%]*)/gi;

/** Takes off the noise of a division, so that labels of one shape share a style whatever their size. */
export const toPixels = (length: number, scale: number): number =>
  Number.isFinite(length) ? Math.round(length * scale * 1e6) / 1e6 : length;

/** Rewrites the lengths in a value from a label's units to pixels. Ems and percentages stay. */
export function scaleLengths(value: string, scale: number): string {
  return value.replace(QUANTITY, (whole, amount?: string, unit = '') =>
    amount && /^(p[xt])?$/i.test(unit as string)
      ? `${toPixels(+amount, scale)}${unit as string}`
      : whole,
  );
}

/** Parsers for markup whose lengths are in a label's units. `scale` is pixels to a unit. */
export function scaledParsers(scale: number): ValueParsers {
  const { length, outline, shadows, glow } = VALUE_PARSERS;
  return {
    ...VALUE_PARSERS,
    length: (value, fontSize) => length(scaleLengths(value, scale), fontSize),
    outline: (value) => outline(scaleLengths(value, scale)),
    shadows: (value) => shadows(scaleLengths(value, scale)),
    glow: (value) => glow(scaleLengths(value, scale)),
  };
}
