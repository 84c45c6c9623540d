import { Font } from '../font/faces/font.js';
import { FontFamily } from '../font/families/family.js';
import type {
  FlowOptions,
  InlineObject,
  ParagraphOptions,
  SpanStyle,
  TextStyle,
} from './options.js';

/** The longest text we lay out, in UTF-16 units: a long novel has about a fifth of it. */
export const MAX_TEXT_LENGTH = 5_000_000;

/** What the options of markup hold is not known at this level, so they are checked by shape. */
type MarkupOption = 'markup' | 'styles' | 'useGlobalPreset';
/** Only our elements give these, from computed CSS. */
type FromCss =
  'fontTraits' | 'indentRule' | 'wrapping' | 'bidi' | 'offset' | 'box' | 'cut' | 'improveLines';
type TextOptions = Omit<TextStyle & ParagraphOptions & FlowOptions, FromCss> &
  Record<MarkupOption, unknown>;
type Options = TextOptions & Omit<SpanStyle, FromCss>;
type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const oneOf = (...keywords: string[]): Rule => [
  `one of ${keywords.join(', ')}`,
  (value) => keywords.includes(value as string),
];
const number = (expected: string, test: (value: number) => boolean): Rule => [
  expected,
  (value) => typeof value === 'number' && test(value),
];
const byTag = (expected: string, test: (value: unknown) => boolean): Rule => [
  `an object of four-letter tags and ${expected}`,
  (value) =>
    typeof value === 'object' &&
    Object.entries(value ?? { null: null }).every(([tag, each]) => tag.length === 4 && test(each)),
];

const FINITE = number('a finite number', Number.isFinite);
const SIZE = number('a finite number, 0 or more', (value) => value >= 0 && value < Infinity);
const isSizeOrLength = (value: unknown) =>
  SIZE[1](typeof value === 'string' && /.px$/.test(value) ? +value.slice(0, -2) : value);
const SPACE = number('a number', (value) => !Number.isNaN(value));
const ALIGN = oneOf('start', 'end', 'left', 'right', 'center', 'justify');
const STRING: Rule = ['a string', (value) => typeof value === 'string'];
const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];

const SHAPING_RULES: Record<Exclude<keyof TextOptions, keyof FlowOptions>, Rule> = {
  fonts: [
    'a list of one or more fonts or families (await loadFont first)',
    (value) =>
      Array.isArray(value) &&
      value.length > 0 &&
      value.every((font) => font instanceof Font || font instanceof FontFamily),
  ],
  fontSize: SIZE,
  fontWeight: number('a number from 1 to 1000', (value) => value >= 1 && value <= 1000),
  fontStyle: oneOf('normal', 'italic', 'oblique'),
  fontVariations: byTag('numbers', Number.isFinite),
  fontFeatures: byTag(
    'numbers or booleans',
    (value) => Number.isInteger(value) || !!value === value,
  ),
  letterSpacing: FINITE,
  wordSpacing: FINITE,
  lineHeight: [
    '"normal", a multiple of the font size, or a length such as "24px"',
    (value) => value === 'normal' || isSizeOrLength(value),
  ],
  lang: STRING,
  direction: oneOf('ltr', 'rtl', 'auto'),
  whiteSpace: oneOf('normal', 'nowrap', 'pre', 'pre-wrap', 'pre-line'),
  lineBreak: oneOf('auto', 'strict'),
  wordBreak: oneOf('normal', 'break-all', 'keep-all'),
  tabSize: ['a number of spaces, or a length such as "24px"', isSizeOrLength],
  hyphens: oneOf('manual', 'none'),
  hyphenate: FUNCTION,
  textIndent: FINITE,
  spans: [
    'a list of objects with a whole start and end',
    (value) =>
      Array.isArray(value) &&
      (value as ({ start?: number; end?: number } | null)[]).every(
        (span) => Number.isInteger(span?.start) && Number.isInteger(span?.end),
      ),
  ],
  systemFonts: FUNCTION,
  markup: BOOLEAN,
  styles: [
    'a preset, or a list of styles and standalone rules',
    (value) => typeof value === 'object' && Symbol.iterator in (value ?? {}),
  ],
  useGlobalPreset: BOOLEAN,
};

const RULES: Record<keyof Options, Rule> = {
  ...SHAPING_RULES,
  baselineShift: FINITE,
  strut: BOOLEAN,
  indent: SIZE,
  hanging: number('a whole number, 0 or more', (value) => Number.isInteger(value) && value >= 0),
  object: [
    'an object with a finite width and height, 0 or more',
    (value) => {
      const { width, height, baseline = 0 } = (value ?? {}) as Partial<InlineObject>;
      return SIZE[1](width) && SIZE[1](height) && FINITE[1](baseline);
    },
  ],
  width: SPACE,
  height: SPACE,
  textAlign: ALIGN,
  textAlignLast: ALIGN,
  verticalAlign: oneOf('top', 'middle', 'bottom'),
  overflowWrap: oneOf('normal', 'break-word', 'anywhere'),
  maxLines: number('a number, 1 or more', (value) => value >= 1),
  ellipsis: STRING,
  leadingDistribution: oneOf('half', 'above', 'below'),
  overEdge: oneOf('leading', 'text', 'cap', 'ex'),
  underEdge: oneOf('leading', 'text', 'alphabetic'),
  fontScale: number('a finite number above 0', (value) => value > 0 && value < Infinity),
};

function check(name: keyof Options, value: unknown): void {
  const [expected, test] = RULES[name];
  if (test(value)) return;
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  const found = typeof value === 'object' && value ? '' : `, not ${shown}`;
  throw new TypeError(`The text option ${name} must be ${expected}${found}.`);
}

export function validateOptions(options: Partial<Options>): void {
  for (const key in options) {
    const name = key as keyof Options;
    if (options[name] !== undefined && Object.hasOwn(RULES, name)) check(name, options[name]);
  }
}

/** `current` has the options of the layout that is being reflowed. */
export function validateReflow(options: Partial<TextOptions>, current: Partial<TextOptions>): void {
  for (const key in options) {
    const name = key as keyof TextOptions;
    if (Object.hasOwn(SHAPING_RULES, name) && options[name] !== current[name]) {
      throw new TypeError(`A change of ${name} needs the text shaped again: call layoutText.`);
    }
  }
  validateOptions(options);
}

export function validateLength(text: string): void {
  if (text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(
      `The text has ${text.length} characters, and the limit is ${MAX_TEXT_LENGTH}.`,
    );
  }
}

export function validateText(text: unknown, options: Partial<TextOptions> = {}): void {
  if (typeof text !== 'string') throw new TypeError(`Text must be a string, not ${typeof text}.`);
  validateLength(text);
  check('fonts', options.fonts);
  validateOptions(options);
  for (const span of options.spans ?? []) validateOptions(span);
}
