// Gives each child of an element its slot. Slots are assigned by hand, so no child needs an attribute.
import type { LayoutNode } from '../../layout/node.js';
import { createPart } from '../browser/flat-tree.js';
import { HtmlItem } from '../measuring/html-item.js';
import type { HtmlMeasurer, PendingMeasurers } from '../measuring/html-measurer.js';
import { LeafMeasurer } from '../measuring/leaf-measurer.js';
import type { PageItem } from '../measuring/page-item.js';
import type { Arrangement, BoxKind, DrawnContent } from './box-parts.js';
import type { BoxSlot } from './box-slot.js';

type Slottable = Element | Text;

/** One of our elements, plain HTML, a `flex-ignore` child, or all the content of a leaf. */
type Kind = 'box' | 'html' | 'cover' | 'flow';

interface Group {
  readonly kind: Kind;
  /** The first node, or for a flow the element itself. */
  readonly key: Node;
  readonly nodes: Slottable[];
}

interface ChildSlot {
  readonly kind: Kind;
  readonly wrapper: Element;
  readonly slot: HTMLSlotElement;
  readonly measurer?: HtmlMeasurer;
  readonly node?: LayoutNode;
}

/** The box whose children they are. */
interface Owner {
  readonly element: Element;
  readonly shadow: ShadowRoot;
  readonly node: LayoutNode;
  readonly kind: BoxKind;
  readonly content: DrawnContent | undefined;
  readonly arrangement: Arrangement | undefined;
  measurerChanged(measurer: HtmlMeasurer): void;
}

/** Tells our elements from plain HTML. */
interface BoxLookup {
  readonly boxOf: (node: Node) => (PageItem & { slot: BoxSlot; isMounted: boolean }) | undefined;
  readonly isIgnored: (node: Node) => boolean;
}

const isSlottable = (node: Node): node is Slottable =>
  node instanceof Element || node instanceof Text;
const isBlank = (node: Slottable): boolean =>
  node instanceof Text && !/[^ \t\n\r\f]/.test(node.data);

export class ChildSlots {
  #leaf: LeafMeasurer | undefined;
  #slots = new Map<Node, ChildSlot>();
  /** Children that came since `assign`, and the slots that show them until the next. */
  readonly #newChildren = new Set<Node>();
  #interimSlots: HTMLSlotElement[] = [];

  /** The measurers to measure afresh in the next update. */
  readonly #stale = new Set<HtmlMeasurer>();

  constructor(
    private readonly box: Owner,
    private readonly lookup: BoxLookup,
    private readonly pending: PendingMeasurers,
  ) {}

  /** The measurer around a leaf's content. A container and an empty leaf have none. */
  get leaf(): LeafMeasurer | undefined {
    return this.#leaf;
  }

