import { ComputedStyle, computeStyle, deepEqual } from './computed-style.js';
import { pixels } from './edges.js';
import type { ProblemDetails } from './problem-details.js';
import { PROPERTIES, type LayoutStyle, type Longhands, type Property } from './properties.js';
import { RecentStyles } from './recent-styles.js';
import { capped, tokenOf, type Length, type RelativeLength } from './values.js';

type Values = Record<string, unknown>;

export const DEFAULT_FONT_SIZE = 16;

const TABLE = new Map<string, Property>(Object.entries(PROPERTIES));
const PRECEDENCE = new Map([...TABLE.keys()].map((name, index) => [name, index]));

const byPrecedence = (a: string, b: string) => (PRECEDENCE.get(a) ?? 0) - (PRECEDENCE.get(b) ?? 0);

const INITIAL_VALUES: Values = {
  ...Object.fromEntries(
    [...TABLE].flatMap(([name, { parse, initial, longhands, physical }]) =>
      (longhands ?? physical) ? [] : [[name, parse(initial)]],
    ),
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

/** What is used in place of an invalid value, among properties of which some are set. */
export function fallbackFor(
  name: string,
  isSet: (name: string) => boolean,
  spell: (name: string) => string = String,
): string {
  const { initial, physical = [] } = TABLE.get(name)!;
  const [other] =
    [...TABLE].findLast(
      ([each, { longhands }]) =>
        isSet(each) && [name, ...physical].some((target) => longhands?.includes(target)),
    ) ?? [];
  return other ? `the value from ${spell(other)}` : initial;
}

/** What a style can take from the boxes around it. */
interface Context {
  readonly fontSize: number;
  readonly remSize: number;
  readonly rtl: boolean;
}

const USUAL: Context = { fontSize: DEFAULT_FONT_SIZE, remSize: DEFAULT_FONT_SIZE, rtl: false };
/** No two different lengths in em and rem agree both here and in the usual context. */
const UNUSUAL: Context = { fontSize: 1001, remSize: 2003, rtl: false };

const sameContext = (a: Context, b: Context) =>
  a.fontSize === b.fontSize && a.remSize === b.remSize && a.rtl === b.rtl;

/** A style as it was written. It never changes, so nodes can share it. */
export class DeclaredStyle {
  /** For the default font size, from left to right. */
  readonly computed: ComputedStyle;
  /** Whether it has font units or logical properties. */
  inherits = false;
  valid = true;
  #recent: [Context, ComputedStyle] | undefined;

  constructor(
    readonly input: Readonly<Values>,
    computed?: ComputedStyle,
  ) {
    this.computed = computed ?? this.#compute(USUAL);
  }

  computedFor(context: Context): ComputedStyle {
    if (!this.inherits || sameContext(context, USUAL)) return this.computed;
    if (!this.#recent || !sameContext(context, this.#recent[0])) {
      // A copy, since the context may hold on to more than styles should.
      const { fontSize, remSize, rtl } = context;
      this.#recent = [{ fontSize, remSize, rtl }, this.#compute(context)];
    }
    return this.#recent[1];
  }

  /** An invalid value counts as unset. */
  #compute({ fontSize, remSize, rtl }: Context): ComputedStyle {
    const values = { ...INITIAL_VALUES };
    const set = (name: string, value: unknown) => {
      const physical = TABLE.get(name)!.physical?.[Number(rtl)];
      const usesFont = name !== 'fontSize' && isFontRelative(value);
      values[physical ?? name] = usesFont ? fontPixels(value, fontSize, remSize) : value;
      this.inherits ||= usesFont || !!physical;
    };
    for (const name of Object.keys(this.input).sort(byPrecedence)) {
      const property = TABLE.get(name);
      const value = parse(property, this.input[name]);
      if (value === undefined) this.valid = false;
      else if (!property!.longhands) set(name, value);
      else property!.longhands.forEach((longhand, at) => set(longhand, (value as unknown[])[at]));
    }
    return computeStyle(values as Longhands);
  }

  /** Whether both lay out the same at any font size, in either direction. */
  equals(other: DeclaredStyle): boolean {
    if (!deepEqual(this.computed, other.computed)) return false;
    if (!this.inherits && !other.inherits) return true;
    return [UNUSUAL, { ...USUAL, rtl: true }, { ...UNUSUAL, rtl: true }].every((context) =>
      deepEqual(this.#compute(context), other.#compute(context)),
    );
  }

  /** What is wrong with the values that `previous` did not have. */
  problemsSince(previous: DeclaredStyle): ProblemDetails[] {
    return Object.entries(this.input).flatMap(([property, value]): ProblemDetails[] => {
      const entry = TABLE.get(property);
      if (Object.is(value, previous.input[property]) || parse(entry, value) !== undefined)
        return [];
      if (!entry) return [{ kind: 'unknown-property', property, value }];
      const fallback = fallbackFor(property, (name) => name in this.input);
      return [{ kind: 'invalid-value', property, value, expected: entry.expected, fallback }];
    });
  }

  /** This style with `changes` merged in. Null and undefined remove a property. */
  with(changes: LayoutStyle): DeclaredStyle {
    return wholeStyles.get(this === EMPTY_STYLE ? changes : { ...this.input, ...changes });
  }
}

export const EMPTY_STYLE = new DeclaredStyle({});

const SIZES = new Set(Object.keys(EMPTY_STYLE.computed).filter((name) => TABLE.has(name)));

/** An interface repeats a few styles many times. Sharing them saves parsing and half of a node's memory. */
const wholeStyles = new RecentStyles(
  EMPTY_STYLE,
  (input) => new DeclaredStyle(input, resized(input)),
);
/** Styles that are not repeated mostly differ only in their sizes, and share the rest. */
const sizelessStyles = new RecentStyles(EMPTY_STYLE, (input) => new DeclaredStyle(input), SIZES);

/** The quick way to compute a style. It gives up on invalid values, font units and logical properties. */
function resized(input: Readonly<Values>): ComputedStyle | undefined {
  const { computed, valid, inherits } = sizelessStyles.get(input);
  if (!valid || inherits) return undefined;
  const copy = new ComputedStyle(computed, computed.rest);
  for (const name in input) {
    if (!SIZES.has(name)) continue;
    const value = parse(TABLE.get(name), input[name]);
    if (value === undefined || isFontRelative(value)) return undefined;
    (copy as unknown as Values)[name] = value;
  }
  copy.noteSizes();
  return copy;
}
