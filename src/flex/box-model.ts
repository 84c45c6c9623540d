// A box's own lengths in pixels, for a user's algorithm to lay it out by.
import type { Box } from '../tree/box.js';
import { BOTTOM, LEFT, RIGHT, TOP } from '../tree/computed-style.js';
import { sides, type Sides } from '../tree/edges.js';
import { rootSpace, type LayoutOptions } from './root.js';
import { intrinsicHeight, maxWidthOf, minWidthOf } from './sizing.js';
import { definiteOr, extrinsicHeight, isContentSize } from './space.js';

/** The content box that percentages resolve against. Those of a side that is left out count as unset. */
export interface ContainingBlock {
  readonly width?: number | undefined;
  readonly height?: number | undefined;
  /** False if percentages must not resolve against `height`. */
  readonly definiteHeight?: boolean | undefined;
}

/** A node's own lengths in pixels. The limits are of its border box. */
export interface BoxModel {
  /** With `auto` as 0. */
  margin: Sides;
  /** Which margins are `auto`. */
  autoMargin: Sides<boolean>;
  border: Sides;
  padding: Sides;
  /** Never less than the borders and padding. */
  minWidth: number;
  minHeight: number;
  /** Never less than the minimum. Infinity for none. */
  maxWidth: number;
  maxHeight: number;
}

export function resolveBoxModel(box: Box, options: LayoutOptions): BoxModel {
  const space = rootSpace(box, options);
  const { style, edges } = box;
  const [least, most] = [style.minHeight, style.maxHeight].map((length) =>
    isContentSize(length)
      ? intrinsicHeight(box, space, space.fixedWidth)
      : extrinsicHeight(box, space, length),
  );
  const minWidth = minWidthOf(box, space);
  const minHeight = definiteOr(least!, edges.frameHeight);
  const isAuto = (side: number) => (style.autoMargins & side) !== 0;
  return {
    // Copies, since boxes share these.
    margin: { ...edges.margin },
    autoMargin: sides(isAuto(TOP), isAuto(RIGHT), isAuto(BOTTOM), isAuto(LEFT)),
    border: { ...edges.border },
    padding: { ...edges.padding },
    minWidth,
    minHeight,
    maxWidth: Math.max(minWidth, maxWidthOf(box, space)),
    maxHeight: Math.max(minHeight, definiteOr(most!, Infinity)),
  };
}
