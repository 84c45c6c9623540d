import { LayoutElement } from '../shared/layout-element.js';

/**
 * A flex item. It is a flex container too when it has a container's attribute, such as `gap`, or when a
 * child is a Glyphframe element. Otherwise it is a leaf that is sized by its content.
 *
 * @tag flex-item
 * @slot - Items, or the content of a leaf.
 */
export class FlexItem extends LayoutElement {
  constructor() {
    super('item');
  }
}
