import { sameItems } from '../../common/lists.js';
import type { Rect } from '../../common/rects.js';
import { hasCustomAlgorithm } from '../../layout/built-in.js';
import type { LayoutNode } from '../../layout/node.js';
import type { Box } from '../../tree/box.js';
import { groupOf, isSlottable, withRunsJoined, type Group } from '../boxes/child-groups.js';
import { boxOf, ElementBox } from '../boxes/element-box.js';
import { displayOf, isInTextRun, noteDisplay, readDisplay } from '../browser/displays.js';
import { childNodesOf } from '../browser/flat-tree.js';
import { Override } from '../browser/override.js';
import { unwatchSize, watchSize } from '../browser/resizes.js';
import type { HtmlItem } from '../measuring/html-item.js';
import type { PendingMeasurers } from '../measuring/html-measurer.js';
import { FlatItem } from './flat-item.js';
import { flatNodesOf } from './flat-nodes.js';
import { follow, type Follower } from './following.js';
import { hold, letGo } from './holding.js';
import { SharedWrapper } from './shared-wrapper.js';

const COVER = 'position:absolute;inset:0;box-sizing:border-box;width:100%;height:100%;margin:0;';

/** Gives the page the box of each child again, as it was last placed. */
export function rewriteChildren({ node, placement }: ElementBox): void {
  for (const { owner } of node.children) {
    if (owner instanceof ElementBox) owner.placement.write();
    else (owner as HtmlItem).rewrite(placement);
  }
}

/** The children of a container that has some through a `<slot>` or `display: contents`. */
export class FlatChildren {
  readonly shared = new SharedWrapper();
  /** Those of the plain children, and of each run of text by its first node. */
  measurers = new Map<Node, FlatItem>();
  #boxes: readonly ElementBox[] = [];
  #covers = new Map<Node, Override>();
  #nodes: readonly Node[] = [];
  #runs: readonly Box[] = [];
  #content: Rect | undefined;
  #textBox: Rect | undefined;
  #hasReported = false;
  #following = new AbortController();

  constructor(
    private readonly box: ElementBox,
    grid: Element,
    private readonly pending: PendingMeasurers,
  ) {
    watchSize(grid.appendChild(this.shared.element), this);
  }

  /** Whether an element of ours in it can be placed only against a positioned container. */
  get needsContainingBlock(): boolean {
    return this.shared.flows && this.#boxes.some(({ node }) => node.box.style.absolute);
  }

  /** Finds the children, has their changes followed, and gives their nodes. It reads no CSS. */
  assign(): LayoutNode[] {
    const { box, shared } = this;
    const { nodes, sources, covers } = flatNodesOf(box.element);
    this.#nodes = nodes;
    this.#follow(sources);
    const own = childNodesOf(box.element).filter(isSlottable);
    if (!sameItems(own, shared.slot.assignedNodes())) shared.slot.assign(...own);
    for (const node of nodes)
      if (displayOf(node) === 'contents') box.host?.changed(node as Element, 'children');

    const lookup = { boxOf, isIgnored: (node: Node) => covers.has(node) };
    const parts = nodes
      .filter(isSlottable)
      .filter((node) => displayOf(node) !== 'contents' || boxOf(node));
    const groups = withRunsJoined(parts.map((node) => groupOf(node, lookup)));
    this.#take(groups);
    for (const item of this.measurers.values()) this.#followAssigned(item);
    return groups.flatMap(({ kind, key }) =>
      kind === 'cover' ? [] : (this.measurers.get(key) ?? boxOf(key)!).node,
    );
  }

  #follow(sources: Iterable<Node>): void {
    this.#following.abort();
    const { signal } = (this.#following = new AbortController());
    for (const source of sources) {
      follow(source, this.#changed, signal);
      source.addEventListener('slotchange', () => this.verify(), { signal });
    }
  }

  /** A `<slot>` with a box is one item, whose content lies in its host and not within it. */
  #followAssigned({ element: slot, onStale }: FlatItem): void {
    if (!(slot instanceof HTMLSlotElement)) return;
    const root = slot.getRootNode();
    if (!(root instanceof ShadowRoot)) return;
    const { signal } = this.#following;
    const changed: Follower = (child) => {
      if (!child || slot.assignedNodes().includes(child)) onStale();
    };
    follow(root.host, changed, signal);
    slot.addEventListener('slotchange', onStale, { signal });
  }

