// Writes the result of layout to a box, and goes on into it if anything inside can have changed.
import { HIDDEN, MOVED, rareOf, WRAPS_COLUMNS, type Box } from '../tree/box.js';
import { isRecording, recordChange } from '../tree/changes.js';
import { NO_EDGES, pixels, sameSides } from '../tree/edges.js';
import { overflowOf } from '../tree/geometry.js';
import { resizeContent } from '../tree/leaf.js';
import { positionAbsolute } from './absolute.js';
import type { Position } from './position.js';
import { arrangedHeight, definiteHeight, innerHeight, innerWidth, wrapLimit } from './sizing.js';
import { definiteOr, type Space } from './space.js';

export function hide(box: Box): void {
  if (!box.pending) return;
  if (!(box.traits & HIDDEN) || box.pending & MOVED) recordChange(box);
  box.traits |= HIDDEN;
  box.pending = 0;
  box.x = box.y = box.width = box.height = 0;
  box.placedEdges = NO_EDGES;
  if (box.rare) box.rare.overflow = undefined;
  for (const child of box.others) hide(child);
}

/** Places a box that is in the flow. `position` is within its parent's content box. */
export function placeItem(item: Box, position: Position, space: Space): void {
  const parent = item.parent!;
  const { insets } = item.style;
  position.x += parent.edges.insetLeft;
  position.y += parent.edges.insetTop;
  if (insets) {
    // CSS Position 3 §3.3: of two opposite offsets, the one on the starting side wins.
    const left = pixels(insets.left, space.percentWidth);
    const right = -pixels(insets.right, space.percentWidth);
    const top = pixels(insets.top, space.percentHeight);
    const bottom = -pixels(insets.bottom, space.percentHeight);
    position.x += (parent.inherited.rtl ? definiteOr(right, left) : definiteOr(left, right)) || 0;
    position.y += definiteOr(top, bottom) || 0;
  }
  place(item, position, space);
}

/** Gives a box its border box. `position` is relative to its parent's border box. */
export function place(box: Box, position: Position, space: Space): void {
  const { x, y, width, height, margin } = position;
  const { edges, placedEdges: oldEdges, width: oldWidth, height: oldHeight } = box;
  const fresh = !oldEdges || box.traits & HIDDEN || box.pending & MOVED;
  const reshaped =
    fresh ||
    width !== oldWidth ||
    height !== oldHeight ||
    (edges !== oldEdges && !edges.sameInside(oldEdges));
  if (reshaped || x !== box.x || y !== box.y) recordChange(box);
  box.x = x;
  box.y = y;
  box.placedEdges = margin ? edges.withMargin(margin) : edges;

  // What is inside also depends on how the height came about.
  const definite = box.items.length > 0 ? innerHeight(box, definiteHeight(box, space, width)) : NaN;
  const limit = wrapLimit(box, space, width);
  const sameLimit = !(box.traits & WRAPS_COLUMNS) || limit === box.rare?.placedLimit;
  const settled = !reshaped && !box.pending && !box.style.containsSize;
  if (settled && sameLimit && Object.is(definite, box.placedDefinite)) return;
  box.width = width;
  box.height = height;
  box.placedDefinite = definite;
  if (!sameLimit) rareOf(box).placedLimit = limit;
  box.traits &= ~HIDDEN;

  if (box.items.length > 0) {
    const area = {
      width: innerWidth(box, width),
      height: arrangedHeight(box, space, width, height),
      definite,
      limit,
    };
    box.content!.arrange(box, area);
  }
  if (box.adapter?.resize || box.rare?.scale) {
    const size = { width: innerWidth(box, width), height: innerHeight(box, height) };
    const resized =
      !!fresh ||
      size.width !== Math.max(0, oldWidth - oldEdges.insetWidth) ||
      size.height !== Math.max(0, oldHeight - oldEdges.insetHeight);
    if (resizeContent(box, size, resized)) recordChange(box);
  }
  for (const child of box.others) {
    if (child.inherited.hidden) hide(child);
    else place(child, ...positionAbsolute(child, box));
  }
  box.pending = 0;
  refreshOverflow(box);
}

/** The scroll area is found on demand, but whoever tracks changes must hear of a new one. */
function refreshOverflow(box: Box): void {
  const before = box.rare?.overflow;
  if (!before) return;
  box.rare!.overflow = undefined;
  if (box.style.scrolls && isRecording() && !sameSides(before, overflowOf(box))) recordChange(box);
}
