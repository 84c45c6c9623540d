import { clamp } from '../common/numbers.js';
import type { Box } from '../tree/box.js';
import { EPSILON } from '../tree/leaf.js';
import { applyAutomaticMinimum, hypotheticalMainSize } from './base-size.js';
import type { FlexContainer, FlexLine } from './container.js';

/** An item's claim on the free space. Large items shrink faster than small ones. */
function weightOf(item: Box, container: FlexContainer, growing: boolean): number {
  if (growing) return item.style.flexGrow;
  const frame = container.column ? item.edges.frameHeight : item.edges.frameWidth;
  return item.style.flexShrink * (item.baseSize - frame);
}

/** Steps 1 to 3. Returns whether any item can flex. */
function freezeInflexibleItems(line: FlexLine, container: FlexContainer, growing: boolean) {
  let flexible = false;
  for (let index = line.start; index < line.end; index++) {
    const item = container.items[index]!;
    item.frozen = growing
      ? item.style.flexGrow === 0 || item.baseSize > item.mainSize
      : item.style.flexShrink === 0 || item.baseSize < item.mainSize;
    if (item.frozen) continue;
    flexible = true;
    if (!growing) applyAutomaticMinimum(item, container);
  }
  return flexible;
}

/** Flexbox §9.7: grows or shrinks the items of a line to fill `size`. */
export function resolveFlexibleLengths(line: FlexLine, container: FlexContainer, size: number) {
  if (Math.abs(size - line.mainSize) < EPSILON) return;
  const growing = line.mainSize < size;
  if (!freezeInflexibleItems(line, container, growing)) return;
  const { items, mainGap } = container;
  const { start, end } = line;
  let initialFreeSpace = NaN;

  for (;;) {
    let used = -mainGap;
    let factors = 0;
    let weights = 0;
    for (let index = start; index < end; index++) {
      const item = items[index]!;
      used += mainGap + container.mainMargin(item) + (item.frozen ? item.mainSize : item.baseSize);
      if (item.frozen) continue;
      factors += growing ? item.style.flexGrow : item.style.flexShrink;
      weights += weightOf(item, container, growing);
    }
    let freeSpace = size - used;
    if (Number.isNaN(initialFreeSpace)) initialFreeSpace = freeSpace;
    // Factors that sum to less than 1 take only that fraction of the space.
    if (factors < 1 && Math.abs(initialFreeSpace * factors) < Math.abs(freeSpace)) {
      freeSpace = initialFreeSpace * factors;
    }
    const share = weights > 0 && freeSpace > 0 === growing ? freeSpace / weights : 0;

    let violation = 0;
    line.mainSize = used;
    for (let index = start; index < end; index++) {
      const item = items[index]!;
      if (item.frozen) continue;
      const target = item.baseSize + share * weightOf(item, container, growing);
      item.mainSize = share
        ? clamp(target, item.minMainSize, item.maxMainSize)
        : hypotheticalMainSize(item);
      violation += item.mainSize - target;
      line.mainSize += item.mainSize - item.baseSize;
    }
    if (share === 0 || !(Math.abs(violation) >= EPSILON)) return;

    // Freeze the items held up by a minimum, or those held down by a maximum: whichever won.
    for (let index = start; index < end; index++) {
      const item = items[index]!;
      if (item.frozen) continue;
      const target = item.baseSize + share * weightOf(item, container, growing);
      item.frozen = violation > 0 ? item.mainSize > target : item.mainSize < target;
    }
  }
}
