// Joins the pins of a solver into links, in the order in which they can be solved.
import { INSTEAD, Link, type LinkContext, type Neighbor } from './link.js';
import { dependencyOrder } from './order.js';
import { idOf, type LayoutSolver, type PinProblem } from './solver.js';

/** How many items of a cycle its message names. */
const MAX_NAMED = 8;

type Index<Item> = Map<unknown, Link<Item> | 'container'>;

/** An item stands for itself, and an `#id` for the id. */
const keyFor = (reference: unknown): unknown =>
  typeof reference === 'string' ? reference.replace('#', '') : reference;

export function linkPins<Item extends object>(
  solver: LayoutSolver<Item>,
  report: (problem: PinProblem<Item>) => void,
  findNeighbor: (key: unknown) => Neighbor | undefined,
): Link<Item>[] {
  const { pins, owner, describe } = solver;
  // Each is built when a pin first needs it.
  let byItem: Index<Item> | undefined;
  let byId: Index<Item> | undefined;
  const context: LinkContext<Item> = {
    rtl: solver.direction === 'rtl',
    find: (reference) =>
      typeof reference === 'string'
        ? (byId ??= indexOf(links, owner, idOf)).get(keyFor(reference))
        : (byItem ??= indexOf(links, owner, (item) => item)).get(reference),
    findNeighbor: (reference) => findNeighbor(keyFor(reference)),
    searched: `among its siblings${solver.group ? ' or in another named layout' : ''}`,
    describe,
    report,
  };

  const links = Array.from(pins.keys(), (item, index) => new Link(item, index, context));
  let index = 0;
  for (const pin of pins.values()) links[index++]!.read(pin);
  // The links live on, and would keep these through their context.
  byItem = byId = undefined;

  const { order, cycles } = dependencyOrder(links);
  // Every pin of a cycle is given up, so that the result does not depend on the order of the items.
  for (const cycle of cycles) breakCycle(cycle, cycle);
  return order;
}

/** Gives up some of the pins of a cycle, and reports it for the first of those. */
export function breakCycle<Item>(cycle: Link<Item>[], givenUp: Link<Item>[]): void {
  for (const link of givenUp) link.detach();
  const { describe, report } = givenUp[0]!.context;
  const items = Array.from(new Set([...givenUp, ...cycle]), ({ item }) => item);
  const names = items.slice(0, MAX_NAMED).map(describe).join(', ');
  const more = items.length > MAX_NAMED ? ` and ${items.length - MAX_NAMED} more` : '';
  report({ kind: 'cycle', items, message: `A cycle of pins joins ${names}${more}. ${INSTEAD}` });
}

/** Of several items with one key, the first has it. */
function indexOf<Item extends object>(
  links: readonly Link<Item>[],
  owner: object | undefined,
  keyOf: (item: object) => unknown,
): Index<Item> {
  const index: Index<Item> = new Map();
  if (owner) index.set(keyOf(owner), 'container');
  for (let at = links.length - 1; at >= 0; at--) index.set(keyOf(links[at]!.item), links[at]!);
  return index;
}
