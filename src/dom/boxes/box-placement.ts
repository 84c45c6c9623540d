// Writes the box that layout gave an element: to its slot, its content and its scroll extent.
import { sameSize, type Point, type Rect } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import { BOXLESS } from '../../tree/box.js';
import type { BoxEdges } from '../../tree/edges.js';
import { px } from '../browser/css.js';
import type { ItemContainer } from '../measuring/page-item.js';
import type { BoxHost, ChildStack, DrawnContent } from './box-parts.js';
import type { BoxSlot } from './box-slot.js';
import type { ChildSlots } from './child-slots.js';
import type { HostStyle } from './host-style.js';

/** The box that is placed. */
interface Placeable {
  readonly node: LayoutNode;
  readonly slot: BoxSlot;
  readonly children: ChildSlots;
  readonly style: HostStyle;
  readonly content: DrawnContent | undefined;
  readonly host: BoxHost | undefined;
  /** Whether its text is a host's to draw, and the browser need not lay it out. */
  readonly skipsTextLayout: boolean;
  readonly placement: BoxPlacement;
  readonly stack: ChildStack | undefined;
  needStack(): ChildStack | undefined;
}

/** It is also what the element's children are placed in. */
export class BoxPlacement implements ItemContainer {
  /** The border box, relative to the container's. */
  rect: Rect | undefined;
  /** The borders and padding with which the content was placed, unless it needs placing again. */
  #edges: BoxEdges | undefined;

  constructor(private readonly box: Placeable) {}

  /** Has the next `place` place the content, though the size is the same. */
  invalidate(): void {
    this.#edges = undefined;
  }

  /** Returns whether the box has only moved. */
  place(rect: Rect): boolean {
    const { node, host, style } = this.box;
    const edges = node.hidden ? undefined : node.box.placedEdges;
    const isSameInside = !!edges && (edges === this.#edges || !!this.#edges?.sameInside(edges));
    const isOnlyMoved =
      isSameInside && sameSize(rect, this.rect) && !style.extent && !node.box.rare?.scale;
    this.rect = rect;
    this.#edges = edges;
    if (node.hidden || node.box.traits & BOXLESS) return false;
    if (!isOnlyMoved) this.#placeContent();
    if (host) host.lateBoxes.placed(node, isOnlyMoved);
    else this.write();
    return isOnlyMoved;
  }

  /** Gives the page the box. It must not read the page. */
  write(): void {
    const { box, rect } = this;
    const container = (box.node.parent?.owner as Placeable | undefined)?.placement;
    if (!rect || !container || box.node.hidden) return;
    const { x, y, width, height } = this.contentBox();
    const inner = box.style.paddingBox(rect);
    const padding = [y, inner.width - x - width, inner.height - y - height, x] as const;
    const at = container.pointFor(rect.x, rect.y);
    box.slot.write(container.cssFor(box.node, at), at, rect, padding);
  }

  pointFor(x: number, y: number): Point {
    const { border, scrollbars } = this.box.style;
    return { x: x - border[3] - scrollbars.left, y: y - border[0] };
  }

  cssFor(child: LayoutNode, at: Point): string {
    const { style } = child.box;
    const stack = style.order || style.static ? this.box.needStack() : this.box.stack;
    return stack?.cssFor(child, at) ?? `position:absolute;left:${px(at.x)};top:${px(at.y)};`;
  }

  holdOutOfFlow(at: Point | undefined): string {
    this.box.children.order.flatten();
    return (at && this.box.stack?.cssForStaticPosition(at)) ?? '';
  }

  /** Relative to the padding box. */
  contentBox(): Rect {
    const { node } = this.box;
    const { x, y, width, height } = node.boxSizes().content;
    const corner = this.pointFor(x - node.x, y - node.y);
    return { x: corner.x, y: corner.y, width, height };
  }

  #placeContent(): void {
    const { node, children, content, style, skipsTextLayout } = this.box;
    const { leaf } = children;
    style.extent?.write();
    (node.box.style.static ? this.box.needStack() : this.box.stack)?.placeContent();
    if (!leaf) return;
    const area = this.contentBox();
    if (!skipsTextLayout) leaf.place(area, node.scale, node.adapter === leaf);
    content?.place(area);
  }
}
