// CSS Sizing 3 §5: the widths that text asks for, before any `fontScale`.
import { HYPHEN } from '../analysis/marks.js';
import type { ShapedText } from '../shaping/shaped-text.js';
import { LineBreaker } from './line-breaker.js';
import { Ruler } from './ruler.js';

/** The widest line when only forced breaks are taken, with the white space that it ends in. */
export function widestParagraph(shaped: ShapedText): number {
  const ruler = new Ruler(shaped);
  let widest = 0;
  let start = 0;
  for (const index of shaped.forced) {
    const end = shaped.breaks[index]!;
    widest = Math.max(widest, ruler.startAt(start).toContentEnd(end, end));
    start = end;
  }
  return widest;
}

/** The widest line when every break is taken. `breaksAnywhere` holds where no span says otherwise. */
export function widestWord(shaped: ShapedText, breaksAnywhere: boolean): number {
  const { breaks, contentEnds, marks, wrappings } = shaped;
  if (!shaped.wraps) return widestParagraph(shaped);
  const ruler = new Ruler(shaped);
  let widest = 0;
  if (breaksAnywhere || wrappings.stretches.some(({ value }) => value.overflowWrap)) {
    const breaker = new LineBreaker(shaped, breaksAnywhere, ['anywhere']);
    while (!breaker.isDone) {
      const { start, contentEnd, end, suffix } = breaker.next(0);
      widest = Math.max(
        widest,
        ruler.startAt(start).toContentEnd(contentEnd, end) + (suffix?.width ?? 0),
      );
    }
    return widest;
  }
  for (let index = 0, start = 0; index < breaks.length; index++) {
    const end = breaks[index]!;
    const hyphen = marks[end]! & HYPHEN ? shaped.hyphenAt(end).width : 0;
    const content = ruler.startAt(start).toContentEnd(Math.max(contentEnds[index]!, start), end);
    widest = Math.max(widest, content + hyphen);
    start = end;
  }
  return widest;
}
