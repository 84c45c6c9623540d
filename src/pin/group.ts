// Lets the pins of several layouts refer to each other's items.
import { sameItems } from '../common/lists.js';
import type { Point } from '../common/rects.js';
import { breakCycle } from './graph.js';
import type { Link, Neighbor } from './link.js';
import { dependencyOrder } from './order.js';
import { idOf, type LayoutSolver, type Neighborhood } from './solver.js';
import { PinSolver2D } from './solver-2d.js';

export interface PointAtDepth extends Point {
  depth: number;
}

/** One layout of a group. */
export interface Member<Item extends object> {
  readonly items: readonly Item[];
  readonly solver?: LayoutSolver<Item> | undefined;
  /** What stands for the layout, where that is itself an item of another. */
  readonly owner?: object | undefined;
}

interface Step<Item extends object> {
  readonly solver: PinSolver2D<Item>;
  readonly link: Link<Item>;
  index: number;
  targets: Step<Item>[];
}

/**
 * Each solver runs alone, and takes its neighbours as they then are. `follow` afterwards goes over the
 * pins of all of them in one order, so a chain may cross between layouts any number of times.
 */
export abstract class PinGroup<Item extends object> implements Neighborhood<Item> {
  /** All that decides what a reference means. */
  #state: unknown[] = [];
  #version = 1;
  /** By item and by id. */
  readonly #index = new Map<unknown, [Item, Member<Item>]>();
  #sorted: (readonly Link<Item>[])[] = [];
  #order: Step<Item>[] = [];

  /** Of several items with one id, that of the first member has it. */
  protected abstract members(): Member<Item>[];

  /** Where a point of an item lies for another layout's solver. */
  protected abstract locate(
    item: Item,
    fraction: Point,
    from: Member<Item>,
    to: LayoutSolver<Item>,
  ): PointAtDepth | undefined;

  /** Told of a solver whose pins may have gained or lost a target. */
  protected relinked?(solver: LayoutSolver<Item>): void;

  refresh(members = this.members()): number {
    const state = members.flatMap(({ items, solver, owner }) => [
      ...[owner, solver, solver?.revision, solver?.direction],
      ...items,
      ...items.map(idOf),
    ]);
    if (sameItems(state, this.#state)) return this.#version;
    this.#state = state;
    this.#index.clear();
    for (const member of members)
      for (const item of member.items)
        for (const key of [item, idOf(item) ?? item])
          if (!this.#index.has(key)) this.#index.set(key, [item, member]);
    return ++this.#version;
  }

  find(key: unknown, solver: LayoutSolver<Item>): Neighbor | undefined {
    const [item, member] = this.#index.get(key) ?? [];
    if (!item || !member) return undefined;
    const neighbor: Neighbor = {
      dependsOn: [item, member.owner, solver.owner],
      depth: 0,
      locate: (fraction) => {
        const point = this.locate(item, fraction, member, solver);
        neighbor.depth = point?.depth ?? 0;
        return point;
      },
    };
    return neighbor;
  }

  /** The solvers with a pin whose target is not among its siblings. */
  protected followers(): PinSolver2D<Item>[] {
    return this.members()
      .map(({ solver }) => solver)
      .filter((solver): solver is PinSolver2D<Item> => solver instanceof PinSolver2D)
      .filter(({ group, groupVersion }) => group === this && groupVersion);
  }

  /** Solves what depends on another layout, once every layout has been solved. */
  protected follow(onMoved: (solver: LayoutSolver<Item>, item: Item) => void): void {
    const solvers = this.followers();
    // An index that nothing reads would only keep removed items alive.
    if (solvers.length === 0) this.refresh([]);
    const links = solvers.map((solver) => solver.links());
    if (!sameItems(links, this.#sorted)) {
      this.#sorted = links;
      this.#order = sortSteps(
        solvers.flatMap((solver, at) =>
          links[at]!.map((link) => ({ solver, link, index: 0, targets: [] })),
        ),
      );
      for (const solver of solvers) this.relinked?.(solver);
    }
    for (const { solver, link } of this.#order) if (solver.follow(link)) onMoved(solver, link.item);
  }
}

/** No layout has a cycle of its own by now, so giving up the pins that cross over breaks any. */
function sortSteps<Item extends object>(steps: Step<Item>[]): Step<Item>[] {
  // A sibling is found by its link, since its item may be in another layout too.
  const stepOf = new Map<unknown, Step<Item>>();
  for (const step of steps) stepOf.set(step.link, step).set(step.link.item, step);
  steps.forEach((step, index) => {
    const { targets, neighbors = [] } = step.link;
    const keys = [...targets, ...neighbors.flatMap(({ dependsOn }) => dependsOn)];
    step.index = index;
    step.targets = keys.flatMap((key) => stepOf.get(key) ?? []);
  });
  const { order, cycles } = dependencyOrder(steps);
  for (const cycle of cycles) {
    const links = cycle.map(({ link }) => link);
    const crossing = links.filter(({ neighbors }) => neighbors?.length);
    breakCycle(links, crossing);
  }
  return cycles.length > 0 ? sortSteps(steps) : order;
}
