// Sizes content that has a ratio of its own, such as an image (CSS 2 §10.3.2, §10.4, §10.6.2).
// Each axis first takes what the other would be alone, then applies its own lengths.
import { clamp } from '../common/numbers.js';
import type { Box } from '../tree/box.js';
import { widthOfContent } from '../tree/memo.js';
import type { Length } from '../tree/values.js';
import {
  definiteOr,
  extrinsicHeight,
  extrinsicWidth,
  heightFromRatio,
  isContentSize,
  isDefinite,
  STRETCH,
  widthFromRatio,
  type Space,
} from './space.js';

/** Size containment takes away the content's ratio along with its size. */
function widthAt(box: Box, height: number): number {
  return box.ratio ? widthFromRatio(box, height) : box.edges.frameWidth;
}

function heightAt(box: Box, width: number): number {
  return box.ratio ? heightFromRatio(box, width) : box.edges.frameHeight;
}

function naturalWidth(box: Box): number {
  const width = box.style.containsSize ? 0 : widthOfContent(box, true, NaN, Infinity);
  return width + box.edges.frameWidth;
}

function naturalHeight(box: Box): number {
  return heightAt(box, naturalWidth(box));
}

interface Resolved {
  size: number;
  min: number;
  max: number;
}

/** The height and its limits, where content keywords stand for `content`. */
function resolveHeights(box: Box, space: Space, content: number): Resolved {
  const { height, minHeight, maxHeight } = box.style;
  const resolve = (length: Length) =>
    isContentSize(length) ? content : extrinsicHeight(box, space, length);
  const min = definiteOr(resolve(minHeight), box.edges.frameHeight);
  const max = Math.max(min, definiteOr(resolve(maxHeight), Infinity));
  const preferred = resolve(height === 'auto' && space.autoHeight === STRETCH ? 'stretch' : height);
  const size = definiteOr(space.fixedHeight, clamp(definiteOr(preferred, content), min, max));
  return { size, min, max };
}

/** The width, or NaN if nothing decides it, and its limits. */
function resolveWidths(box: Box, space: Space, content: number, heights?: Resolved): Resolved {
  const { width, minWidth, maxWidth } = box.style;
  const resolve = (length: Length) =>
    isContentSize(length) ? content : extrinsicWidth(box, space, length);
  let min = definiteOr(resolve(minWidth), box.edges.frameWidth);
  let max = definiteOr(resolve(maxWidth), Infinity);
  if (heights && box.ratio && width === 'auto' && space.autoWidth !== STRETCH) {
    min = Math.max(min, Math.min(widthFromRatio(box, heights.min), max));
    max = Math.min(max, widthFromRatio(box, heights.max));
  }
  const auto = space.autoWidth === STRETCH ? 'stretch' : 'fit-content';
  const length = width === 'auto' ? auto : width;
  const undecided = length === 'fit-content' && !isDefinite(space.availableWidth);
  const size = definiteOr(space.fixedWidth, undecided ? NaN : clamp(resolve(length), min, max));
  return { size, min, max };
}

/** The height, were no height set. */
export function replacedContentHeight(box: Box, space: Space): number {
  const { size } = resolveWidths(box, space, naturalWidth(box));
  return isDefinite(size) ? heightAt(box, size) : naturalHeight(box);
}

/** The width, were no width set. */
export function replacedContentWidth(box: Box, space: Space): number {
  return widthAt(box, resolveHeights(box, space, naturalHeight(box)).size);
}

export function replacedHeight(box: Box, space: Space): number {
  return resolveHeights(box, space, replacedContentHeight(box, space)).size;
}

export function replacedWidth(box: Box, space: Space): number {
  const heights = resolveHeights(box, space, replacedContentHeight(box, space));
  const content = widthAt(box, heights.size);
  const { size, min, max } = resolveWidths(box, space, content, heights);
  return definiteOr(size, clamp(content, min, max));
}
