// Flexbox §9.5 and §9.6: where lines and items go.
import type { Box } from '../tree/box.js';
import { BOTTOM, LEFT, RIGHT, TOP } from '../tree/computed-style.js';
import { sides, type Sides } from '../tree/edges.js';
import { EPSILON } from '../tree/leaf.js';
import { contentBias, selfAlignment, spaceBefore, spaceBetween } from './alignment.js';
import { ascentOf, isMajor } from './baseline.js';
import type { FlexContainer, FlexLine } from './container.js';
import { usedCrossSize, totalCrossSize } from './cross-size.js';
import { heightOf } from './sizing.js';
import { FIT, STRETCH, type Space } from './space.js';

/** An item's border box in the container's content box. */
export class Position {
  x = NaN;
  y = NaN;
  width = NaN;
  height = NaN;
  /** Set when some margin is `auto`. */
  margin: Sides | undefined;
}

/** `space` is the item's own if it has children; else only its bases of percentages hold. */
export type Visitor = (item: Box, position: Position, space: Space, parent: Box) => void;

/** Visitors read it before they do anything else, so one serves all. */
const position = new Position();

/** Step 16, and step 9 of §9.4: sets each line's `offset`. */
export function alignLines(container: FlexContainer): void {
  const { lines, lineCount, flow } = container;
  const { alignContent, wrapReverse } = flow;
  const size = container.column ? container.width : container.height;
  let freeSpace = size - totalCrossSize(container);
  let growth = 0;
  if (
    freeSpace > 0 &&
    (alignContent.position === 'normal' || alignContent.position === 'stretch')
  ) {
    growth = freeSpace / lineCount;
    freeSpace = 0;
  }
  const between = spaceBetween(alignContent, freeSpace, lineCount);
  const bias = contentBias(alignContent.position, wrapReverse);
  let offset = spaceBefore(alignContent, freeSpace - between * (lineCount - 1), bias);
  for (let index = 0; index < lineCount; index++) {
    const line = lines[wrapReverse ? lineCount - 1 - index : index]!;
    line.crossSize += growth;
    line.offset = offset;
    offset += line.crossSize + between + container.crossGap;
  }
}

function countAutoMargins(item: Box, horizontal: boolean): number {
  const { autoMargins } = item.style;
  const first = autoMargins & (horizontal ? LEFT : TOP);
  const second = autoMargins & (horizontal ? RIGHT : BOTTOM);
  return (first ? 1 : 0) + (second ? 1 : 0);
}

/** §8.1. `main` is the size of one auto margin, `cross` the room for those across the line. */
function fillAutoMargins(item: Box, column: boolean, main: number, cross: number): Sides {
  const { autoMargins } = item.style;
  const { top, right, bottom, left } = item.edges.margin;
  const across = Math.max(0, cross) / countAutoMargins(item, column);
  const horizontal = column ? across : main;
  const vertical = column ? main : across;
  return sides(
    autoMargins & TOP ? vertical : top,
    autoMargins & RIGHT ? horizontal : right,
    autoMargins & BOTTOM ? vertical : bottom,
    autoMargins & LEFT ? horizontal : left,
  );
}

/** Step 14: from the start of the line to the item's margin box. */
function alignItem(item: Box, line: FlexLine, container: FlexContainer, size: number): number {
  if (item.alignment === 'start') return 0;
  let room = line.crossSize - size - container.crossMargin(item);
  if (room < 0 && selfAlignment(item.style, container.flow).overflow === 'safe') room = 0;
  switch (item.alignment) {
    case 'stretch':
      return container.flow.wrapReverse ? room : 0;
    case 'center':
      return room / 2;
    case 'end':
      return room;
    default: {
      const ascent = ascentOf(item, container, container.space, size);
      if (isMajor(item, container)) return line.majorAscent - ascent;
      return room - (line.minorAscent - ascent);
    }
  }
}

/** Sets up the container's space for an item that has children, which depend on it. */
function prepareSpace(
  item: Box,
  container: FlexContainer,
  line: FlexLine,
  crossSize: number,
): void {
  const space = container.flexedSpaceFor(item, line.crossSize);
  if (!item.ratio || space.autoHeight !== STRETCH) return;
  // Chromium does not lay an item out again if stretching leaves its size as it was. Percentages
  // inside it then keep resolving against the height that its ratio gave.
  space.autoHeight = FIT;
  const unchanged = Math.abs(heightOf(item, space, item.mainSize) - crossSize) < EPSILON;
  if (!unchanged) space.autoHeight = STRETCH;
}

/** Steps 11 to 14: visits the items of a line, from the top or from where text starts. */
export function positionItems(line: FlexLine, container: FlexContainer, visit: Visitor): void {
  const { items, column, rtl } = container;
  const { justifyContent, reverse } = container.flow;
  const count = line.end - line.start;
  let freeSpace = (column ? container.height : container.width) - line.mainSize;
  let autoMargin = 0;
  if (freeSpace > 0 && line.hasAutoMargins) {
    let autoMargins = 0;
    for (let index = line.start; index < line.end; index++) {
      autoMargins += countAutoMargins(items[index]!, !column);
    }
    if (autoMargins > 0) [autoMargin, freeSpace] = [freeSpace / autoMargins, 0];
  }
  const between = spaceBetween(justifyContent, freeSpace, count);
  const bias = contentBias(justifyContent.position, reverse, column, rtl);
  let main = spaceBefore(justifyContent, freeSpace - between * (count - 1), bias);

  for (let step = 0; step < count; step++) {
    const item = items[reverse ? line.end - 1 - step : line.start + step]!;
    const { mainSize } = item;
    const crossSize = usedCrossSize(item, container, line.crossSize);
    if (item.items.length > 0) prepareSpace(item, container, line, crossSize);
    const cross = line.offset + alignItem(item, line, container, crossSize);
    const filled = item.style.autoMargins
      ? fillAutoMargins(
          item,
          column,
          autoMargin,
          line.crossSize - crossSize - container.crossMargin(item),
        )
      : undefined;
    const margin = filled ?? item.edges.margin;

    const width = column ? crossSize : mainSize;
    const inline = column ? cross : main;
    position.x = rtl ? container.width - inline - margin.right - width : inline + margin.left;
    position.y = (column ? main : cross) + margin.top;
    position.width = width;
    position.height = column ? mainSize : crossSize;
    position.margin = filled;
    visit(item, position, container.space, container.box!);

    main += mainSize + between + container.mainGap;
    main += column ? margin.top + margin.bottom : margin.left + margin.right;
  }
}
