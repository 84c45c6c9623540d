// Runs a solver as the layout algorithm of a node.
import { sameSize, type Rect, type Size } from '../common/rects.js';
import { rootSpace } from '../flex/root.js';
import { heightOf } from '../flex/sizing.js';
import { FIT } from '../flex/space.js';
import type { LayoutAlgorithm, LayoutArea } from '../layout/extensions.js';
import type { LayoutNode } from '../layout/node.js';
import type { AvailableSpace, MeasureRequest } from '../tree/content-adapter.js';
import type { PinOptions } from './pin.js';
import { fixedTo, type LayoutSolver } from './solver.js';

/** What the algorithm needs of whoever keeps the pins. */
export interface PinSource<Item extends object> {
  /** The solver, with an item for each child of the node. */
  solver(): LayoutSolver<Item>;
  itemOf(child: LayoutNode): Item;
  /** Where pins are solved, within a content box of this size. */
  regionIn(content: Size): Rect;
  /** The size of content box that has a region for items of this size. */
  contentAround(items: Size, availableWidth: AvailableSpace): Size;
  arranged?(): void;
}

/** Makes a solver's items these, with these pins. It leaves alone what is already so. */
export function setPins<Item extends object>(
  solver: LayoutSolver<Item>,
  pins: ReadonlyMap<Item, PinOptions<Item>>,
): void {
  // From the first item that is out of order all are added anew, since a solver may go by order.
  const wanted = pins.keys();
  let inOrder = true;
  for (const item of [...solver.pins.keys()]) {
    if (pins.has(item)) inOrder &&= item === wanted.next().value;
    if (!inOrder || !pins.has(item)) solver.remove(item);
  }
  for (const [item, pin] of pins) if (solver.pins.get(item) !== pin) solver.add(item, pin);
}

/** Items are sized as absolute boxes are in CSS: by their content, with percentages of the region. */
export class PinAlgorithm<Item extends object> implements LayoutAlgorithm {
  /** The sizes of the items that were last arranged. Hidden and absolute children have none. */
  sizes = new Map<Item, Size>();
  /** Set by one who has just had the solver track. If no size changes, `arrange` then need not. */
  isSolved = false;

  constructor(private readonly source: PinSource<Item>) {}

  measure(
    items: readonly LayoutNode[],
    { availableWidth }: MeasureRequest,
    node: LayoutNode,
  ): Size {
    const solver = this.#solverFor(node);
    const sizes = this.#sizesOf(items, availableWidth, undefined);
    solver.sizeOf = (item) => sizes.get(item);
    try {
      return this.source.contentAround(solver.measure(), availableWidth);
    } finally {
      solver.sizeOf = this.#arrangedSize;
    }
  }

  /** Has the solver place these items in a content box, and gives the region that it did so in. */
  solve(items: readonly LayoutNode[], content: Size, node: LayoutNode): Rect {
    const solver = this.#solverFor(node);
    const { x, y, ...within } = this.source.regionIn(content);
    const before = this.sizes;
    this.sizes = this.#sizesOf(items, within.width, within.height);
    const isSolved =
      this.isSolved && sameSize(within, solver.container.bounds) && sameSizes(this.sizes, before);
    this.isSolved = false;
    solver.container = fixedTo({ x: 0, y: 0, ...within });
    if (!isSolved) solver.track();
    this.source.arranged?.();
    return { x, y, ...within };
  }

  arrange(items: readonly LayoutNode[], area: LayoutArea, node: LayoutNode): void {
    const { source } = this;
    const { x, y, ...within } = this.solve(items, area, node);
    const solver = source.solver();
    for (const child of items) {
      const at = solver.placementOf(source.itemOf(child));
      const own = this.sizes.get(source.itemOf(child))!;
      // A size that the solver left alone is not forced, which would make percentages resolve in it.
      const width = at?.width === own.width ? undefined : at?.width;
      const height = at?.height === own.height ? undefined : at?.height;
      area.place(child, { x: x + (at?.x ?? 0), y: y + (at?.y ?? 0), width, height, within });
    }
  }

  readonly #arrangedSize = (item: Item): Size | undefined => this.sizes.get(item);

  #solverFor({ box }: LayoutNode): LayoutSolver<Item> {
    const solver = this.source.solver();
    solver.direction = box.inherited.rtl ? 'rtl' : 'ltr';
    solver.sizeOf = this.#arrangedSize;
    return solver;
  }

  #sizesOf(items: readonly LayoutNode[], width: AvailableSpace, height: number | undefined) {
    const sizes = new Map<Item, Size>();
    for (const child of items) {
      const space = rootSpace(child.box, { width, height }, FIT);
      const own = space.fixedWidth;
      // A question about the container's width needs no heights.
      const size = {
        width: own,
        height: typeof width === 'number' ? heightOf(child.box, space, own) : 0,
      };
      sizes.set(this.source.itemOf(child), size);
    }
    return sizes;
  }
}

function sameSizes<Item>(a: ReadonlyMap<Item, Size>, b: ReadonlyMap<Item, Size>): boolean {
  for (const [item, size] of a) if (!sameSize(size, b.get(item))) return false;
  return a.size === b.size;
}
