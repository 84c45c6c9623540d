// CSS Sizing 3 §5: the widths that text asks for, before any `fontScale`.
import { HYPHEN } from '../analysis/marks.js';
import type { ShapedText } from '../shaping/shaped-text.js';
import { LineBreaker } from './line-breaker.js';
import { Ruler } from './ruler.js';

const [MIN, MAX] = [0, 1] as const;

/** How much wider than they are now the objects in a range would be, at their least or at their most. */
function growthOf({ objects }: ShapedText, start: number, end: number, side: 0 | 1): number {
  let growth = 0;
  for (let at = start; objects && at < end; at++) {
    const { widths, width = 0 } = objects.get(at) ?? {};
    if (widths) growth += widths[side] - width;
  }
  return growth;
}

/** The widest line when only forced breaks are taken, with the white space that it ends in. */
export function widestParagraph(shaped: ShapedText): number {
  const ruler = new Ruler(shaped);
  let widest = 0;
  let start = 0;
  for (const index of shaped.forced) {
    const end = shaped.breaks[index]!;
    const width = ruler.startAt(start).toContentEnd(end, end);
    widest = Math.max(widest, width + growthOf(shaped, start, end, MAX));
    start = end;
  }
  return widest;
}

/** The widest line when every break is taken. `breaksAnywhere` holds where no span says otherwise. */
export function widestWord(shaped: ShapedText, breaksAnywhere: boolean): number {
  const { text, breaks, contentEnds, marks, wrappings, boxes } = shaped;
  if (!shaped.wraps) return widestParagraph(shaped);
  const ruler = new Ruler(shaped);
  let widest = 0;
  // Chromium leaves out an indent that hangs.
  const ignoresIndent = shaped.options.indentRule?.hanging;
  /** Since a box last started or ended. Chromium adds the edges after some words to the widest of them. */
  let widestInBox = 0;
  const add = (start: number, contentEnd: number, end: number): void => {
    const hyphen = marks[end]! & HYPHEN ? shaped.hyphenAt(end).width : 0;
    const indent = ignoresIndent ? 0 : shaped.indentAt(start);
    const width = ruler.startAt(start, indent).toContentEnd(contentEnd, end) + hyphen;
    widest = Math.max(widest, width + growthOf(shaped, start, end, MIN));
    if (!boxes?.edges) return;
    const near = boxes.within({ start, end });
    // It is so only where the text before the first edge ends at a break.
    const edge = Math.min(...near.map((box) => (box.start >= start ? box.start : box.end)));
    const endsAtBreak = edge === text.length || (edge > contentEnd && edge <= end);
    if (endsAtBreak) widest = Math.max(widest, widestInBox + shaped.closingEdges(contentEnd, end));
    const isInside = near.every((box) => box.start + +!!box.before <= start && box.end > end);
    widestInBox = isInside && !indent ? Math.max(widestInBox, width) : 0;
  };
  if (breaksAnywhere || wrappings.stretches.some(({ value }) => value.overflowWrap)) {
    for (const breaker = new LineBreaker(shaped, breaksAnywhere, ['anywhere']); !breaker.isDone;) {
      const { start, contentEnd, end } = breaker.next(0);
      add(start, contentEnd, end);
    }
  } else {
    for (let index = 0, start = 0; index < breaks.length; start = breaks[index++]!)
      add(start, Math.max(contentEnds[index]!, start), breaks[index]!);
  }
  return widest;
}
