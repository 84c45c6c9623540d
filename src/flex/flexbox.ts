// Takes: a box with items, and the space that it is offered.
// Gives: its size and the place of each item, by CSS Flexible Box Layout §9 as Chromium does it.
import type { Area, Content } from '../tree/box.js';
import { baselineOf } from './baseline.js';
import { closeContainer, openContainer, type FlexContainer } from './container.js';
import { sizeLine, totalCrossSize } from './cross-size.js';
import { resolveFlexibleLengths } from './flexible-lengths.js';
import { containerWidth } from './intrinsic-width.js';
import { collectLines, longestLine } from './lines.js';
import { placeItem } from './place.js';
import { alignLines, positionItems, type Visitor } from './position.js';

/** §9.2 to §9.4. Once the container has a size, a single line fills it. */
function sizeItems(container: FlexContainer, limit: number): void {
  const { column, width, height, lines } = container;
  const lineSize = container.flow.wrap ? NaN : column ? width : height;
  collectLines(container, column ? limit : width);
  for (let index = 0; index < container.lineCount; index++) {
    resolveFlexibleLengths(lines[index]!, container, column ? height : width);
    sizeLine(lines[index]!, container, lineSize);
  }
}

export function containerHeight(container: FlexContainer, limit: number): number {
  if (container.column) {
    collectLines(container, limit);
    return longestLine(container);
  }
  sizeItems(container, limit);
  return totalCrossSize(container);
}

/** §9.2 to §9.6. */
export function arrangeItems(
  container: FlexContainer,
  { height, limit }: Area,
  visit?: Visitor,
): void {
  container.height = height;
  sizeItems(container, limit);
  alignLines(container);
  for (let index = 0; visit && index < container.lineCount; index++) {
    positionItems(container.lines[index]!, container, visit);
  }
}

/** §8.5. Chromium takes first and last as they are seen, after any reversal. */
export function containerBaseline(container: FlexContainer, area: Area, last: boolean): number {
  arrangeItems(container, area);
  const { lines, lineCount, items, flow } = container;
  if (lineCount === 0) return NaN;
  const line = lines[last === flow.wrapReverse ? 0 : lineCount - 1]!;
  if (!container.column) {
    const major = line.offset + line.majorAscent;
    const minor = line.offset + line.crossSize - line.minorAscent;
    const shared = (last ? [minor, major] : [major, minor]).find(Number.isFinite);
    if (shared !== undefined) return shared;
  }
  const source = items[last === flow.reverse ? line.start : line.end - 1];
  let baseline = NaN;
  positionItems(line, container, (item, { y, width, height }, space) => {
    if (item === source) baseline = y + baselineOf(item, space, width, height, last);
  });
  return baseline;
}

export const flexContent: Content = {
  width(box, max, definite, limit) {
    const width = containerWidth(openContainer(box, NaN, definite), max, limit);
    closeContainer();
    return width;
  },

  height(box, width, definite, limit) {
    const height = containerHeight(openContainer(box, width, definite), limit);
    closeContainer();
    return height;
  },

  baseline(box, area, last) {
    const baseline = containerBaseline(openContainer(box, area.width, area.definite), area, last);
    closeContainer();
    return baseline;
  },

  arrange(box, area) {
    arrangeItems(openContainer(box, area.width, area.definite), area, placeItem);
    closeContainer();
  },
};
