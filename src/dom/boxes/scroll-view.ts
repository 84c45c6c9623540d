import type { Rect, Size } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import { px } from '../browser/css.js';
import { createPart } from '../browser/flat-tree.js';
import type { ShadowSheets } from './shadow-sheets.js';
import { SizeDamper, type UpdateCounter } from './size-damper.js';

export interface Scrollbars {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
}

export const NO_SCROLLBARS: Scrollbars = { left: 0, right: 0, bottom: 0 };

/** Sizes come from the page in whole pixels, so a difference this small is only rounding. */
const ROUNDING = 2;

/** The room that the browser's scrollbars take. `border` is top, right, bottom, left. */
export function readScrollbars(element: HTMLElement, border: readonly number[]): Scrollbars {
  const [top = 0, right = 0, bottom = 0, left = 0] = border;
  const room = (size: number): number => (size > ROUNDING ? Math.round(size) : 0);
  const across = room(element.offsetWidth - element.clientWidth - left - right);
  const onLeft = room(element.clientLeft - left) > 0;
  return {
    left: onLeft ? across : 0,
    right: onLeft ? 0 : across,
    bottom: room(element.offsetHeight - element.clientHeight - top - bottom),
  };
}

/** The box of an element that may scroll. */
export interface ScrollView {
  readonly node: LayoutNode;
  readonly shadow: ShadowRoot;
  readonly sheets: ShadowSheets;
  rewriteTree(): void;
}

/**
 * An unseen box as large as all that can be scrolled to. The browser does the scrolling, but it sees
 * only positioned boxes, and would leave out the margins and padding after the last of them.
 */
export class ScrollExtent {
  readonly #element = createPart('div', 'extent');
  readonly #dampers: Record<keyof Size, SizeDamper>;
  #area: Rect | undefined;
  #written = '';

  constructor(
    private readonly box: ScrollView,
    updates: UpdateCounter,
  ) {
    this.#dampers = { width: new SizeDamper(updates), height: new SizeDamper(updates) };
  }

  /** All that can be scrolled to, from the corner of the padding box. */
  get area(): Rect | undefined {
    return this.#area;
  }

  remove(): void {
    this.#element.remove();
  }

  /** Part of layout, since it may ask adapters about their content. */
  measure(): void {
    this.#area = this.box.node.scrollArea();
  }

  write(): void {
    const area = this.#area;
    if (!area) return;
    // A side that does not overflow is left at one pixel, lest it keep a scrollbar that could go.
    const view = this.box.node.boxSizes().padding;
    const size = (side: 'width' | 'height'): string => {
      const wanted = area[side] - view[side] > 0.5 ? area[side] : 1;
      const held = this.#dampers[side].damp(wanted);
      // Layout does not know of a held size, and would not say when it can go.
      if (held !== wanted) this.box.rewriteTree();
      return px(held);
    };
    this.box.sheets.adopt();
    if (!this.#element.isConnected) this.box.shadow.prepend(this.#element);
    const style = `left:${px(area.x)};top:${px(area.y)};width:${size('width')};height:${size('height')}`;
    if (style !== this.#written) this.#element.style.cssText = this.#written = style;
  }
}
