// CSS Text 3 §6.4: justification widens spaces, and the gaps on either side of an ideograph.
import { BLANK, isWordSeparator, propertiesOf, SCRIPT_MASK } from '../analysis/characters.js';
import { CUT, nextMark } from '../analysis/marks.js';
import { IDEOGRAPHIC } from '../analysis/scripts.js';
import { TAB } from '../shaping/itemize.js';
import type { ShapedText } from '../shaping/shaped-text.js';
import type { PlacedLine } from './flow.js';
import type { BrokenLine } from './line-breaker.js';

function isIdeographic(codePoint: number): boolean {
  if (codePoint < 0x2e80) return false;
  const isPunctuation = codePoint <= 0x303f || (codePoint >= 0xff00 && codePoint <= 0xff60);
  return isPunctuation || IDEOGRAPHIC.has(propertiesOf(codePoint) & SCRIPT_MASK);
}

/** Whether a gap follows the grapheme or ligature from `start` to `end`. */
export function hasGap(
  { text, indents, wrappings }: ShapedText,
  line: BrokenLine,
  start: number,
  end: number,
): boolean {
  const isLast = end >= line.contentEnd && text[start] !== ' ';
  if (isLast || (indents && start < indents.markerEnd(line.start))) return false;
  const codePoint = text.codePointAt(start)!;
  const { justify } = wrappings.at(start);
  if (justify === 'none') return false;
  if (propertiesOf(codePoint) & BLANK) return codePoint === TAB;
  if (wrappings.at(end).justify === 'inter-character') return true;
  if (justify === 'inter-word') return isWordSeparator(codePoint);
  if (justify === 'inter-character') return true;
  return (
    isWordSeparator(codePoint) || isIdeographic(codePoint) || isIdeographic(text.codePointAt(end)!)
  );
}

export function countGaps(shaped: ShapedText, line: BrokenLine, from: number, to: number): number {
  let count = 0;
  for (let start = from, end; start < to; start = end) {
    end = nextMark(shaped.marks, start, CUT);
    if (hasGap(shaped, line, start, end)) count++;
  }
  return count;
}

/** What justification adds at each gap of a line. */
export function gapOf(shaped: ShapedText, { slack, content }: PlacedLine): number {
  return slack && slack / countGaps(shaped, content, content.start, content.contentEnd);
}
