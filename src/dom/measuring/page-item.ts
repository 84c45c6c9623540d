import type { Point, Rect } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import type { LayoutOwner } from '../../layout/problems.js';

/** The element that an item is placed in. */
export interface ItemContainer {
  /** Turns a point of its border box into `left` and `top`, which start inside border and scrollbar. */
  pointFor(x: number, y: number): Point;
}

/** What a layout node stands for in the page: one of our elements, plain HTML, or bare text. */
export interface PageItem extends LayoutOwner {
  readonly element: Element | Text;
  readonly node: LayoutNode;
  /** The border box as last written. */
  readonly placed: Rect | undefined;
  /** Writes the border box, given relative to the container's. It must not read the page. */
  place(box: Rect, container: ItemContainer | undefined): void;
}

export function itemOf(node: LayoutNode): PageItem {
  return node.owner as PageItem;
}
