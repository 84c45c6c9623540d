/** One key of a `<ui-keyboard>`. */
export interface KeyboardKey {
  /** The text that it types, or one of `Backspace`, `Delete`, `Enter`, `ArrowLeft`, `ArrowRight` and `Done`. */
  readonly key?: string;
  /** The name of the layout that it switches to. */
  readonly layout?: string;
  /** What it shows. The default is its `key`. */
  readonly label?: string;
  /** In the widths of a letter. The default is 1. */
  readonly width?: number;
}

/** Rows of keys. A string stands for the keys that type its words. */
export type KeyboardLayout = readonly (readonly (KeyboardKey | string)[] | string)[];

/**
 * By name. A field starts with the one named as its `inputmode` or its `type`, if there is one, and else
 * with `default`. After a letter, one whose name ends in `shift` gives way to the one that led to it.
 */
export type KeyboardLayouts = Readonly<Record<string, KeyboardLayout>>;

const BACKSPACE = { key: 'Backspace', label: '⌫', width: 1.5 };
const ENTER = { key: 'Enter', label: '↵', width: 1.5 };
const DONE = { key: 'Done', width: 1.5 };
const ARROWS = [
  { key: 'ArrowLeft', label: '←' },
  { key: 'ArrowRight', label: '→' },
];

const lastRow = (layout: string, label: string) => [
  { layout, label, width: 1.5 },
  ', @',
  { key: ' ', label: 'Space', width: 3 },
  '.',
  ...ARROWS,
  DONE,
];

const letters = (rows: readonly string[], layout: string): KeyboardLayout => [
  ['1 2 3 4 5 6 7 8 9 0'],
  [rows[0]!],
  [rows[1]!, ENTER],
  [{ layout, label: '⇧', width: 1.5 }, rows[2]!, BACKSPACE],
  lastRow('symbols', '#+='),
];

const QWERTY = ['q w e r t y u i o p', 'a s d f g h j k l', 'z x c v b n m'];

const NUMBERS: KeyboardLayout = [
  ['1 2 3', BACKSPACE],
  ['4 5 6', ENTER],
  ['7 8 9', { key: '+', width: 1.5 }],
  ['- 0 .', DONE],
];

export const LAYOUTS: KeyboardLayouts = {
  default: letters(QWERTY, 'shift'),
  shift: letters(
    QWERTY.map((row) => row.toUpperCase()),
    'default',
  ),
  symbols: [
    '1 2 3 4 5 6 7 8 9 0',
    '! ? # $ % & * ( ) /',
    ['- _ + = : ; \' " \\', ENTER],
    ['[ ] { } < > | ~ ^ `', BACKSPACE],
    lastRow('default', 'ABC'),
  ],
  number: NUMBERS,
  numeric: NUMBERS,
  decimal: NUMBERS,
  tel: NUMBERS,
};
