// One observer for the light DOM of every element. Each change goes to the nearest element above it.

export interface MutationListener {
  /** `child` is the child that holds the change, and is undefined for the element's own. */
  mutated(child: Node | undefined, record: MutationRecord): void;
}

/** Told of the child that holds a change, or of none when children have come or gone. */
export type MutationFollower = (child: Node | undefined) => void;

const OPTIONS = { subtree: true, childList: true, attributes: true, characterData: true };

const listeners = new WeakMap<Node, MutationListener>();
const followers = new WeakMap<Node, Set<MutationFollower>>();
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

function observe(node: Node): void {
  (observer ??= new MutationObserver(deliver)).observe(node, OPTIONS);
}

/** For a node whose children are laid out by a container elsewhere. Their changes also go on upwards. */
export function followMutations(
  source: Node,
  follower: MutationFollower,
  until: AbortSignal,
): void {
  if (!followers.has(source)) {
    followers.set(source, new Set());
    observe(source);
  }
  followers.get(source)!.add(follower);
  until.addEventListener('abort', () => followers.get(source)!.delete(follower));
}

export function tellFollowers(source: Node | null, child: Node | undefined): void {
  const found = source && followers.get(source);
  // One that updates at once follows afresh meanwhile.
  if (found) for (const follower of [...found]) follower(child);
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
      if (child || record.type === 'childList') tellFollowers(node, child);
      if (listeners.has(node)) break;
    }
    if (node) listeners.get(node)!.mutated(child, record);
  }
}
