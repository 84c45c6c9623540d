// Tells containers of changes to children that they lay out, and that are not their own.
import { mutationHooks, observe } from '../browser/mutations.js';

/** Told of the child that holds a change, or of none when children have come or gone. */
export type Follower = (child: Node | undefined) => void;

const followers = new WeakMap<Node, Set<Follower>>();

export function follow(source: Node, follower: Follower, until: AbortSignal): void {
  mutationHooks.changedWithin = tell;
  if (!followers.has(source)) {
    followers.set(source, new Set());
    observe(source);
  }
  followers.get(source)!.add(follower);
  until.addEventListener('abort', () => followers.get(source)!.delete(follower));
}

function tell(source: Node | null, child: Node | undefined): void {
  const found = source && followers.get(source);
  // One that updates at once follows afresh meanwhile.
  if (found) for (const follower of [...found]) follower(child);
}
