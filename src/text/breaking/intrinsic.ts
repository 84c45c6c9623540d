// CSS Sizing 3 §5: the widths that text asks for, before any `fontScale`.
import { CUT, HARD_BREAK, HYPHEN, nextMark } from '../analysis/marks.js';
import type { ShapedText } from '../shaping/shaped-text.js';
import { Ruler } from './ruler.js';

/** The widest line when only forced breaks are taken. */
export function widestParagraph(shaped: ShapedText): number {
  return widestLine(shaped, HARD_BREAK);
}

/** The widest line when every break is taken. */
export function widestWord(shaped: ShapedText): number {
  return widestLine(shaped, 0);
}

export function widestGrapheme(shaped: ShapedText): number {
  const { text, marks, pen } = shaped;
  let widest = 0;
  for (let start = 0, end; start < text.length; start = end) {
    end = nextMark(marks, start, CUT);
    widest = Math.max(widest, shaped.indentAt(start) + pen[end]! - pen[start]!);
  }
  return widest;
}

function widestLine(shaped: ShapedText, required: number): number {
  const { breaks, contentEnds, marks } = shaped;
  const ruler = new Ruler(shaped);
  let widest = 0;
  let start = 0;
  for (let index = 0; index < breaks.length; index++) {
    const end = breaks[index]!;
    if ((marks[end]! & required) !== required && index < breaks.length - 1) continue;
    const hyphen = marks[end]! & HYPHEN ? shaped.hyphenAt(end).width : 0;
    const content = ruler.startAt(start).to(Math.max(contentEnds[index]!, start));
    widest = Math.max(widest, content + hyphen);
    start = end;
  }
  return widest;
}
