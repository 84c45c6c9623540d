// The properties of text elements. Attributes, parsing and dirty flags derive from these.
import type { StylePreset } from '../../../markup/styles/style.js';
import type { ParagraphOptions } from '../../../text-style/options.js';
import { affectsDescendants } from '../../attributes/attributes.js';
import { TextDirty, type TextResolver } from './dirty-flags.js';
import type { TextHighlighter } from './highlighter.js';

export interface Setting {
  readonly dirties: number;
  /** Its keywords, with the default first, or its type. A function or a list has no attribute. */
  readonly takes: readonly string[] | 'string' | 'number' | 'boolean' | 'function' | 'list';
}

const { Paint, Lines, Shaping, Text } = TextDirty;

/** Those of every text element. */
export const TEXT_SETTINGS = {
  text: { dirties: Text, takes: 'string' },
  textResolver: { dirties: Text, takes: 'function' },
  markup: { dirties: Text, takes: 'boolean' },
  styles: { dirties: Text, takes: 'list' },
  rules: { dirties: Text, takes: 'list' },
  presets: { dirties: Text, takes: 'list' },
  noGlobalPreset: { dirties: Text, takes: 'boolean' },
  hyphenate: { dirties: Shaping, takes: 'function' },
  gradient: { dirties: Paint, takes: 'string' },
  outline: { dirties: Paint, takes: 'string' },
  shadow: { dirties: Paint, takes: 'string' },
  glow: { dirties: Paint, takes: 'string' },
  reveal: { dirties: Paint, takes: 'number' },
  highlighter: { dirties: Paint, takes: 'function' },
} as const satisfies Record<string, Setting>;

/** Those that only `<uni-text>` has. */
export const LINE_SETTINGS = {
  verticalAlign: { dirties: Lines, takes: ['top', 'middle', 'bottom'] },
  leadingDistribution: { dirties: Lines, takes: ['half', 'above', 'below'] },
  overEdge: { dirties: Lines, takes: ['leading', 'text', 'cap', 'ex'] },
  underEdge: { dirties: Lines, takes: ['leading', 'text', 'alphabetic'] },
  maxLines: { dirties: Lines, takes: 'number' },
  ellipsis: { dirties: Lines, takes: 'string' },
  autoSize: { dirties: Lines, takes: 'boolean' },
  minFontSize: { dirties: Lines, takes: 'number' },
  maxFontSize: { dirties: Lines, takes: 'number' },
} as const satisfies Record<string, Setting>;

export type LineSetting = keyof typeof LINE_SETTINGS;

/** Frameworks bind all sorts of values, so most are checked when they are read. */
export interface TextHostElement
  extends
    HTMLElement,
    Readonly<Record<keyof typeof TEXT_SETTINGS, unknown>>,
    Readonly<Partial<Record<LineSetting, unknown>>> {
  readonly textResolver: TextResolver | undefined;
  readonly hyphenate: ParagraphOptions['hyphenate'];
  readonly highlighter: TextHighlighter | undefined;
  readonly presets: readonly StylePreset[];
}

/** The earliest stage that a change of a property may need. */
export function stageFor(name: string): number {
  if (Object.hasOwn(TEXT_SETTINGS, name)) {
    return TEXT_SETTINGS[name as keyof typeof TEXT_SETTINGS].dirties;
  }
  if (name === 'color' || name === 'renderMode') return Paint;
  if (name === 'textAlign' || name === 'overflowWrap') return Lines;
  return affectsDescendants(name) ? Shaping : Lines;
}
