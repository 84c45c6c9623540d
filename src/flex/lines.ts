import { PERCENT_BASIS } from '../tree/box.js';
import { LAYOUT_UNIT } from '../tree/edges.js';
import { EPSILON } from '../tree/leaf.js';
import { determineBaseSize, hypotheticalMainSize } from './base-size.js';
import { FlexLine, type FlexContainer } from './container.js';

/** Fills `line` with the items from `start` that fit in `limit`, and with one at the least. */
function fillLine(line: FlexLine, container: FlexContainer, start: number, limit: number): void {
  const { items, mainGap } = container;
  let room = limit + EPSILON;
  let length = -mainGap;
  let autoMargins = 0;
  let end = start;
  for (; end < items.length; end++) {
    const item = items[end]!;
    determineBaseSize(item, container);
    item.mainSize = hypotheticalMainSize(item);
    const step = mainGap + item.mainSize + container.mainMargin(item);
    // Chromium rounds percentages down, which is why six columns of 16.667% fit on a line.
    const slack = item.traits & PERCENT_BASIS ? (item.mainSize + EPSILON) % LAYOUT_UNIT : 0;
    if (length + step > room + slack && end > start) break;
    length += step;
    room += slack;
    autoMargins |= item.style.autoMargins;
  }
  line.start = start;
  line.end = end;
  line.mainSize = length > room ? length : Math.min(length, limit);
  line.hasAutoMargins = autoMargins !== 0;
}

/** Flexbox §9.3: gives each item its hypothetical main size, and breaks lines at `limit`. */
export function collectLines(container: FlexContainer, limit: number): void {
  const { items, lines } = container;
  container.lineCount = 0;
  for (let start = 0; start < items.length;) {
    const line = (lines[container.lineCount++] ??= new FlexLine());
    fillLine(line, container, start, container.flow.wrap ? limit : Infinity);
    start = line.end;
  }
}

export function longestLine({ lines, lineCount }: FlexContainer): number {
  let longest = 0;
  for (let index = 0; index < lineCount; index++) {
    longest = Math.max(longest, lines[index]!.mainSize);
  }
  return longest;
}
