// What an element keeps for each of its children, and how one gets a slot of its own.
import type { LayoutNode } from '../../layout/node.js';
import { createPart } from '../browser/flat-tree.js';
import { HtmlItem, type ItemListener } from '../measuring/html-item.js';
import type { HtmlMeasurer, PendingMeasurers } from '../measuring/html-measurer.js';
import { LeafMeasurer } from '../measuring/leaf-measurer.js';
import type { ItemContainer, PageItem } from '../measuring/page-item.js';
import type { BoxSlot } from '../slots/box-slot.js';
import type { ChildLookup } from '../slots/flat-nodes.js';
import type { Arrangement, BoxHost, BoxKind, DrawnContent } from './box-parts.js';
import type { Group, GroupKind, Slottable } from './child-groups.js';

export interface ChildSlot {
  readonly kind: GroupKind;
  /** What stands for it in the shadow root, unless it shares a wrapper. */
  readonly wrapper?: Element;
  readonly measurer?: HtmlMeasurer;
  readonly node?: LayoutNode;
  /** Gives it its nodes. `isPut` if it has them from before. Returns true if it has to be measured again. */
  assign(nodes: Slottable[], isPut: boolean): unknown;
  release?(): void;
}

/** The box whose children they are. */
export interface SlotOwner {
  readonly placement: ItemContainer;
  readonly element: Element;
  readonly shadow: ShadowRoot;
  readonly node: LayoutNode;
  readonly kind: BoxKind;
  readonly content: DrawnContent | undefined;
  readonly arrangement: Arrangement | undefined;
  readonly host: BoxHost | undefined;
  readonly style: { readonly declaresContainer: boolean };
  readonly children: {
    readonly needsGrouping: boolean;
    measurerFor(child: Node): HtmlMeasurer | undefined;
    markStale(measurer: HtmlMeasurer): void;
    regroup(): void;
    rewrite(): void;
    displayChanged(child: Node): void;
  };
  measurerChanged(measurer: HtmlMeasurer): void;
  report(problem: { message: string }): void;
}

interface ChildBox extends PageItem {
  readonly slot: BoxSlot;
  readonly placement: { write(): void };
  readonly isMounted: boolean;
  readonly holder: unknown;
  setHolder(holder: SlotOwner | undefined): void;
}

export interface BoxLookup extends ChildLookup {
  readonly boxOf: (node: Node) => ChildBox | undefined;
}

export function listenerFor(box: SlotOwner, measurer: () => HtmlMeasurer): ItemListener {
  return {
    container: box.element,
    isPinned: !!box.arrangement,
    onStale: () => box.measurerChanged(measurer()),
    displayChanged: (child) => box.children.displayChanged(child),
  };
}

export function createOwnSlot(
  { kind, key }: Group,
  box: SlotOwner,
  lookup: BoxLookup,
  pending: PendingMeasurers,
): ChildSlot {
  const child = lookup.boxOf(key);
  const listener = listenerFor(box, () => measurer!);
  let measurer: HtmlItem | LeafMeasurer | undefined;
  if (kind === 'flow') {
    const leaf = (measurer = new LeafMeasurer(box.node, pending, listener.onStale));
    const assign = (nodes: Slottable[]): boolean => (leaf.assign(nodes), true);
    return { kind, measurer, wrapper: leaf.wrapper, assign };
  }
  if (kind === 'html' || kind === 'text')
    measurer = new HtmlItem(key as Slottable, pending, listener);
  const item = kind === 'box' ? child : (measurer as HtmlItem | undefined);
  const slot =
    kind === 'box'
      ? child!.slot.element
      : (measurer?.slot ?? createPart('slot', kind === 'cover' && !child?.isMounted ? kind : ''));
  const inner = measurer?.wrapper ?? slot;
  return {
    kind,
    measurer,
    node: item?.node,
    wrapper: (item && box.arrangement?.wrap(item, inner)) ?? inner,
    assign(nodes, isPut) {
      const hasMany = kind === 'text' || kind === 'contents';
      if (hasMany || !isPut) slot.assign(...nodes);
      return hasMany;
    },
  };
}
