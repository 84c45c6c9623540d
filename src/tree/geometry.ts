// Reads a box's four boxes from the result of a layout.
import type { Rect } from '../common/rects.js';
import type { Box } from './box.js';
import type { Sides } from './edges.js';

/** The four boxes of CSS, each relative to the parent's border box. */
export interface BoxSizes {
  margin: Rect;
  border: Rect;
  /** Without any scrollbar. */
  padding: Rect;
  content: Rect;
}

export function inset({ x, y, width, height }: Rect, by: Sides, sign = 1): Rect {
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
