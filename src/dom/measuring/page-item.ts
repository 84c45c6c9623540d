import type { Rect } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import type { LayoutOwner } from '../../layout/problems.js';
import type { ElementBox } from '../boxes/element-box.js';

/** What a layout node stands for in the page: one of our elements, plain HTML, or bare text. */
export interface PageItem extends LayoutOwner {
  readonly element: Element | Text;
  readonly node: LayoutNode;
  /** The border box as last written. */
  placed: Rect | undefined;
  /** Writes the border box, given relative to the container's. It must not read the page. */
  place(box: Rect, container: ElementBox | undefined): void;
}

export function itemOf(node: LayoutNode): PageItem {
  return node.owner as PageItem;
}
