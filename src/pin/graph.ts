// Joins the pins of a solver into links, in the order in which they can be solved.
import { INSTEAD, Link, type LinkContext } from './link.js';
import { dependencyOrder } from './order.js';
import { idOf, type LayoutSolver, type PinProblem } from './solver.js';

/** How many items of a cycle its message names. */
const MAX_NAMED = 8;

export function linkPins<Item extends object>(
  solver: LayoutSolver<Item>,
  report: (problem: PinProblem<Item>) => void,
): Link<Item>[] {
  const { pins, owner, describe } = solver;
  const byItem = new Map<unknown, Link<Item> | 'container'>();
  let byId: typeof byItem | undefined;
  const context: LinkContext<Item> = {
    rtl: solver.direction === 'rtl',
    find: (reference) =>
      (typeof reference === 'string' ? (byId ??= indexById(byItem)) : byItem).get(reference),
    describe,
    report,
  };

  const links = Array.from(pins.keys(), (item, index) => new Link(item, index, context));
  for (const link of links) byItem.set(link.item, link);
  if (owner) byItem.set(owner, 'container');
  let index = 0;
  for (const pin of pins.values()) links[index++]!.read(pin);

  const { order, cycles } = dependencyOrder(links);
  // Every pin of a cycle is given up, so that the result does not depend on the order of the items.
  for (const cycle of cycles) {
    for (const link of cycle) link.detach();
    const items = cycle.map(({ item }) => item);
    const names = items.slice(0, MAX_NAMED).map(describe).join(', ');
    const more = items.length > MAX_NAMED ? ` and ${items.length - MAX_NAMED} more` : '';
    report({ kind: 'cycle', items, message: `A cycle of pins joins ${names}${more}. ${INSTEAD}` });
  }
  return order;
}

/** Of several items with one id, the first has it. */
function indexById<Value>(byItem: ReadonlyMap<unknown, Value>): Map<unknown, Value> {
  const byId = new Map<unknown, Value>();
  for (const [item, value] of byItem) {
    const id = idOf(item as object);
    if (id && !byId.has(`#${id}`)) byId.set(`#${id}`, value);
  }
  return byId;
}
