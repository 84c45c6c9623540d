// One observer for the light DOM of every element. Each change goes to the nearest element above it.

export interface MutationListener {
  /** `child` is the child that holds the change, and is undefined for the element's own. */
  mutated(child: Node | undefined, record: MutationRecord): void;
}

const OPTIONS = { subtree: true, childList: true, attributes: true, characterData: true };

/** For a container that lays out the children of a node elsewhere. `child` is the one that holds a change. */
export const mutationHooks: {
  changedWithin?: (node: Node | null, child: Node | undefined) => void;
} = {};

const listeners = new WeakMap<Node, MutationListener>();
let observer: MutationObserver | undefined;

/**
 * For an element that has just joined the page. There is no way to stop observing one element, and no
 * need: the observer holds it weakly.
 */
export function watchMutations(element: Element, listener: MutationListener): void {
  listeners.set(element, listener);
  // Observing the parent takes in all that is within it.
  if (!listeners.has(element.parentNode!)) observe(element);
}

export function observe(node: Node): void {
  (observer ??= new MutationObserver(deliver)).observe(node, OPTIONS);
}

/** Delivers now what the observer would deliver at the end of the tick. */
export function takeMutations(): void {
  if (observer) deliver(observer.takeRecords());
}

function deliver(records: MutationRecord[]): void {
  for (const record of records) {
    let node: Node | null = record.target;
    let child: Node | undefined;
    for (; node; [child, node] = [node, node.parentNode]) {
      if (child || record.type === 'childList') mutationHooks.changedWithin?.(node, child);
      if (listeners.has(node)) break;
    }
    if (node) listeners.get(node)!.mutated(child, record);
  }
}
