// Takes: a panel's element, and word of each change within it.
// Gives: a view of every element: its box and look, and for those in sight their clip, surface and order.
import type { HostChange } from '../../dom/boxes/box-parts.js';
import { boxOf, isIgnored } from '../../dom/boxes/element-box.js';
import { displayOf } from '../../dom/browser/displays.js';
import { renderedAncestors } from '../../dom/browser/flat-tree.js';
import { ownReads } from '../../dom/browser/own-reads.js';
import { topOrderOf } from './escapes.js';
import { renderedChildren, sortChildren } from './flat-children.js';
import { Floating } from './floating.js';
import { invert, type Affine } from './geometry.js';
import { readLook, readTextStyle, type Look } from './look.js';
import { changeOf, clientToFlat, forgetPage, measure } from './measure.js';
import { displacedAround, sharesLayout } from './neighbours.js';
import { paintOrder, type Step } from './paint-order.js';
import { clipPaths, hasClipPath, readScroll, type PanelShape } from './place.js';
import { forgetReach } from './reach.js';
import { Due, Sight, type ViewObserver } from './sight.js';
import type { StandIn } from './stand-ins.js';
import { Stale, View } from './view.js';

const STALE_FOR: Readonly<Record<HostChange, number>> = {
  position: Stale.Position,
  box: Stale.Box,
  children: Stale.Box | Stale.Children,
  style: Stale.Style,
};

/** A box may move its neighbours, those may need stand-ins, and a stand-in may come into sight. */
const MOST_ROUNDS = 4;

/**
 * The views of a panel's element and of all within it. Changes leave marks until `refresh`, which reads
 * the marked views wherever they lie, and then has `Sight` place those that can be seen.
 */
export class ViewTree {
  root: View;
  readonly observers = new Set<ViewObserver>();
  /** What is painted, from back to front. */
  steps: readonly Step[] = [];
  /** The views of pinned layouts. */
  readonly layouts = new Set<View>();
  readonly #views = new Map<Node, View>();
  readonly #sight: Sight;
  /** The views in sight that scroll. */
  readonly #scrollers = new Set<View>();
  readonly #floating: Floating;
  /** The plain HTML whose neighbours may have moved. */
  readonly #changed = new Set<View>();
  #marked: View[] = [];

  constructor(element: Element, shape: PanelShape) {
    this.root = new View(element, undefined);
    this.#sight = new Sight(this.observers, shape);
    this.#floating = new Floating(this.#sight);
    this.observers.add({
      placed: (view) => view.look.scrolls && this.#scrollers.add(view),
      hidden: (view) => this.#scrollers.delete(view),
    });
    this.mark(this.root, Stale.Style);
  }

  get all(): ReadonlyMap<Node, View> {
    return this.#views;
  }

  /** The views in sight. */
  get shown(): ReadonlySet<View> {
    return this.#sight.shown;
  }

  get topLayer(): readonly View[] {
    return this.#floating.topLayer;
  }

  viewOf(element: Node): View | undefined {
    return this.#views.get(element);
  }

