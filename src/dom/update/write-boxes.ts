// Puts the result of a layout on the page, and notes what moved.
import { sameRect, type Rect } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import { boxOf, ElementBox } from '../boxes/element-box.js';
import { Mark } from '../boxes/marks.js';
import type { PageRoot } from '../boxes/page-root.js';
import { isInTextRun } from '../browser/displays.js';
import type { BoxChange } from '../browser/events.js';
import type { MeasuringQueue } from '../measuring/measuring-queue.js';
import { itemOf } from '../measuring/page-item.js';

/** The boxes to write, by node. */
export type Boxes = Map<LayoutNode, Rect>;

/** The boxes that layout changed, and those whose content did. */
export function collectBoxes(trees: readonly PageRoot[], marked: readonly ElementBox[]): Boxes {
  const boxes: Boxes = new Map();
  for (const tree of trees) {
    for (const node of tree.takeNodesToWrite())
      boxes.set(node, { x: node.x, y: node.y, width: node.width, height: node.height });
  }
  const laidOut = new Set(trees);
  for (const box of marked) {
    if (!laidOut.has(box.top!)) continue;
    for (const { node, placed } of box.takeItemsWithNewContent())
      if (placed && !boxes.has(node)) boxes.set(node, placed);
  }
  return boxes;
}

export function writeBoxes(boxes: Boxes): void {
  for (const { owner, hidden } of boxes.keys())
    if (owner instanceof ElementBox && !hidden) owner.style.extent?.measure();
  let last: { owner: ElementBox; changes: Map<Node, BoxChange> } | undefined;
  for (const [node, box] of boxes) {
    const item = itemOf(node);
    const { element, placed } = item;
    const container = node.parent?.owner as ElementBox | undefined;
    const owner = container ?? boxOf(element)!;
    const isOnlyMoved = item.place(box, container?.placement);
    // Bare text is drawn with its container.
    if (isInTextRun(element)) owner.notifyHost('box');
    else owner.host?.changed(element as Element, isOnlyMoved ? 'position' : 'box');
    if (sameRect(box, placed)) continue;
    if (last?.owner !== owner) last = { owner, changes: owner.scope.noteLayout() };
    noteChange(last.changes, { element, box, previous: placed });
  }
}

/** One update may lay out more than once, and is told as one move. */
function noteChange(changes: Map<Node, BoxChange>, change: BoxChange): void {
  const { element, box } = change;
  const earlier = changes.get(element);
  if (!earlier) changes.set(element, change);
  else if (sameRect(box, earlier.previous)) changes.delete(element);
  else changes.set(element, { ...earlier, box });
}

/** New boxes can bring or take scrollbars, and those need another layout. */
export function verifyScrollViews(boxes: Boxes, measuring: MeasuringQueue): void {
  for (const { owner } of boxes.keys()) {
    if (!(owner instanceof ElementBox) || !owner.style.extent) continue;
    // An extent is found after the last round of measuring, so it may rest on an estimate.
    if (measuring.isEmpty) owner.verify();
    else owner.mark(Mark.Style);
  }
}
