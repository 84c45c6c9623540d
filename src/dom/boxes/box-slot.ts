import type { Point, SideLengths, Size } from '../../common/rects.js';
import { px, pxRoundedUp } from '../browser/css.js';
import { createPart } from '../browser/flat-tree.js';

const UNWRITTEN: readonly number[] = [];

/**
 * Carries an element's border box and padding, in the shadow root of whichever container holds it. Until
 * it has them it shows nothing, so the browser need not lay out what we are about to move.
 */
export class BoxSlot {
  readonly element = createPart('slot', 'box');
  /** The `left`, `top`, width and height that the page has. */
  written = UNWRITTEN;
  /** Takes the box in the slot's place, for an element that a container holds without one. */
  bypass: { readonly holder: unknown; write(css: string): void; release(): void } | undefined;
  #css = '';
  #isShown = false;

  /** Has the element rendered, with or without a box. Returns false if it was already. */
  show(): boolean {
    if (this.#isShown) return false;
    this.element.style.display = 'contents';
    return (this.#isShown = true);
  }

  /** `placing` is the CSS that puts it `at` a point of the container's padding box. */
  write(placing: string, at: Point, { width, height }: Size, padding: SideLengths): void {
    const sides = padding.some(Boolean) && padding.map((side) => px(Math.max(0, side))).join(' ');
    const css =
      `${placing}width:${pxRoundedUp(width)};height:${pxRoundedUp(height)}` +
      (sides ? `;padding:${sides}` : '');
    this.written = [at.x, at.y, width, height];
    if (this.bypass) return this.bypass.write(css);
    if (css === this.#css) return;
    this.#isShown = true;
    this.element.style.cssText = `display:contents;${(this.#css = css)}`;
  }
}
