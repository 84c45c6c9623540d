// CSS Position 3 §4 and Flexbox §4.1: absolute boxes.
import type { Point } from '../common/rects.js';
import { REPLACED, type Box } from '../tree/box.js';
import { BOTTOM, LEFT, RIGHT, scrollsUp, TOP } from '../tree/computed-style.js';
import { pixels, sides } from '../tree/edges.js';
import { contentBias } from './alignment.js';
import { Position } from './position.js';
import { heightOf, widthOf } from './sizing.js';
import { FILL, FIT, isDefinite, resolveEdges, Space, STRETCH } from './space.js';

/** The room for a box along one axis of the padding box, from the left or the top. */
class Span {
  start: number;
  size: number;
  /** The part of the spare room that goes before the box. */
  bias: number;
  /** Whether both insets are set. */
  readonly pinned: boolean;
  /** Whether the static position decides. */
  readonly loose: boolean;

  /**
   * `anchor` and `bias` give the static position. `home` is the bias towards the side where the
   * containing block starts.
   */
  constructor(
    readonly length: number,
    [before, after]: [number, number],
    anchor: number,
    bias: number,
    readonly home: number,
  ) {
    this.pinned = isDefinite(before + after);
    this.loose = !isDefinite(before) && !isDefinite(after);
    if (this.loose) {
      // The room reaches from the static position as far as the alignment lets the box grow.
      const reach =
        bias === 0.5 ? 2 * Math.min(anchor, length - anchor) : bias ? anchor : length - anchor;
      this.start = anchor - bias * reach;
      this.size = reach;
      this.bias = bias;
    } else {
      this.start = before || 0;
      this.size = length - this.start - (after || 0);
      this.bias = this.pinned ? home : isDefinite(before) ? 0 : 1;
    }
    if (this.size < 0) {
      this.start += this.bias * this.size;
      this.size = 0;
    }
  }

  /** §4.2: the margins once any that are `auto` have taken the spare room. */
  fillMargins(size: number, margins: [number, number], auto: [number, number], centres: boolean) {
    const spare = this.size - size - margins[0] - margins[1];
    if (!this.pinned || !(auto[0] || auto[1])) return false;
    const bias = auto[0] && auto[1] ? (spare > 0 || centres ? 0.5 : this.home) : auto[0] ? 1 : 0;
    margins[0] += spare * bias;
    margins[1] += spare * (1 - bias);
    return true;
  }

  /** Where a margin box of `size` starts. If it overflows and `safeBias` is set, that is used. */
  align(size: number, safeBias = NaN): number {
    const spare = this.size - size;
    return this.start + spare * (spare < 0 && isDefinite(safeBias) ? safeBias : this.bias);
  }
}

/** The bias of the static position, from the top or from where text starts. */
function staticBiases(box: Box, parent: Box): [inline: number, block: number] {
  const { justifyContent, reverse, column, wrapReverse } = parent.style.flow;
  const { alignment } = box;
  const main = contentBias(justifyContent.position, reverse, column, parent.inherited.rtl);
  const atEnd = alignment === 'stretch' ? wrapReverse : /end|last/.test(alignment);
  const cross = alignment === 'center' ? 0.5 : Number(atEnd);
  return column ? [cross, main] : [main, cross];
}

/** Between two insets, `align-self` works down the page whatever the flex direction. */
function alignBetweenInsets(span: Span, size: number, box: Box, block: Box): number {
  const { position, overflow } = box.style.alignSelf;
  span.bias = position === 'center' ? 0.5 : Number(/end|last/.test(position));
  const top = span.align(size, overflow === 'safe' ? 0 : NaN);
  if (overflow || position === 'auto' || position === 'normal' || size <= span.size) return top;
  // CSS Box Alignment §4.4.1.2: by default, overflow stays inside the containing block if it can.
  const { scrolls } = block.style.overflow;
  const upward = scrollsUp(block.style.flow);
  const highest = scrolls && upward ? -Infinity : Math.min(span.start, 0);
  const lowest = scrolls && !upward ? Infinity : Math.max(span.start + span.size, span.length);
  return Math.max(highest, Math.min(top, lowest - size));
}

/** `block` is the containing block, in whose border box the parent's lies at `offset`. */
export function positionAbsolute(
  box: Box,
  parent: Box,
  block: Box,
  offset: Point,
): [Position, Space] {
  const { insets, alignSelf, autoMargins } = box.style;
  const { padding, insetLeft, insetTop, insetWidth, insetHeight } = block.placedEdges!;
  const around = parent.placedEdges!;
  const { rtl } = parent.inherited;
  const innerWidth = Math.max(0, parent.width - around.insetWidth);
  const innerHeight = Math.max(0, parent.height - around.insetHeight);
  // The containing block's padding box, in the parent's border box.
  const cornerX = insetLeft - padding.left - offset.x;
  const cornerY = insetTop - padding.top - offset.y;
  const blockWidth = Math.max(0, block.width - insetWidth + padding.left + padding.right);
  const blockHeight = Math.max(0, block.height - insetHeight + padding.top + padding.bottom);
  const { top = 'auto', right = 'auto', bottom = 'auto', left = 'auto' } = insets ?? {};

  const [inlineBias, biasY] = staticBiases(box, parent);
  const biasX = rtl ? 1 - inlineBias : inlineBias;
  const across = new Span(
    blockWidth,
    [pixels(left, blockWidth), pixels(right, blockWidth)],
    around.insetLeft - cornerX + biasX * innerWidth,
    biasX,
    Number(block.inherited.rtl),
  );
  const down = new Span(
    blockHeight,
    [pixels(top, blockHeight), pixels(bottom, blockHeight)],
    around.insetTop - cornerY + biasY * innerHeight,
    biasY,
    0,
  );

  const space = new Space().reset(blockWidth, blockHeight);
  const fill = box.traits & REPLACED ? FIT : FILL;
  space.availableWidth = across.size;
  space.availableHeight = down.size;
  if (across.pinned) space.autoWidth = fill;
  if (down.pinned && /auto|normal/.test(alignSelf.position)) space.autoHeight = fill;
  if (down.pinned && alignSelf.position === 'stretch') space.autoHeight = STRETCH;
  resolveEdges(box, blockWidth);
  const width = widthOf(box, space);
  const height = heightOf(box, space, width);

  const { margin } = box.edges;
  const marginsX: [number, number] = [margin.left, margin.right];
  const marginsY: [number, number] = [margin.top, margin.bottom];
  across.fillMargins(width, marginsX, [autoMargins & LEFT, autoMargins & RIGHT], false);
  const filledY = down.fillMargins(
    height,
    marginsY,
    [autoMargins & TOP, autoMargins & BOTTOM],
    true,
  );
  const outerWidth = marginsX[0] + width + marginsX[1];
  const outerHeight = marginsY[0] + height + marginsY[1];

  const safe = alignSelf.overflow === 'safe';
  const { column } = parent.style.flow;
  const x = across.align(outerWidth, safe && column && across.loose ? across.home : NaN);
  const y =
    down.pinned && !filledY
      ? alignBetweenInsets(down, outerHeight, box, block)
      : down.align(outerHeight, safe && !column && down.loose ? 0 : NaN);
  const position = {
    x: cornerX + x + marginsX[0],
    y: cornerY + y + marginsY[0],
    width,
    height,
    margin: autoMargins ? sides(marginsY[0], marginsX[1], marginsY[1], marginsX[0]) : undefined,
  };
  return [Object.assign(new Position(), position), space];
}
