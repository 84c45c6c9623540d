// Every style property, declared once. Attributes, element properties and docs derive from this.
// Descriptions are comments, so that they reach editors and the manifest but not the bundle.
import * as types from './values.js';
import type { Length, Token, ValueType } from './values.js';

export interface Property<Value = unknown> extends ValueType<Value> {
  /** The default, as it would be written. */
  readonly initial: string;
  /** What a shorthand sets. It parses to one value for each, in this order. */
  readonly longhands?: readonly string[];
  /** What a logical longhand stands for, in left-to-right text and in right-to-left. */
  readonly physical?: readonly [ltr: string, rtl: string];
}

function longhand<Value>(type: ValueType<Value>, initial: string): Property<Value> {
  return { ...type, initial };
}

const CONTENT_SIZES = ['min-content', 'max-content', 'fit-content', 'stretch'];
const POSITIONS = ['flex-start', 'flex-end', 'start', 'end', 'center'];
const SELF_POSITIONS = [...POSITIONS, 'self-start', 'self-end'];
const SELF_OTHERS = ['normal', 'stretch', 'baseline', 'last baseline'];
const DISTRIBUTIONS = ['normal', 'stretch', 'space-between', 'space-around', 'space-evenly'];

const size = types.length(0, 'auto', ...CONTENT_SIZES);
const maxSize = types.length(0, 'none', ...CONTENT_SIZES);
const basis = types.length(0, 'auto', 'content', ...CONTENT_SIZES);
const offset = types.length(-Infinity, 'auto');
const distance = types.length(0);
const gap = types.length(0, 'normal');
const flexDirection = types.keyword('row', 'row-reverse', 'column', 'column-reverse');
const flexWrap = types.keyword('nowrap', 'wrap', 'wrap-reverse');
const overflow = types.keyword('visible', 'hidden', 'clip', 'scroll', 'auto');

/** All but the logical ones, and those for the sides of a box. */
const LONGHANDS = {
  /** Whether the box is laid out, or only what is in it. */
  display: longhand(types.keyword('flex', 'none', 'contents'), 'flex'),
  /** The same as display: none. */
  hidden: longhand(types.flag, 'false'),
  /** Whether the box is in the flow, and whether absolute boxes are placed against it. */
  position: longhand(types.keyword('relative', 'absolute', 'static'), 'relative'),
  /** Where rows start. */
  direction: longhand(types.keyword('ltr', 'rtl', 'inherit'), 'inherit'),
  /** The size of an em. */
  fontSize: longhand(distance, '1em'),
  /** The box that sizes apply to. */
  boxSizing: longhand(types.keyword('border-box', 'content-box'), 'border-box'),
  /** Preferred width. */
  width: longhand(size, 'auto'),
  /** Preferred height. */
  height: longhand(size, 'auto'),
  /** Least width. */
  minWidth: longhand(size, 'auto'),
  /** Least height. */
  minHeight: longhand(size, 'auto'),
  /** Greatest width. */
  maxWidth: longhand(maxSize, 'none'),
  /** Greatest height. */
  maxHeight: longhand(maxSize, 'none'),
  /** Preferred width over height. */
  aspectRatio: longhand(types.ratio, 'auto'),
  /** Whether it is sized as if empty. */
  contain: longhand(types.keyword('none', 'size'), 'none'),
  /** What happens to content that is too wide. */
  overflowX: longhand(overflow, 'visible'),
  /** What happens to content that is too high. */
  overflowY: longhand(overflow, 'visible'),

  /** The main axis. */
  flexDirection: longhand(flexDirection, 'row'),
  /** Whether items break into lines. */
  flexWrap: longhand(flexWrap, 'nowrap'),
  /** Aligns items along the main axis. */
  justifyContent: longhand(
    types.alignment([...POSITIONS, 'left', 'right'], DISTRIBUTIONS),
    'normal',
  ),
  /** Aligns lines along the cross axis. */
  alignContent: longhand(types.alignment(POSITIONS, [...DISTRIBUTIONS, 'baseline']), 'normal'),
  /** Aligns items along the cross axis. */
  alignItems: longhand(types.alignment(SELF_POSITIONS, SELF_OTHERS), 'normal'),
  /** Space between rows. */
  rowGap: longhand(gap, 'normal'),
  /** Space between columns. */
  columnGap: longhand(gap, 'normal'),

  /** Share of the spare space. */
  flexGrow: longhand(types.factor, '0'),
  /** Share of the missing space. */
  flexShrink: longhand(types.factor, '1'),
  /** Main size before growing or shrinking. */
  flexBasis: longhand(basis, 'auto'),
  /** Aligns this item along the cross axis. */
  alignSelf: longhand(types.alignment(SELF_POSITIONS, ['auto', ...SELF_OTHERS]), 'auto'),
  /** Lower orders come first. */
  order: longhand(types.integer, '0'),
};

type Side = 'Top' | 'Right' | 'Bottom' | 'Left';
type LogicalPart = `${'Block' | 'Inline'}${'' | 'Start' | 'End'}`;

/** The parsed value of every physical longhand. */
export type Longhands = {
  [Name in keyof typeof LONGHANDS]: (typeof LONGHANDS)[Name] extends Property<infer Value>
    ? Value
    : never;
} & Record<Lowercase<Side> | `${'margin' | 'padding'}${Side}` | `border${Side}Width`, Length>;

