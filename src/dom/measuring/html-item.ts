import { sameSize, type Point, type Rect, type Size } from '../../common/rects.js';
import { LayoutNode } from '../../layout/node.js';
import type { LayoutProblem } from '../../layout/problems.js';
import { BARE_TEXT, readItemStyle } from '../attributes/item-style.js';
import { replacing } from '../attributes/page-style.js';
import { near, px } from '../browser/css.js';
import { isInTextRun, noteDisplay } from '../browser/displays.js';
import { queueError } from '../browser/event-queue.js';
import { naturalSize } from '../browser/pictures.js';
import { registeredAdapter } from './adapters.js';
import { HtmlMeasurer, type MeasurerListener, type PendingMeasurers } from './html-measurer.js';
import type { ItemContainer, PageItem } from './page-item.js';

/** The box of the container. */
export interface ItemOwner extends MeasurerListener {
  readonly element: Element;
  /** Set if pins place the children. */
  readonly arrangement: unknown;
  readonly children: { displayChanged(child: Node): void };
  needStack(): unknown;
}

const EMPTY: Size = { width: 0, height: 0 };

/** A plain HTML child of a container, or a run of bare text. Its measurer is its margin box. */
export class HtmlItem extends HtmlMeasurer implements PageItem {
  readonly node = new LayoutNode(undefined, this);
  /** Undefined for a run of text. */
  protected readonly tag: Element | undefined;
  protected own = BARE_TEXT;
  #placed: Rect | undefined;
  #isRestyled = true;

  constructor(
    readonly element: Element | Text,
    pending: PendingMeasurers,
    private readonly container: ItemOwner,
  ) {
    super(pending, container);
    this.tag = isInTextRun(element) ? undefined : (element as Element);
    this.slot.className = this.tag ? 'alone' : '';
  }

  get placed(): Rect | undefined {
    return this.#placed;
  }

  /** Whether layout gives it its box. If not it has none, or the browser places it. */
  get isInFlow(): boolean {
    return this.own.isInFlow && !this.node.hidden;
  }

  readStyle(): void {
    const { tag, node, container } = this;
    this.#isRestyled = true;
    const wasInFlow = this.own.isInFlow;
    const own = (this.own = tag ? readItemStyle(tag) : BARE_TEXT);
    if (tag && noteDisplay(tag, own.display)) container.children.displayChanged(tag);
    this.slot.classList.toggle('alone', own.sizesKnown || !own.isInFlow);
    this.measuringClasses = `${own.sizesKnown ? 'unsized' : ''} ${own.edgesFromLayout ? 'edges' : ''}`;
    const [top, right, bottom, left] = own.inset;
    this.inset = { top, width: left + right, height: top + bottom };
    // An empty measurer stays in the flow, and grows if the page's CSS brings the child back into it.
    if (!own.isInFlow || !wasInFlow) this.holdAt({ classes: 'own-css', style: '' }, EMPTY);
    // Without a stack there is no place for a static position.
    const isLeftOut =
      own.display === 'out-of-flow' && (container.arrangement ?? !container.needStack());
    const style = isLeftOut ? { hidden: true } : own.style;
    node.setStyle(replacing(node.style, style));
    node.adapter = own.isInFlow ? (registeredAdapter(tag) ?? this) : undefined;

    const natural = own.sizesKnown ? naturalSize(tag) : undefined;
    this.setAspectRatio(natural && natural.width / natural.height);
    if (node.adapter !== this) node.contentSizeChanged();
  }

  report({ message, cause }: LayoutProblem): void {
    queueError(this.tag ?? this.container.element, message, cause);
  }

  place(box: Rect, container: ItemContainer | undefined): boolean {
    const { own, node } = this;
    const isOnlyMoved =
      !this.#isRestyled && this.isInFlow && !own.edgesFromLayout && sameSize(box, this.#placed);
    this.#placed = box;
    this.#isRestyled = node.hidden;
    if (container) this.rewrite(container);
    return isOnlyMoved;
  }

  /** Gives the page the box as it was last placed. */
  rewrite(container: ItemContainer): void {
    const { own, placed, node } = this;
    if (!placed) return;
    if (own.display === 'out-of-flow')
      this.holdOutOfFlow(
        container,
        node.hidden ? undefined : container.pointFor(placed.x, placed.y),
      );
    else if (!node.hidden) this.hold(placed, container);
  }

  /** Its node is an empty box `at` its static position, unless it is left out. */
  protected holdOutOfFlow(container: ItemContainer, at: Point | undefined): void {
    this.holdAt({ classes: 'own-css', style: container.holdOutOfFlow(at) }, EMPTY);
  }

  /** The border box to give the content, before it is scaled. */
  protected sizeWithin(box: Size): Size {
    const { width, scale } = this.node;
    // Snapping may take a part of a pixel, and words that just fitted would then wrap.
    const wraps = this.answerAt('min-content')?.width !== this.answerAt('max-content')?.width;
    return {
      width: (wraps ? Math.max(box.width, width) : box.width) / (Math.abs(scale.x) || 1),
      height: box.height / (Math.abs(scale.y) || 1),
    };
  }

  protected hold(box: Rect, container: ItemContainer): void {
    const { node, inset } = this;
    const { margin, size, sizedByContainer, edgesFromLayout } = this.own;
    const [top, right, bottom, left] = margin;
    const inner = this.sizeWithin(box);
    const width = Math.max(0, inner.width + left + right);
    const height = Math.max(0, inner.height + top + bottom);
    if (edgesFromLayout)
      this.slot.style.padding = Object.values(node.box.placedEdges!.padding).map(px).join(' ');
    const measured = node.adapter === this && !sizedByContainer;
    const sides = (['width', 'height'] as const).map((name, axis) => {
      const outer = axis ? height : width;
      const content = this.answerAt(axis ? width - inset.width : 'max-content')?.[name];
      const own = size[name];
      const natural = own ?? (content === undefined ? undefined : content + inset[name]);
      // The measurer can stretch a child that has no size of its own. Any other must be overridden.
      const stretches = own === undefined && !this.aspectRatio && !this.own.constrained;
      const free = measured && natural !== undefined && (stretches || near(outer, natural));
      return { name, outer, natural, free };
    });
    // A picture's free side would follow its overridden one.
    if (this.aspectRatio && sides.some(({ free }) => !free))
      for (const side of sides) side.free = false;
    const sizes = sides.map(({ name, outer, natural, free }) =>
      this.side(name, outer, free ? natural : undefined),
    );
    const overrides = this.own.sizesKnown || node.adapter !== this;
    const at = container.pointFor(box.x - left, box.y - top);
    this.holdAt(
      {
        classes: sides
          .map(({ name, free }) => (free || !overrides ? '' : `fill-${name}`))
          .concat(edgesFromLayout ? 'edges' : [])
          .join(' '),
        style: container.cssFor(node, at) + sizes.join('') + this.scaled(node.scale),
      },
      { width, height },
    );
  }
}
