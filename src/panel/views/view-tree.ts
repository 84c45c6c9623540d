// Takes: a panel's element, and word of each change within it.
// Gives: a view of every element: its box and look, and for those in sight their clip, surface and order.
import type { HostChange } from '../../dom/boxes/box-parts.js';
import { boxOf, isIgnored } from '../../dom/boxes/element-box.js';
import { renderedAncestors } from '../../dom/browser/flat-tree.js';
import { ownReads } from '../../dom/browser/own-reads.js';
import { renderedChildren, sortChildren } from './flat-children.js';
import { invert, type Affine } from './geometry.js';
import { readLook, readTextStyle, type Look } from './look.js';
import { clientToFlat, forgetPage, measure } from './measure.js';
import { paintOrder, type Step } from './paint-order.js';
import { readScroll, type PanelShape } from './place.js';
import { forgetReach } from './reach.js';
import { Due, Sight, type ViewObserver } from './sight.js';
import { Stale, View } from './view.js';

const STALE_FOR: Readonly<Record<HostChange, number>> = {
  position: Stale.Position,
  box: Stale.Box,
  children: Stale.Box | Stale.Children,
  style: Stale.Style,
};

/**
 * The views of a panel's element and of all within it. Changes leave marks until `refresh`, which reads
 * the marked views wherever they lie, and then has `Sight` place those that can be seen.
 */
export class ViewTree {
  readonly root: View;
  readonly observers = new Set<ViewObserver>();
  /** What is painted, from back to front. */
  steps: readonly Step[] = [];
  /** The views of pinned layouts. */
  readonly layouts = new Set<View>();
  readonly #views = new Map<Node, View>();
  readonly #sight: Sight;
  /** The views in sight that scroll. */
  readonly #scrollers = new Set<View>();
  /** Plain HTML that is sticky or fixed, and so does not move with what is around it. */
  readonly #floating = new Set<View>();
  #marked: View[] = [];

  constructor(element: Element, shape: PanelShape) {
    this.root = new View(element, undefined);
    this.#sight = new Sight(this.observers, shape);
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

  /** A scroll event would come a frame late. This follows layout, which can move the offsets. */
  collectScrolling(): void {
    ownReads(() => {
      for (const view of this.#scrollers) if (readScroll(view)) this.mark(view, Stale.Scroll);
    });
  }

  /** Brings the marked views up to date. With none it reads nothing. */
  refresh(): void {
    if (this.#marked.length > 0) ownReads(() => this.#refresh());
  }

  dispose(): void {
    if (this.#views.size > 0) this.#remove(this.root);
    this.#marked = [];
    this.steps = [];
  }

  #refresh(): void {
    const sight = this.#sight;
    if (this.#views.size === 0) this.#add(this.root);
    this.collectScrolling();
    for (const view of this.#floating) this.mark(view, Stale.Position);
    const marked = this.#marked.sort((a, b) => a.generation - b.generation);
    this.#marked = [];
    try {
      for (const view of marked) if (view.stale !== 0) this.#read(view, 0);
      sight.update();
    } finally {
      forgetPage();
    }
    const { isReordered } = sight;
    sight.isReordered = false;
    if (isReordered) this.steps = paintOrder(this.root);
    for (const observer of this.observers) observer.finished?.(isReordered);
  }

  #read(view: View, inherited: number): void {
    let stale = view.stale | inherited;
    view.stale = 0;
    let due = stale & (Stale.Place | Stale.Scroll) || view.box?.arrangement ? Due.Place : 0;
    if (stale & Stale.Scroll) due |= Due.Content;
    if (stale & Stale.Style) {
      stale |= Stale.Box | Stale.Children;
      due |= Due.Decoration | (this.#restyle(view) ? Due.Place : 0);
    }
    if (stale & Stale.Children) this.#readChildren(view);
    if (stale & Stale.Box) due |= this.#measure(view);
    else if (stale & Stale.Position && measure(view)) due |= Due.Place;
    if (stale & Stale.Box || view.box?.arrangement) view.reach = undefined;
    forgetReach(view.parent);
    if (due) this.#sight.note(view, due);
    if (!(stale & Stale.Box)) return;

    for (const observer of this.observers) observer.read?.(view);
    for (const child of view.children) {
      const flags = passedOn(stale, child);
      if (flags || child.stale) this.#read(child, flags);
    }
  }

  /** Returns what is due for the box that it finds. */
  #measure(view: View): number {
    const { width, height, fragments } = view;
    const isChanged = measure(view);
    const isResized = width !== view.width || height !== view.height;
    // The browser resolves a transform's percentages against the size.
    if (isResized && view.look.isTransformed) this.#restyle(view);
    const isReshaped = isResized || (isChanged && fragments !== view.fragments);
    // Padding, a border or a scrollbar may have changed the clip of a box that has not moved.
    const needsPlace = isChanged || view.look.scrolls;
    return Due.Content | (needsPlace ? Due.Place : 0) | (isReshaped ? Due.Decoration : 0);
  }

  /** Reads a view's CSS. Returns whether it has another look. */
  #restyle(view: View): boolean {
    const before = view.look as Look | undefined;
    const look = (view.look = readLook(view.css, !view.box));
    const isCover = isIgnored(view.element);
    if (isCover !== view.isCover && view.parent) {
      this.#sight.note(view.parent, Due.Place);
      this.#sight.isReordered = true;
    }
    view.isCover = isCover;
    if (look === before) return false;
    if (look.floats) this.#floating.add(view);
    else this.#floating.delete(view);
    readScroll(view);
    this.#sight.isReordered ||= view.isShown && !look.stacksLike(before!);
    return true;
  }

  #readChildren(view: View): void {
    const { elements, texts } = sortChildren(view.look.isRendered ? renderedChildren(view) : []);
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
      return this.#add(new View(element, view));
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
      this.#floating.delete(view);
      this.layouts.delete(view);
      for (const observer of this.observers) observer.removed?.(view);
    }
  }
}

/** Our elements and the items of our containers tell of their boxes. Other HTML follows what is around it. */
function passedOn(stale: number, child: View): number {
  if (stale & Stale.Within) return Stale.Within | Stale.Style;
  if (child.isLaidOut) return 0;
  if (stale & Stale.Style && !child.box) return Stale.Style;
  return child.isItem ? 0 : Stale.Box;
}
