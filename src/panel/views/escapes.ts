// Boxes that are not placed and clipped by their parents: positioned ones, and the top layer.
import { rootOf, type View } from './view.js';

/** Beside transforms, these make a box the containing block of all that is positioned within it. */
const CONTAINING = ['perspective', 'filter', 'backdrop-filter'];

/** CSS Position §2.1. Undefined in the top layer. */
export function containerOf(view: View): View | undefined {
  return view.topOrder ? undefined : containerWithin(view.parent, view.look.css.position);
}

/** The same for a box of some `position` that is a child of a view. */
export function containerWithin(
  above: View | undefined,
  position: string | undefined,
): View | undefined {
  if (position !== 'absolute' && position !== 'fixed') return above;
  const isAbsolute = position === 'absolute';
  while (above?.parent && !(isAbsolute && above.look.isPositioned) && !holdsFixed(above))
    above = above.topOrder ? rootOf(above) : above.parent;
  return above;
}

function holdsFixed({ look, css }: View): boolean {
  return (
    look.isTransformed ||
    CONTAINING.some((name) => !/^(none)?$/.test(css.getPropertyValue(name))) ||
    /layout|paint|strict|content/.test(css.contain) ||
    /transform|translate|rotate|scale|perspective|filter/.test(css.willChange)
  );
}

export const mayRise = (element: Element): boolean =>
  element.localName === 'dialog' || element.hasAttribute('popover');

/** A dialog or a popover stays there while it fades out, if its `overlay` has a transition. */
export function isInTopLayer(element: Element): boolean {
  if (!mayRise(element)) return false;
  return (
    element.matches(':modal, :popover-open') ||
    getComputedStyle(element).getPropertyValue('overlay') === 'auto'
  );
}

const orders = new WeakMap<Element, number>();
let count = 0;

/** Puts an element over all that came to the top before it. */
export function raise(element: Element): number {
  orders.set(element, ++count);
  return count;
}

/** A view's `topOrder`, by its element as that now is. */
export function topOrderOf({ element, parent, standIn, look, isLaidOut }: View): number {
  if (standIn?.place === 'backdrop') return parent!.topOrder - 0.5;
  const isOnTop = standIn
    ? standIn.place === 'top'
    : !!parent && !isLaidOut && look.isRendered && isInTopLayer(element);
  if (isOnTop) return orders.get(element) ?? raise(element);
  orders.delete(element);
  return 0;
}
