// The values that tags and attributes take. They may come from anyone, so each is held in bounds.
import { clamp } from '../../common/numbers.js';
import { split } from '../../common/split.js';
import type {
  GradientStop,
  TextGlow,
  TextGradient,
  TextLength,
  TextOutline,
  TextShadow,
} from '../../text-style/appearance.js';

/** Each gives undefined for a value that it cannot read. */
export interface ValueParsers {
  /** A CSS colour. */
  readonly color: (value: string) => string | undefined;
  /** Pixels, from `12`, `12px`, `1.5em` or `150%`. */
  readonly length: (value: string, fontSize: number) => number | undefined;
  /** `red, blue`, `45deg, red, gold 30%, blue`, `radial, red, blue`, or a CSS gradient function. */
  readonly gradient: (value: string) => Omit<TextGradient, 'start' | 'end'> | undefined;
  /** A width and a colour, in any order. Each may be left out. */
  readonly outline: (value: string) => TextOutline | undefined;
  /** As `text-shadow`, though each part may be left out. */
  readonly shadows: (value: string) => TextShadow[] | undefined;
  /** A radius and a colour, in any order. Each may be left out. */
  readonly glow: (value: string) => TextGlow | undefined;
}

const MAX_VALUE_LENGTH = 1000;
const MAX_STOPS = 16;
const MAX_SHADOWS = 4;
const MAX_EFFECT_PIXELS = 128;
const MAX_EFFECT_EMS = 2;

const QUANTITY = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i;
const COLOR =
  /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]{3,20}|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([\w\s.,%/+-]*\))$/;
const NOT_A_COLOR = /^(none|inherit|initial|unset|revert|currentcolor)$/;
const DEGREES: Record<string, number> = { '': 1, deg: 1, turn: 360, rad: 180 / Math.PI };

function quantityOf(value: string): [amount: number, unit: string] | undefined {
  const [, amount, unit] = QUANTITY.exec(value.trim()) ?? [];
  return amount ? [clamp(Number(amount), -1e9, 1e9), unit!.toLowerCase()] : undefined;
}

/** Where there is no browser to ask, any word passes for the name of a colour. */
export function parseCssColor(value: string): string | undefined {
  const color = value.trim().toLowerCase();
  if (color.length > MAX_VALUE_LENGTH || !COLOR.test(color) || NOT_A_COLOR.test(color)) return;
  const { CSS } = globalThis as { CSS?: { supports(property: string, value: string): boolean } };
  return CSS?.supports('color', color) === false ? undefined : color;
}

export function parseLength(value: string, fontSize: number): number | undefined {
  const [amount = 0, unit] = quantityOf(value) ?? [];
  if (unit === '' || unit === 'px') return amount;
  if (unit === 'pt') return (amount * 4) / 3;
  if (unit === 'em') return amount * fontSize;
  return unit === '%' ? (amount * fontSize) / 100 : undefined;
}

function effectLength(value: string): TextLength | undefined {
  const length = parseLength(value, 1);
  if (length === undefined) return undefined;
  return /(em|%)$/i.test(value)
    ? `${clamp(length, -MAX_EFFECT_EMS, MAX_EFFECT_EMS)}em`
    : clamp(length, -MAX_EFFECT_PIXELS, MAX_EFFECT_PIXELS);
}

const isNegative = (length: TextLength | undefined) => parseFloat(`${length}`) < 0;

/** Up to `count` lengths and at most one colour, with spaces or commas between them. */
function readEffect(value: string, count: number) {
  if (value.length > MAX_VALUE_LENGTH) return undefined;
  const lengths: TextLength[] = [];
  let color: string | undefined;
  for (const part of split(value, ', ')) {
    const length = effectLength(part);
    if (length !== undefined) lengths.push(length);
    else if (/^currentcolor$/i.test(part)) continue;
    else if (color !== undefined || !(color = parseCssColor(part))) return undefined;
  }
  // The last length is a width, a radius or a blur.
  return lengths.length > count || isNegative(lengths[count - 1]) ? undefined : { lengths, color };
}

export function parseOutline(value: string): TextOutline | undefined {
  const effect = readEffect(value, 1);
  if (!effect) return undefined;
  const color = effect.color ?? (/currentcolor/i.test(value) ? undefined : 'black');
  return { width: effect.lengths[0] ?? '0.06em', color };
}

export function parseGlow(value: string): TextGlow | undefined {
  const effect = readEffect(value, 1);
  return effect && { radius: effect.lengths[0] ?? '0.3em', color: effect.color };
}

