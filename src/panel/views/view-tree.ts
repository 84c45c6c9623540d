// Takes: a panel's element, and word of each change within it.
// Gives: a view of every element that shows: its box, look, clip, surface and place in the paint order.
import { boxOf } from '../../dom/boxes/element-box.js';
import { renderedAncestors } from '../../dom/browser/flat-tree.js';
import { renderedChildren, sortChildren } from './flat-children.js';
import { invert, type Affine } from './geometry.js';
import { readLook, type Look } from './look.js';
import { clientToFlat, measure } from './measure.js';
import { paintOrder, type Step } from './paint-order.js';
import { place, type PanelShape } from './place.js';
import { Stale, View } from './view.js';

/** Told what a refresh finds. Parents come before their children. */
export interface ViewObserver {
  added?(view: View): void;
  /** Its matrix, clip, opacity or space may be another. */
  placed?(view: View): void;
  /** Its content may be another. With `restyled` its CSS was read again, or its size changed. */
  changed?(view: View, restyled: boolean): void;
  removed?(view: View): void;
  /** The refresh is over. */
  finished?(reordered: boolean): void;
}

const EVERYTHING = Stale.Place | Stale.Box | Stale.Style;

/** The views of a panel's element and of all within it. Changes leave marks until `refresh`. */
export class ViewTree {
  readonly root: View;
  readonly observers = new Set<ViewObserver>();
  /** What is painted, from back to front. */
  steps: readonly Step[] = [];
  /** The views that scroll, and those of pinned layouts. */
  readonly scrollers = new Set<View>();
  readonly layouts = new Set<View>();
  readonly #views = new Map<Node, View>();
  #marked: View[] = [];
  #reordered = true;
  #toFlat: Affine | undefined;

  constructor(
    element: Element,
    private readonly shape: PanelShape,
  ) {
    this.root = new View(element, undefined);
    this.mark(this.root, EVERYTHING);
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
    return invert(clientToFlat(this.root));
  }

  /** The inverse, read once a refresh. */
  readonly clientToFlat = (): Affine => (this.#toFlat ??= clientToFlat(this.root));

  changed(element: Element, restyled: boolean): void {
    const view = this.#views.get(element);
    if (view) this.mark(view, restyled ? Stale.Style : Stale.Box);
    else if (element === this.root.element) this.mark(this.root, EVERYTHING);
  }

  mark(view: View, flags: number): void {
    if (view.stale === 0) this.#marked.push(view);
    view.stale |= flags;
  }

  /** Brings the marked views up to date. With none it reads nothing. */
  refresh(): void {
    if (this.#marked.length === 0) return;
    if (this.#views.size === 0) this.#add(this.root);
    const marked = this.#marked.sort((a, b) => a.generation - b.generation);
    this.#marked = [];
    for (const view of marked) if (view.stale !== 0) this.#update(view, 0);
    const reordered = this.#reordered;
    this.#reordered = false;
    this.#toFlat = undefined;
    if (reordered) this.steps = paintOrder(this.root);
    for (const observer of this.observers) observer.finished?.(reordered);
  }

  dispose(): void {
    if (this.#views.size > 0) this.#remove(this.root);
    this.#marked = [];
    this.steps = [];
  }

  #update(view: View, inherited: number): void {
    let stale = view.stale | inherited;
    view.stale = 0;
    const { width, height, elevation } = view;
    if (stale & Stale.Style && this.#restyle(view)) stale |= Stale.Place;
    if (stale & (Stale.Box | Stale.Style)) {
      if (measure(view, this.clientToFlat) || view.box?.arrangement) stale |= Stale.Place;
    }
    const resized = width !== view.width || height !== view.height;
    // The browser resolves a transform's percentages against the size.
    if (resized && view.look.isTransformed) this.#restyle(view);
    // Padding, a border or a scrollbar may have changed the clip of a box that has not moved.
    if (stale & Stale.Style && view.look.scrolls) stale |= Stale.Place;

    if (stale & Stale.Place) {
      place(view, this.shape);
      this.#reordered ||= elevation !== view.elevation;
      for (const observer of this.observers) observer.placed?.(view);
    }
    if (stale & (Stale.Box | Stale.Style)) {
      const restyled = resized || !!(stale & Stale.Style);
      for (const observer of this.observers) observer.changed?.(view, restyled);
    }
    for (const child of view.children) {
      const flags = passedOn(stale, child);
      if (flags || child.stale) this.#update(child, flags);
    }
  }

  /** Reads a view's CSS and children. Returns whether it has another look. */
  #restyle(view: View): boolean {
    const before = view.look as Look | undefined;
    const look = (view.look = readLook(view.css, !view.box));
    const { elements, texts } = sortChildren(look.isRendered ? renderedChildren(view) : []);
    view.texts = texts;
    this.#setChildren(view, elements);
    if (look === before) return false;
    if (look.scrolls) this.scrollers.add(view);
    else this.scrollers.delete(view);
    view.scrollX = look.scrolls ? view.element.scrollLeft : 0;
    view.scrollY = look.scrolls ? view.element.scrollTop : 0;
    this.#reordered ||=
      look.zIndex !== before?.zIndex ||
      look.isStackingContext !== before?.isStackingContext ||
      look.isPositioned !== before.isPositioned;
    return true;
  }

  #setChildren(view: View, elements: readonly Element[]): void {
    const before = view.children;
    const isSame = (child: View, index: number) =>
      child.element === elements[index] && this.#isCurrent(child);
    if (before.length === elements.length && before.every(isSame)) return;
    this.#reordered = true;
    view.children = elements.map((element) => {
      const known = this.#views.get(element);
      if (known?.parent === view && this.#isCurrent(known)) return known;
      if (known) this.#detach(known);
      return this.#add(new View(element, view));
    });
    const kept = new Set(view.children);
    for (const child of before) if (!kept.has(child)) this.#remove(child);
  }

  /** An element that was upgraded to one of ours needs a new view. */
  #isCurrent(view: View): boolean {
    return view.box === boxOf(view.element);
  }

  #add(view: View): View {
    view.stale = EVERYTHING;
    this.#views.set(view.element, view);
    if (view.box?.arrangement) this.layouts.add(view);
    for (const observer of this.observers) observer.added?.(view);
    return view;
  }

  #detach(view: View): void {
    view.parent!.children = view.parent!.children.filter((child) => child !== view);
    this.#remove(view);
  }

  #remove(top: View): void {
    for (const view of top.subtree()) {
      if (this.#views.get(view.element) !== view) continue;
      view.stale = 0;
      this.#views.delete(view.element);
      this.scrollers.delete(view);
      this.layouts.delete(view);
      for (const observer of this.observers) observer.removed?.(view);
    }
  }
}

/** Our own elements tell of their changes. HTML is looked at whenever the box around it is. */
function passedOn(stale: number, child: View): number {
  if (stale & Stale.Within) return Stale.Within | Stale.Style | (stale & Stale.Place);
  if (child.isLaidOut) return stale & Stale.Place;
  return child.box && stale & Stale.Style ? (stale & ~Stale.Style) | Stale.Box : stale;
}
