// One observer for the light DOM of every element. Each change goes to the nearest element above it.

export interface MutationListener {
  /** `child` is the child that holds the change, and is undefined for the element's own. */
  mutated(child: Node | undefined, record: MutationRecord): void;
}

const OPTIONS = { subtree: true, childList: true, attributes: true, characterData: true };

const listeners = new WeakMap<Node, MutationListener>();
let observer: MutationObserver | undefined;

/**
 * For an element that has just joined the page. There is no way to stop observing one element, and no
 * need: the observer holds it weakly.
 */
export function watchMutations(element: Element, listener: MutationListener): void {
  listeners.set(element, listener);
  // Observing the parent takes in all that is within it.
  if (listeners.has(element.parentNode!)) return;
  (observer ??= new MutationObserver(deliver)).observe(element, OPTIONS);
}

/** Delivers now what the observer would deliver at the end of the tick. */
export function takeMutations(): void {
  if (observer) deliver(observer.takeRecords());
}

function deliver(records: MutationRecord[]): void {
  for (const record of records) {
    let node: Node | null = record.target;
    let child: Node | undefined;
    while (node && !listeners.has(node)) [child, node] = [node, node.parentNode];
    if (node) listeners.get(node)!.mutated(child, record);
  }
}