  /** Lets go of any child that is not among these. */
  #take(groups: readonly Group[]): void {
    const keysOf = (kind: Group['kind']): Node[] =>
      groups.flatMap((group) => (group.kind === kind ? group.key : []));
    const boxes = new Set(keysOf('box').map((key) => boxOf(key)!));
    for (const child of this.#boxes) if (!boxes.has(child)) letGo(child, this.box);
    this.#measure(keysOf('text'), keysOf('html'));
    this.#cover(groups);
    for (const child of (this.#boxes = [...boxes])) hold(child, this.box);
  }

  #measure(runs: readonly Node[], elements: readonly Node[]): void {
    const { box, shared, pending } = this;
    const before = this.measurers;
    this.measurers = new Map();
    [...runs, ...elements].forEach((key, index) => {
      const isRun = index < runs.length;
      const kept = before.get(key)?.isRun === isRun ? before.get(key) : undefined;
      const item =
        kept ?? new FlatItem(key as Element | Text, pending, box, shared, this.#placeText);
      if (kept) before.delete(key);
      if (isRun || !kept) box.children.markStale(item);
      item.connect();
      item.setIndex(index);
      this.measurers.set(key, item);
    });
    for (const item of before.values()) {
      item.release();
      box.children.forgetStale(item);
    }
    this.#runs = runs.map((key) => this.measurers.get(key)!.node.box);
    shared.setRunCount(runs.length);
  }

  /** A cover that comes before any other child lies behind them all, since bare text cannot be raised. */
  #cover(groups: readonly Group[]): void {
    const before = this.#covers;
    const last = groups.findLastIndex(({ kind }) => kind !== 'cover');
    this.#covers = new Map();
    groups.forEach(({ kind, key }, index) => {
      if (kind !== 'cover' || boxOf(key)?.isMounted) return;
      const override = before.get(key) ?? new Override(key as Element);
      override.setText(COVER + (index < last ? 'z-index:-1' : ''));
      before.delete(key);
      this.#covers.set(key, override);
    });
    for (const override of before.values()) override.clear();
    this.shared.isolate(this.#covers.size > 0);
  }

  /** Told the container's content box, whenever that or the children may have changed. */
  place(content: Rect): void {
    const { box, shared } = this;
    const hasManyRuns = this.#runs.length > 1;
    // The browser finds the static position of absolute HTML by the flow too.
    const needsFlow =
      hasManyRuns ||
      this.#nodes.some((each) => displayOf(each) === 'out-of-flow' && !this.#covers.has(each));
    const flows = needsFlow && !hasCustomAlgorithm(box.node.box);
    if (hasManyRuns && !flows && !this.#hasReported) box.report(MANY_RUNS);
    this.#hasReported = hasManyRuns && !flows;
    const isSwitched = flows !== shared.flows;
    const hasLostText = this.#runs.length !== 1 && !!this.#textBox;
    shared.flows = flows;
    this.#content = content;
    if (!flows && !isSwitched && !hasLostText) return;
    this.#textBox = undefined;
    if (flows) shared.flowOver(content, box.node.box, this.#runs);
    else shared.placeText(undefined);
    rewriteChildren(box);
  }

  /** The other children are placed from the wrapper's corner, which may move with the text. */
  readonly #placeText = (rect: Rect): void => {
    const { box, shared } = this;
    const { origin } = shared;
    if (shared.flows) shared.flowOver(this.#content!, box.node.box, this.#runs);
    else if (this.#runs.length === 1) shared.placeText((this.#textBox = rect));
    if (origin.x !== shared.origin.x || origin.y !== shared.origin.y) rewriteChildren(box);
  };

  /** Looks for what nothing tells of: a slot that was assigned by hand, and a change of `display`. */
  verify(): void {
    const { box } = this;
    const hasNoItem = (node: Node): node is Element =>
      node instanceof Element &&
      !boxOf(node) &&
      (displayOf(node) === 'contents' || isInTextRun(node) || this.#covers.has(node));
    const restyled = this.#nodes
      .filter(hasNoItem)
      .filter((each) => noteDisplay(each, readDisplay(each)));
    if (restyled.length > 0 || this.#hasOtherNodes()) box.children.regroup();
  }

  #hasOtherNodes(): boolean {
    return !sameItems(flatNodesOf(this.box.element).nodes, this.#nodes);
  }

  dispose(): void {
    this.#following.abort();
    this.#take([]);
    unwatchSize(this.shared.element, this);
    this.shared.element.remove();
  }

  readonly #changed: Follower = (child) => {
    const { children } = this.box;
    // A slot's host also has children that go to other slots.
    if (!children.needsGrouping && !this.#nodes.includes(child!) && !this.#hasOtherNodes()) return;
    const measurer = child && children.measurerFor(child);
    if (measurer) children.markStale(measurer);
    children.regroup();
  };
}

const MANY_RUNS = {
  message:
    'A layout algorithm cannot place several runs of bare text beside a <slot> or display: contents. Put each in an element.',
};