/** CSS Logical Properties 1, for horizontal text. */
function logical(name: keyof typeof LONGHANDS): Property {
  return { ...LONGHANDS[name], physical: [name, name] };
}

/** `arrange` puts the words in the order of `parts`, filling in those left out. */
function shorthand(
  parts: Record<string, Property>,
  initial: string,
  expected: string,
  arrange: (words: Token[]) => (Token | undefined)[],
): Property<unknown[]> {
  const longhands = Object.keys(parts);
  const parse = (token: Token) => {
    const words = arrange(typeof token === 'number' ? [token] : types.wordsOf(token));
    if (words.length !== longhands.length) return undefined;
    const values = longhands.map((name, index) => parts[name]!.parse(words[index] ?? ''));
    return values.includes(undefined) ? undefined : values;
  };
  return { longhands, initial, expected, parse };
}

/** Two axes or four sides. One left out copies its opposite, or else the first. */
function repeating(each: Property, names: string[]): Property<unknown[]> {
  const parts = Object.fromEntries(names.map((name) => [name, each]));
  const expected = `${each.expected}, up to ${names.length} times`;
  return shorthand(parts, each.initial, expected, (words) => {
    while (words.length < names.length) words.push(words.at(-2) ?? words[0]!);
    return words;
  });
}

/** The properties that a box has for its sides: for all four, for each axis, and for each side. */
type Sided<Prefix extends string, Suffix extends string> = Record<
  | `${Prefix}${'' | LogicalPart}${Suffix}`
  | (Prefix extends 'inset' ? Lowercase<Side> : `${Prefix}${Side}${Suffix}`),
  Property
>;

function sided<Prefix extends string, Suffix extends string>(
  prefix: Prefix,
  suffix: Suffix,
  each: Property,
): Sided<Prefix, Suffix> {
  const nameOf = (part: string) => prefix + part + suffix;
  const physical = ['Top', 'Right', 'Bottom', 'Left'].map((side) =>
    prefix === 'inset' ? side.toLowerCase() : nameOf(side),
  );
  const [top, right, bottom, left] = physical;
  const table: Record<string, unknown> = { [nameOf('')]: repeating(each, physical) };
  for (const axis of ['Block', 'Inline'])
    table[nameOf(axis)] = repeating(each, [nameOf(`${axis}Start`), nameOf(`${axis}End`)]);
  for (const name of physical) table[name] = each;
  table[nameOf('BlockStart')] = { ...each, physical: [top, top] };
  table[nameOf('BlockEnd')] = { ...each, physical: [bottom, bottom] };
  table[nameOf('InlineStart')] = { ...each, physical: [left, right] };
  table[nameOf('InlineEnd')] = { ...each, physical: [right, left] };
  return table as Sided<Prefix, Suffix>;
}

/** Flexbox §7.1. Chromium fills in a basis of 0% where the specification has 0. */
function arrangeFlex(words: Token[]): (Token | undefined)[] {
  if (words.join() === 'none') return [0, 0, 'auto'];
  if (words.join() === 'initial') return [0, 1, 'auto'];
  const isFactor = (word: Token = '') => types.factor.parse(word) !== undefined;
  let flexBasis = isFactor(words[0]) ? undefined : words.shift();
  if (words.length === 3 || !isFactor(words.at(-1))) flexBasis ??= words.pop();
  const [grow = 1, shrink = 1, ...rest] = words;
  return [grow, shrink, flexBasis ?? '0%', ...rest];
}

function arrangeFlow(words: Token[]): Token[] {
  const wraps = words.filter((word) => flexWrap.parse(word));
  const [direction = 'row', ...rest] = words.filter((word) => !wraps.includes(word));
  return [direction, wraps[0] ?? 'nowrap', ...rest, ...wraps.slice(1)];
}

const { flexGrow, flexShrink, flexBasis } = LONGHANDS;

/** Where two set the same thing, the later in this table wins, whichever was set first. */
export const PROPERTIES = {
  flex: shorthand(
    { flexGrow, flexShrink, flexBasis },
    '0 1 auto',
    'none or a grow factor, a shrink factor and a basis',
    arrangeFlex,
  ),
  flexFlow: shorthand(
    { flexDirection: LONGHANDS.flexDirection, flexWrap: LONGHANDS.flexWrap },
    'row nowrap',
    'a flex direction and a flex wrap',
    arrangeFlow,
  ),
  gap: repeating(LONGHANDS.rowGap, ['rowGap', 'columnGap']),
  overflow: repeating(LONGHANDS.overflowX, ['overflowX', 'overflowY']),
  ...LONGHANDS,
  inlineSize: logical('width'),
  blockSize: logical('height'),
  minInlineSize: logical('minWidth'),
  minBlockSize: logical('minHeight'),
  maxInlineSize: logical('maxWidth'),
  maxBlockSize: logical('maxHeight'),
  overflowInline: logical('overflowX'),
  overflowBlock: logical('overflowY'),
  ...sided('inset', '', longhand(offset, 'auto')),
  ...sided('margin', '', longhand(offset, '0')),
  ...sided('padding', '', longhand(distance, '0')),
  ...sided('border', 'Width', longhand(types.borderWidth, '0')),
} satisfies Record<string, Property>;

export type PropertyName = keyof typeof PROPERTIES;

/** CSS's names in camelCase, with CSS's values. A bare number is pixels; undefined is unset. */
export type LayoutStyle = {
  [Name in keyof typeof PROPERTIES]?:
    (Name extends 'hidden' ? boolean : number) | string | undefined;
};
