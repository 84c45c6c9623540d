// Reads from the result of a layout how far a box can be scrolled.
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
import { relativeOffset } from './edges.js';
import { boxSizesOf, inset } from './geometry.js';
import { SHORTEST_LINES } from './leaf.js';
import { heightOfContent, widthOfContent } from './memo.js';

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
