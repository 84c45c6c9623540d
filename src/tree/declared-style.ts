import { ComputedStyle, computeStyle, deepEqual, sizesOf } from './computed-style.js';
import { pixels } from './edges.js';
import type { ProblemDetails } from './problem-details.js';
import {
  LONGHANDS,
  PROPERTIES,
  type LayoutStyle,
  type Longhands,
  type Property,
} from './properties.js';
import { RecentStyles } from './recent-styles.js';
import { capped, tokenOf, type Length, type RelativeLength } from './values.js';

type Values = Record<string, unknown>;

export const DEFAULT_FONT_SIZE = 16;

const TABLE = new Map<string, Property>(Object.entries(PROPERTIES));

const INITIAL_VALUES: Values = {
  ...Object.fromEntries(
    Object.entries(LONGHANDS).map(([name, { parse, initial }]) => [name, parse(initial)]),
  ),
};

function parse(property: Property | undefined, input: unknown): unknown {
  const token = tokenOf(input);
  return token === undefined ? undefined : property?.parse(token);
}

function isFontRelative(value: unknown): value is RelativeLength {
  if (typeof value !== 'object') return false;
  const { unit } = value as Partial<RelativeLength>;
  return unit === 'em' || unit === 'rem';
}

function fontPixels({ amount, unit }: RelativeLength, em: number, rem: number): number {
  return capped(amount * (unit === 'rem' ? rem : em));
}

export function resolveFontSize(size: Length, inherited: number, rem: number): number {
  return isFontRelative(size) ? fontPixels(size, inherited, rem) : pixels(size, inherited);
}

/** A style as it was written. It never changes, so nodes can share it. */
export class DeclaredStyle {
  /** For the default font size. */
  readonly computed: ComputedStyle;
  usesFont = false;
  valid = true;
  #recent: [em: number, rem: number, style: ComputedStyle] | undefined;

  constructor(
    readonly input: Readonly<Values>,
    computed?: ComputedStyle,
  ) {
    this.computed = computed ?? this.#compute(DEFAULT_FONT_SIZE, DEFAULT_FONT_SIZE);
  }

  computedFor(em: number, rem: number): ComputedStyle {
    if (!this.usesFont || (em === DEFAULT_FONT_SIZE && rem === em)) return this.computed;
    if (this.#recent?.[0] !== em || this.#recent[1] !== rem) {
      this.#recent = [em, rem, this.#compute(em, rem)];
    }
    return this.#recent[2];
  }

  /** An invalid value counts as unset. A longhand beats its shorthand, whichever came first. */
  #compute(em: number, rem: number): ComputedStyle {
    const values = { ...INITIAL_VALUES };
    const set = (name: string, value: unknown) => {
      const usesFont = name !== 'fontSize' && isFontRelative(value);
      values[name] = usesFont ? fontPixels(value, em, rem) : value;
      this.usesFont ||= usesFont;
    };
    for (const name in this.input) {
      const property = TABLE.get(name);
      const value = parse(property, this.input[name]);
      if (value === undefined) this.valid = false;
      else if (!property!.longhands) set(name, value);
      else {
        property!.longhands.forEach((longhand, index) => {
          if (parse(TABLE.get(longhand), this.input[longhand]) === undefined)
            set(longhand, (value as unknown[])[index]);
        });
      }
    }
    return computeStyle(values as Longhands);
  }

  /** Whether both lay out the same at any font size. */
  equals(other: DeclaredStyle): boolean {
    if (!deepEqual(this.computed, other.computed)) return false;
    if (!this.usesFont && !other.usesFont) return true;
    // At these sizes no two different lengths in em and rem that agreed above agree again.
    return deepEqual(this.#compute(1001, 2003), other.#compute(1001, 2003));
  }

  /** What is wrong with the values that `previous` did not have. */
  problemsSince(previous: DeclaredStyle): ProblemDetails[] {
    return Object.entries(this.input).flatMap(([property, value]): ProblemDetails[] => {
      const entry = TABLE.get(property);
      if (Object.is(value, previous.input[property]) || parse(entry, value) !== undefined)
        return [];
      if (!entry) return [{ kind: 'unknown-property', property, value }];
      const shorthand = Object.keys(this.input).find((name) =>
        TABLE.get(name)?.longhands?.includes(property),
      );
      const fallback = shorthand ? `the value from ${shorthand}` : entry.initial;
      return [{ kind: 'invalid-value', property, value, expected: entry.expected, fallback }];
    });
  }

  /** This style with `changes` merged in. Null and undefined remove a property. */
  with(changes: LayoutStyle): DeclaredStyle {
    return wholeStyles.get(this === EMPTY_STYLE ? changes : { ...this.input, ...changes });
  }
}

export const EMPTY_STYLE = new DeclaredStyle({});

const SIZES = new Set(Object.keys(sizesOf(EMPTY_STYLE.computed)));

/** An interface repeats a few styles many times. Sharing them saves parsing and half of a node's memory. */
const wholeStyles = new RecentStyles(
  EMPTY_STYLE,
  (input) => new DeclaredStyle(input, resized(input)),
);
/** Styles that are not repeated mostly differ only in their sizes, and share the rest. */
const sizelessStyles = new RecentStyles(EMPTY_STYLE, (input) => new DeclaredStyle(input), SIZES);

/** The quick way to compute a style. It gives up on invalid values and on font units. */
function resized(input: Readonly<Values>): ComputedStyle | undefined {
  const { computed, valid, usesFont } = sizelessStyles.get(input);
  if (!valid || usesFont) return undefined;
  const sizes = sizesOf(computed);
  for (const name in input) {
    if (!SIZES.has(name)) continue;
    const value = parse(TABLE.get(name), input[name]);
    if (value === undefined || isFontRelative(value)) return undefined;
    (sizes as Values)[name] = value;
  }
  return new ComputedStyle(sizes, computed);
}
