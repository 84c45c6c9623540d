import type { Point, Rect } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import type { LayoutOwner } from '../../layout/problems.js';

/** The element that an item is placed in. */
export interface ItemContainer {
  /** Turns a point of its border box into `left` and `top`, which start inside border and scrollbar. */
  pointFor(x: number, y: number): Point;
  /** The CSS that puts a child's box at such a point. */
  cssFor(child: LayoutNode, at: Point): string;
  /** Told of a child that the browser places, and not layout. Gives the CSS for its static position. */
  holdOutOfFlow(at: Point | undefined): string;
}

/** What a layout node stands for in the page: one of our elements, plain HTML, or bare text. */
export interface PageItem extends LayoutOwner {
  readonly element: Element | Text;
  readonly node: LayoutNode;
  /** The border box as last written. */
  readonly placed: Rect | undefined;
  /**
   * Writes the border box, given relative to the container's. It must not read the page. Returns
   * whether all within the box is as it was.
   */
  place(box: Rect, container: ItemContainer | undefined): boolean;
}

export function itemOf(node: LayoutNode): PageItem {
  return node.owner as PageItem;
}
