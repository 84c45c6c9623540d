import type { ParagraphOptions } from '../../text-style/options.js';
import { GRAPHEME, HYPHEN, SOFT_BREAK } from './marks.js';
import type { Wrappings } from './wrappings.js';

const SOFT_HYPHEN = '\u00ad';
/** Longer than any word, and short enough for the pattern's stack. */
const WORDS = /[\p{L}\p{M}\u00ad]{2,200}/gu;

/** Marks the breaks that show a hyphen: soft hyphens, and what the hook finds in other words. */
export function markHyphens(
  { text, marks, wrappings }: { text: string; marks: Uint8Array; wrappings: Wrappings },
  { hyphenate }: ParagraphOptions,
  langAt: (offset: number) => string,
): void {
  const isOffAt = (offset: number) => wrappings.at(offset).hyphens === 'none';
  for (let at = text.indexOf(SOFT_HYPHEN); at >= 0; at = text.indexOf(SOFT_HYPHEN, at + 1)) {
    if (!(marks[at + 1]! & SOFT_BREAK) || at + 1 === text.length) continue;
    marks[at + 1] = isOffAt(at) ? marks[at + 1]! & ~SOFT_BREAK : marks[at + 1]! | HYPHEN;
  }
  if (!hyphenate) return;
  for (const { 0: word, index } of text.matchAll(WORDS)) {
    // CSS Text 3 §5.4: a word's own soft hyphens take the place of automatic ones.
    if (word.includes(SOFT_HYPHEN) || isOffAt(index)) continue;
    for (const point of hyphenate(word, langAt(index))) {
      const isInside = point > 0 && point < word.length;
      if (isInside && (marks[index + point]! & (GRAPHEME | SOFT_BREAK)) === GRAPHEME) {
        marks[index + point]! |= SOFT_BREAK | HYPHEN;
      }
    }
  }
}
