import { sameItems } from '../../common/lists.js';
import type { Point, SideLengths, Size } from '../../common/rects.js';
import { px, pxRoundedUp } from '../browser/css.js';
import { createPart } from '../browser/flat-tree.js';

/** Carries an element's border box and padding, in the shadow root of whichever container holds it. */
export class BoxSlot {
  readonly element = createPart('slot', 'box');
  #written: readonly number[] = [];

  /** `at` is `left` and `top`. */
  write(at: Point, { width, height }: Size, padding: SideLengths): void {
    const lengths = [at.x, at.y, width, height, ...padding];
    if (sameItems(lengths, this.#written)) return;
    this.#written = lengths;
    const sides = padding.map((side) => px(Math.max(0, side))).join(' ');
    this.element.style.cssText = `left:${px(at.x)};top:${px(at.y)};width:${pxRoundedUp(width)};height:${pxRoundedUp(height)};padding:${sides}`;
  }
}
