// CSS Text 3 §5: the properties that add and remove breaks, as Chromium has them.
import type { Wrapping } from '../../text-style/css-terms.js';
import { GRAPHEME, HARD_BREAK, nextMark, SOFT_BREAK } from './marks.js';

const LETTER = /[\p{L}\p{N}]/uy;
const NEEDS_DICTIONARY = /[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/uy;
/** Kana and marks that keep to the ideograph before them, whatever `word-break` says. */
const NON_STARTER = /[々〻ゝゞヽヾ]/y;
/** What `break-all` parts: a character, and what may then start a line. */
const BREAK_ALL: readonly [before: RegExp, after: RegExp][] = [
  [/[\p{L}\p{N}#&*+<=>@^_`~/]/uy, /[\p{L}\p{N}\p{Sc}#&*=>@^_`~|+\\(<[{–-]/uy],
  [/[!%)\]}|°]/y, /[\p{L}\p{N}\p{Sc}#&*=>@^_`~|+\\–-]/uy],
  [/[,.:;]/y, /[\p{L}\p{N}#&*=>@^_`~|+–-]/uy],
  [/-/y, /\d/y],
  [/[!%$\\]/y, /%/y],
];

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/** Each break goes by the text before it. */
export function tailorBreaks(
  text: string,
  marks: Uint8Array,
  { start, end, value }: { start: number; end: number; value: Wrapping },
): void {
  const { wordBreak = 'normal', lineBreak, spaces } = value;
  if (wordBreak === 'normal' && lineBreak !== 'anywhere' && spaces !== 'break-spaces') return;
  for (let before = start, at; before < end; before = at) {
    at = nextMark(marks, before, GRAPHEME);
    if (at === text.length || marks[at]! & HARD_BREAK || /[\r\n\u00ad]/.test(text[at]!)) continue;
    const parts = ([first, second]: readonly RegExp[]) =>
      matchesAt(first!, text, before) && matchesAt(second!, text, at);
    if (
      lineBreak === 'anywhere' ||
      (spaces === 'break-spaces' && /[ \t\u3000]/.test(text[before]!)) ||
      (wordBreak === 'break-all' && BREAK_ALL.some(parts) && !matchesAt(NON_STARTER, text, at))
    ) {
      marks[at]! |= SOFT_BREAK;
    } else if (wordBreak === 'keep-all' && parts([LETTER, LETTER])) {
      if (!matchesAt(NEEDS_DICTIONARY, text, at)) marks[at]! &= ~SOFT_BREAK;
    }
  }
}
