// Follows `overflow-to` from box to box.
import { describe } from '../browser/event-queue.js';
import type { BoxHostElement } from './box-properties.js';

export interface Linkable {
  readonly element: BoxHostElement;
  readonly hasOwnText: boolean;
}

export interface Links<Box> {
  /** Every box is in one, if only by itself. */
  readonly chains: Box[][];
  /** Why a box's link was not followed. */
  readonly problems: Map<Box, string>;
}

/** An id is looked up in the box's own tree, as that of a `<label for>` is. */
function targetOf(element: BoxHostElement): Element | null {
  const { overflowTo } = element;
  if (overflowTo instanceof Element) return overflowTo;
  if (typeof overflowTo !== 'string' && typeof overflowTo !== 'number') return null;
  const root = element.getRootNode() as Partial<Document>;
  const id = String(overflowTo).trim();
  return root.getElementById?.(id) ?? root.getElementById?.(id.replace(/^#/, '')) ?? null;
}

/** A text box joins at its first update, and an element with no definition yet may become one. */
const mayJoin = (target: Element) => 'overflowTo' in target || !target.matches(':defined');

const inDocumentOrder = (a: Linkable, b: Linkable) =>
  a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

export function link<Box extends Linkable>(boxes: ReadonlyMap<Element, Box>): Links<Box> {
  const problems = new Map<Box, string>();
  const targets = new Map<Box, Box>();
  for (const box of boxes.values()) {
    const element = targetOf(box.element);
    const target = element && boxes.get(element);
    if (target) targets.set(box, target);
    else if (element && !mayJoin(element)) {
      problems.set(box, `overflow-to names ${describe(element)}, which is not a text box.`);
    }
  }

  const chainOf = new Map<Box, Box[]>();
  const follow = (first: Box): void => {
    if (chainOf.has(first)) return;
    const chain: Box[] = [];
    let box: Box | undefined = first;
    for (; box && !chainOf.has(box); box = targets.get(box)) {
      chainOf.set(box, chain);
      chain.push(box);
    }
    if (box) problems.set(chain.at(-1)!, refusal(box, chainOf.get(box)!, chain));
  };
  // Of two chains that name one box, the one that starts first in the document gets it.
  const senders = [...targets.keys()].sort(inDocumentOrder);
  const named = new Set(targets.values());
  for (const box of senders) if (!named.has(box)) follow(box);
  // What is left are circles, and each is opened before a box that has text.
  for (const box of senders) if (box.hasOwnText) follow(box);
  for (const box of [...senders, ...boxes.values()]) follow(box);
  return { chains: [...new Set(chainOf.values())], problems };
}

function refusal<Box extends Linkable>(target: Box, itsChain: Box[], chain: Box[]): string {
  const name = describe(target.element);
  if (itsChain === chain) return `overflow-to leads back to ${name}, so the chain is circular.`;
  const feeder = itsChain[itsChain.indexOf(target) - 1]!;
  return `overflow-to names ${name}, which already continues ${describe(feeder.element)}.`;
}
