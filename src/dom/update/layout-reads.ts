// The browser lays out what is waiting before it answers a script. So do we.
import { boxOf, type ElementBox } from '../boxes/element-box.js';
import { takeMutations } from '../browser/mutations.js';
import { isOwnRead } from '../browser/own-reads.js';
import type { PageState } from './page-state.js';

/** Has the page show where a box is now. With nothing waiting it costs a few comparisons. */
export function beforeLayoutRead(box: ElementBox, page: PageState, member: string): void {
  if (isOwnRead()) return;
  if (!page.scheduler.isUpdating) {
    takeMutations();
    for (const panel of page.panels) panel.collect();
    page.scheduler.layOutNow();
  }
  box.host?.lateBoxes.writeForRead(box.element, member);
}

/**
 * Gives a function that has `scrollIntoView()` apply what is waiting on plain nodes too, for as long as
 * they are children of our elements. A list's last row, or a marker after it, is often one.
 */
export function plainChildFollower(page: PageState): (nodes: Iterable<Node>) => void {
  function scrollIntoView(this: Element, options?: boolean | ScrollIntoViewOptions): void {
    const container = boxOf(this.parentNode);
    if (container?.isConnected) beforeLayoutRead(container, page, 'scrollIntoView');
    return (Object.getPrototypeOf(this) as Element).scrollIntoView.call(this, options);
  }
  const descriptor = { value: scrollIntoView, configurable: true, writable: true };

  return (nodes) => {
    for (const node of nodes) {
      if (!(node instanceof Element) || isOurs(node)) continue;
      const own = Object.getOwnPropertyDescriptor(node, 'scrollIntoView');
      const isChild = !!boxOf(node.parentNode);
      if (isChild && !own) Reflect.defineProperty(node, 'scrollIntoView', descriptor);
      else if (!isChild && own?.value === scrollIntoView)
        Reflect.deleteProperty(node, 'scrollIntoView');
    }
  };
}

/** A parent joins the page before its children are upgraded. */
function isOurs(element: Element): boolean {
  return (
    !!boxOf(element) || 'forceRelayout' in (customElements.get(element.localName)?.prototype ?? {})
  );
}
