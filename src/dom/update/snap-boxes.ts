import { sameRect, type Point } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import { snapToPixels } from '../../tree/snap.js';
import type { ElementBox } from '../boxes/element-box.js';
import type { PageRoot } from '../boxes/page-root.js';
import { itemOf } from '../measuring/page-item.js';
import type { Boxes } from './write-boxes.js';

/**
 * Moves the boxes under the roots that are `snapping` to device pixels. A box's edges depend on where
 * its ancestors are, so the whole subtree is gone over. This reads the page, for where each tree lies.
 */
export function snapBoxes(
  boxes: Boxes,
  trees: readonly PageRoot[],
  snapping: ReadonlySet<ElementBox>,
): void {
  if (snapping.size === 0) return;
  const ratio = devicePixelRatio;
  const visit = (parent: LayoutNode, origin: Point, parentSnapped: boolean): void => {
    const snaps = parentSnapped || snapping.has(parent.owner as ElementBox);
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
  const snappingTrees = new Set(Array.from(snapping, ({ top }) => top));
  for (const tree of trees) {
    if (snappingTrees.has(tree))
      visit(tree.box.node, tree.box.element.getBoundingClientRect(), false);
  }
}
