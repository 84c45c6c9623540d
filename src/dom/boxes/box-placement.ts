// Writes the box that layout gave an element: to its slot, its content and its scroll extent.
import { sameSize, type Point, type Rect, type SideLengths } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import type { BoxEdges } from '../../tree/edges.js';
import { displayOf } from '../browser/displays.js';
import type { ItemContainer, Position } from '../measuring/page-item.js';
import { cellCss, flowedCss, positionedCss } from '../measuring/placing.js';
import type { BoxSlot } from '../slots/box-slot.js';
import type { Arrangement, BoxHost, DrawnContent } from './box-parts.js';
import type { ChildSlots } from './child-slots.js';
import type { HostStyle } from './host-style.js';

/** The box that is placed. */
interface Placeable {
  readonly element: Element;
  readonly node: LayoutNode;
  readonly slot: BoxSlot;
  readonly children: ChildSlots;
  readonly style: HostStyle;
  readonly placement: BoxPlacement;
  readonly content: DrawnContent | undefined;
  readonly arrangement: Arrangement | undefined;
  readonly host: BoxHost | undefined;
  /** Whether its text is a host's to draw, and the browser need not lay it out. */
  readonly skipsTextLayout: boolean;
}

/** It is also what the element's children are placed in. */
export class BoxPlacement implements ItemContainer {
  /** The border box, relative to the container's. */
  rect: Rect | undefined;
  /** The borders and padding with which the content was placed, unless it needs placing again. */
  #edges: BoxEdges | undefined;
  #wasStatic = false;

  constructor(private readonly box: Placeable) {}

  get #container(): Placeable | undefined {
    return this.box.node.parent?.owner as Placeable | undefined;
  }

  /** Whether the page has it as static. What we draw in it, and what pins place, needs it positioned. */
  get isStatic(): boolean {
    const { node, content, arrangement, children } = this.box;
    if (!node.box.style.static || !node.parent || children.flat?.needsContainingBlock) return false;
    return !(content ?? arrangement ?? this.#container!.arrangement);
  }

  /** The `position` that it behaves as having. */
  get position(): Position {
    return this.box.node.box.style.absolute ? 'absolute' : this.isStatic ? 'static' : 'relative';
  }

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
    if (node.hidden || displayOf(this.box.element) === 'contents') return false;
    if (!isOnlyMoved) this.#placeContent();
    // In a flow, where its neighbours lie depends on it.
    if (host && !this.#container?.children.flat?.shared.flows)
      host.lateBoxes.placed(node, isOnlyMoved);
    else this.write();
    return isOnlyMoved;
  }

  /** Gives the page the box. It must not read the page. */
  write(): void {
    const { box, rect } = this;
    const { node } = box;
    const container = this.#container?.placement;
    if (!rect || !container || node.hidden) return;
    const at = container.pointFor(rect.x, rect.y);
    box.slot.write(container.cssFor(node, at, this.position), at, rect, this.#padding(rect));
  }

  pointFor(x: number, y: number): Point {
    const { border, scrollbars } = this.box.style;
    return { x: x - border[3] - scrollbars.left, y: y - border[0] };
  }

  cssFor(child: LayoutNode, at: Point, position?: Position): string {
    const { node, children, arrangement } = this.box;
    const { isStatic } = this;
    const { order } = child.box.style;
    const shared = children.flat?.shared;
    const isInFlow = position !== 'absolute';
    const { x = 0, y = 0 } = shared?.origin ?? {};
    if (shared?.flows && isInFlow)
      return `position:${position!};${flowedCss(child.box, node.box, at.y - y)}`;
    const needsCell = isStatic || position === 'static' || (order !== 0 && isInFlow);
    if (!needsCell || arrangement) return positionedCss(at);
    children.order!.stack();
    const cell = cellCss({ x: at.x - x, y: at.y - y });
    // The cell would be the containing block of an absolute box.
    const area = isInFlow ? '' : 'grid-area:auto;';
    return `position:${position ?? (isStatic ? 'static' : 'relative')};order:${order};${cell}${area}`;
  }

  holdOutOfFlow(): void {
    this.box.children.order!.flatten();
  }

  placeText(box: Rect): void {
    this.box.children.flat!.placeText(box);
  }

  #padding(rect: Rect): SideLengths {
    const { x, y, width, height } = this.contentBox();
    const inner = this.box.style.paddingBox(rect);
    return [y, inner.width - x - width, inner.height - y - height, x];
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
    children.flat?.place(this.contentBox());
    const { isStatic } = this;
    const isStacked = isStatic && node.children.length > 0;
    children.order?.setStatic(isStacked ? this.#padding(this.rect!) : undefined);
    if (isStatic !== this.#wasStatic) children.rewrite();
    this.#wasStatic = isStatic;
    // The content of a static leaf is in its flow, and the browser finds how far that reaches.
    if (isStatic && !isStacked) style.extent?.remove();
    else style.extent?.write(isStacked ? children.order!.stack() : undefined);
    if (!leaf) return;
    const area = this.contentBox();
    if (!skipsTextLayout) leaf.place(area, node.scale, node.adapter === leaf);
    content?.place(area);
  }
}
