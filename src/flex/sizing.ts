// CSS Sizing: the border-box size of one box in a given space. Widths come before heights.
import { clamp } from '../common/numbers.js';
import {
  REPLACED,
  VERTICAL,
  WIDTH_FOLLOWS_HEIGHT,
  WRAPS_COLUMNS,
  type Area,
  type Box,
} from '../tree/box.js';
import { hasPercent } from '../tree/computed-style.js';
import { LONGEST_LINES, SHORTEST_LINES } from '../tree/leaf.js';
import { heightOfContent, widthOfContent } from '../tree/memo.js';
import type { Length } from '../tree/values.js';
import { replacedContentWidth, replacedHeight, replacedWidth } from './replaced.js';
import {
  definiteOr,
  extrinsicHeight,
  extrinsicWidth,
  FILL,
  FIT,
  heightFromRatio,
  isContentSize,
  isDefinite,
  Space,
  STRETCH,
  widthFromRatio,
} from './space.js';

const UNKNOWN = new Space();

/** The content box inside a border box. Keeps NaN. */
export function innerWidth(box: Box, width: number): number {
  return Math.max(0, width - box.edges.insetWidth);
}

export function innerHeight(box: Box, height: number): number {
  return Math.max(0, height - box.edges.insetHeight);
}

/** For an absolute box, Chromium transfers `stretch` from the whole containing block. */
function limitToTransfer(box: Box, space: Space, length: Length): number {
  const { frameHeight, marginHeight } = box.edges;
  if (length !== 'stretch' || !box.style.absolute) return extrinsicHeight(box, space, length);
  return Math.max(frameHeight, space.percentHeight - marginHeight);
}

/** CSS Sizing 4 §5.1.2: limits on the height become limits on the width, through the ratio. */
function transferredMinWidth(box: Box, space: Space): number {
  const min = limitToTransfer(box, space, box.style.minHeight);
  return widthFromRatio(box, definiteOr(min, box.edges.frameHeight));
}

function transferredMaxWidth(box: Box, space: Space): number {
  const max = widthFromRatio(box, limitToTransfer(box, space, box.style.maxHeight));
  return Math.max(definiteOr(max, Infinity), transferredMinWidth(box, space));
}

/**
 * In Chromium a wrapping column keeps the width it had before it was flexed to an indefinite
 * height, unless it has padding in percent.
 */
function keepsWidth({ style: { percentEdges } }: Box, space: Space): boolean {
  return space.hidesHeight && !(percentEdges && hasPercent(percentEdges.padding));
}

/** The min-content or max-content width of what is in the box, even if a ratio overrules it. */
export function intrinsicWidth(box: Box, space: Space, max: boolean): number {
  const follows = box.traits & WIDTH_FOLLOWS_HEIGHT;
  const definite = follows ? innerHeight(box, definiteHeight(box, space, NaN)) : NaN;
  const limit = follows ? wrapLimit(box, keepsWidth(box, space) ? UNKNOWN : space, NaN) : Infinity;
  const inner = box.style.containsSize ? 0 : widthOfContent(box, max, definite, limit);
  const width = inner + box.edges.insetWidth;
  if (!box.ratio || isDefinite(definiteHeight(box, space, NaN))) return width;
  return clamp(width, transferredMinWidth(box, space), transferredMaxWidth(box, space));
}

/** The width that `min-content` or `max-content` stands for. */
export function contentWidth(box: Box, space: Space, max: boolean): number {
  if (box.traits & REPLACED) return replacedContentWidth(box, space);
  if (!box.ratio) return intrinsicWidth(box, space, max);
  const height = definiteHeight(box, space, NaN);
  return isDefinite(height) ? widthFromRatio(box, height) : intrinsicWidth(box, space, max);
}

/** NaN for `auto`, `none`, and whatever needs a size that the space lacks. */
export function resolveWidth(box: Box, space: Space, length: Length): number {
  if (length === 'min-content') return contentWidth(box, space, false);
  if (length === 'max-content') return contentWidth(box, space, true);
  if (length !== 'fit-content') return extrinsicWidth(box, space, length);
  const available = space.availableWidth - box.edges.marginWidth;
  if (!isDefinite(available)) return NaN;
  const max = contentWidth(box, space, true);
  if (max <= available) return max;
  return Math.min(max, Math.max(contentWidth(box, space, false), available));
}

/** With no width available, `fit-content` is the content's largest size if `max` is set. */
function resolveLimit(box: Box, space: Space, length: Length, max: boolean): number {
  const width = resolveWidth(box, space, length);
  return length === 'fit-content' && !isDefinite(width) ? contentWidth(box, space, max) : width;
}

