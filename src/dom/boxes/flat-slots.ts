import { sameItems } from '../../common/lists.js';
import type { Rect } from '../../common/rects.js';
import { flexbox } from '../../layout/flexbox-algorithm.js';
import { algorithmOf, type Box } from '../../tree/box.js';
import { displayOf, isInTextRun, noteDisplay, readDisplay } from '../browser/displays.js';
import { followMutations, type MutationFollower } from '../browser/mutations.js';
import { Override } from '../browser/override.js';
import { unwatchSize, watchSize } from '../browser/resizes.js';
import type { PendingMeasurers } from '../measuring/html-measurer.js';
import { FlatItem } from '../slots/flat-item.js';
import { flatNodesOf } from '../slots/flat-nodes.js';
import { SharedWrapper } from '../slots/shared-wrapper.js';
import { groupsIn, isSlottable, type Group } from './child-groups.js';
import { listenerFor, type BoxLookup, type ChildSlot, type SlotOwner } from './child-slot.js';

const COVER = 'position:absolute;inset:0;box-sizing:border-box;width:100%;height:100%;margin:0;';

/** The children of a container that has some through a `<slot>` or `display: contents`. */
export class FlatSlots {
  readonly shared = new SharedWrapper();
  #nodes: readonly Node[] = [];
  #covers: ReadonlySet<Node> = new Set();
  /** The covers that lie behind the rest, since they come before some of it. */
  #backdrops: readonly Node[] = [];
  #slots: readonly ChildSlot[] = [];
  /** Those of the runs of bare text. */
  #runs: readonly Box[] = [];
  #content: Rect | undefined;
  #hasReported = false;
  #following = new AbortController();
  #textBox: Rect | undefined;

  constructor(
    private readonly box: SlotOwner,
    private readonly lookup: BoxLookup,
    private readonly pending: PendingMeasurers,
  ) {
    watchSize(this.shared.element, this);
  }

  /** Whether an element of ours in it can be placed only against a positioned container. */
  get needsContainingBlock(): boolean {
    const isAbsolute = ({ kind, node }: ChildSlot) => kind === 'box' && node!.box.style.absolute;
    return this.shared.flows && this.#slots.some(isAbsolute);
  }

  /** Finds the children, and has their changes followed. It reads no CSS. */
  regroup(): Group[] {
    const { box, lookup, shared } = this;
    const { nodes, sources, covers } = flatNodesOf(box.element, lookup);
    this.#nodes = nodes;
    this.#covers = covers;
    this.#following.abort();
    const { signal } = (this.#following = new AbortController());
    for (const source of sources) {
      followMutations(source, this.#changed, signal);
      source.addEventListener('slotchange', () => this.verify(), { signal });
    }
    const own = [...box.element.childNodes].filter(isSlottable);
    if (!sameItems(own, shared.slot.assignedNodes())) shared.slot.assign(...own);
    for (const node of nodes)
      if (displayOf(node) === 'contents') box.host?.changed(node as Element, 'children');
    const parts = nodes.filter((node) => displayOf(node) !== 'contents' || lookup.boxOf(node));
    const groups = groupsIn(parts, { ...lookup, isIgnored: (node) => covers.has(node) });
    const last = groups.findLastIndex(({ kind }) => kind !== 'cover');
    this.#backdrops = groups.slice(0, last + 1).flatMap(({ key }) => (covers.has(key) ? key : []));
    shared.isolate(this.#backdrops.length > 0);
    return groups;
  }

  createSlot({ kind, key }: Group): ChildSlot {
    const { box, shared } = this;
    const child = this.lookup.boxOf(key);
    if (kind === 'box') {
      return {
        kind,
        node: child!.node,
        assign: () => child!.holder === box || child!.setHolder(box),
        release: () => child!.holder === box && child!.setHolder(undefined),
      };
    }
    if (kind === 'cover') {
      const override = new Override(key as Element);
      const assign = (): void => {
        if (child?.isMounted) override.clear();
        else override.setText(COVER + (this.#backdrops.includes(key) ? 'z-index:-1' : ''));
      };
      return { kind, assign, release: () => override.clear() };
    }
    const listener = listenerFor(box, () => measurer);
    const measurer: FlatItem = new FlatItem(key as Element | Text, shared, this.pending, listener);
    return {
      kind,
      measurer,
      node: measurer.node,
      assign: () => kind === 'text',
      release: () => measurer.release(),
    };
  }

  /** Told of the slots that the groups were given. */
  arrange(slots: readonly ChildSlot[]): void {
    const { shared } = this;
    const [runs, html] = (['text', 'html'] as const).map((kind) =>
      slots.filter((slot) => slot.kind === kind),
    ) as [ChildSlot[], ChildSlot[]];
    [...runs, ...html].forEach(({ measurer }, index) => (measurer as FlatItem).setIndex(index));
    this.#slots = slots;
    this.#runs = runs.map(({ node }) => node!.box);
    shared.setRunCount(runs.length);
  }

  /** Told the container's content box, whenever that or the children may have changed. */
  place(content: Rect): void {
    const { box, shared } = this;
    const hasManyRuns = this.#runs.length > 1;
    // The browser finds the static position of absolute HTML by the flow too.
    const needsFlow =
      hasManyRuns ||
      this.#nodes.some((each) => displayOf(each) === 'out-of-flow' && !this.#covers.has(each));
    const flows = needsFlow && (algorithmOf(box.node.box) ?? flexbox) === flexbox;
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
    box.children.rewrite();
  }

  /** The other children are placed from the wrapper's corner, which may move with the text. */
  placeText(rect: Rect): void {
    const { box, shared } = this;
    const { origin } = shared;
    if (shared.flows) shared.flowOver(this.#content!, box.node.box, this.#runs);
    else if (this.#runs.length === 1) shared.placeText((this.#textBox = rect));
    if (origin.x !== shared.origin.x || origin.y !== shared.origin.y) box.children.rewrite();
  }

  /** Looks for what nothing tells of: a slot that was assigned by hand, and a change of `display`. */
  verify(): void {
    const { box, lookup } = this;
    const hasNoItem = (node: Node): node is Element =>
      node instanceof Element &&
      !lookup.boxOf(node) &&
      (displayOf(node) === 'contents' || isInTextRun(node) || this.#covers.has(node));
    const restyled = this.#nodes
      .filter(hasNoItem)
      .filter((each) => noteDisplay(each, readDisplay(each)));
    if (restyled.length > 0 || this.#hasOtherNodes()) box.children.regroup();
  }

  #hasOtherNodes(): boolean {
    return !sameItems(flatNodesOf(this.box.element, this.lookup).nodes, this.#nodes);
  }

  dispose(): void {
    this.#following.abort();
    unwatchSize(this.shared.element, this);
    this.shared.element.remove();
  }

  readonly #changed: MutationFollower = (child) => {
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
