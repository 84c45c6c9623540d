import { firstIndex } from '../../common/first-index.js';
import type { WhiteSpace } from '../../text-style/options.js';

/** Text less its collapsed white space, with the way back to the source's offsets. */
export interface CollapsedText {
  readonly text: string;
  readonly toSource: (offset: number) => number;
  /** An offset inside removed white space gives that of the next character kept. */
  readonly fromSource: (offset: number) => number;
}

const FORCED_BREAK = /[\u2028\u2029]/;
const same = (offset: number) => offset;

/**
 * CSS Text 3 §4.1. Each stretch of spaces, tabs and newlines becomes one space, or nothing at the
 * edge of a line. U+2028 and U+2029 always force a break, as `<br>` does.
 */
export function collapseWhiteSpace(source: string, whiteSpace: WhiteSpace): CollapsedText {
  if (whiteSpace === 'pre' || whiteSpace === 'pre-wrap') {
    return { text: source, toSource: same, fromSource: same };
  }
  const isEdge = (character: string | undefined) =>
    character === undefined ||
    FORCED_BREAK.test(character) ||
    (whiteSpace === 'pre-line' && /[\r\n]/.test(character));
  // Every stretch but a lone space between two words, which stays as it is.
  const stretches =
    whiteSpace === 'pre-line' ? /(?!(?<=\S) \S)[ \t]+/g : /(?!(?<=\S) \S)[ \t\r\n]+/g;

  // From each of these offsets on, the text is as far behind the source as the same entry says.
  const offsets = [0];
  const shifts = [0];
  const text = source.replace(stretches, (stretch, start: number) => {
    const end = start + stretch.length;
    const kept = isEdge(source[start - 1]) || isEdge(source[end]) ? '' : ' ';
    const shift = shifts.at(-1)! + stretch.length - kept.length;
    offsets.push(end - shift);
    shifts.push(shift);
    return kept;
  });

  const toSource = (offset: number) =>
    offset + shifts[firstIndex(offsets.length, (i) => offsets[i]! > offset) - 1]!;
  const fromSource = (offset: number) => firstIndex(text.length, (i) => toSource(i) >= offset);
  return { text, toSource: shifts.at(-1) ? toSource : same, fromSource };
}

/** What a forced break becomes. Where a newline would collapse, a paragraph separator still ends the line. */
export const forcedBreakFor = (whiteSpace: WhiteSpace | undefined): string =>
  whiteSpace === 'normal' || whiteSpace === 'nowrap' ? '\u2029' : '\n';