  get measurers(): HtmlMeasurer[] {
    return [...this.#slots.values()].flatMap(({ measurer }) => measurer ?? []);
  }

  measurerFor(child: Node): HtmlMeasurer | undefined {
    return (
      this.#slots.get(child)?.measurer ?? (this.lookup.isIgnored(child) ? undefined : this.leaf)
    );
  }

  markStale(measurer: HtmlMeasurer): void {
    this.#stale.add(measurer);
  }

  markAllStale(): void {
    for (const measurer of this.measurers) this.#stale.add(measurer);
  }

  takeStale(): HtmlMeasurer[] {
    const stale = [...this.#stale];
    this.#stale.clear();
    return stale;
  }

  /** Whether a child now belongs in another kind of slot. */
  isMisplaced(child: Node): boolean {
    return child instanceof Text
      ? !this.leaf
      : this.lookup.isIgnored(child) !== (this.#slots.get(child)?.kind === 'cover');
  }

  /** A child with no slot is not rendered, and so could not be focused in the tick that adds it. */
  slotNewChildren(added: Iterable<Node>): void {
    const { element, shadow } = this.box;
    const nodes = [...added]
      .filter(isSlottable)
      .filter((node) => node.parentNode === element && !this.#newChildren.has(node));
    if (nodes.length === 0) return;
    for (const node of nodes) {
      this.#newChildren.add(node);
      // With the slots of moved children gone, the others are in order and need not move.
      const wrapper = this.#slots.get(node)?.wrapper;
      if (wrapper?.parentNode === shadow) wrapper.remove();
    }
    const slot = shadow.appendChild(createPart('slot', 'interim'));
    slot.assign(...nodes);
    this.#interimSlots.push(slot);
  }

  /** Gives each present child its slot, and gives the nodes of those that are items. */
  assign(): LayoutNode[] {
    const { shadow } = this.box;
    const before = this.#slots;
    this.#slots = new Map();
    for (const group of this.#groups()) {
      const { kind, key, nodes } = group;
      const kept = before.get(key)?.kind === kind ? before.get(key) : undefined;
      if (kept) before.delete(key);
      const entry = kept ?? this.#createSlot(group);
      this.#slots.set(key, entry);
      if (entry.measurer instanceof LeafMeasurer) entry.measurer.assign(nodes);
      else if (entry.wrapper.parentNode !== shadow || key instanceof Text)
        entry.slot.assign(...nodes);
      if (entry.measurer && (!kept || kind === 'flow' || key instanceof Text))
        this.#stale.add(entry.measurer);
    }
    for (const entry of before.values()) this.#discard(entry);
    for (const slot of this.#interimSlots.splice(0)) slot.remove();
    this.#newChildren.clear();
    this.#insertInOrder();
    this.#leaf = this.#slots.get(this.box.element)?.measurer as LeafMeasurer | undefined;
    return [...this.#slots.values()].flatMap(({ node }) => node ?? []);
  }

  #groups(): Group[] {
    const { element, kind, content } = this.box;
    const { boxOf, isIgnored } = this.lookup;
    const children = [...element.childNodes].filter(isSlottable);
    const single = (kind: Kind, child: Slottable): Group => ({ kind, key: child, nodes: [child] });
    const isItem = (child: Slottable): boolean => !!boxOf(child) && !isIgnored(child);

    if (kind === 'leaf' || (kind === 'item' && !children.some(isItem))) {
      const groups = children.filter(isIgnored).map((child) => single('cover', child));
      const nodes = content?.replacesChildren ? [] : children.filter((child) => !isIgnored(child));
      if (content || !nodes.every(isBlank)) groups.push({ kind: 'flow', key: element, nodes });
      return groups;
    }
    const groups: Group[] = [];
    for (const child of children) {
      const run = groups.at(-1);
      // Flexbox §4: each run of text is one item, unless it is only white space.
      if (child instanceof Text && run?.key instanceof Text) run.nodes.push(child);
      else if (isIgnored(child)) groups.push(single('cover', child));
      else if (!isBlank(child)) groups.push(single(isItem(child) ? 'box' : 'html', child));
    }
    return groups;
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
      return { kind, wrapper: slot, slot };
    }
    const onStale = (): void => box.measurerChanged(measurer);
    const measurer: HtmlMeasurer =
      kind === 'flow'
        ? new LeafMeasurer(box.node, this.pending, onStale)
        : new HtmlItem(key as Slottable, box.element, this.pending, onStale);
    measurer.connect();
    const { wrapper, slot } = measurer;
    return measurer instanceof HtmlItem
      ? slotFor(measurer, slot, wrapper, measurer)
      : { kind, wrapper, slot, measurer };
  }

  #discard({ wrapper, measurer }: ChildSlot): void {
    // The slot of one of our elements goes where the element goes, and may already have.
    if (wrapper.parentNode === this.box.shadow) wrapper.remove();
    if (!measurer) return;
    measurer.disconnect();
    this.#stale.delete(measurer);
  }

  /** The order of slots is the order of focus and of reading. Other parts lie before or after. */
  #insertInOrder(): void {
    const { shadow } = this.box;
    const wrappers = new Set([...this.#slots.values()].map(({ wrapper }) => wrapper));
    const present = [...shadow.children].filter((child) => wrappers.has(child));
    const placed = new Set<Element>();
    let index = 0;
    let previous: Element | undefined;
    for (const wrapper of wrappers) {
      while (placed.has(present[index]!)) index++;
      const next = present[index];
      if (next === undefined && previous) previous.after(wrapper);
      else if (next !== wrapper) shadow.insertBefore(wrapper, next ?? null);
      placed.add((previous = wrapper));
    }
  }
}
