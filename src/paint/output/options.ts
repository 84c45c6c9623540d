// The arguments of `drawText` and `textToSvg`, and their checks.
import { BoundedCache } from '../../common/bounded-cache.js';
import { show } from '../../common/messages.js';
import { EFFECTS } from '../../markup/styles/effects.js';
import type { Appearance } from '../../text-style/appearance.js';
import { TextLayout } from '../../text/text-layout.js';
import { readColor } from '../figures/css-colors.js';
import { BLACK, type Color } from '../list/color.js';

/** How the whole text looks, where its markup does not say. Effects are written as on `<uni-text>`. */
export interface TextPaintOptions {
  /** A CSS colour. Default black. */
  color?: string | undefined;
  /** Such as `gold, orangered`, or a CSS gradient. */
  gradient?: string | undefined;
  /** A width and a colour, such as `2 black`. `true` gives the usual one. */
  outline?: string | number | boolean | undefined;
  /** As `text-shadow`, such as `0 4 8 #0008`. */
  shadow?: string | number | boolean | undefined;
  /** A radius and a colour, such as `8 gold`. */
  glow?: string | number | boolean | undefined;
}

/** The function that the user called, which every message names. */
export type Caller = 'drawText' | 'textToSvg';

const warned = /* @__PURE__ */ new BoundedCache<string, true>(200);

/** A game draws every frame, and may lay out every frame too. */
export function warnOnce(caller: Caller, problem: string): void {
  const message = `${caller}: ${problem}`;
  if (warned.get(message)) return;
  warned.set(message, true);
  console.warn(message);
}

export function refuse(caller: Caller, name: string, expected: string, value: unknown): never {
  throw new TypeError(`${caller}: ${name} must be ${expected}, not ${show(value)}.`);
}

export function checkArguments(caller: Caller, layout: unknown, options: unknown): void {
  if (layout instanceof Promise) {
    throw new TypeError(`${caller}: the layout is a promise. Await it first.`);
  }
  if (!(layout instanceof TextLayout))
    refuse(caller, 'the layout', 'what layoutText gives', layout);
  if (typeof options !== 'object' || !options) refuse(caller, 'the options', 'an object', options);
}

/** Equal for options that look the same. */
export function keyOf({ color, gradient, outline, shadow, glow }: TextPaintOptions): string {
  return [color, gradient, outline, shadow, glow].map(show).join();
}

export function colorOption(caller: Caller, { color }: TextPaintOptions): Color {
  const value: unknown = color ?? 'currentcolor';
  if (typeof value !== 'string') return refuse(caller, 'color', 'a CSS colour', value);
  if (/^currentcolor$/i.test(value)) return BLACK;
  return readColor(value) ?? refuse(caller, 'color', 'a CSS colour', value);
}

/** A gradient is stretched over the offsets up to `end`. */
export function effectOptions(caller: Caller, options: TextPaintOptions, end: number): Appearance {
  let appearance: Appearance = {};
  for (const [name, field, parse, expected] of EFFECTS) {
    const value: unknown = options[name] ?? false;
    if (value === false || value === 'none') continue;
    const text = value === true ? '' : typeof value === 'number' ? `${value}` : value;
    const effect = typeof text === 'string' ? parse(text) : undefined;
    // Without a browser, the parsers take any word for a colour.
    const parts = effect ? ('stops' in effect ? effect.stops : [effect].flat()) : [];
    const isValid = effect && parts.every(({ color }) => color === undefined || readColor(color));
    if (!isValid) refuse(caller, name, expected, value);
    appearance = { ...appearance, [field]: effect };
  }
  const { gradient } = appearance;
  return gradient ? { ...appearance, gradient: { ...gradient, start: 0, end } } : appearance;
}
