import type { Rect, Size } from '../../common/rects.js';
import type { AvailableSpace } from '../../tree/content-adapter.js';
import { near, pixelsOf, px, pxRoundedUp } from '../browser/css.js';
import { displayOf } from '../browser/displays.js';
import { Override } from '../browser/override.js';
import { HtmlItem, type ItemOwner } from '../measuring/html-item.js';
import type { PendingMeasurers } from '../measuring/html-measurer.js';
import type { ItemContainer } from '../measuring/page-item.js';
import { cellCss, flowedCss } from './placing-css.js';
import { SharedWrapper } from './shared-wrapper.js';
import { exposeWrittenStyle } from './styles.js';

/** Keeps an element out of the cells that text goes to. */
const IN_CELL = 'grid-area:1/1;';
/** The cell has no width, and an `auto` width must not wrap to that. */
const ENDLESS_ROOM = 'margin-right:-1e6px;';
const NO_LIMITS = 'min-width:0;min-height:0;max-width:none;max-height:none;aspect-ratio:auto;';

/**
 * Plain HTML or a run of text in a `SharedWrapper`. Its own wrapper holds nothing. While it is measured,
 * that and its baseline marker fill the rest of its row, so that the next run goes to the next cell.
 */
export class FlatItem extends HtmlItem {
  /** Its place among the measured items, of which the runs of text come first. */
  #index = 0;
  /** Whether its size is to be read from the border box, whatever its own `box-sizing`. */
  #isBorderBox = false;
  readonly #override: Override | undefined;

  constructor(
    element: Element | Text,
    pending: PendingMeasurers,
    container: ItemOwner,
    private readonly shared: SharedWrapper,
    private readonly placeText: (box: Rect) => void,
  ) {
    super(element, pending, container);
    this.#override = this.tag && new Override(this.tag);
    if (!this.tag) this.addMarker();
  }

  get isRun(): boolean {
    return !this.tag;
  }

  protected override get watched(): Element {
    return this.tag ?? this.wrapper;
  }

  override get elements(): Element[] {
    // What flows loses its size while any is measured.
    if (this.shared.flows) return [this.shared.slot];
    return this.tag ? [this.tag] : [];
  }

  setIndex(index: number): void {
    this.#index = index;
    if (!this.marker) return;
    const row = SharedWrapper.rowOf(index);
    const column = this.tag ? 1 : index + 2;
    this.wrapper.style.cssText = `grid-area:${row}/1/auto/${column};align-self:stretch`;
    this.marker.style.gridArea = `${row}/${column + 1}/auto/-1`;
  }

  protected override addMarker(): void {
    this.shared.element.append(this.wrapper, (this.marker ??= document.createElement('i')));
    this.setIndex(this.#index);
  }

  /** Gives the element back to the page's CSS. */
  release(): void {
    this.disconnect();
    this.#override?.clear();
    this.wrapper.remove();
    this.marker?.remove();
  }

  override setRole(): void {
    // Roles are for a wrapper that holds the content.
  }

  protected override applyStyle({ style }: { style: string }): void {
    this.#isBorderBox = style.includes('border-box');
    // The page's absolute boxes would take a cell for their containing block.
    if (this.tag && displayOf(this.tag) === 'out-of-flow') this.#override!.clear();
    else this.#override?.setText(IN_CELL + style);
  }

  override dropOverrides(): void {
    this.applyStyle({ style: '' });
    if (this.tag) exposeWrittenStyle(this.tag);
  }

  override setUpFor(width: AvailableSpace): void {
    const size = typeof width === 'number' ? pxRoundedUp(width + this.inset.width) : width;
    if (!this.tag) return this.shared.startMeasuring(this.#index, size);
    this.shared.startMeasuring();
    const row = this.marker ? SharedWrapper.rowOf(this.#index) : 1;
    this.applyStyle({
      style: `grid-area:${row}/1;place-self:auto left;margin:0;padding:0;box-sizing:border-box;${NO_LIMITS}width:${size};height:auto`,
    });
  }

  override alignTo(alignment: string): void {
    this.shared.alignTo(alignment);
  }

  override readStyle(): void {
    super.readStyle();
    const [top, right, bottom, left] = this.own.border;
    this.inset = { top, width: left + right, height: top + bottom };
  }

  override finish(): void {
    super.finish();
    this.shared.stopMeasuring();
  }

  protected override readSize(): Size {
    if (!this.tag) {
      const height = pixelsOf(getComputedStyle(this.wrapper).height);
      return { width: this.shared.widthOf(this.#index), height };
    }
    if (displayOf(this.tag) === 'none' && !this.tag.checkVisibility())
      return { width: 0, height: 0 };
    const { width, height } = super.readSize();
    const edges = this.node.box.placedEdges;
    if (this.#isBorderBox || this.own.style.boxSizing === 'border-box' || !edges)
      return { width, height };
    return { width: width + edges.frameWidth, height: height + edges.frameHeight };
  }

  protected override holdOutOfFlow(): void {
    // If it comes back into the flow, it will most likely have another size.
    this.holdAt({ classes: '', style: '' }, { width: 0, height: 0 });
  }

  protected override hold(box: Rect, container: ItemContainer): void {
    const { node, shared, own } = this;
    const at = container.pointFor(box.x, box.y);
    const size = this.sizeWithin(box);
    if (!this.tag) return this.placeText({ ...at, ...size });
    const isMeasured = node.adapter === this;
    const { x, y } = shared.origin;
    const style =
      (shared.flows
        ? flowedCss(node.box, node.parent!.box, at.y - y)
        : cellCss({ x: at.x - x, y: at.y - y }) + ENDLESS_ROOM) +
      this.#sizeCss(size, isMeasured && !own.sizedByContainer && !own.constrained) +
      this.scaled(node.scale);
    this.holdAt({ classes: '', style }, size);
  }

  /** Where it `mayBeFree`, a side that layout did not change is left to the page, so that we see it change. */
  #sizeCss(size: Size, mayBeFree: boolean): string {
    const { frameWidth, frameHeight, padding } = this.node.box.placedEdges!;
    const { size: outer, margin } = this.own;
    const [top, right, bottom, left] = margin;
    const content = {
      width: this.answerAt('max-content'),
      height: this.answerAt(size.width - frameWidth),
    };
    const sides = (['width', 'height'] as const).map((name, axis) => {
      const frame = axis ? frameHeight : frameWidth;
      const own = outer[name] && outer[name] - (axis ? top + bottom : left + right);
      const natural = own ?? (content[name]?.[name] ?? NaN) + frame;
      if (mayBeFree && near(size[name], natural)) return '';
      const inner = this.own.style.boxSizing === 'border-box' ? size[name] : size[name] - frame;
      // What was stretched can still be seen to outgrow that.
      const mayGrow = mayBeFree && own === undefined && size[name] > natural && !this.aspectRatio;
      return `${name}:${pxRoundedUp(Math.max(0, inner))};${mayGrow ? `min-${name}:max-content;` : ''}`;
    });
    // A picture's free side would follow its overridden one.
    if (mayBeFree && this.aspectRatio && /px/.test(sides.join())) return this.#sizeCss(size, false);
    if (mayBeFree) return sides.join('');
    const paddings = [padding.top, padding.right, padding.bottom, padding.left].map(px);
    return `${NO_LIMITS}padding:${paddings.join(' ')};${sides.join('')}`;
  }
}
