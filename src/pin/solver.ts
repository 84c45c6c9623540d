// Takes: items with sizes and pins, and the bounds of their container.
// Gives: the place of each, solved again only for what depends on a change.
import { show } from '../common/messages.js';
import { sameRect, type Rect, type Size } from '../common/rects.js';
import type { Neighbor } from './link.js';
import type { PinOptions } from './pin.js';

/** The container of a layout. */
export interface BoundsProvider {
  readonly bounds: Readonly<Rect>;
  /** Calls back when the bounds may have changed. Returns a function that stops it. */
  onChange(listener: () => void): () => void;
}

/** Where a solver put an item, in the container's coordinates. */
export interface PinPlacement extends Rect {
  depth: number;
  /** False for a hidden item, and for one whose target has no point. */
  visible: boolean;
}

/** Bad input that a solver worked around. */
export interface PinProblem<Item = object> {
  readonly kind: 'cycle' | 'unknown-target' | 'invalid-value' | 'function-error';
  /** The item whose pin is at fault, or every item of a cycle. */
  readonly items: readonly Item[];
  /** What is wrong with the first item, and what is done instead. */
  readonly message: string;
  /** What was thrown. */
  readonly cause?: unknown;
}

/** @internal The other layouts whose items a solver's pins can refer to. */
export interface Neighborhood<Item extends object> {
  /** Gives a number above 0, which changes whenever a reference may mean something else. */
  refresh(): number;
  /** Takes an item or an id, as of the last `refresh`. */
  find(key: unknown, solver: LayoutSolver<Item>): Neighbor | undefined;
}

const OPTIONS = ['pin', 'to', 'offset', 'depth', 'inside'];

export function checkPinOptions(options: unknown): void {
  if (Object(options) !== options)
    throw new TypeError(`A pin is an object such as { pin: 'top' }, not ${show(options)}.`);
  const unknown = Object.keys(options as object).find((name) => !OPTIONS.includes(name));
  if (unknown) throw new TypeError(`A pin has no ${unknown}. It has ${OPTIONS.join(', ')}.`);
}

export function idOf(item: object): string | undefined {
  const { id } = item as { id?: unknown };
  return typeof id === 'string' && id ? id : undefined;
}

export function fixedTo(bounds: Rect): BoundsProvider {
  return { bounds, onChange: () => () => undefined };
}

/**
 * The base of every solver. It keeps the items, their pins and their placements. An item is any object:
 * a solver reads its size and never writes to it. A subclass gives `solve`.
 */
export abstract class LayoutSolver<Item extends object = object> {
  /** The size of an item, or undefined while it is hidden. By default it is read from the item. */
  sizeOf = (item: Item): Size | undefined => {
    const { width = 0, height = 0, hidden } = item as Partial<Size> & { hidden?: boolean };
    return hidden ? undefined : { width, height };
  };

  /** How messages name an item. */
  describe = (item: Item): string => (idOf(item) ? `#${idOf(item)!}` : 'an item with no id');

  /** Hears once about each problem. By default it goes to `console.warn`. */
  onProblem = ({ items, message }: PinProblem<Item>): void =>
    console.warn(`The pin of ${this.describe(items[0]!)}: ${message}`);

  /** Which sides `start` and `end` are. */
  direction: 'ltr' | 'rtl' = 'ltr';

  /** @internal What stands for the container when it is named as a target. */
  owner: object | undefined;
  /** @internal Grows when the pins must be read again. */
  revision = 0;
  /** @internal */
  group: Neighborhood<Item> | undefined;

  readonly #pins = new Map<Item, PinOptions<Item>>();
  readonly #placements = new Map<Item, Readonly<PinPlacement>>();

  constructor(public container: BoundsProvider = fixedTo({ x: 0, y: 0, width: 0, height: 0 })) {}

  /** The items and their pins, in the order they were added. */
  get pins(): ReadonlyMap<Item, Readonly<PinOptions<Item>>> {
    return this.#pins;
  }

  /** Whether the last solve met a tracked function, so that `track` is due in every frame. */
  get tracking(): boolean {
    return this.isTracking;
  }

  /** @internal */
  protected isTracking = false;

  /** Adds an item, or gives it another pin. */
  add(item: Item, pin: PinOptions<Item> = {}): void {
    if (Object(item) !== item) throw new TypeError(`An item is an object, not ${show(item)}.`);
    checkPinOptions(pin);
    this.#pins.set(item, pin);
    this.invalidate();
  }

  remove(item: Item): void {
    if (this.#pins.delete(item)) this.invalidate();
    this.#placements.delete(item);
  }

  /** Has the next solve read every pin and id again. Sizes and bounds are always read. */
  invalidate(): void {
    this.revision++;
  }

  /** Where the last solve put an item. */
  placementOf(item: Item): Readonly<PinPlacement> | undefined {
    return this.#placements.get(item);
  }

  /** @internal The box that a pin of another layout goes by. */
  targetBox(item: Item): Readonly<PinPlacement> | undefined {
    return this.placementOf(item);
  }

  /** Brings the placements up to date, and returns the items whose placement changed. */
  abstract solve(): Item[];

  /** As `solve`, but of the functions it need ask only those that are tracked. */
  track(): Item[] {
    return this.solve();
  }

  /** The size of container that the items ask for. By default it is that of the largest. */
  measure(): Size {
    const size = { width: 0, height: 0 };
    for (const item of this.#pins.keys()) {
      const { width = 0, height = 0 } = this.sizeOf(item) ?? {};
      size.width = Math.max(size.width, width);
      size.height = Math.max(size.height, height);
    }
    return size;
  }

  /** Records where an item goes. Returns whether that is a change. */
  protected place(item: Item, box: Rect, depth = 0, visible = true): boolean {
    const before = this.#placements.get(item);
    if (sameRect(box, before) && depth === before!.depth && visible === before!.visible)
      return false;
    const { x, y, width, height } = box;
    this.#placements.set(item, { x, y, width, height, depth, visible });
    return true;
  }
}
