// Layouts keep themselves solved, and can be kept by name.
import type { Rect } from '../common/rects.js';
import { LayoutGroup } from './layout-group.js';
import type { PinOptions } from './pin.js';
import type { LayoutSolver, PinPlacement } from './solver.js';

/** Anything that takes items and looks after where they go. */
export interface Layout<Item extends object = object> {
  add(item: Item, pin?: PinOptions<Item>): unknown;
  remove(item: Item): unknown;
  /** Called by a `<ui-cockpit>` that holds the layout: at first, and whenever its region changes. */
  boundsChanged?(bounds: Readonly<Rect>): void;
}

/** Runs a solver at the end of any tick in which an item came or went or the container changed. */
export class PinLayout<Item extends object = object> implements Layout<Item> {
  /** @internal The named layouts that it is one of. */
  group: LayoutGroup<Item> | undefined;
  readonly #stopListening: () => void;
  #due = false;

  /** `apply` moves an item. It is called for those whose placement changed. */
  constructor(
    readonly solver: LayoutSolver<Item>,
    private readonly apply: (item: Item, placement: Readonly<PinPlacement>) => void,
  ) {
    this.#stopListening = solver.container.onChange(() => this.#schedule());
    this.#schedule();
  }

  add(item: Item, pin?: PinOptions<Item>): void {
    this.solver.add(item, pin);
    this.#schedule();
  }

  remove(item: Item): void {
    this.solver.remove(item);
    this.#schedule();
  }

  /** Has every size, pin and function read again at the end of the tick. */
  invalidate(): void {
    this.solver.invalidate();
    this.#schedule();
  }

  /** Applies changes now, those of sizes and tracked functions too. A frame loop calls it. */
  update(): void {
    if (this.group) this.group.update([this]);
    else this.applyTo(this.track());
  }

  /** @internal The first half of an update. */
  track(): Item[] {
    this.#due = false;
    return this.solver.track();
  }

  /** @internal The second half. */
  applyTo(moved: Iterable<Item>): void {
    for (const item of moved) {
      // `apply` may have removed it.
      const placement = this.solver.placementOf(item);
      if (placement) this.apply(item, placement);
    }
  }

  /** Stops following the container and other layouts, and drops the update that waits. */
  dispose(): void {
    this.group?.remove(this);
    this.#stopListening();
    this.#due = false;
  }

  #schedule(): void {
    if (this.#due) return;
    this.#due = true;
    queueMicrotask(() => {
      if (this.#due) this.update();
    });
  }
}

/**
 * Layouts by name: what `<ui-cockpit>` is to a page. The pins of a `PinLayout` among them can refer to
 * the items of another.
 */
export class NamedLayouts<Item extends object = object> {
  /** The layout that no name means. It is the first that was added, until it is set. */
  defaultName: string | undefined;
  readonly #layouts = new Map<string, Layout<Item>>();
  readonly #group = new LayoutGroup<Item>();

  addLayout(name: string, layout: Layout<Item>): void {
    if (this.#layouts.has(name)) throw new Error(`There is already a layout named "${name}".`);
    this.#layouts.set(name, layout);
    this.defaultName ??= name;
    if (layout instanceof PinLayout) this.#group.add(layout as PinLayout<Item>);
  }

  removeLayout(name: string): void {
    const layout = this.#layouts.get(name);
    this.#layouts.delete(name);
    // It may have another name too.
    if (layout instanceof PinLayout && ![...this.#layouts.values()].includes(layout))
      this.#group.remove(layout as PinLayout<Item>);
    if (this.defaultName === name) [this.defaultName] = this.#layouts.keys();
  }

  /** Updates every `PinLayout` among them now. A frame loop calls it. */
  update(): void {
    this.#group.update();
  }

  layout(name = this.defaultName): Layout<Item> {
    const layout = name === undefined ? undefined : this.#layouts.get(name);
    if (layout) return layout;
    const names = [...this.#layouts.keys()].join(', ') || 'none';
    throw new RangeError(`There is no layout named "${name ?? ''}". The layouts are: ${names}.`);
  }
}
