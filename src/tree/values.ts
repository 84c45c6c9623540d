// The kinds of value that style properties take, and how each is read from a number or a string.
import { clamp } from '../common/numbers.js';

/** A length that cannot be turned into pixels until more is known. */
export interface RelativeLength {
  readonly amount: number;
  readonly unit: '%' | 'em' | 'rem';
  /** From `calc()`: the pixels that are added to a percentage, and the least that the sum may be. */
  readonly plus: number;
  readonly min: number;
}

/** Pixels, a relative length, or a keyword. */
export type Length = number | RelativeLength | string;

export interface Alignment {
  readonly position: string;
  /** `safe`, `unsafe` or empty. */
  readonly overflow: string;
}

export interface Ratio {
  /** Width over height; 0 for none. */
  readonly value: number;
  /** Whether the content's own ratio comes first. */
  readonly auto: boolean;
}

/** A number, or text that is in lower case and has single spaces only. */
export type Token = number | string;

export interface ValueType<Value> {
  /** Completes the sentence "… is not ". */
  readonly expected: string;
  /** Gives undefined for an invalid value. */
  readonly parse: (token: Token) => Value | undefined;
}

/** The longest length, as in Chromium. The cap keeps every sum and product finite. */
export const MAX_LENGTH = 2 ** 25;

export function capped(value: number): number {
  return clamp(value, -MAX_LENGTH, MAX_LENGTH);
}

const DIMENSION = /^([+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?)(px|%|r?em)?$/;
/** The form to which a browser reduces any sum of lengths. */
const SUM = /^calc\((\S+)% ([+-]) (\S+)px\)$/;

/** The words of a shorthand. Brackets keep theirs together. */
export const wordsOf = (text: string): string[] => text.split(/ (?![^(]*\))/);

/** Drops what CSS ignores: letter case and stray spaces. */
export function tokenOf(input: unknown): Token | undefined {
  if (typeof input === 'number') return input;
  if (typeof input !== 'string' && typeof input !== 'boolean') return undefined;
  return String(input).trim().toLowerCase().replace(/\s+/g, ' ');
}

function parseNumber(token: Token, min = 0): number | undefined {
  const value = typeof token === 'number' || DIMENSION.test(token) ? Number(token) : NaN;
  return Number.isFinite(value) && value >= min ? value + 0 : undefined;
}

/** Whether text is a finite number as CSS writes one, with no unit. */
export function isCssNumber(text: string): boolean {
  return parseNumber(tokenOf(text)!, -Infinity) !== undefined;
}

function parseLength(token: Token, min: number): Length | undefined {
  if (typeof token === 'number')
    return Number.isFinite(token) && token >= min ? capped(token + 0) : undefined;
  const [, digits = '', unit = 'px'] = DIMENSION.exec(token) ?? [];
  const amount = parseNumber(digits, min);
  if (amount === undefined) return parseSum(token, min);
  if (unit === 'px') return capped(amount);
  return { amount, unit: unit as RelativeLength['unit'], plus: 0, min };
}

function parseSum(token: string, min: number): Length | undefined {
  const [, percent = '', sign, digits = ''] = SUM.exec(token) ?? [];
  const [amount, plus] = [parseNumber(percent, -Infinity), parseNumber(digits, -Infinity)];
  if (amount === undefined || plus === undefined) return undefined;
  return { amount, unit: '%', plus: sign === '-' ? -plus : plus, min };
}

export function keyword(...words: string[]): ValueType<string> {
  return {
    expected: `one of ${words.join(', ')}`,
    parse: (token) => words.find((word) => word === token),
  };
}

export function length(min: number, ...words: string[]): ValueType<Length> {
  return {
    expected: [min < 0 ? 'a length' : 'a length of 0 or more', ...words].join(' or '),
    parse(token) {
      const name = token === '-webkit-fill-available' ? 'stretch' : token;
      return parseLength(token, min) ?? words.find((word) => word === name);
    },
  };
}

const BORDER_WIDTHS: Record<Token, number> = { thin: 1, medium: 3, thick: 5 };

export const borderWidth: ValueType<Length> = {
  expected: 'a length of 0 or more in px, em or rem',
  parse(token) {
    if (Object.hasOwn(BORDER_WIDTHS, token)) return BORDER_WIDTHS[token];
    return String(token).includes('%') ? undefined : parseLength(token, 0);
  },
};

export const factor: ValueType<number> = {
  expected: 'a number of 0 or more',
  parse(token) {
    const value = parseNumber(token);
    return value && Math.min(value, 1e38);
  },
};

export const integer: ValueType<number> = {
  expected: 'an integer',
  parse(token) {
    const value = parseNumber(token, -Infinity);
    return Number.isInteger(value) ? value : undefined;
  },
};

/** As in HTML, an attribute that is there is true. */
export const flag: ValueType<boolean> = {
  expected: 'true or false',
  parse(token) {
    if (token === 'false') return false;
    return ['', 'true', 'hidden', 'until-found'].includes(token as string) || undefined;
  },
};

export const ratio: ValueType<Ratio> = {
  expected: 'a ratio such as 16/9 or auto',
  parse(token) {
    if (token === 'auto') return { value: 0, auto: true };
    const text = String(token).replace(/^auto | auto$/, '');
    const [width, height = 1, ...rest] = text.split(/ ?\/ ?/).map((x) => parseNumber(x) ?? NaN);
    if (rest.length > 0 || Number.isNaN(width! + height)) return undefined;
    // CSS Sizing 4 §5.1: a degenerate ratio behaves as auto.
    return { value: height && capped(width! / height), auto: text !== String(token) };
  },
};

/** Any of `positions` may follow `safe` or `unsafe`. */
export function alignment(positions: string[], others: string[]): ValueType<Alignment> {
  const values = new Map<Token, Alignment>();
  for (const position of [...others, ...positions])
    values.set(position, { position, overflow: '' });
  const expected = keyword(...others, ...positions).expected;
  for (const overflow of ['safe', 'unsafe']) {
    for (const position of positions) values.set(`${overflow} ${position}`, { position, overflow });
  }
  return {
    expected,
    parse: (token) => values.get(token === 'first baseline' ? 'baseline' : token),
  };
}