  /** The view of a node, or else of the nearest element around it that has one. */
  viewAround(node: Node): View | undefined {
    const start = node instanceof ShadowRoot ? node.host : node;
    const element = start instanceof Element ? start : start.parentNode;
    if (!(element instanceof Element)) return element ? this.viewAround(element) : undefined;
    const own = this.#views.get(element);
    if (own) return own;
    for (const above of renderedAncestors(element))
      if (this.#views.has(above)) return this.#views.get(above);
    return undefined;
  }

  /** From flat pixels to the client coordinates of the hidden element. It reads the page. */
  flatToClient(): Affine {
    return invert(ownReads(() => clientToFlat(this.root)));
  }

  changed(element: Element, change: HostChange): void {
    const view = this.#views.get(element);
    if (view) this.mark(view, STALE_FOR[change]);
  }

  mark(view: View, flags: number): void {
    if (view.stale === 0) this.#marked.push(view);
    view.stale |= flags;
  }

  /** For a change to plain HTML, which may move all that the browser lays out with it. */
  markNeighbours(view: View): void {
    if (!view.isStandIn && !view.isLaidOut) this.#changed.add(view);
  }

  setStandIns(view: View, standIns: readonly StandIn[]): void {
    view.standIns = standIns;
    this.mark(view, Stale.StandIns);
  }

  /** A scroll event would come a frame late. This follows layout, which can move the offsets. */
  collectScrolling(): void {
    ownReads(() => {
      for (const view of this.#scrollers) if (readScroll(view)) this.mark(view, Stale.Scroll);
    });
  }

  /** Brings the marked views up to date. With none it reads nothing. */
  refresh(): void {
    if (!this.#isCurrent(this.root)) this.#renewRoot();
    if (this.#marked.length > 0) ownReads(() => this.#refresh());
  }

  dispose(): void {
    if (this.#views.size > 0) this.#remove(this.root);
    this.#marked = [];
    this.#changed.clear();
    this.steps = [];
  }

  #refresh(): void {
    const sight = this.#sight;
    if (this.#views.size === 0) this.#add(this.root);
    this.collectScrolling();
    try {
      for (let round = 0; round < MOST_ROUNDS && this.#marked.length > 0; round++) {
        this.#readMarked();
        this.#markDisplaced();
        this.#readMarked();
        this.#floating.keepInSight();
        sight.update();
        for (const observer of this.observers) observer.placedAll?.();
      }
    } finally {
      forgetPage();
    }
    const { isReordered } = sight;
    sight.isReordered = false;
    if (isReordered) this.steps = paintOrder(this.root, this.topLayer);
    for (const observer of this.observers) observer.finished?.(isReordered);
  }

  #renewRoot(): void {
    this.dispose();
    this.mark((this.root = new View(this.root.element, undefined)), Stale.Style);
  }

  #readMarked(): void {
    const marked = this.#marked.sort((a, b) => a.generation - b.generation);
    this.#marked = [];
    for (const view of marked) if (view.stale !== 0) this.#read(view, 0);
  }

  #markDisplaced(): void {
    const changed = [...this.#changed].filter((view) => this.viewOf(view.element) === view);
    this.#changed.clear();
    for (const view of changed.flatMap(displacedAround)) this.mark(view, Stale.Flow);
    for (const view of this.#floating.unsettled()) this.mark(view, Stale.Position);
  }

  #read(view: View, inherited: number): void {
    let stale = view.stale | inherited;
    if (stale === Stale.Flow && !view.stale && !sharesLayout(view)) stale = this.#flowOf(view);
    view.stale = 0;
    if (!stale) return;
    let due = stale & (Stale.Place | Stale.Scroll) || view.box?.arrangement ? Due.Place : 0;
    if (stale & (Stale.Scroll | Stale.Content)) due |= Due.Content;
    if (stale & Stale.Style) {
      stale |= Stale.Box | Stale.Children;
      due |= Due.Decoration | (this.#restyle(view) ? Due.Place : 0);
    }
    const isMeasured = !!(stale & (Stale.Box | Stale.Flow));
    if (stale & (Stale.Children | Stale.StandIns)) this.#readChildren(view);
    if (isMeasured) due |= this.#measure(view, inherited === 0);
    else if (stale & Stale.Position && measure(view)) due |= Due.Place;
    if (isMeasured || stale & (Stale.Content | Stale.StandIns) || view.box?.arrangement)
      view.reach = undefined;
    forgetReach(view.parent);
    if (due) this.#sight.note(view, due);
    if (!isMeasured && !(stale & Stale.StandIns)) return;

    if (isMeasured) for (const observer of this.observers) observer.read?.(view);
    for (const child of view.children) {
      const flags = passedOn(stale, child);
      if (flags || child.stale) this.#read(child, flags);
    }
  }

  /** What is stale about a child of a view whose flow is. A marker's number goes by its siblings. */
  #flowOf(view: View): number {
    const change = changeOf(view);
    if (change === 'reshaped') return Stale.Flow;
    return (change ? Stale.Position : 0) | (view.standIns.length > 0 ? Stale.Content : 0);
  }

  /** Returns what is due for the box that it finds. `isAlone` if its parent is not being measured. */
  #measure(view: View, isAlone: boolean): number {
    const { width, height, fragments } = view;
    const isChanged = measure(view);
    const isResized = width !== view.width || height !== view.height;
    if (isChanged && isAlone && view.parent && !view.isItem && !view.isLaidOut && !view.standIn) {
      this.mark(view.parent, Stale.Flow);
      this.markNeighbours(view);
    }
    // The browser resolves a transform's percentages against the size.
    if (isResized && view.look.isTransformed && view.parent) this.#restyle(view);
    const isReshaped = isResized || (isChanged && fragments !== view.fragments);
    // Padding, a border or a scrollbar may have changed the clip of a box that has not moved.
    const needsPlace = isChanged || view.look.scrolls;
    return Due.Content | (needsPlace ? Due.Place : 0) | (isReshaped ? Due.Decoration : 0);
  }

  /** Reads a view's CSS. Returns whether it has another look. */
  #restyle(view: View): boolean {
    const before = view.look as Look | undefined;
    const look = (view.look = readLook(view));
    const isCover = isIgnored(view.element);
    if (isCover !== view.isCover && view.parent) {
      this.#sight.note(view.parent, Due.Place);
      this.#sight.isReordered = true;
    }
    view.isCover = isCover;
    const { topOrder } = view;
    view.topOrder = topOrderOf(view);
    if (look === before && topOrder === view.topOrder) return false;
    this.#sight.isReordered ||= topOrder !== view.topOrder;
    this.#floating.classify(view);
    readScroll(view);
    if (hasClipPath(view)) clipPaths.get(() => view.isShown && this.mark(view, Stale.Place));
    this.#sight.isReordered ||= view.isShown && !look.stacksLike(before!);
    return true;
  }

  #readChildren(view: View): void {
    const { elements, texts } = sortChildren(view.look.isRendered ? renderedChildren(view) : []);
    const standIns = new Map(view.standIns.map((standIn) => [standIn.element, standIn]));
    for (const { element, place } of view.standIns.toReversed())
      if (place === 'before') elements.unshift(element);
    for (const { element, place } of view.standIns) if (place !== 'before') elements.push(element);
    view.texts = texts;
    view.textStyle = readTextStyle(view);
    const before = view.children;
    const isSame = (index: number, from: number): boolean =>
      before[index]!.element === elements[from] && this.#isCurrent(before[index]!);
    // Most edits leave a long run at either end as it was.
    const shorter = Math.min(before.length, elements.length);
    let [start, end] = [0, 0];
    while (start < shorter && isSame(start, start)) start++;
    while (start + end < shorter && isSame(before.length - end - 1, elements.length - end - 1))
      end++;
    if (start + end === Math.max(before.length, elements.length)) return;

    const old = new Set(before.slice(start, before.length - end));
    const between = elements.slice(start, elements.length - end).map((element) => {
      const known = this.#views.get(element);
      if (known?.parent === view && this.#isCurrent(known) && old.delete(known)) return known;
      if (known) this.#detach(known);
      return this.#add(new View(element, view, standIns.get(element)));
    });
    view.children = before.slice(0, start).concat(between, before.slice(before.length - end));
    for (const child of old) this.#remove(child);
    // A child that covers it has a say in how its content fades.
    this.#sight.note(view, [...old].some(({ isCover }) => isCover) ? Due.Place : 0);
    this.#sight.isReordered ||= view.isShown;
  }

  /** An element that was upgraded to one of ours needs a new view. */
  #isCurrent(view: View): boolean {
    return !!view.box || !boxOf(view.element);
  }

