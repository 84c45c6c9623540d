// Writes the box that layout gave an element: to its slot, its content and its scroll extent.
import { sameSize, type Point, type Rect } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import type { BoxEdges } from '../../tree/edges.js';
import type { BoxHost, DrawnContent } from './box-parts.js';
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
  pointFor(x: number, y: number): Point;
}

export class BoxPlacement {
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
    if (node.hidden) return false;
    if (!isOnlyMoved) this.#placeContent();
    if (host) host.lateBoxes.placed(node, isOnlyMoved);
    else this.write();
    return isOnlyMoved;
  }

  /** Gives the page the box. It must not read the page. */
  write(): void {
    const { box, rect } = this;
    const container = box.node.parent?.owner as Placeable | undefined;
    if (!rect || !container || box.node.hidden) return;
    const { x, y, width, height } = this.contentBox();
    const inner = box.style.paddingBox(rect);
    const padding = [y, inner.width - x - width, inner.height - y - height, x] as const;
    box.slot.write(container.pointFor(rect.x, rect.y), rect, padding);
  }

  /** Relative to the padding box. */
  contentBox(): Rect {
    const { node } = this.box;
    const { x, y, width, height } = node.boxSizes().content;
    const corner = this.box.pointFor(x - node.x, y - node.y);
    return { x: corner.x, y: corner.y, width, height };
  }

  #placeContent(): void {
    const { node, children, content, style, skipsTextLayout } = this.box;
    const { leaf } = children;
    style.extent?.write();
    if (!leaf) return;
    const area = this.contentBox();
    if (!skipsTextLayout) leaf.place(area, node.scale, node.adapter === leaf);
    content?.place(area);
  }
}
