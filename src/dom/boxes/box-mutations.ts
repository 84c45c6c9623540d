// Turns the mutations of an element's attributes and children into marks on its box.
import { ATTRIBUTE_NAMES } from '../attributes/attributes.js';
import { kebabCase } from '../browser/css.js';
import { mutationHooks } from '../browser/mutations.js';
import type { Arrangement, DrawnContent } from './box-parts.js';
import type { ChildSlots } from './child-slots.js';
import { Mark } from './marks.js';
import type { ShadowSheets } from './shadow-sheets.js';

interface MutatedBox {
  readonly element: Element;
  readonly children: ChildSlots;
  readonly sheets: ShadowSheets;
  readonly content: DrawnContent | undefined;
  readonly arrangement: Arrangement | undefined;
  /** That of its parent element, whether or not that lays it out. */
  readonly parent: MutatedBox | undefined;
  mark(mark: Mark): void;
  mayHaveRestyled(): void;
}

/** Told of nodes that have come into one of our containers, or have left it. */
export type ChildListener = (nodes: Iterable<Node>) => void;

/** An element hears of these through its properties. */
const ATTRIBUTES = new Set([...ATTRIBUTE_NAMES.map(kebabCase), 'text']);

export function noteChildList(box: MutatedBox, record: MutationRecord, tell: ChildListener): void {
  noteAdded(box, record.addedNodes, tell);
  if (!box.content) {
    for (const node of record.removedNodes) box.children.noteEdited(node);
    tell(record.removedNodes);
  }
  box.mark(Mark.Children);
}

export function noteAdded(box: MutatedBox, nodes: NodeList, tell: ChildListener): void {
  // Text that we draw cannot take focus, so it can wait for its slot.
  if (nodes.length === 0 || (box.content && !box.element.firstElementChild)) return;
  box.sheets.adopt();
  box.children.slotNewChildren(nodes);
  if (!box.content) tell(nodes);
}

export function noteAttribute(box: MutatedBox, name: string): void {
  if (name === 'slot') noteOtherKind(undefined, box.element);
  if (name === 'flex-ignore') {
    box.mark(Mark.Connected);
    noteOtherKind(box.parent, box.element);
  } else if (!ATTRIBUTES.has(name)) {
    if (name === 'id') box.parent?.arrangement?.childChanged();
    box.mayHaveRestyled();
  }
}

/** For a change within a plain child. */
export function noteWithinChild(box: MutatedBox, child: Node, record: MutationRecord): void {
  const measurer = box.children.measurerFor(child);
  if (measurer) box.children.markStale(measurer);
  if (box.children.isMisplaced(child)) noteOtherKind(box, child);
  // An attribute can take the box of a `flex-ignore` child away.
  else if (measurer || (record.attributeName && record.target === child)) box.mark(Mark.Content);
}

/** For a child that now belongs in another kind of slot. */
export function noteOtherKind(box: MutatedBox | undefined, child: Node): void {
  mutationHooks.changedWithin?.(child.parentNode, child);
  box?.children.noteEdited(child);
  box?.mark(Mark.Children);
}
