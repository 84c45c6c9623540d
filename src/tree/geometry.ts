// Reads the result of a layout: the four boxes, the scrollable area, and device pixels.
import { edgesOf, isEmpty, union, type Edges, type Rect } from '../common/rects.js';
import {
  eachAbsolute,
  HIDDEN,
  PASSES_ABSOLUTES,
  rareOf,
  REPLACED,
  VERTICAL,
  type Box,
} from './box.js';
import { scrollsUp } from './computed-style.js';
import { relativeOffset, type Sides } from './edges.js';
import { SHORTEST_LINES } from './leaf.js';
import { heightOfContent, widthOfContent } from './memo.js';

/** The four boxes of CSS, each relative to the parent's border box. */
export interface BoxSizes {
  margin: Rect;
  border: Rect;
  /** Without any scrollbar. */
  padding: Rect;
  content: Rect;
}

function inset({ x, y, width, height }: Rect, by: Sides, sign = 1): Rect {
  return {
    x: x + sign * by.left,
    y: y + sign * by.top,
    width: Math.max(0, width - sign * (by.left + by.right)),
    height: Math.max(0, height - sign * (by.top + by.bottom)),
  };
}

export function boxSizesOf(box: Box, x = box.x, y = box.y): BoxSizes {
  const edges = box.placedEdges;
  if (!edges) throw new Error('This node has no boxes yet. Call layout() on its root first.');
  const border = { x, y, width: box.width, height: box.height };
  const padding = inset(inset(border, edges.border), edges.scrollbars);
  const margin = inset(border, edges.margin, -1);
  return { margin, border, padding, content: inset(padding, edges.padding) };
}

/** A child's border box and whatever it lets overflow. */
function reachOf(child: Box, x = child.x, y = child.y): Edges {
  const { style, width, height } = child;
  const own = edgesOf({ x, y, width, height });
  if (style.overflow.scrolls || (!child.content && child.others.length === 0)) return own;
  const [left, top, right, bottom] = overflowOf(child);
  const across = style.overflow.clipsX ? own : ([x + left, 0, x + right, 0] as const);
  const down = style.overflow.clipsY ? own : ([0, y + top, 0, y + bottom] as const);
  return union(own, [across[0], down[1], across[2], down[3]]);
}

/** The rectangle that an adapter's content fills, which may be larger than its box. */
function leafExtent(box: Box, content: Rect): Rect {
  const fits = box.maxContentWidth <= content.width;
  const width = Math.max(
    content.width,
    fits ? 0 : widthOfContent(box, false, content.height, Infinity),
  );
  const x = box.inherited.rtl ? content.x + content.width - width : content.x;
  const across = box.traits & VERTICAL ? SHORTEST_LINES : content.width;
  return { x, y: content.y, width, height: heightOfContent(box, across, NaN, Infinity) };
}

/** The margin box that an item would have without its relative offset. */
function inFlowRect(item: Box, parent: Box, width: number): Rect {
  const { insets } = item.style;
  const offset =
    insets && relativeOffset(insets, width, parent.placedDefinite, parent.inherited.rtl);
  const [x, y] = [item.x - (offset?.x ?? 0), item.y - (offset?.y ?? 0)];
  return inset({ x, y, width: item.width, height: item.height }, item.placedEdges!.margin, -1);
}

/** CSS Overflow 3 §2.2: the scrollable overflow, from the top left of the border box. */
export function overflowOf(box: Box): Edges {
  const rare = rareOf(box);
  if (rare.overflow) return rare.overflow;
  const { scrolls } = box.style.overflow;
  const { padding, content } = boxSizesOf(box, 0, 0);
  const port = edgesOf(padding);
  let overflow = port;
  const add = (reach: Edges) => {
    const part = scrolls ? reachable(box, reach, port) : reach;
    if (!isEmpty(part)) overflow = union(overflow, part);
  };
  // A scroll container also has room for the margins and its own padding around the flow.
  let flow: Edges | undefined;
  const addToFlow = (rect: Rect) => {
    const edges = edgesOf(scrolls ? inset(rect, box.placedEdges!.padding, -1) : rect);
    flow = union(flow ?? port, edges);
  };
  const isPlaced = (child: Box) => child.placedEdges && !(child.traits & HIDDEN);
  for (const item of box.items) {
    if (!isPlaced(item)) continue;
    add(reachOf(item));
    if (scrolls) addToFlow(inFlowRect(item, box, content.width));
  }
  if (!(box.traits & PASSES_ABSOLUTES)) {
    eachAbsolute(box, (child, _parent, x, y) => {
      if (isPlaced(child)) add(reachOf(child, x + child.x, y + child.y));
    });
  }
  if (box.adapter && !(box.traits & REPLACED)) addToFlow(leafExtent(box, content));
  if (flow) add(flow);
  return (rare.overflow = overflow);
}

/** Nothing can be scrolled to that lies before the corner where the items start. */
function reachable(box: Box, [left, top, right, bottom]: Edges, padding: Edges): Edges {
  const { column, reverse, wrapReverse } = box.style.flow;
  const flipped = !box.adapter;
  const up = flipped && scrollsUp(box.style.flow);
  const leftward = box.inherited.rtl !== (flipped && (column ? wrapReverse : reverse));
  return [
    leftward ? left : Math.max(left, padding[0]),
    up ? top : Math.max(top, padding[1]),
    leftward ? Math.min(right, padding[2]) : right,
    up ? Math.min(bottom, padding[3]) : bottom,
  ];
}

export function scrollAreaOf(box: Box): Rect {
  const { padding } = boxSizesOf(box, 0, 0);
  const [left, top, right, bottom] = overflowOf(box);
  return { x: left - padding.x, y: top - padding.y, width: right - left, height: bottom - top };
}

/**
 * Moves the edges of a box to device pixels. Each edge is rounded where it lies on the screen, not
 * within its parent, so boxes that touch still touch.
 *
 * @param rect A box relative to its parent, such as a node.
 * @param origin Where the parent's unsnapped border box is on the screen.
 * @returns The box relative to the snapped parent.
 */
export function snapToPixels(rect: Rect, origin = { x: 0, y: 0 }, pixelRatio = 1): Rect {
  // The nudge sends two sums that should both be x.5 the same way.
  const snap = (value: number) => Math.round(value * pixelRatio + 1e-6) / pixelRatio;
  const left = snap(origin.x + rect.x);
  const top = snap(origin.y + rect.y);
  return {
    x: left - snap(origin.x),
    y: top - snap(origin.y),
    width: snap(origin.x + rect.x + rect.width) - left,
    height: snap(origin.y + rect.y + rect.height) - top,
  };
}
