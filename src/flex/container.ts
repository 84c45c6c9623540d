import { NO_BOXES, type Box } from '../tree/box.js';
import { EMPTY_STYLE } from '../tree/declared-style.js';
import { pixels } from '../tree/edges.js';
import { FIT, isDefinite, Space, STRETCH } from './space.js';

/** A run of items. Baseline-aligned ones hang from its start (major) or from its end (minor). */
export class FlexLine {
  start = 0;
  end = 0;
  /** The items' margin boxes and the gaps between them. */
  mainSize = NaN;
  crossSize = NaN;
  /** Along the cross axis. */
  offset = NaN;
  hasAutoMargins = false;
  /** The greatest distance from that edge to a baseline; -Infinity if no item takes part. */
  majorAscent = NaN;
  minorAscent = NaN;
}

/** One run of the algorithm over one box. Sizes are of the content box. */
export class FlexContainer {
  box: Box | undefined;
  items: readonly Box[] = NO_BOXES;
  flow = EMPTY_STYLE.computed.flow;
  column = false;
  rtl = false;
  /** NaN while the container's own intrinsic width is being found. */
  width = NaN;
  /** NaN until the container's height is settled. */
  height = NaN;
  /** The height that percentages resolve against, or NaN. */
  definiteHeight = NaN;
  mainGap = NaN;
  crossGap = NaN;
  /** The first `lineCount` are in use. */
  readonly lines: FlexLine[] = [];
  lineCount = 0;

  /** For the item at hand: the space it is sized in, and in a column the one it is measured in. */
  readonly space = new Space();
  readonly measureSpace = new Space();

  mainMargin(item: Box): number {
    return this.column ? item.edges.marginHeight : item.edges.marginWidth;
  }

  crossMargin(item: Box): number {
    return this.column ? item.edges.marginWidth : item.edges.marginHeight;
  }

  /** The space of an item before it has flexed. §9.8: only a single line stretches it this early. */
  spaceFor(item: Box): Space {
    const space = this.space.reset(this.width, this.definiteHeight);
    if (item.alignment === 'stretch' && !this.flow.wrap) {
      if (this.column) space.autoWidth = isDefinite(this.width) ? STRETCH : FIT;
      else space.autoHeight = STRETCH;
    }
    return space;
  }

  /** The space of an item that has flexed, in a line of `lineSize` once that is known. */
  flexedSpaceFor(item: Box, lineSize = NaN): Space {
    const space = this.spaceFor(item);
    const stretches = item.alignment === 'stretch';
    if (this.column) {
      space.fixedHeight = item.mainSize;
      space.hidesHeight = !isDefinite(this.definiteHeight) && !item.definiteBasis && !item.ratio;
      if (isDefinite(lineSize)) {
        space.availableWidth = lineSize;
        if (stretches) space.autoWidth = STRETCH;
      }
    } else {
      space.fixedWidth = item.mainSize;
      if (isDefinite(lineSize)) {
        space.availableHeight = lineSize;
        if (stretches) space.autoHeight = STRETCH;
      }
    }
    return space;
  }
}

/** Runs nest like calls, so a stack of containers serves every layout without allocating. */
const pool: FlexContainer[] = [];
let inUse = 0;

export function openContainer(box: Box, width: number, definiteHeight: number): FlexContainer {
  const container = (pool[inUse++] ??= new FlexContainer());
  const { flow } = box.style;
  const rowGap = pixels(flow.rowGap, definiteHeight || 0) || 0;
  const columnGap = pixels(flow.columnGap, width || 0) || 0;
  container.box = box;
  container.items = box.items;
  container.flow = flow;
  container.column = flow.column;
  container.rtl = box.inherited.rtl;
  container.width = width;
  container.height = NaN;
  container.definiteHeight = definiteHeight;
  container.space.reset(width, definiteHeight);
  container.mainGap = flow.column ? rowGap : columnGap;
  container.crossGap = flow.column ? columnGap : rowGap;
  return container;
}

export function closeContainer(): void {
  const container = pool[--inUse]!;
  container.box = undefined;
  container.items = NO_BOXES;
}

export function containersInUse(): number {
  return inUse;
}

/** Closes the containers that an exception left open. */
export function releaseContainers(count: number): void {
  while (inUse > count) closeContainer();
}
