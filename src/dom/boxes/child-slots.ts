// Gives each child of an element its slot. Slots are assigned by hand, so no child needs an attribute.
import { displayOf, isInTextRun, noteDisplay, readDisplay } from '../browser/displays.js';
import { childNodesOf, createPart } from '../browser/flat-tree.js';
import { HtmlItem } from '../measuring/html-item.js';
import type { HtmlMeasurer, PendingMeasurers } from '../measuring/html-measurer.js';
import type { LeafMeasurer } from '../measuring/leaf-measurer.js';
import { itemOf } from '../measuring/page-item.js';
import { SlotOrder } from '../slots/slot-order.js';
import {
  groupOf,
  groupsIn,
  groupsInLeaf,
  isBlank,
  isSlottable,
  type Group,
  type Slottable,
} from './child-groups.js';
import { createOwnSlot, type BoxLookup, type ChildSlot, type SlotOwner } from './child-slot.js';
import { FlatSlots } from './flat-slots.js';
import { Mark } from './marks.js';

interface Owner extends SlotOwner {
  mark(mark: Mark): void;
}

/** With more children come or gone than this, going over them all is no slower than one by one. */
const MOST_EDITS = 64;

/** Shared until an element has a child, and never written to. */
const NO_SLOTS = new Map<Node, ChildSlot>();

const NO_COVERS: readonly Element[] = [];

/** Most elements have no children or one text, so each collection is made when it is first needed. */
export class ChildSlots {
  #leaf: LeafMeasurer | undefined;
  #slots = NO_SLOTS;
  #order: SlotOrder | undefined;
  #flat: FlatSlots | undefined;
  #needsGrouping = false;
  #covers = NO_COVERS;
  #measurerCount = 0;
  /** Whether it is a container of elements alone, in which each child is an item by itself. */
  #isList = false;
  #areAside = false;
  /** The nodes that came, went or moved since `assign`. True for those that an interim slot shows. */
  #edited: Map<Node, boolean> | undefined;
  #interimSlots: HTMLSlotElement[] | undefined;
  /** The measurers to measure afresh in the next update. */
  #stale: Set<HtmlMeasurer> | undefined;

  constructor(
    private readonly box: Owner,
    private readonly lookup: BoxLookup,
    private readonly pending: PendingMeasurers,
  ) {}

  /** The measurer around a leaf's content. A container and an empty leaf have none. */
  get leaf(): LeafMeasurer | undefined {
    return this.#leaf;
  }

  /** Present while some children come through a `<slot>` or `display: contents`. */
  get flat(): FlatSlots | undefined {
    return this.#flat;
  }

  /** Present once it has had a child. */
  get order(): SlotOrder | undefined {
    return this.#order;
  }

  /** Whether `assign` has more to do than the box's marks tell. */
  get needsGrouping(): boolean {
    return this.#needsGrouping;
  }

  get hasMeasurers(): boolean {
    return this.#measurerCount > 0;
  }

