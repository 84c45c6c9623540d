// Takes apart computed CSS values, whose syntax the browser has already checked and simplified.
import { split } from '../../common/split.js';

const UNITS: Record<string, number> = { px: 1, deg: 1, turn: 360, grad: 0.9, rad: 180 / Math.PI };

/** A length in pixels, an angle in degrees, a percentage of `whole`, or a `calc()` sum of them. */
export function amountOf(value: string, whole: number): number {
  let sum = 0;
  for (const [, sign, number, unit] of value.matchAll(/(- )?(-?[\d.]+(?:e[+-]?\d+)?)([a-z%]*)/g)) {
    sum += (sign ? -1 : 1) * Number(number) * (unit === '%' ? whole / 100 : (UNITS[unit!] ?? 1));
  }
  return sum;
}

export const isAmount = (value: string): boolean => /^(calc\(|[-\d.])/.test(value);

/** The four values that a shorthand of one to four stands for. */
export function fourOf(shorthand: string): [string, string, string, string] {
  const [first = '0', second = first, third = first, fourth = second] = split(shorthand, ' ');
  return [first, second, third, fourth];
}

const KEYWORDS: Record<string, number> = { left: 0, top: 0, center: 0.5, right: 1, bottom: 1 };

/** A `<position>` within the room that there is to move in. */
export function positionOf(value: string, width: number, height: number): [number, number] {
  const words = split(value, ' ');
  const along = (size: number, word = 'center', offset = '0'): number => {
    const share = KEYWORDS[word];
    if (share === undefined) return amountOf(word, size);
    return share * size + (share === 1 ? -1 : 1) * amountOf(offset, size);
  };
  if (words.length === 4) return [along(width, ...words), along(height, ...words.slice(2))];
  return [along(width, words[0]), along(height, words[1])];
}

/** What a `url()` points to. Undefined for any other value. */
export const urlOf = (image: string): string | undefined =>
  image.startsWith('url("') ? image.slice(5, -2).replace(/\\(.)/g, '$1') : undefined;