  #add(view: View): View {
    view.stale = Stale.Style;
    this.#views.set(view.element, view);
    if (view.box?.arrangement) this.layouts.add(view);
    return view;
  }

  #detach(view: View): void {
    const parent = view.parent!;
    parent.children = parent.children.filter((child) => child !== view);
    forgetReach(parent);
    this.#remove(view);
  }

  #remove(top: View): void {
    this.#sight.hide(top);
    for (const view of top.subtree()) {
      if (this.#views.get(view.element) !== view) continue;
      view.stale = view.due = 0;
      this.#views.delete(view.element);
      this.#floating.forget(view);
      this.layouts.delete(view);
      for (const observer of this.observers) observer.removed?.(view);
    }
  }
}

/** The outermost plain HTML around a view: what one of our elements measures, or else the panel's element. */
export function itemAround(view: View): View {
  return !view.parent || view.parent.box || view.measurer ? view : itemAround(view.parent);
}

/** Our elements and the items of our containers tell of their boxes. Other HTML follows what is around it. */
function passedOn(stale: number, child: View): number {
  if (stale & Stale.Within || (child.standIn && stale & Stale.StandIns))
    return Stale.Within | Stale.Style;
  // Bare text in what has no box is placed by the container around that.
  if (
    (child.isLaidOut && displayOf(child.element) !== 'contents') ||
    !(stale & (Stale.Box | Stale.Flow))
  )
    return 0;
  if (stale & Stale.Style && !child.box) return Stale.Style;
  if (child.isItem) return 0;
  return stale & Stale.Box ? Stale.Box : Stale.Flow;
}
