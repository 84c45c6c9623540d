// The properties that only <uni-text> has. Attributes, parsing and dirty flags derive from these.
import type { ParagraphOptions } from '../../text/options.js';
import { affectsDescendants } from '../attributes.js';
import { TextDirty, type TextResolver } from './text-flags.js';

interface Setting {
  readonly dirties: number;
  /** Its keywords, with the default first, or its type. A function has no attribute. */
  readonly takes: readonly string[] | 'string' | 'number' | 'boolean' | 'function';
}

const { Lines, Shaping, Text } = TextDirty;

export const TEXT_SETTINGS = {
  text: { dirties: Text, takes: 'string' },
  textResolver: { dirties: Text, takes: 'function' },
  hyphenate: { dirties: Shaping, takes: 'function' },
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

export type SettingName = keyof typeof TEXT_SETTINGS;

/** Frameworks bind all sorts of values, so most are checked when they are read. */
export interface TextElement extends HTMLElement, Readonly<Record<SettingName, unknown>> {
  readonly textResolver: TextResolver | undefined;
  readonly hyphenate: ParagraphOptions['hyphenate'];
}

/** The earliest stage that a change of a property may need. */
export function stageFor(name: string): number {
  if (Object.hasOwn(TEXT_SETTINGS, name)) return TEXT_SETTINGS[name as SettingName].dirties;
  if (name === 'color') return TextDirty.Paint;
  if (name === 'textAlign' || name === 'overflowWrap') return Lines;
  return affectsDescendants(name) ? Shaping : Lines;
}