  get measurers(): HtmlMeasurer[] {
    if (!this.hasMeasurers) return [];
    return [...this.#slots.values()].flatMap(({ measurer }) => measurer ?? []);
  }

  measurerFor(child: Node): HtmlMeasurer | undefined {
    return (
      this.#slots.get(child)?.measurer ?? (this.lookup.isIgnored(child) ? undefined : this.leaf)
    );
  }

  markStale(measurer: HtmlMeasurer): void {
    (this.#stale ??= new Set()).add(measurer);
  }

  markAllStale(): void {
    for (const measurer of this.measurers) this.markStale(measurer);
  }

  takeStale(): HtmlMeasurer[] {
    const stale = [...(this.#stale ?? [])];
    this.#stale = undefined;
    return stale;
  }

  /** Whether a child now belongs in another kind of slot. */
  isMisplaced(child: Node): boolean {
    if (this.#flat) return true;
    return child instanceof Text
      ? !this.leaf
      : this.lookup.isIgnored(child) !== (this.#slots.get(child)?.kind === 'cover');
  }

  /** Notes a node that has come, gone, moved or become another kind of child. */
  noteEdited(node: Node): void {
    if (!this.#edited?.has(node)) (this.#edited ??= new Map()).set(node, false);
  }

  /** Has all the children sorted afresh. It may be asked in the middle of an update. */
  regroup(): void {
    this.#needsGrouping = true;
    this.box.mark(Mark.Children);
  }

  /** For a child that has lost its box, or got one. Runs of text go by that. */
  displayChanged(child: Node): void {
    if (!this.#isList || displayOf(child) === 'contents' || isInTextRun(child)) this.regroup();
  }

  /** Reads what no measurer does: whether a `flex-ignore` child has a box, and the flat tree. */
  verify(): void {
    if (this.#flat) return this.#flat.verify();
    for (const cover of this.#covers)
      if (noteDisplay(cover, readDisplay(cover)) && displayOf(cover) === 'contents') this.regroup();
  }

  /** A child with no slot is not rendered, and so could not be focused in the tick that adds it. */
  slotNewChildren(added: Iterable<Node>): void {
    const { element, shadow } = this.box;
    const nodes: Slottable[] = [];
    for (const node of added) {
      if (this.#edited?.get(node) || !isSlottable(node) || node.parentNode !== element) continue;
      nodes.push(node);
      (this.#edited ??= new Map()).set(node, true);
      // With the slots of moved children gone, the others are in order and need not move.
      const wrapper = this.#slots.get(node)?.wrapper;
      if (wrapper) this.#order!.remove(wrapper);
    }
    if (nodes.length === 0) return;
    const slot = shadow.appendChild(createPart('slot', 'interim'));
    slot.assign(...nodes);
    (this.#interimSlots ??= []).push(slot);
  }

  /** Gives each present child its slot, and the node its children. `afresh` trusts no noted edit. */
  assign(afresh: boolean): void {
    const edited = [...(this.#edited?.keys() ?? [])];
    for (const slot of this.#interimSlots ?? []) slot.remove();
    this.#edited = this.#interimSlots = undefined;
    if (!afresh && !this.#needsGrouping && this.#staysList(edited)) this.#applyEdits(edited);
    else this.#assignAll();
    this.#needsGrouping = false;
    this.#order?.dropEmptyChunks();
  }

  /** Takes the measurers out of the element's flow, or puts them back. */
  setAside(areAside: boolean): void {
    if (areAside === this.#areAside) return;
    this.#areAside = areAside;
    for (const measurer of this.measurers) measurer.setRole('aside', areAside);
  }

  /** Gives the page every child's box again, as it was last placed. */
  rewrite(): void {
    for (const { measurer, node } of this.#slots.values()) {
      if (measurer instanceof HtmlItem) measurer.rewrite(this.box.placement);
      else if (node) this.lookup.boxOf(itemOf(node).element)!.placement.write();
    }
  }

  /** Lets go of what only a connected element needs. */
  disconnect(): void {
    for (const measurer of this.measurers) measurer.disconnect();
    if (this.#flat) this.#setFlat(false);
  }

  get #isAlwaysContainer(): boolean {
    const { kind, style } = this.box;
    return kind === 'root' || (kind === 'item' && style.declaresContainer);
  }

  #staysList(edited: readonly Node[]): boolean {
    const { box, lookup } = this;
    if (!this.#isList || edited.length > MOST_EDITS) return false;
    const isItem = (node: Node): boolean =>
      isInTextRun(node) ? isBlank(node) : !lookup.isIgnored(node) && displayOf(node) !== 'contents';
    // An item that loses the last of our elements may be a leaf.
    const boxCount = this.#slots.size - this.#measurerCount;
    const lost = edited.filter((node) => this.#slots.get(node)?.kind === 'box').length;
    return (this.#isAlwaysContainer || boxCount > lost) && edited.every(isItem);
  }

  /** Touches only the children that were edited, however many others there are. */
  #applyEdits(edited: readonly Node[]): void {
    const { box } = this;
    const before = new Map<Node, ChildSlot>();
    for (const child of edited) {
      const entry = this.#slots.get(child);
      if (!entry) continue;
      before.set(child, entry);
      this.#slots.delete(child);
      this.#order!.remove(entry.wrapper!);
      if (entry.node!.parent === box.node) entry.node!.remove();
    }
    for (const child of edited)
      if (child instanceof Element && child.parentNode === box.element) this.#insert(child, before);
    for (const entry of before.values()) this.#discard(entry);
  }

  #insert(child: Element, before: Map<Node, ChildSlot>): void {
    const { node } = this.box;
    const [previous, next] = (['previousElementSibling', 'nextElementSibling'] as const).map(
      (towards) => {
        let sibling = child[towards];
        while (sibling && !this.#slots.has(sibling)) sibling = sibling[towards];
        return sibling ? this.#slots.get(sibling) : undefined;
      },
    );
    const entry = this.#slotFor(groupOf(child, this.lookup), before);
    this.#order!.insert(entry.wrapper!, previous?.wrapper, next?.wrapper, this.#slots.size);
    node.insert(entry.node!, previous ? node.children.lastIndexOf(previous.node!) + 1 : 0);
  }

  #group(): Group[] {
    const { box, lookup } = this;
    const { element, kind, content, arrangement } = box;
    const children = childNodesOf(element).filter(isSlottable);
    const isItem = (child: Node): boolean => !!lookup.boxOf(child) && !lookup.isIgnored(child);
    const hasBox = displayOf(element) !== 'contents';
    const isContainer = this.#isAlwaysContainer || (kind === 'item' && children.some(isItem));
    const hasContents = children.some((child) => displayOf(child) === 'contents');
    this.#setFlat(hasBox && isContainer && hasContents && !arrangement);
    if (this.#flat) return this.#flat.regroup();
    if (hasBox && isContainer) return groupsIn(children, lookup);
    this.#order?.unstack();
    if (!hasBox) return [{ kind: 'contents', key: element, nodes: children }];
    return groupsInLeaf(element, children, content, lookup);
  }

  #setFlat(isFlat: boolean): void {
    const flat = this.#flat;
    if (isFlat === !!flat) return;
    for (const entry of this.#slots.values()) this.#discard(entry);
    this.#slots = NO_SLOTS;
    flat?.dispose();
    this.#flat = isFlat ? new FlatSlots(this.box, this.lookup, this.pending) : undefined;
  }

  #assignAll(): void {
    const { box } = this;
    const groups = this.#group();
    const [before, flat] = [this.#slots, this.#flat];
    if (groups.length === 0 && !this.#order && !flat) return;
    const order = (this.#order ??= new SlotOrder(box.shadow));
    this.#slots = new Map();
    const entries = groups.map((group) => this.#slotFor(group, before));
    for (const entry of before.values()) this.#discard(entry);
    if (flat) order.stack();
    order.arrange(flat ? [flat.shared.element] : entries.map(({ wrapper }) => wrapper!));
    flat?.arrange(entries);
    let isOverCover = false;
    for (const { kind, measurer } of entries) {
      isOverCover ||= kind === 'cover';
      measurer?.setRole('over-cover', isOverCover && !box.arrangement);
    }
    if (isOverCover) order.flatten();
    this.#covers = isOverCover
      ? groups.flatMap(({ kind, key }) =>
          kind === 'cover' && !this.lookup.boxOf(key) ? (key as Element) : [],
        )
      : NO_COVERS;
    this.#leaf = this.#slots.get(box.element)?.measurer as LeafMeasurer | undefined;
    const items = entries.flatMap(({ node }) => node ?? []);
    this.#isList =
      !flat && items.length > 0 && entries.every(({ kind }) => kind === 'box' || kind === 'html');
    box.node.replaceChildren(items);
  }

  /** Gives a group its slot, which it takes out of `before` if it had one of the same kind. */
  #slotFor(group: Group, before: Map<Node, ChildSlot>): ChildSlot {
    const { kind, key, nodes } = group;
    const kept = before.get(key)?.kind === kind ? before.get(key) : undefined;
    if (kept) before.delete(key);
    const entry = kept ?? this.#createSlot(group);
    const { wrapper, measurer } = entry;
    this.#slots.set(key, entry);
    const isChanged = entry.assign(nodes, !!wrapper && this.#order!.has(wrapper));
    if (measurer && (isChanged || !kept)) this.markStale(measurer);
    return entry;
  }

  #createSlot(group: Group): ChildSlot {
    const { box, lookup, pending } = this;
    const entry = this.#flat?.createSlot(group) ?? createOwnSlot(group, box, lookup, pending);
    const { measurer } = entry;
    if (!measurer) return entry;
    // Text that we draw connects its measurer only if the browser is to lay it out.
    if (!box.content) measurer.connect();
    measurer.setRole('aside', this.#areAside);
    this.#measurerCount++;
    return entry;
  }

  #discard(entry: ChildSlot): void {
    const { wrapper, measurer } = entry;
    if (wrapper) this.#order!.remove(wrapper);
    entry.release?.();
    if (!measurer) return;
    measurer.disconnect();
    this.#measurerCount--;
    this.#stale?.delete(measurer);
  }
}