function parseShadow(value: string): TextShadow | undefined {
  const effect = readEffect(value, 3);
  if (!effect) return undefined;
  const [x = '0.06em', y = x, blur = effect.lengths.length ? 0 : '0.1em'] = effect.lengths;
  const color = effect.color ?? (/currentcolor/i.test(value) ? undefined : '#00000099');
  return { x, y, blur, color };
}

export function parseShadows(value: string): TextShadow[] | undefined {
  if (value.length > MAX_VALUE_LENGTH) return undefined;
  const parts = split(value, ',');
  // `2, 2, red` is one shadow, and `2 2 red, 0 0 4 blue` is two.
  const isList = parts.some((part) => split(part, ' ').length > 1);
  const shadows = (isList ? parts : [value]).slice(0, MAX_SHADOWS).map(parseShadow);
  return shadows.every((shadow) => shadow !== undefined) ? shadows : undefined;
}

/** A computed `text-shadow`. It is the page's own, so it is held to no bounds. */
export function parseComputedShadows(value: string): TextShadow[] | undefined {
  if (!value || value === 'none') return undefined;
  return split(value, ',').map((shadow) => {
    const parts = split(shadow, ' ');
    const [x = 0, y = 0, blur = 0] = parts.slice(-3).map(parseFloat);
    return { x, y, blur, color: parts.at(-4) };
  });
}

function parseAngle(value: string): number | undefined {
  if (/^to( +(top|bottom|left|right)){1,2}$/.test(value)) {
    const toward = (side: string, opposite: string) =>
      +value.includes(side) - +value.includes(opposite);
    const radians = Math.atan2(toward('right', 'left'), toward('top', 'bottom'));
    return (Math.round(radians * DEGREES.rad!) + 360) % 360;
  }
  const [amount = 0, unit = '?'] = quantityOf(value.replace(/^from /, '')) ?? [];
  return Object.hasOwn(DEGREES, unit) ? (amount * DEGREES[unit]!) % 360 : undefined;
}

/** CSS Images 3 §3.4.3: stops never go back, and those with no place are spread evenly. */
function parseStops(parts: readonly string[]): GradientStop[] | undefined {
  const stops: { offset: number; color: string }[] = [];
  for (const word of parts.flatMap((part) => split(part, ' '))) {
    const [amount, unit] = quantityOf(word) ?? [];
    const last = stops.at(-1);
    const color = amount === undefined ? parseCssColor(word) : last?.color;
    if (!color || (unit && unit !== '%')) return undefined;
    const offset = amount === undefined ? NaN : clamp(unit ? amount / 100 : amount, 0, 1);
    if (amount !== undefined && Number.isNaN(last!.offset)) last!.offset = offset;
    else stops.push({ offset, color });
  }
  if (stops.length < 2 || stops.length > MAX_STOPS) return undefined;
  stops[0]!.offset ||= 0;
  if (Number.isNaN(stops.at(-1)!.offset)) stops.at(-1)!.offset = 1;
  for (let placed = 0, next = 1; next < stops.length; next++) {
    if (Number.isNaN(stops[next]!.offset)) continue;
    const from = stops[placed]!.offset;
    const to = (stops[next]!.offset = Math.max(stops[next]!.offset, from));
    for (let i = placed + 1; i < next; i++) {
      stops[i]!.offset = from + ((to - from) * (i - placed)) / (next - placed);
    }
    placed = next;
  }
  return stops;
}

/** A bare list runs from left to right. `linear-gradient()` runs downward, as it does in CSS. */
export function parseGradient(value: string): Omit<TextGradient, 'start' | 'end'> | undefined {
  if (value.length > MAX_VALUE_LENGTH) return undefined;
  value = value.trim().toLowerCase();
  const [, name, list = value] = /^(linear|radial|conic)-gradient\((.*)\)$/s.exec(value) ?? [];
  const [, word, rest] = /^(?:(linear|radial|conic|circle|ellipse)\b)?(.*)$/s.exec(list.trim())!;
  const kind = name ?? word?.replace(/circle|ellipse/, 'radial') ?? 'linear';
  const parts = split(rest!, ',');
  const angle = parseAngle(parts[0] ?? '');
  const stops = parseStops(parts.slice(angle === undefined ? 0 : 1));
  const usual = kind !== 'linear' ? 0 : name ? 180 : 90;
  return stops && { kind: kind as TextGradient['kind'], angle: angle ?? usual, stops };
}

export const VALUE_PARSERS: ValueParsers = {
  color: parseCssColor,
  length: parseLength,
  gradient: parseGradient,
  outline: parseOutline,
  shadows: parseShadows,
  glow: parseGlow,
};
