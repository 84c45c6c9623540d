// One observer for the light DOM of every element. Each change goes to the nearest element above it.

export interface MutationListener {
  /** `child` is the child that holds the change, and is undefined for the element's own. */
  mutated(child: Node | undefined, record: MutationRecord | undefined): void;
}

const OPTIONS = { subtree: true, childList: true, attributes: true, characterData: true };

const listeners = new WeakMap<Node, MutationListener>();
let observer: MutationObserver | undefined;

/** There is no way to stop observing one element, and no need: the observer holds it weakly. */
export function watchMutations(element: Element, listener: MutationListener): void {
  if (listeners.has(element)) return;
  listeners.set(element, listener);
  (observer ??= new MutationObserver(deliver)).observe(element, OPTIONS);
  // Sizes change with no mutation when these arrive. None of them bubbles.
  for (const type of ['load', 'error', 'resize']) element.addEventListener(type, arrived, true);
}

/** Delivers now what the observer would deliver at the end of the tick. */
export function takeMutations(): void {
  if (observer) deliver(observer.takeRecords());
}

function deliver(records: MutationRecord[]): void {
  for (const record of records) notify(record.target, record);
}

function arrived({ target, currentTarget }: Event): void {
  if (target instanceof Node && target !== currentTarget) notify(target, undefined);
}

function notify(target: Node, record: MutationRecord | undefined): void {
  let child: Node | undefined;
  for (let node: Node | null = target; node; child = node, node = node.parentNode) {
    const listener = listeners.get(node);
    if (listener) return listener.mutated(child, record);
  }
}
