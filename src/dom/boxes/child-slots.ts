// Gives each child of an element its slot. Slots are assigned by hand, so no child needs an attribute.
import type { LayoutNode } from '../../layout/node.js';
import { noteDisplay } from '../browser/displays.js';
import { childNodesOf, createPart } from '../browser/flat-tree.js';
import { LateCode } from '../browser/late-code.js';
import { HtmlItem, type ItemOwner } from '../measuring/html-item.js';
import type { HtmlMeasurer, PendingMeasurers } from '../measuring/html-measurer.js';
import { LeafMeasurer } from '../measuring/leaf-measurer.js';
import type { PageItem } from '../measuring/page-item.js';
import type { Arrangement, BoxKind, ChildStack, DrawnContent } from './box-parts.js';
import type { BoxSlot } from './box-slot.js';
import {
  groupOf,
  isContents,
  isOwnItem,
  isSlottable,
  makesFlat,
  withFlowJoined,
  withRunsJoined,
  type ChildLookup,
  type Group,
  type Slottable,
} from './child-groups.js';
import type { ChildSlot } from './list-edits.js';
import { Mark } from './marks.js';
import { SlotOrder } from './slot-order.js';

/** The box whose children they are. */
interface Owner extends ItemOwner {
  readonly shadow: ShadowRoot;
  readonly node: LayoutNode;
  readonly kind: BoxKind;
  readonly content: DrawnContent | undefined;
  readonly arrangement: Arrangement | undefined;
  readonly stack: ChildStack | undefined;
  readonly style: { readonly declaresContainer: boolean };
  needStack(): ChildStack | undefined;
  mark(mark: Mark): void;
}

interface BoxLookup extends ChildLookup {
  readonly boxOf: (node: Node) => (PageItem & { slot: BoxSlot; isMounted: boolean }) | undefined;
}

const listEdits = new LateCode('lists', () => import('./list-edits.js'), 'they are slower to edit');

/** Shared until an element has a child, and never written to. */
const NO_SLOTS = new Map<Node, ChildSlot>();

/** Most elements have no children or one text, so each collection is made when it is first needed. */
export class ChildSlots {
  /** Whether `assign` has more to do than the box's marks tell. */
  needsGrouping = false;
  #leaf: LeafMeasurer | undefined;
  slots = NO_SLOTS;
  #order: SlotOrder | undefined;
  measurerCount = 0;
  /** Whether it is a container of elements alone, in which each child is an item by itself. */
  #isList = false;
  #areAside = false;
  /** The nodes that came, went or moved since `assign`. True for those that an interim slot shows. */
  #edited: Map<Node, boolean> | undefined;
  #interimSlots: HTMLSlotElement[] | undefined;
  /** The measurers to measure afresh in the next update. */
  #stale: Set<HtmlMeasurer> | undefined;

  constructor(
    readonly box: Owner,
    readonly lookup: BoxLookup,
    private readonly pending: PendingMeasurers,
  ) {}

  /** The measurer around a leaf's content. A container and an empty leaf have none. */
  get leaf(): LeafMeasurer | undefined {
    return this.#leaf;
  }

