// Flexbox §9.2 and §4.5: each item's flex base size, and the limits on its main size.
import { clamp } from '../common/numbers.js';
import { REPLACED, STEADY, VERTICAL, type Box } from '../tree/box.js';
import type { ComputedStyle } from '../tree/computed-style.js';
import type { Length } from '../tree/values.js';
import type { FlexContainer } from './container.js';
import { replacedContentHeight } from './replaced.js';
import {
  contentWidth,
  contributionOf,
  intrinsicHeight,
  intrinsicWidth,
  lineLength,
  maxWidthOf,
  minWidthOf,
  resolveWidth,
  widthOf,
} from './sizing.js';
import {
  definiteOr,
  extrinsicHeight,
  extrinsicWidth,
  heightFromRatio,
  isContentSize,
  isDefinite,
  resolveEdges,
  type Space,
} from './space.js';

export function hypotheticalMainSize(item: Box): number {
  return clamp(item.baseSize, item.minMainSize, item.maxMainSize);
}

/** Keeps the last result when nothing that it depends on has changed. */
export function determineBaseSize(item: Box, container: FlexContainer): void {
  if (item.sizedFor !== container.width) findBaseSize(item, container);
}

function findBaseSize(item: Box, container: FlexContainer): void {
  resolveEdges(item, container.width);
  const { style } = item;
  const preferred = container.column ? style.height : style.width;
  const basis = style.flexBasis === 'auto' ? preferred : style.flexBasis;
  const space = container.spaceFor(item);
  if (container.column) sizeInColumn(item, container, space, basis);
  else sizeInRow(item, space, basis);

  // The automatic minimum cannot exceed a base size that is the item's own, so it matters only if
  // the line shrinks. Deferring it spares most content the question of its min-content size.
  item.minimumDeferred = hasAutomaticMinimum(style, container.column);
  if (style.flexBasis !== 'auto' || item.ratio) applyAutomaticMinimum(item, container);
  item.crossSizedFor = NaN;
  item.sizedFor = item.traits & STEADY ? container.width : NaN;
}

function hasAutomaticMinimum(style: ComputedStyle, column: boolean): boolean {
  if (style.containsSize) return false;
  if (column) return style.minHeight === 'auto' && !style.overflow.scrollsY;
  return style.minWidth === 'auto' && !style.overflow.scrollsX;
}

function sizeInRow(item: Box, space: Space, basis: Length): void {
  const size = basis === 'auto' ? NaN : resolveWidth(item, space, basis);
  item.definiteBasis = isDefinite(size) && !isContentSize(basis);
  item.baseSize = isDefinite(size) ? size : contentWidth(item, space, true);
  item.minMainSize = minWidthOf(item, space);
  item.maxMainSize = maxWidthOf(item, space);
}

function sizeInColumn(item: Box, container: FlexContainer, space: Space, basis: Length): void {
  const { minHeight, maxHeight } = item.style;
  const size = extrinsicHeight(item, space, basis);
  item.definiteBasis = isDefinite(size);
  item.baseSize = isDefinite(size) ? size : columnContentHeight(item, container, true);
  item.minMainSize = resolveColumnLength(item, container, minHeight, item.edges.frameHeight);
  item.maxMainSize = resolveColumnLength(item, container, maxHeight, Infinity);
}

function resolveColumnLength(item: Box, container: FlexContainer, length: Length, none: number) {
  if (length === 'auto' || length === 'none') return none;
  if (isContentSize(length)) return columnContentHeight(item, container, true);
  return definiteOr(extrinsicHeight(item, container.space, length), none);
}

/** The height of an item's content, at the width it has before it flexes. */
function columnContentHeight(item: Box, container: FlexContainer, usesRatio: boolean): number {
  if (item.traits & VERTICAL && !item.ratio) return lineLength(item, true);
  const space = container.measureSpace.reset(container.width, NaN);
  space.autoWidth = container.space.autoWidth;
  space.hidesHeight = true;
  // §9.9.2: while the width of a wrapping column is being found, items take their largest.
  if (!isDefinite(container.width)) space.fixedWidth = contributionOf(item, container.space, true);
  if (item.traits & REPLACED) return replacedContentHeight(item, space);

  const width = widthOf(item, space);
  if (!item.ratio) return intrinsicHeight(item, space, width);
  if (usesRatio) return heightFromRatio(item, width);
  const min = heightFromRatio(item, minWidthOf(item, space));
  const max = heightFromRatio(item, maxWidthOf(item, space));
  return clamp(intrinsicHeight(item, space, width), min, max);
}

/** §4.5: an item shrinks no further than its content, or its own size if that is less. */
export function applyAutomaticMinimum(item: Box, container: FlexContainer): void {
  if (!item.minimumDeferred) return;
  item.minimumDeferred = false;
  const { style } = item;
  const space = container.spaceFor(item);
  const ratioMaySqueeze = item.ratio > 0 && !(item.traits & REPLACED);
  let specified, content;
  if (!container.column) {
    specified = isContentSize(style.width)
      ? resolveWidth(item, space, style.width)
      : extrinsicWidth(item, space, style.width);
    content = contentWidth(item, space, false);
    if (ratioMaySqueeze) content = Math.max(content, intrinsicWidth(item, space, false));
  } else if (item.traits & VERTICAL && !item.ratio) {
    specified = extrinsicHeight(item, space, style.height);
    content = lineLength(item, false);
  } else {
    content = columnContentHeight(item, container, true);
    specified = style.height === 'auto' ? NaN : extrinsicHeight(item, space, style.height);
    if (style.height !== 'auto') specified = definiteOr(specified, content);
    if (ratioMaySqueeze) content = Math.max(content, columnContentHeight(item, container, false));
  }
  item.minMainSize = Math.min(definiteOr(specified, Infinity), content, item.maxMainSize);
}
