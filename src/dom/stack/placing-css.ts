// The ways in which CSS can put a box where layout wants it. Points are in the container's padding box.
import type { Point } from '../../common/rects.js';
import type { Box } from '../../tree/box.js';
import { BOTTOM, LEFT, RIGHT, TOP } from '../../tree/computed-style.js';
import { pixels, relativeOffset } from '../../tree/edges.js';
import type { Alignment, Length } from '../../tree/values.js';
import { px } from '../browser/css.js';

/** From one cell of a grid. Such a box need not be positioned, and is painted in its `order`. */
export const cellCss = ({ x, y }: Point): string =>
  `grid-area:1/1;place-self:start left;margin:${px(y)} 0 0 ${px(x)};`;

const alignmentCss = ({ overflow, position }: Alignment): string => `${overflow} ${position}`;

/** Has the browser align what we cannot reach as a container would: text, and absolute HTML. */
export function flexCss(container: Box): string {
  const { flow } = container.style;
  const gap = (length: Length, base: number): string => px(pixels(length, base || 0) || 0);
  const width = container.width - container.placedEdges!.insetWidth;
  return (
    `display:flex;flex-flow:${flow.column ? 'column' : 'row'}${flow.reverse ? '-reverse' : ''} ` +
    `${flow.wrap ? 'wrap' : 'nowrap'}${flow.wrapReverse ? '-reverse' : ''};` +
    `justify-content:${alignmentCss(flow.justifyContent)};align-items:${alignmentCss(flow.alignItems)};` +
    `align-content:${alignmentCss(flow.alignContent)};` +
    `gap:${gap(flow.rowGap, container.placedDefinite)} ${gap(flow.columnGap, width)};`
  );
}

/** Sizes are rounded up by less than this, which must not break a line that is just full. */
const ROUNDING = 1 / 64;

/**
 * For an item with the size that layout gave it, among those that `flexCss` arranges. In a single row it
 * goes straight to its `top`, since the browser does not know the baselines of our containers.
 */
export function flowedCss(item: Box, container: Box, top: number): string {
  const { autoMargins, insets, order, alignSelf } = item.style;
  const { column, wrap, wrapReverse } = container.style.flow;
  const { rtl } = container.inherited;
  const isOneRow = !column && !wrap;
  const margin = { ...item.placedEdges!.margin };
  if (wrap) {
    margin[column ? 'bottom' : 'right'] -= ROUNDING;
    // A line must be as thick as it was before its items were stretched.
    const end = column ? (rtl === wrapReverse ? 'right' : 'left') : wrapReverse ? 'top' : 'bottom';
    if (item.alignment === 'stretch')
      margin[end] += item.crossSize - (column ? item.width : item.height);
  }
  const width = container.width - container.placedEdges!.insetWidth;
  const offset = insets && relativeOffset(insets, width, container.placedDefinite, rtl);
  if (isOneRow) margin.top = top - (offset?.y ?? 0);
  const auto = autoMargins & (isOneRow ? LEFT | RIGHT : ~0);
  const sides = [margin.top, margin.right, margin.bottom, margin.left].map((side, index) =>
    auto & [TOP, RIGHT, BOTTOM, LEFT][index]! ? 'auto' : px(side),
  );
  return (
    `grid-area:1/1;flex:none;order:${order};margin:${sides.join(' ')};` +
    `align-self:${isOneRow ? 'start' : alignmentCss(alignSelf)};` +
    (offset ? `left:${px(offset.x)};top:${px(offset.y)};` : '')
  );
}
