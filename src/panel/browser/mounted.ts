import type { BoxHost } from '../../dom/boxes/box-parts.js';
import { renderedAncestors } from '../../dom/browser/flat-tree.js';

/** The elements that have been given to panels. */
export const mounted = new WeakMap<Element, BoxHost>();

/** The panel that draws an element, if any does. */
export function hostAround(element: Element): BoxHost | undefined {
  if (mounted.has(element)) return mounted.get(element);
  for (const above of renderedAncestors(element)) if (mounted.has(above)) return mounted.get(above);
  return undefined;
}
