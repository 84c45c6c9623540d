// Plain HTML that does not move with its parent: sticky, fixed, on top, or placed in a box further out.
import { containerOf } from './escapes.js';
import type { Sight } from './sight.js';
import type { View } from './view.js';

export class Floating {
  /** The dialogs, popovers and lists that lie over the rest, from back to front. */
  topLayer: readonly View[] = [];
  readonly #views = new Set<View>();
  /** Those that are only absolute. A long list may have one in each row. */
  readonly #loose = new Set<View>();
  #alwaysNear = new Set<View>();

  constructor(private readonly sight: Sight) {}

  /** For a view that has another look. */
  classify(view: View): void {
    const { look, parent, topOrder } = view;
    this.#views.delete(view);
    this.#loose.delete(view);
    if (!parent) return;
    if (look.floats || topOrder) this.#views.add(view);
    else if (look.css.position === 'absolute' && containerOf(view) !== parent)
      this.#loose.add(view);
  }

  forget(view: View): void {
    for (const views of [this.#views, this.#loose, this.#alwaysNear]) views.delete(view);
    if (view.topOrder) this.topLayer = this.topLayer.filter((other) => other !== view);
  }

  /** Those that any change may have moved. */
  *unsettled(): Generator<View> {
    yield* this.#views;
    for (const view of this.#loose) if (view.parent!.isShown) yield view;
  }

  /** What is fixed or on top shows even if all around it is out of sight. */
  keepInSight(): void {
    const before = this.#alwaysNear;
    if (this.#views.size + before.size === 0) return;
    const escapes = [...this.#views].filter(
      ({ look, topOrder }) => look.isRendered && (topOrder || look.css.position === 'fixed'),
    );
    const near = (this.#alwaysNear = new Set());
    for (const escape of escapes)
      for (let view: View | undefined = escape; view; view = view.parent) near.add(view);
    for (const view of [...before, ...near]) {
      if (view.isAlwaysNear === near.has(view)) continue;
      view.isAlwaysNear = near.has(view);
      this.sight.note(view, 0);
    }
    this.topLayer = escapes
      .filter(({ topOrder }) => topOrder)
      .sort((a, b) => a.topOrder - b.topOrder);
  }
}
