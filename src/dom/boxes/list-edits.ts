// The quick way to follow a few children that come, go or move. Until it loads, all are gone over.
import type { LayoutNode } from '../../layout/node.js';
import type { HtmlMeasurer } from '../measuring/html-measurer.js';
import {
  groupOf,
  isBlank,
  isOwnItem,
  type ChildLookup,
  type Group,
  type GroupKind,
} from './child-groups.js';
import type { SlotOrder } from './slot-order.js';

export interface ChildSlot {
  readonly kind: GroupKind;
  readonly wrapper: Element;
  readonly slot: HTMLSlotElement;
  readonly measurer?: HtmlMeasurer;
  readonly node?: LayoutNode;
}

/** The slots of a container in which each child is an item by itself. */
interface List {
  readonly box: { readonly element: Element; readonly node: LayoutNode };
  readonly lookup: ChildLookup;
  readonly slots: Map<Node, ChildSlot>;
  readonly order: SlotOrder;
  readonly measurerCount: number;
  readonly isAlwaysContainer: boolean;
  slotFor(group: Group, before: Map<Node, ChildSlot>): ChildSlot;
  discard(slot: ChildSlot): void;
}

/** With more children come or gone than this, going over them all is no slower than one by one. */
const MOST_EDITS = 64;

function staysList(list: List, edited: readonly Node[]): boolean {
  if (edited.length > MOST_EDITS) return false;
  const isItem = (node: Node): boolean =>
    isBlank(node) || (isOwnItem(node) && !list.lookup.isIgnored(node));
  // An item that loses the last of our elements may be a leaf.
  const boxCount = list.slots.size - list.measurerCount;
  const lost = edited.filter((node) => list.slots.get(node)?.kind === 'box').length;
  return (list.isAlwaysContainer || boxCount > lost) && edited.every(isItem);
}

function insert(list: List, child: Element, before: Map<Node, ChildSlot>): void {
  const { node } = list.box;
  const [previous, next] = (['previousElementSibling', 'nextElementSibling'] as const).map(
    (towards) => {
      let sibling = child[towards];
      while (sibling && !list.slots.has(sibling)) sibling = sibling[towards];
      return sibling ? list.slots.get(sibling) : undefined;
    },
  );
  const entry = list.slotFor(groupOf(child, list.lookup), before);
  list.order.insert(entry.wrapper, previous?.wrapper, next?.wrapper, list.slots.size);
  node.insert(entry.node!, previous ? node.children.lastIndexOf(previous.node!) + 1 : 0);
}

/** Touches only the children that were edited. False, with nothing done, if it would be no list then. */
export function editList(list: List, edited: readonly Node[]): boolean {
  if (!staysList(list, edited)) return false;
  const { box, slots } = list;
  const before = new Map<Node, ChildSlot>();
  for (const child of edited) {
    const entry = slots.get(child);
    if (!entry) continue;
    before.set(child, entry);
    slots.delete(child);
    list.order.remove(entry.wrapper);
    if (entry.node!.parent === box.node) entry.node!.remove();
  }
  for (const child of edited)
    if (child instanceof Element && child.parentNode === box.element) insert(list, child, before);
  for (const entry of before.values()) list.discard(entry);
  return true;
}
