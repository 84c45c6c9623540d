import { sameSize, type Rect } from '../../common/rects.js';
import { LayoutNode } from '../../layout/node.js';
import type { LayoutProblem } from '../../layout/problems.js';
import { BARE_TEXT, readItemStyle } from '../attributes/item-style.js';
import { replacing } from '../attributes/page-style.js';
import { near, px } from '../browser/css.js';
import { queueError } from '../browser/event-queue.js';
import { naturalSize } from '../browser/pictures.js';
import { registeredAdapter } from './adapters.js';
import { HtmlMeasurer, type PendingMeasurers } from './html-measurer.js';
import type { ItemContainer, PageItem } from './page-item.js';

/** A plain HTML child of a container, or a run of bare text. Its measurer is its margin box. */
export class HtmlItem extends HtmlMeasurer implements PageItem {
  readonly node = new LayoutNode(undefined, this);
  #placed: Rect | undefined;
  #own = BARE_TEXT;
  #isRestyled = true;

  constructor(
    readonly element: Element | Text,
    private readonly parent: Element,
    pending: PendingMeasurers,
    onStale: () => void,
  ) {
    super(pending, onStale);
    this.slot.className = element instanceof Text ? '' : 'alone';
  }

  get placed(): Rect | undefined {
    return this.#placed;
  }

  get #tag(): Element | undefined {
    return this.element instanceof Element ? this.element : undefined;
  }

  readStyle(): void {
    const tag = this.#tag;
    this.#isRestyled = true;
    const own = (this.#own = tag ? readItemStyle(tag) : BARE_TEXT);
    this.slot.classList.toggle('alone', own !== BARE_TEXT);
    this.measuringClasses = own.sizesKnown ? 'unsized' : '';
    const [top, right, bottom, left] = own.inset;
    this.inset = { top, width: left + right, height: top + bottom };
    // An empty measurer stays in the flow, and grows if the page's CSS brings the child back into it.
    if (own.style.hidden) this.holdAt({ classes: 'own-css', style: '' }, { width: 0, height: 0 });
    this.node.setStyle(replacing(this.node.style, own.style));
    this.node.adapter = registeredAdapter(tag) ?? this;

    const natural = own.sizesKnown ? naturalSize(tag) : undefined;
    this.setAspectRatio(natural && natural.width / natural.height);
    if (this.node.adapter !== this) this.node.contentSizeChanged();
  }

  report({ message, cause }: LayoutProblem): void {
    queueError(this.#tag ?? this.parent, message, cause);
  }

  place(box: Rect, container: ItemContainer | undefined): boolean {
    const isOnlyMoved = !this.#isRestyled && sameSize(box, this.#placed);
    this.#placed = box;
    this.#isRestyled = this.node.hidden;
    if (this.#own.style.hidden) container?.holdOutOfFlow();
    else if (container && !this.node.hidden) this.#hold(box, container);
    return isOnlyMoved;
  }

  #hold(box: Rect, container: ItemContainer): void {
    const { node, inset } = this;
    const { margin, size, sizedByContainer } = this.#own;
    const [top, right, bottom, left] = margin;
    const { x: scaleX, y: scaleY } = node.scale;
    // Snapping may take a part of a pixel, and words that just fitted would then wrap.
    const wraps = this.answerAt('min-content')?.width !== this.answerAt('max-content')?.width;
    const boxWidth = wraps ? Math.max(box.width, node.width) : box.width;
    const width = Math.max(0, boxWidth / (Math.abs(scaleX) || 1) + left + right);
    const height = Math.max(0, box.height / (Math.abs(scaleY) || 1) + top + bottom);
    const measured = node.adapter === this && !sizedByContainer;
    const sides = (['width', 'height'] as const).map((name, axis) => {
      const outer = axis ? height : width;
      const content = this.answerAt(axis ? width - inset.width : 'max-content')?.[name];
      const own = size[name];
      const natural = own ?? (content === undefined ? undefined : content + inset[name]);
      // The measurer can stretch a child that has no size of its own. Any other must be overridden.
      const stretches = own === undefined && !this.aspectRatio && !this.#own.constrained;
      const free = measured && natural !== undefined && (stretches || near(outer, natural));
      return { name, outer, natural, free };
    });
    // A picture's free side would follow its overridden one.
    if (this.aspectRatio && sides.some(({ free }) => !free))
      for (const side of sides) side.free = false;
    const sizes = sides.map(({ name, outer, natural, free }) =>
      this.side(name, outer, free ? natural : undefined),
    );
    const overrides = this.#own.sizesKnown || node.adapter !== this;
    const at = container.pointFor(box.x - left, box.y - top);
    this.holdAt(
      {
        classes: sides
          .map(({ name, free }) => (free || !overrides ? '' : `fill-${name}`))
          .join(' '),
        style: `position:absolute;left:${px(at.x)};top:${px(at.y)};${sizes.join('')}${this.scaled(node.scale)}`,
      },
      { width, height },
    );
  }
}