export function minWidthOf(box: Box, space: Space, max = false): number {
  const { minWidth } = box.style;
  const { frameWidth } = box.edges;
  if (minWidth === 'auto') return frameWidth;
  return definiteOr(resolveLimit(box, space, minWidth, max), frameWidth);
}

export function maxWidthOf(box: Box, space: Space, max = true): number {
  const { maxWidth } = box.style;
  if (maxWidth === 'none') return Infinity;
  return definiteOr(resolveLimit(box, space, maxWidth, max), Infinity);
}

/** Applies the limits of a box that has a ratio. `fromHeight` says that the width came from it. */
function clampWithRatio(
  box: Box,
  space: Space,
  width: number,
  [min, max]: [number, number],
  fromHeight: boolean,
): number {
  const { style } = box;
  // CSS Sizing 4 §5.1.1: a ratio does not squeeze the content.
  if (fromHeight && style.minWidth === 'auto' && !style.overflow.scrollsX) {
    min = Math.min(intrinsicWidth(box, space, false), max);
  }
  if (style.width === 'auto' && space.autoWidth !== STRETCH) {
    min = Math.max(min, Math.min(transferredMinWidth(box, space), max));
    max = Math.min(max, transferredMaxWidth(box, space));
  }
  return clamp(width, min, max);
}

/** Whether the height is known first, so that the ratio gives the width. */
function heightLeads(box: Box, space: Space): boolean {
  const yields = space.autoHeight === FIT || (space.autoHeight === FILL && space.autoWidth !== FIT);
  if (box.style.height === 'auto' && yields) return false;
  return isDefinite(heightWithoutContent(box, space, NaN));
}

export function widthOf(box: Box, space: Space): number {
  if (isDefinite(space.fixedWidth)) return space.fixedWidth;
  if (box.traits & REPLACED) return replacedWidth(box, space);
  const fromHeight = box.ratio > 0 && heightLeads(box, space);
  let length = box.style.width;
  if (length === 'auto') {
    const fills = space.autoWidth === STRETCH || (space.autoWidth === FILL && !fromHeight);
    length = fills ? 'stretch' : 'fit-content';
  }
  let width = resolveWidth(box, space, length);
  if (!isDefinite(width)) width = contentWidth(box, space, false);
  const min = minWidthOf(box, space);
  const max = maxWidthOf(box, space);
  if (!box.ratio) return clamp(width, min, max);
  // Chromium keeps an absolute box as wide as its content even when it has a width of its own.
  const keepsContent = box.style.absolute ? !box.style.overflow.clipsX : isContentSize(length);
  return clampWithRatio(box, space, width, [min, max], fromHeight && keepsContent);
}

/** CSS Sizing 3 §5.2: the width that a box asks of a parent whose own width is not yet known. */
export function contributionOf(box: Box, space: Space, max: boolean): number {
  const { style } = box;
  if (box.traits & REPLACED) {
    // §5.2.2: a replaced element sized in percent can be squeezed to nothing.
    const squeezes = typeof style.width === 'object' || typeof style.maxWidth === 'object';
    if (max || !squeezes) return replacedWidth(box, space);
    return definiteOr(extrinsicWidth(box, space, style.minWidth), box.edges.frameWidth);
  }
  let width = style.width === 'auto' ? NaN : resolveWidth(box, space, style.width);
  if (!isDefinite(width)) width = contentWidth(box, space, max);
  const least = minWidthOf(box, space, max);
  const most = maxWidthOf(box, space, max);
  if (!box.ratio) return clamp(width, least, most);
  const fromHeight = typeof style.width !== 'number' && isDefinite(definiteHeight(box, space, NaN));
  return clampWithRatio(box, space, width, [least, most], fromHeight);
}

/** The height of what is in the box, even if a ratio overrules it. */
export function intrinsicHeight(box: Box, space: Space, width: number): number {
  const { insetHeight } = box.edges;
  if (box.style.containsSize && !space.uncontained) return insetHeight;
  if (box.traits & VERTICAL) return lineLength(box, !box.ratio);
  const definite = box.adapter ? NaN : innerHeight(box, definiteHeight(box, space, width));
  const limit = wrapLimit(box, space, width);
  return heightOfContent(box, innerWidth(box, width), definite, limit) + insetHeight;
}

/** The min-content or max-content height of content whose lines run down. */
export function lineLength(box: Box, max: boolean): number {
  const length = box.style.containsSize
    ? 0
    : heightOfContent(box, max ? LONGEST_LINES : SHORTEST_LINES, NaN, Infinity);
  return length + box.edges.insetHeight;
}

