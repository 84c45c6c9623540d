// Flexbox §8.3 and §8.5: the baselines of items.
import { clamp } from '../common/numbers.js';
import type { Box } from '../tree/box.js';
import { baselineOfContent } from '../tree/memo.js';
import type { FlexContainer } from './container.js';
import { areaOf } from './sizing.js';
import { isDefinite, type Space } from './space.js';

export function alignsBaseline({ alignment }: Box): boolean {
  return alignment === 'baseline' || alignment === 'last baseline';
}

/** Whether an item hangs from the start of its line, not from the end. */
export function isMajor(item: Box, container: FlexContainer): boolean {
  return (item.alignment === 'last baseline') === container.flow.wrapReverse;
}

/** From the top of the border box. A box with no baseline stands on its bottom edge. */
export function baselineOf(box: Box, space: Space, width: number, height: number, last: boolean) {
  const area = areaOf(box, space, width, height);
  const baseline = box.edges.insetTop + baselineOfContent(box, area, last);
  if (!isDefinite(baseline)) return height;
  return box.style.overflow.scrolls ? clamp(baseline, 0, height) : baseline;
}

/** From the margin edge that an item hangs from to its baseline. */
export function ascentOf(item: Box, container: FlexContainer, space: Space, crossSize: number) {
  const { margin } = item.edges;
  const major = isMajor(item, container);
  if (container.column) {
    // Text has no baseline across a column, so Chromium lines up the left border edges.
    return major === container.rtl ? margin.right + crossSize : margin.left;
  }
  const last = item.alignment === 'last baseline';
  const baseline = baselineOf(item, space, item.mainSize, crossSize, last);
  return major ? margin.top + baseline : margin.bottom + crossSize - baseline;
}
