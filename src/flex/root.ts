// Sizes a node from outside, as CSS does a block-level box in a containing block.
import type { Size } from '../common/rects.js';
import { BOXLESS, PASSES_ABSOLUTES, type Box } from '../tree/box.js';
import type { AvailableSpace } from '../tree/content-adapter.js';
import { capped } from '../tree/values.js';
import { leaveOut, place, placeAbsolutes } from './place.js';
import { Position } from './position.js';
import { contributionOf, heightOf, widthOf } from './sizing.js';
import { FILL, isDefinite, resolveEdges, Space } from './space.js';

/** How a node is sized from outside. */
export interface LayoutOptions {
  /** The available space, and the base of percentages. Each defaults to `max-content`. */
  width?: AvailableSpace | undefined;
  height?: AvailableSpace | undefined;
  /** The size of the border box, whatever the style says. */
  forcedWidth?: number | undefined;
  forcedHeight?: number | undefined;
  /** Whether children's percentages resolve against `forcedHeight`. Defaults to true. */
  definiteHeight?: boolean | undefined;
}

function toPixels(size: AvailableSpace | undefined): number {
  return typeof size === 'number' && size < Infinity ? capped(Math.max(0, size)) : NaN;
}

const hasNoBox = (box: Box) => box.inherited.hidden || (box.traits & BOXLESS) !== 0;

/** A space whose `fixedWidth` is the box's width. */
export function rootSpace(box: Box, options: LayoutOptions, autoWidth = FILL): Space {
  const space = new Space().reset(toPixels(options.width), toPixels(options.height));
  resolveEdges(box, space.percentWidth);
  space.autoWidth = autoWidth;
  space.fixedWidth = Math.max(toPixels(options.forcedWidth), box.edges.frameWidth);
  space.fixedHeight = Math.max(toPixels(options.forcedHeight), box.edges.frameHeight);
  space.hidesHeight = isDefinite(space.fixedHeight) && options.definiteHeight === false;
  space.fixedWidth =
    isDefinite(space.availableWidth) || isDefinite(space.fixedWidth)
      ? widthOf(box, space)
      : contributionOf(box, space, options.width !== 'min-content');
  return space;
}

export function measureRootWidth(box: Box, options: LayoutOptions): number {
  return hasNoBox(box) ? 0 : rootSpace(box, options).fixedWidth;
}

export function measureRoot(box: Box, options: LayoutOptions): Size {
  if (hasNoBox(box)) return { width: 0, height: 0 };
  const space = rootSpace(box, options);
  return { width: space.fixedWidth, height: heightOf(box, space, space.fixedWidth) };
}

export function positionAt(x: number, y: number, box: Box, space: Space): Position {
  const position = new Position();
  position.x = x;
  position.y = y;
  position.width = space.fixedWidth;
  position.height = heightOf(box, space, space.fixedWidth);
  return position;
}

export function layoutRoot(box: Box, options: LayoutOptions): void {
  const space = rootSpace(box, options);
  if (hasNoBox(box)) return leaveOut(box);
  place(box, positionAt(0, 0, box, space), space);
  if (box.traits & PASSES_ABSOLUTES) placeAbsolutes(box);
}