/** The height that `length` gives if left to the content. Without `measures`, mostly NaN. */
function contentHeight(box: Box, space: Space, length: Length, width: number, measures: boolean) {
  if (box.ratio && isDefinite(width)) return heightFromRatio(box, width);
  if (!(box.traits & VERTICAL)) return measures ? intrinsicHeight(box, space, width) : NaN;
  if (length === 'min-content') return lineLength(box, false);
  const available = space.availableHeight - box.edges.marginHeight;
  const max = lineLength(box, true);
  const wraps = length !== 'max-content' && max > available;
  return wraps ? Math.max(available, lineLength(box, false)) : max;
}

function resolveHeight(box: Box, space: Space, width: number, measures: boolean): number {
  if (isDefinite(space.fixedHeight)) return space.fixedHeight;
  const { style } = box;
  if (style.plainHeight && !box.ratio && !(box.traits & VERTICAL)) {
    if (typeof style.height === 'number') return extrinsicHeight(box, space, style.height);
    if (space.autoHeight === FIT) return measures ? intrinsicHeight(box, space, width) : NaN;
  }
  const { minHeight, maxHeight } = style;
  const hasRatio = box.ratio > 0 && isDefinite(width);
  let length = style.height;
  if (length === 'auto') {
    const fills = space.autoHeight === STRETCH || (space.autoHeight === FILL && !hasRatio);
    length = fills && isDefinite(space.availableHeight) ? 'stretch' : 'fit-content';
  }
  let height = extrinsicHeight(box, space, length);
  if (!isDefinite(height)) height = contentHeight(box, space, length, width, measures);
  if (!isDefinite(height) || (minHeight === 'auto' && maxHeight === 'none' && !hasRatio)) {
    return height;
  }

  const max = isContentSize(maxHeight)
    ? contentHeight(box, space, maxHeight, width, measures)
    : extrinsicHeight(box, space, maxHeight);
  let min = isContentSize(minHeight)
    ? contentHeight(box, space, minHeight, width, measures)
    : extrinsicHeight(box, space, minHeight);
  // CSS Sizing 4 §5.1.1: a ratio does not squeeze the content.
  if (
    measures &&
    hasRatio &&
    minHeight === 'auto' &&
    !style.overflow.scrollsY &&
    isContentSize(length)
  ) {
    min = Math.min(intrinsicHeight(box, space, width), definiteOr(max, Infinity));
  }
  // A limit that is NaN has no effect.
  return clamp(height, min, max);
}

export function heightOf(box: Box, space: Space, width: number): number {
  if (box.traits & REPLACED) return replacedHeight(box, space);
  return resolveHeight(box, space, width, true);
}

function heightWithoutContent(box: Box, space: Space, width: number): number {
  return resolveHeight(box, space, width, false);
}

/** The height that the box's children can rely on, or NaN. */
function definiteHeight(box: Box, space: Space, width: number): number {
  if (space.hidesHeight && !(box.traits & VERTICAL)) return NaN;
  return heightWithoutContent(box, space, width);
}

/** The content height in which a box arranges its items. */
function arrangedHeight(box: Box, space: Space, width: number, height: number): number {
  if (!box.style.containsSize || !box.style.flow.column) return innerHeight(box, height);
  // Chromium flexes a column's items in the height it would have without size containment.
  space.uncontained = true;
  const uncontained = heightOf(box, space, width);
  space.uncontained = false;
  return innerHeight(box, uncontained);
}

/** The content height at which a column of items wraps. */
function wrapLimit(box: Box, space: Space, width: number): number {
  if (!(box.traits & WRAPS_COLUMNS)) return Infinity;
  const height = heightWithoutContent(box, space, width);
  if (isDefinite(height)) return innerHeight(box, height);
  const max = definiteOr(extrinsicHeight(box, space, box.style.maxHeight), Infinity);
  const min = extrinsicHeight(box, space, box.style.minHeight);
  return innerHeight(box, clamp(max, min, Infinity));
}

/** The content box of a box whose size is settled. Only one with items looks at `space`. */
export function areaOf(box: Box, space: Space, width: number, height: number): Area {
  const hasItems = box.items.length > 0;
  return {
    width: innerWidth(box, width),
    height: hasItems ? arrangedHeight(box, space, width, height) : innerHeight(box, height),
    definite: hasItems ? innerHeight(box, definiteHeight(box, space, width)) : NaN,
    limit: hasItems ? wrapLimit(box, space, width) : Infinity,
  };
}
