// Writes the result of layout to a box, and goes on into it if anything inside can have changed.
import { sameItems } from '../common/lists.js';
import {
  BOXLESS,
  CONTENT,
  eachAbsolute,
  HIDDEN,
  MOVED,
  PASSES_ABSOLUTES,
  rareOf,
  RECEIVES_ABSOLUTES,
  WRAPS_COLUMNS,
  type Area,
  type Box,
} from '../tree/box.js';
import { isRecording, recordChange } from '../tree/changes.js';
import { NO_EDGES, relativeOffset } from '../tree/edges.js';
import { resizeContent } from '../tree/leaf.js';
import { optionalParts } from './optional-parts.js';
import type { Position } from './position.js';
import { areaOf } from './sizing.js';
import { isDefinite, type Space } from './space.js';

/** Gives zeros to a box that is hidden or boxless. */
export function leaveOut(box: Box): void {
  if (!box.pending) return;
  const hidden = box.inherited.hidden ? HIDDEN : 0;
  const hadBox = box.placedEdges !== NO_EDGES || box.x || box.y || box.width || box.height;
  if (hadBox || box.pending & MOVED || (box.traits & HIDDEN) !== hidden) recordChange(box);
  box.traits = (box.traits & ~HIDDEN) | hidden;
  box.pending = 0;
  box.x = box.y = box.width = box.height = 0;
  box.placedEdges = NO_EDGES;
  if (box.rare) box.rare.overflow = undefined;
  for (const child of box.others) leaveOut(child);
}

/** It follows the flow, which decides the static positions. */
export function placeAbsolutes(block: Box): void {
  eachAbsolute(block, (box, parent, x, y) =>
    place(box, ...optionalParts.positionAbsolute!(box, parent, block, { x, y })),
  );
}

/** Places a box that is in the flow. `position` is within its parent's content box. */
export function placeItem(item: Box, position: Position, space: Space, parent: Box): void {
  const { insets } = item.style;
  position.x += parent.edges.insetLeft;
  position.y += parent.edges.insetTop;
  if (insets) {
    const offset = relativeOffset(
      insets,
      space.percentWidth,
      space.percentHeight,
      parent.inherited.rtl,
    );
    position.x += offset.x;
    position.y += offset.y;
  }
  place(item, position, space);
}

/** Gives a box its border box. `position` is relative to its parent's border box. */
export function place(box: Box, position: Position, space: Space): void {
  const { x, y, width, height, margin } = position;
  const { edges, placedEdges: before } = box;
  const fresh = !before || (box.traits & HIDDEN) !== 0 || (box.pending & MOVED) !== 0;
  const resized = fresh || width !== box.width || height !== box.height;
  const reshaped = resized || (edges !== before && !edges.sameInside(before));
  if (reshaped || x !== box.x || y !== box.y) recordChange(box);
  box.x = x;
  box.y = y;
  box.placedEdges = margin ? edges.withMargin(margin) : edges;
  const area = box.items.length > 0 ? areaOf(box, space, width, height) : undefined;
  if (!reshaped && !box.pending && (!area || isArrangedIn(box, area))) return;

  if (box.adapter?.resize || box.rare?.scale) {
    const size = areaOf(box, space, width, height);
    const sameSize =
      !fresh &&
      size.width === Math.max(0, box.width - before.insetWidth) &&
      size.height === Math.max(0, box.height - before.insetHeight);
    if (!sameSize || box.pending & CONTENT) resizeContent(box, size);
  }
  box.width = width;
  box.height = height;
  box.traits &= ~HIDDEN;
  if (area) arrangeItems(box, area);
  if (box.others.length > 0 || box.traits & RECEIVES_ABSOLUTES) placeOthers(box);
  box.pending = 0;
  refreshOverflow(box);
}

function placeOthers(box: Box): void {
  for (const child of box.others) {
    if (child.inherited.hidden || child.traits & BOXLESS) leaveOut(child);
  }
  if (!(box.traits & PASSES_ABSOLUTES)) placeAbsolutes(box);
}

/** What is inside a box also depends on how its height came about. */
function isArrangedIn(box: Box, { definite, limit }: Area): boolean {
  if (box.style.containsSize && box.style.flow.column) return false;
  if (box.traits & WRAPS_COLUMNS && limit !== box.rare?.placedLimit) return false;
  return (
    definite === box.placedDefinite || !(isDefinite(definite) || isDefinite(box.placedDefinite))
  );
}

function arrangeItems(box: Box, area: Area): void {
  box.placedDefinite = area.definite;
  if (box.traits & WRAPS_COLUMNS) rareOf(box).placedLimit = area.limit;
  box.content!.arrange(box, area);
}

/** The scroll area is found on demand, but whoever tracks changes must hear of a new one. */
function refreshOverflow(box: Box): void {
  const before = box.rare?.overflow;
  if (!before) return;
  box.rare!.overflow = undefined;
  if (
    box.style.overflow.scrolls &&
    isRecording() &&
    !sameItems(before, optionalParts.overflowOf!(box))
  )
    recordChange(box);
}
