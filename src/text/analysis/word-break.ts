import { GRAPHEME, nextMark, SOFT_BREAK } from './marks.js';

const LETTER = /[\p{L}\p{N}]/uy;
const NEEDS_DICTIONARY = /[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/uy;

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/** CSS Text 3 §5.2: allows every break between two letters, or none that no dictionary found. */
export function applyWordBreak(
  text: string,
  marks: Uint8Array,
  mode: 'break-all' | 'keep-all',
): void {
  let followsLetter = false;
  for (let offset = 0; offset < text.length; offset = nextMark(marks, offset, GRAPHEME)) {
    const isLetter = matchesAt(LETTER, text, offset);
    if (isLetter && followsLetter) {
      if (mode === 'break-all') marks[offset]! |= SOFT_BREAK;
      else if (!matchesAt(NEEDS_DICTIONARY, text, offset)) marks[offset]! &= ~SOFT_BREAK;
    }
    followsLetter = isLetter;
  }
}
