// Users' adapters for whole kinds of element.
import type { LayoutNode } from '../../layout/node.js';
import type { ContentAdapter } from '../../tree/content-adapter.js';
import type { PageItem } from './page-item.js';

interface Registration {
  readonly selector: string;
  readonly create: (element: Element) => ContentAdapter;
  readonly adapters: WeakMap<Element, ContentAdapter>;
}

/** Called when an adapter is registered or taken back. */
export const adapterListeners = new Set<() => void>();

/** The newest first. */
let registrations: readonly Registration[] = [];

/**
 * Has the elements that match a selector measured by an adapter: as a plain child of a container, as
 * the only content of a leaf, or as the leaf itself. `create` is called once for each element. Where
 * several selectors match, the newest wins. Returns a function that undoes the registration.
 */
export function registerAdapter(
  selector: string,
  create: (element: Element) => ContentAdapter,
): () => void {
  // A bad selector throws here, and not in the middle of a later layout.
  if (typeof document !== 'undefined') document.createDocumentFragment().querySelector(selector);
  const registration = { selector, create, adapters: new WeakMap() };
  setRegistrations([registration, ...registrations]);
  return () => setRegistrations(registrations.filter((other) => other !== registration));
}

function setRegistrations(list: readonly Registration[]): void {
  registrations = list;
  for (const listener of adapterListeners) listener();
}

/** An adapter that cannot be created fails where adapters do, and so spoils only its own item. */
function createOrDefer({ create }: Registration, element: Element): ContentAdapter {
  try {
    return create(element);
  } catch (error) {
    return {
      measure() {
        throw error;
      },
    };
  }
}

export function registeredAdapter(element: Element | undefined): ContentAdapter | undefined {
  const found = element && registrations.find(({ selector }) => element.matches(selector));
  if (!found) return undefined;
  if (!found.adapters.has(element)) found.adapters.set(element, createOrDefer(found, element));
  return found.adapters.get(element);
}

/** What a node of a root's tree stands for. It is for layout algorithms and calculators. */
export function elementOf(node: LayoutNode): Element | Text | undefined {
  return (node.owner as Partial<PageItem> | undefined)?.element;
}
