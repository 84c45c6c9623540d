// Compares views with the page's CSS, a few in each frame: first those that a change may have reached,
// and then all in turn, for the causes that nothing tells of.
import { readLook, readTextStyle } from '../views/look.js';
import type { View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';

/** How many views are compared for each millisecond that passes, and at most in one go. */
const SUSPECTS = { rate: 6, most: 500 };
const IN_TURN = { rate: 0.4, most: 200 };
/** One in so many turns goes to any view, and the others to one in sight. */
const SHARE_OF_ALL = 4;

export class StyleSweep {
  readonly #suspects = new Set<View>();
  #time = performance.now();
  #allowance = SUSPECTS.most;
  #turns = 0;
  #turnCount = 0;
  readonly #shown: Iterator<View | undefined>;
  readonly #all: Iterator<View | undefined>;

  /** `found` is told of each view whose CSS is not what it was. */
  constructor(
    private readonly tree: ViewTree,
    private readonly found: (view: View) => void,
  ) {
    this.#shown = endlessly(() => tree.shown);
    this.#all = endlessly(() => tree.all.values());
  }

  get hasSuspects(): boolean {
    return this.#suspects.size > 0;
  }

  suspect(views: Iterable<View>): void {
    for (const view of views) this.#suspects.add(view);
  }

  forget(view: View): void {
    this.#suspects.delete(view);
  }

  clear(): void {
    this.#suspects.clear();
  }

  /** Compares one view now. Returns whether it has changed. */
  check(view: View): boolean {
    this.#suspects.delete(view);
    const isRestyled =
      verify(view) ||
      readLook(view).key !== view.look.key ||
      readTextStyle(view) !== view.textStyle ||
      [...this.tree.observers].some((observer) => observer.isOutdated?.(view));
    if (isRestyled) this.found(view);
    return isRestyled;
  }

  /** Does the share of work that the time since the last call allows. It takes a `share` of the turns. */
  run(share: number): void {
    const time = performance.now();
    const elapsed = time - this.#time;
    this.#time = time;
    this.#allowance = Math.min(SUSPECTS.most, this.#allowance + elapsed * SUSPECTS.rate);
    for (const view of this.#suspects) {
      if (this.#allowance < 1) return;
      this.#allowance--;
      this.check(view);
    }
    const most = Math.min(IN_TURN.most, 2 * this.tree.all.size);
    this.#turns = Math.min(most, this.#turns + elapsed * IN_TURN.rate * share);
    for (; this.#turns >= 1; this.#turns--) {
      const views = ++this.#turnCount % SHARE_OF_ALL ? this.#shown : this.#all;
      const view = views.next().value as View | undefined;
      // Whatever changed one view unseen has most likely changed others.
      if (view && this.check(view)) return this.suspectAll();
    }
  }

  suspectAll(): void {
    this.suspect(this.tree.shown);
    this.suspect(this.tree.all.values());
  }
}

/** Goes round and round a collection that may change. Each round ends with undefined. */
function* endlessly<Item>(items: () => Iterable<Item>): Generator<Item | undefined> {
  for (;;) {
    yield* items();
    yield undefined;
  }
}

/** Does for a view what the page's observers do. Returns whether its box was marked. */
export function verify({ box, measurer }: View): boolean {
  measurer?.verify();
  if (!box?.content?.adapter) box?.children.leaf?.verify();
  return box?.verify() ?? false;
}
