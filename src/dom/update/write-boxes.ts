// Puts the result of a layout on the page, and notes what moved.
import { sameRect, type Rect } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import { subtreeOf } from '../../layout/walk.js';
import { snapToPixels } from '../../tree/geometry.js';
import { boxOf } from '../boxes/box-registry.js';
import type { ElementBox } from '../boxes/element-box.js';
import type { PageRoot } from '../boxes/page-root.js';
import { scopeOf } from '../boxes/update-scope.js';
import { itemOf } from '../measuring/page-item.js';

/** The boxes to write, by node. */
export type Boxes = Map<LayoutNode, Rect>;

/** The roots that ask for `snap`. */
export const snappingBoxes = new Set<ElementBox>();

/** Zooming moves the device pixels, and need not resize any root. */
export function snapAgain(): void {
  for (const box of snappingBoxes) box.mark('resize');
}

const boxOfNode = ({ x, y, width, height }: LayoutNode): Rect => ({ x, y, width, height });

export function containerOfNode({ parent }: LayoutNode): ElementBox | undefined {
  return parent?.owner as ElementBox | undefined;
}

/** Adds the boxes that layout changed. */
export function collectChanges(top: PageRoot, boxes: Boxes): void {
  const { node } = top.box;
  const changed = node.takeChanges();
  for (const member of top.rewrite ? subtreeOf(node) : changed)
    boxes.set(member, boxOfNode(member));
  top.rewrite = false;
}

/**
 * Moves the boxes under snapping roots to device pixels. A box's edges depend on where its ancestors
 * are, so the whole subtree is gone over. This reads the page, for where the tree lies on it.
 */
export function snapBoxes(top: PageRoot, boxes: Boxes): void {
  if (![...snappingBoxes].some((box) => box.top === top)) return;
  const ratio = devicePixelRatio;
  const visit = (
    parent: LayoutNode,
    origin: { x: number; y: number },
    parentSnapped: boolean,
  ): void => {
    const snaps = parentSnapped || snappingBoxes.has(parent.owner as ElementBox);
    // A root is not itself snapped, so its children make up for that.
    const shift = (value: number): number =>
      parentSnapped ? 0 : Math.round(value * ratio) / ratio - value;
    for (const node of parent.children) {
      if (snaps && !node.hidden) {
        const box = snapToPixels(node, origin, ratio);
        box.x += shift(origin.x);
        box.y += shift(origin.y);
        if (boxes.has(node) || !sameRect(box, itemOf(node).placed)) boxes.set(node, box);
      }
      visit(node, { x: origin.x + node.x, y: origin.y + node.y }, snaps);
    }
  };
  visit(top.box.node, top.box.element.getBoundingClientRect(), false);
}

export function writeBoxes(boxes: Boxes): void {
  for (const [node, box] of boxes) {
    const item = itemOf(node);
    const { element, placed } = item;
    const container = containerOfNode(node);
    item.placed = box;
    item.place(box, container);
    const drawn = boxOf(element) ?? container;
    drawn?.host?.changed(drawn);
    if (sameRect(box, placed)) continue;

    // One update may lay out more than once, and is told as one move.
    const changes = scopeOf(container ?? boxOf(element)!).noteLayout();
    const previous = changes.has(element) ? changes.get(element)!.previous : placed;
    if (sameRect(box, previous)) changes.delete(element);
    else changes.set(element, { element, box, previous });
  }
}
