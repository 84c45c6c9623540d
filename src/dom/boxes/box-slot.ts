import { sameItems } from '../../common/lists.js';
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
  /** The `left`, `top`, width, height and padding that the page has. */
  written = UNWRITTEN;
  #isShown = false;

  /** Has the element rendered, with or without a box. Returns false if it was already. */
  show(): boolean {
    if (this.#isShown) return false;
    this.element.style.display = 'contents';
    return (this.#isShown = true);
  }

  /** `at` is `left` and `top`. */
  write(at: Point, { width, height }: Size, padding: SideLengths): void {
    const lengths = [at.x, at.y, width, height].concat(padding);
    if (sameItems(lengths, this.written)) return;
    this.written = lengths;
    this.#isShown = true;
    const sides = padding.some(Boolean) && padding.map((side) => px(Math.max(0, side))).join(' ');
    this.element.style.cssText =
      `display:contents;left:${px(at.x)};top:${px(at.y)};width:${pxRoundedUp(width)};height:${pxRoundedUp(height)}` +
      (sides ? `;padding:${sides}` : '');
  }
}
