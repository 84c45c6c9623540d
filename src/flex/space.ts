import type { Box } from '../tree/box.js';
import { BoxEdges, pixels, resolveSides, sameSides } from '../tree/edges.js';
import { capped, type Length } from '../tree/values.js';

/** An `auto` size fits the content. */
export const FIT = 0;
/** It fills the available space, unless a ratio gives it. */
export const FILL = 1;
/** It always fills. */
export const STRETCH = 2;

/** What a parent offers the child that it is sizing. Here and below, NaN is "indefinite". */
export class Space {
  availableWidth = NaN;
  availableHeight = NaN;
  /** The bases of percentages. */
  percentWidth = NaN;
  percentHeight = NaN;
  /** Border-box sizes that the parent has decided. */
  fixedWidth = NaN;
  fixedHeight = NaN;
  autoWidth = FIT;
  autoHeight = FIT;
  /** Whether the child's own children must treat its height as unknown (Flexbox §9.8). */
  hidesHeight = false;
  /** Whether to size the child as if it had no `contain: size`. */
  uncontained = false;

  /** Offers a containing block, and nothing else. */
  reset(width: number, height: number): this {
    this.availableWidth = this.percentWidth = width;
    this.availableHeight = this.percentHeight = height;
    this.fixedWidth = this.fixedHeight = NaN;
    this.autoWidth = this.autoHeight = FIT;
    this.hidesHeight = this.uncontained = false;
    return this;
  }
}

export function isDefinite(size: number): boolean {
  return !Number.isNaN(size);
}

export function definiteOr(size: number, fallback: number): number {
  return Number.isNaN(size) ? fallback : size;
}

export function isContentSize(length: Length): boolean {
  return length === 'min-content' || length === 'max-content' || length === 'fit-content';
}

/** Margins and padding in percent, on all four sides, are of the containing block's width. */
export function resolveEdges(box: Box, base: number): void {
  const { percentEdges } = box.style;
  if (!percentEdges) return;
  const { edges } = box;
  const margin = resolveSides(percentEdges.margin, base);
  const padding = resolveSides(percentEdges.padding, base);
  if (sameSides(margin, edges.margin) && sameSides(padding, edges.padding)) return;
  box.edges = new BoxEdges(margin, edges.border, padding, edges.scrollbars);
  box.sizedFor = NaN;
}

function toBorderBox(box: Box, size: number, frame: number): number {
  if (box.style.contentBox) return size + frame;
  return size < frame ? frame : size;
}

/** CSS Sizing 3 §5.2.1: in a minimum, a percentage of an unknown size is of 0. */
function baseFor(length: Length, minimum: Length, base: number): number {
  return typeof length === 'object' && length === minimum ? base || 0 : base;
}

/** The border-box width for a length that does not depend on content; else NaN. */
export function extrinsicWidth(box: Box, space: Space, length: Length): number {
  const { frameWidth, marginWidth } = box.edges;
  if (typeof length !== 'string') {
    const base = baseFor(length, box.style.minWidth, space.percentWidth);
    return toBorderBox(box, pixels(length, base), frameWidth);
  }
  return length === 'stretch' ? Math.max(frameWidth, space.availableWidth - marginWidth) : NaN;
}

export function extrinsicHeight(box: Box, space: Space, length: Length): number {
  const { frameHeight, marginHeight } = box.edges;
  if (typeof length !== 'string') {
    const base = baseFor(length, box.style.minHeight, space.percentHeight);
    return toBorderBox(box, pixels(length, base), frameHeight);
  }
  return length === 'stretch' ? Math.max(frameHeight, space.availableHeight - marginHeight) : NaN;
}

/** CSS Sizing 4 §5.1: a ratio that is or may be the content's own applies to the content box. */
function ratioIsOfContent({ style }: Box): boolean {
  return style.contentBox || style.aspectRatio.auto || !style.aspectRatio.value;
}

export function widthFromRatio(box: Box, height: number): number {
  const { frameWidth, frameHeight } = box.edges;
  if (height === Infinity) return height;
  if (ratioIsOfContent(box)) return capped((height - frameHeight) * box.ratio) + frameWidth;
  return Math.max(frameWidth, capped(height * box.ratio));
}

export function heightFromRatio(box: Box, width: number): number {
  const { frameWidth, frameHeight } = box.edges;
  if (width === Infinity) return width;
  if (ratioIsOfContent(box)) return capped((width - frameWidth) / box.ratio) + frameHeight;
  return Math.max(frameHeight, capped(width / box.ratio));
}
