import { EPSILON } from '../tree/leaf.js';
import { determineBaseSize, hypotheticalMainSize } from './base-size.js';
import { FlexLine, type FlexContainer } from './container.js';

function addLine(container: FlexContainer, start: number, end: number, mainSize: number): FlexLine {
  const line = (container.lines[container.lineCount++] ??= new FlexLine());
  line.start = start;
  line.end = end;
  line.mainSize = mainSize;
  return line;
}

/** Flexbox §9.3: gives each item its hypothetical main size, and breaks lines longer than `limit`. */
export function collectLines(container: FlexContainer, limit: number): void {
  const { items, mainGap } = container;
  const room = container.style.wrap ? limit + EPSILON : Infinity;
  let start = 0;
  let length = -mainGap;
  let autoMargins = 0;
  container.lineCount = 0;
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    determineBaseSize(item, container);
    item.mainSize = hypotheticalMainSize(item);
    const step = mainGap + item.mainSize + container.mainMargin(item);
    if (length + step > room && index > start) {
      addLine(container, start, index, length).hasAutoMargins = autoMargins > 0;
      start = index;
      autoMargins = 0;
      length = -mainGap;
    }
    length += step;
    autoMargins |= item.style.autoMargins;
  }
  if (items.length > 0)
    addLine(container, start, items.length, length).hasAutoMargins = autoMargins > 0;
}

export function longestLine({ lines, lineCount }: FlexContainer): number {
  let longest = 0;
  for (let index = 0; index < lineCount; index++) {
    longest = Math.max(longest, lines[index]!.mainSize);
  }
  return longest;
}
