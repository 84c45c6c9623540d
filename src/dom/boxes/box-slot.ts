import { sameItems } from '../../common/lists.js';
import type { Point, Rect, SideLengths, Size } from '../../common/rects.js';
import { px, pxRoundedUp } from '../browser/css.js';
import { createPart } from '../browser/flat-tree.js';

const UNWRITTEN: readonly number[] = [];

/** Carries an element's border box and padding, in the shadow root of whichever container holds it. */
export class BoxSlot {
  readonly element = createPart('slot', 'box');
  #written = UNWRITTEN;

  /** The border box that the page has, from the corner of the container's padding box. */
  get written(): Rect {
    const [x = 0, y = 0, width = 0, height = 0] = this.#written;
    return { x, y, width, height };
  }

  /** `at` is `left` and `top`. */
  write(at: Point, { width, height }: Size, padding: SideLengths): void {
    const lengths = [at.x, at.y, width, height].concat(padding);
    if (sameItems(lengths, this.#written)) return;
    this.#written = lengths;
    const sides = padding.some(Boolean) && padding.map((side) => px(Math.max(0, side))).join(' ');
    this.element.style.cssText =
      `left:${px(at.x)};top:${px(at.y)};width:${pxRoundedUp(width)};height:${pxRoundedUp(height)}` +
      (sides ? `;padding:${sides}` : '');
  }
}
