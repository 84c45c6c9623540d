// Every style property, declared once. Attributes, element properties and docs derive from this.
// Descriptions are comments, so that they reach editors and the manifest but not the bundle.
import * as types from './values.js';
import type { Token, ValueType } from './values.js';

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

const margin = longhand(offset, '0');
const padding = longhand(distance, '0');
const border = longhand(types.borderWidth, '0');
const inset = longhand(offset, 'auto');

export const LONGHANDS = {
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

  /** Offset of the top edge. */
  top: inset,
  /** Offset of the right edge. */
  right: inset,
  /** Offset of the bottom edge. */
  bottom: inset,
  /** Offset of the left edge. */
  left: inset,
  /** Space outside the top border. */
  marginTop: margin,
  /** Space outside the right border. */
  marginRight: margin,
  /** Space outside the bottom border. */
  marginBottom: margin,
  /** Space outside the left border. */
  marginLeft: margin,
  /** Space inside the top border. */
  paddingTop: padding,
  /** Space inside the right border. */
  paddingRight: padding,
  /** Space inside the bottom border. */
  paddingBottom: padding,
  /** Space inside the left border. */
  paddingLeft: padding,
  /** Width of the top border. */
  borderTopWidth: border,
  /** Width of the right border. */
  borderRightWidth: border,
  /** Width of the bottom border. */
  borderBottomWidth: border,
  /** Width of the left border. */
  borderLeftWidth: border,
};

type PhysicalName = keyof typeof LONGHANDS;

/** The parsed value of every physical longhand. */
export type Longhands = {
  [Name in PhysicalName]: (typeof LONGHANDS)[Name] extends Property<infer Value> ? Value : never;
};

function logical(ltr: PhysicalName, rtl = ltr): Property {
  return { ...LONGHANDS[ltr], physical: [ltr, rtl] };
}

/** CSS Logical Properties 1, for horizontal text. Each follows the box's own direction. */
const LOGICAL = {
  inlineSize: logical('width'),
  blockSize: logical('height'),
  minInlineSize: logical('minWidth'),
  minBlockSize: logical('minHeight'),
  maxInlineSize: logical('maxWidth'),
  maxBlockSize: logical('maxHeight'),
  overflowInline: logical('overflowX'),
  overflowBlock: logical('overflowY'),
  insetBlockStart: logical('top'),
  insetBlockEnd: logical('bottom'),
  insetInlineStart: logical('left', 'right'),
  insetInlineEnd: logical('right', 'left'),
  marginBlockStart: logical('marginTop'),
  marginBlockEnd: logical('marginBottom'),
  marginInlineStart: logical('marginLeft', 'marginRight'),
  marginInlineEnd: logical('marginRight', 'marginLeft'),
  paddingBlockStart: logical('paddingTop'),
  paddingBlockEnd: logical('paddingBottom'),
  paddingInlineStart: logical('paddingLeft', 'paddingRight'),
  paddingInlineEnd: logical('paddingRight', 'paddingLeft'),
  borderBlockStartWidth: logical('borderTopWidth'),
  borderBlockEndWidth: logical('borderBottomWidth'),
  borderInlineStartWidth: logical('borderLeftWidth', 'borderRightWidth'),
  borderInlineEndWidth: logical('borderRightWidth', 'borderLeftWidth'),
};

const ALL_LONGHANDS = { ...LONGHANDS, ...LOGICAL };

type LonghandName = keyof typeof ALL_LONGHANDS;

/** `arrange` puts the words in the order of `longhands`, filling in those left out. */
function shorthand(
  longhands: LonghandName[],
  initial: string,
  expected: string,
  arrange: (words: Token[]) => (Token | undefined)[],
): Property<unknown[]> {
  const parse = (token: Token) => {
    const words = arrange(typeof token === 'number' ? [token] : types.wordsOf(token));
    if (words.length !== longhands.length) return undefined;
    const values = longhands.map((name, index) => ALL_LONGHANDS[name].parse(words[index] ?? ''));
    return values.includes(undefined) ? undefined : values;
  };
  return { longhands, initial, expected, parse };
}

/** Two axes or four sides. One left out copies its opposite, or else the first. */
function repeating(...longhands: LonghandName[]): Property<unknown[]> {
  const { initial, expected } = ALL_LONGHANDS[longhands[0]!];
  return shorthand(longhands, initial, `${expected}, up to ${longhands.length} times`, (words) => {
    while (words.length < longhands.length) words.push(words.at(-2) ?? words[0]!);
    return words;
  });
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

/** Where two set the same thing, the later in this table wins, whichever was set first. */
export const PROPERTIES = {
  flex: shorthand(
    ['flexGrow', 'flexShrink', 'flexBasis'],
    '0 1 auto',
    'none or a grow factor, a shrink factor and a basis',
    arrangeFlex,
  ),
  flexFlow: shorthand(
    ['flexDirection', 'flexWrap'],
    'row nowrap',
    'a flex direction and a flex wrap',
    arrangeFlow,
  ),
  gap: repeating('rowGap', 'columnGap'),
  overflow: repeating('overflowX', 'overflowY'),
  inset: repeating('top', 'right', 'bottom', 'left'),
  margin: repeating('marginTop', 'marginRight', 'marginBottom', 'marginLeft'),
  padding: repeating('paddingTop', 'paddingRight', 'paddingBottom', 'paddingLeft'),
  borderWidth: repeating(
    'borderTopWidth',
    'borderRightWidth',
    'borderBottomWidth',
    'borderLeftWidth',
  ),
  insetBlock: repeating('insetBlockStart', 'insetBlockEnd'),
  insetInline: repeating('insetInlineStart', 'insetInlineEnd'),
  marginBlock: repeating('marginBlockStart', 'marginBlockEnd'),
  marginInline: repeating('marginInlineStart', 'marginInlineEnd'),
  paddingBlock: repeating('paddingBlockStart', 'paddingBlockEnd'),
  paddingInline: repeating('paddingInlineStart', 'paddingInlineEnd'),
  borderBlockWidth: repeating('borderBlockStartWidth', 'borderBlockEndWidth'),
  borderInlineWidth: repeating('borderInlineStartWidth', 'borderInlineEndWidth'),
  ...ALL_LONGHANDS,
} satisfies Record<string, Property>;

export type PropertyName = keyof typeof PROPERTIES;

/** CSS's names in camelCase, with CSS's values. A bare number is pixels; undefined is unset. */
export type LayoutStyle = {
  [Name in keyof typeof PROPERTIES]?:
    (Name extends 'hidden' ? boolean : number) | string | undefined;
};
