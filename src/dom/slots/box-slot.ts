// Takes: the places that layout gave to the children of an element.
// Gives: the slots and wrappers in its shadow root that put them there, with no change to their attributes.
import type { Point, SideLengths, Size } from '../../common/rects.js';
import { px, pxRoundedUp } from '../browser/css.js';
import { createPart } from '../browser/flat-tree.js';
import { Override } from '../browser/override.js';

const UNWRITTEN: readonly number[] = [];

/** What a slot's rules would do for the element. See `boxStyles`. */
const RESET =
  'inset:auto;margin:0;box-sizing:border-box;min-width:0;min-height:0;max-width:none;max-height:none;padding:0;';

/**
 * Carries an element's border box and padding, in the shadow root of whichever container holds it. Until
 * it has them it shows nothing, so the browser need not lay out what we are about to move.
 */
export class BoxSlot {
  readonly element = createPart('slot', 'box');
  /** The `left`, `top`, width and height that the page has. */
  written = UNWRITTEN;
  #css = '';
  #isShown = false;
  #override: Override | undefined;

  /** Has the element rendered, with or without a box. Returns false if it was already. */
  show(): boolean {
    if (this.#isShown) return false;
    this.element.style.display = 'contents';
    return (this.#isShown = true);
  }

  /** Has the box go to an element that is in a shared wrapper, and not to the slot. With none, it goes back. */
  bypass(target: Element | undefined): void {
    this.#override?.clear();
    this.#override = target && new Override(target);
    this.#override?.setText('position:absolute');
    this.#css = '';
  }

  /** `placing` is the CSS that puts it `at` its `left` and `top`. */
  write(placing: string, at: Point, { width, height }: Size, padding: SideLengths): void {
    const sides = padding.some(Boolean) && padding.map((side) => px(Math.max(0, side))).join(' ');
    const css =
      `${placing}width:${pxRoundedUp(width)};height:${pxRoundedUp(height)}` +
      (sides ? `;padding:${sides}` : '');
    if (css === this.#css) return;
    this.#css = css;
    this.written = [at.x, at.y, width, height];
    if (this.#override) return this.#override.setText(RESET + css);
    this.#isShown = true;
    this.element.style.cssText = `display:contents;${css}`;
    this.element.classList.toggle('stacked', placing.includes('grid-area'));
  }
}