  get order(): SlotOrder {
    return (this.#order ??= new SlotOrder(this.box.shadow));
  }

  get hasMeasurers(): boolean {
    return this.measurerCount > 0 || !!this.box.stack?.measurers.size;
  }

  get measurers(): HtmlMeasurer[] {
    if (!this.hasMeasurers) return [];
    const own = [...this.slots.values()].flatMap(({ measurer }) => measurer ?? []);
    return [...own, ...(this.box.stack?.measurers.values() ?? [])];
  }

  measurerFor(child: Node): HtmlMeasurer | undefined {
    return (
      this.slots.get(child)?.measurer ??
      this.box.stack?.measurers.get(child) ??
      (this.lookup.isIgnored(child) ? undefined : this.leaf)
    );
  }

  markStale(measurer: HtmlMeasurer): void {
    (this.#stale ??= new Set()).add(measurer);
  }

  forgetStale(measurer: HtmlMeasurer): void {
    this.#stale?.delete(measurer);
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
    return child instanceof Text || this.box.stack?.isFlat
      ? !this.leaf
      : this.lookup.isIgnored(child) !== (this.slots.get(child)?.kind === 'cover');
  }

  /** Notes a node that has come, gone, moved or become another kind of child. */
  noteEdited(node: Node): void {
    if (!this.#edited?.has(node)) (this.#edited ??= new Map()).set(node, false);
  }

  /** Has all the children sorted afresh. It may be asked in the middle of an update. */
  regroup(): void {
    this.needsGrouping = true;
    this.box.mark(Mark.Children);
  }

  /** For a child that has lost its box, or got one. Runs of text go by that. */
  displayChanged(child: Node): void {
    if (!this.#isList || !isOwnItem(child)) this.regroup();
  }

  /** Looks for a `flex-ignore` child with `display: contents`, since no measurer reads its CSS. */
  readCovers(): void {
    if (this.#isList) return;
    for (const [key, { kind }] of this.slots) {
      if (kind !== 'cover' || this.lookup.boxOf(key)) continue;
      const cover = key as Element;
      if (getComputedStyle(cover).display === 'contents' && noteDisplay(cover, 'contents'))
        this.regroup();
    }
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
      const wrapper = this.slots.get(node)?.wrapper;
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
    if (afresh || !this.#isList || !listEdits.get()?.editList(this, edited)) this.#assignAll();
    this.needsGrouping = false;
    this.#order?.dropEmptyChunks();
  }

  /** Takes the measurers out of the element's flow, or puts them back. */
  setAside(areAside: boolean): void {
    if (areAside === this.#areAside) return;
    this.#areAside = areAside;
    for (const measurer of this.measurers) measurer.setRole('aside', areAside);
  }

  get isAlwaysContainer(): boolean {
    const { kind, style } = this.box;
    return kind === 'root' || (kind === 'item' && style.declaresContainer);
  }

  #assignAll(): void {
    const { box } = this;
    const before = this.slots;
    const singles = childNodesOf(box.element)
      .filter(isSlottable)
      .map((child) => groupOf(child, this.lookup));
    const isContainer =
      this.isAlwaysContainer || (box.kind === 'item' && singles.some(({ kind }) => kind === 'box'));
    const hasContents = singles.some(({ key }) => makesFlat(key));
    const needsFlat = isContents(box.element) || (isContainer && hasContents && !box.arrangement);
    const flat = needsFlat ? box.needStack() : undefined;
    if (!flat) box.stack?.release(isContainer);
    const groups = flat ? [] : isContainer ? withRunsJoined(singles) : withFlowJoined(singles, box);
    if (groups.length + before.size === 0 && !box.stack) return;
    this.slots = new Map();
    const entries = groups.map((group) => this.slotFor(group, before));
    for (const entry of before.values()) this.discard(entry);
    this.order.arrange(entries.map(({ wrapper }) => wrapper));
    let isOverCover = false;
    for (const { kind, measurer } of entries) {
      isOverCover ||= kind === 'cover';
      measurer?.setRole('over-cover', isOverCover && !box.arrangement);
    }
    this.#leaf = this.slots.get(box.element)?.measurer as LeafMeasurer | undefined;
    const items = entries.flatMap(({ node }) => node ?? []);
    this.#isList =
      items.length > 0 && groups.every(({ kind }) => kind === 'box' || kind === 'html');
    box.node.replaceChildren(flat?.assignFlat() ?? items);
  }

  /** Gives a group its slot, which it takes out of `before` if it had one of the same kind. */
  slotFor(group: Group, before: Map<Node, ChildSlot>): ChildSlot {
    const { kind, key, nodes } = group;
    const kept = before.get(key)?.kind === kind ? before.get(key) : undefined;
    if (kept) before.delete(key);
    const entry = kept ?? this.#createSlot(group);
    this.slots.set(key, entry);
    if (entry.measurer instanceof LeafMeasurer) entry.measurer.assign(nodes);
    else if (!this.order.has(entry.wrapper) || kind === 'text') entry.slot.assign(...nodes);
    if (entry.measurer && (!kept || kind !== 'html')) this.markStale(entry.measurer);
    return entry;
  }

  #createSlot({ kind, key }: Group): ChildSlot {
    const { box } = this;
    const child = this.lookup.boxOf(key);
    const slotFor = (
      item: PageItem,
      slot: HTMLSlotElement,
      inner: Element,
      measurer?: HtmlMeasurer,
    ): ChildSlot => {
      const wrapper = box.arrangement?.wrap(item, inner) ?? inner;
      return { kind, wrapper, slot, measurer, node: item.node };
    };
    if (kind === 'box') return slotFor(child!, child!.slot.element, child!.slot.element);
    if (kind === 'cover') {
      const slot = createPart('slot', child?.isMounted ? '' : 'cover');
      this.order.flatten();
      return { kind, wrapper: slot, slot };
    }
    const measurer: HtmlMeasurer =
      kind === 'flow'
        ? new LeafMeasurer(box.node, this.pending, box)
        : new HtmlItem(key as Slottable, this.pending, box);
    // Text that we draw connects its measurer only if the browser is to lay it out.
    if (!box.content) measurer.connect();
    measurer.setRole('aside', this.#areAside);
    this.measurerCount++;
    const { wrapper, slot } = measurer;
    return measurer instanceof HtmlItem
      ? slotFor(measurer, slot, wrapper, measurer)
      : { kind, wrapper, slot, measurer };
  }

  discard({ wrapper, measurer }: ChildSlot): void {
    this.#order!.remove(wrapper);
    if (!measurer) return;
    measurer.disconnect();
    this.measurerCount--;
    this.forgetStale(measurer);
  }
}
