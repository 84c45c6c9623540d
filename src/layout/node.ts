// Takes: edits to a tree of nodes: their styles, children, adapters and algorithms.
// Gives: each node's box, laid out again only where an edit bears on it.
import { sameItems } from '../common/lists.js';
import type { Rect, Size } from '../common/rects.js';
import type { BoxModel, ContainingBlock } from '../flex/box-model.js';
import { optionalParts } from '../flex/optional-parts.js';
import { layoutRoot, measureRoot, measureRootWidth, type LayoutOptions } from '../flex/root.js';
import { Box, CHILDREN, CONTENT, HIDDEN, MOVED, rareOf, REARRANGED, STYLE } from '../tree/box.js';
import type { ContentAdapter, Scale } from '../tree/content-adapter.js';
import { EMPTY_STYLE } from '../tree/declared-style.js';
import { NO_SIDES, sameSides, sides } from '../tree/edges.js';
import { boxSizesOf, type BoxSizes } from '../tree/geometry.js';
import { endEpoch } from '../tree/memo.js';
import type { ProblemDetails } from '../tree/problem-details.js';
import type { LayoutStyle } from '../tree/properties.js';
import { markEdited } from './build-boxes.js';
import type { ContentSizeCalculator, LayoutAlgorithm } from './extensions.js';
import { report, type LayoutOwner } from './problems.js';
import { run } from './run.js';
import { rootOf, subtreeOf, takeChanges } from './walk.js';

interface NodeTypes {
  node: LayoutNode;
  algorithm: LayoutAlgorithm;
  calculator: ContentSizeCalculator;
}

/** @internal The box of a `LayoutNode`. */
export type NodeBox = Box<NodeTypes>;

/** Shared by all leaves, and never written to. */
const NO_CHILDREN: LayoutNode[] = [];
const UNSCALED: Readonly<Scale> = Object.freeze({ x: 1, y: 1, z: 1 });

function checkLength(name: string, value: number): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw new RangeError(`${name} must be a finite number of 0 or more, not ${value}.`);
}

/** A box in a layout tree: a container if it has children, else a leaf sized by its adapter. */
export class LayoutNode {
  /** Hears about bad input. Without an owner, problems go to `console.warn`. */
  owner: LayoutOwner | undefined;

  /** @internal */
  readonly box: NodeBox = new Box<NodeTypes>(this);
  /** @internal */
  declared = EMPTY_STYLE;

  #parent: LayoutNode | undefined;
  #children = NO_CHILDREN;
  #adapter: ContentAdapter | undefined;

  constructor(style?: LayoutStyle, owner?: LayoutOwner) {
    this.owner = owner;
    if (style) this.setStyle(style);
  }

  /** The unrounded border box, relative to the parent's border box. All 0 with no box. */
  get x(): number {
    return this.box.x;
  }

  get y(): number {
    return this.box.y;
  }

  get width(): number {
    return this.box.width;
  }

  get height(): number {
    return this.box.height;
  }

  /** Whether the last layout left this node out, for its own style or an ancestor's. */
  get hidden(): boolean {
    return (this.box.traits & HIDDEN) !== 0;
  }

  /** What the adapter's `resize` last answered. */
  get scale(): Readonly<Scale> {
    return this.box.rare?.scale ?? UNSCALED;
  }

  /** Whether this node or a descendant changed since it was laid out. */
  get dirty(): boolean {
    return (this.box.edits | this.box.pending) !== 0;
  }

  /** @internal As `dirty`, but false if all that waits is a `rearrange`. */
  get isEdited(): boolean {
    return this.box.edits !== 0 || (this.box.pending & ~REARRANGED) !== 0;
  }

  get parent(): LayoutNode | undefined {
    return this.#parent;
  }

  get children(): readonly LayoutNode[] {
    return this.#children;
  }

  /** The properties that are set, as they were given. */
  get style(): Readonly<LayoutStyle> {
    // Nodes share it.
    return Object.freeze(this.declared.input);
  }

  /** Merges properties into the style; undefined resets one. */
  setStyle(style: LayoutStyle): void {
    const before = this.declared;
    const after = (this.declared = before.with(style));
    if (after === before) return;
    if (!(this.box.edits & STYLE) && !after.equals(before)) markEdited(this, STYLE);
    if (!after.valid) for (const problem of after.problemsSince(before)) this.report(problem);
  }

  /** @internal */
  report(details: ProblemDetails): void {
    report(this, details);
  }

  /** Sizes the content while the node has no children. */
  get adapter(): ContentAdapter | undefined {
    return this.#adapter;
  }

  set adapter(adapter: ContentAdapter | undefined) {
    if (adapter === this.#adapter) return;
    this.#adapter = adapter;
    this.contentSizeChanged();
  }

  /** Lays out this node's children and, until one sets another, its descendants'. */
  get algorithm(): LayoutAlgorithm | undefined {
    return this.box.rare?.algorithm;
  }

  set algorithm(algorithm: LayoutAlgorithm | undefined) {
    if (algorithm !== this.algorithm) restyled(this).algorithm = algorithm;
  }

  /** @internal Has an algorithm lay out this node's children, and not its descendants'. */
  arrangeWith(algorithm: LayoutAlgorithm): void {
    restyled(this).ownAlgorithm = algorithm;
  }

  /** Finds the adapters in this subtree, until a descendant sets another. */
  get calculator(): ContentSizeCalculator | undefined {
    return this.box.rare?.calculator;
  }

  set calculator(calculator: ContentSizeCalculator | undefined) {
    if (calculator !== this.calculator) restyled(this).calculator = calculator;
  }

  /** The pixels in a rem, in this subtree. Inherited when undefined; 16 at the top. */
  get remSize(): number | undefined {
    return this.box.rare?.remSize;
  }

  set remSize(size: number | undefined) {
    if (size !== undefined) checkLength('remSize', size);
    if (size !== this.remSize) restyled(this).remSize = size;
  }

  /** Reserves room for scrollbars between the border and the padding. */
  setScrollbars({ left = 0, right = 0, bottom = 0 } = {}): void {
    for (const size of [left, right, bottom]) checkLength('A scrollbar’s size', size);
    const scrollbars = sides(0, right, bottom, left);
    if (sameSides(scrollbars, this.box.rare?.scrollbars ?? NO_SIDES)) return;
    restyled(this).scrollbars = scrollbars;
  }

  /** Adds children at the end, taking each from its parent. */
  append(...children: LayoutNode[]): void {
    for (const child of children) {
      checkChild(this, child);
      this.#insert(child, this.#lastIndexFor(child));
    }
  }

  /** Adds or moves a child so that it ends up at `index`. */
  insert(child: LayoutNode, index: number): void {
    checkChild(this, child);
    const last = this.#lastIndexFor(child);
    if (!Number.isInteger(index) || index < 0 || index > last) {
      throw new RangeError(`Cannot insert at ${index}: the index must be from 0 to ${last}.`);
    }
    this.#insert(child, index);
  }

  #lastIndexFor(child: LayoutNode): number {
    return this.#children.length - (child.#parent === this ? 1 : 0);
  }

  #insert(child: LayoutNode, index: number): void {
    if (child.#parent === this && this.#children[index] === child) return;
    child.remove();
    const { length } = this.#children;
    // Not a literal: V8 would learn to allocate that among the long-lived objects, from where it
    // keeps a discarded tree alive until the next full collection. That triples the cost of a build.
    if (length === 0) this.#children = Array.of(child);
    else if (index === length) this.#children.push(child);
    else this.#children.splice(index, 0, child);
    child.#parent = this;
    child.box.edits |= MOVED;
    markEdited(this, CHILDREN);
  }

  /** Takes this node from its parent. */
  remove(): void {
    const parent = this.#parent;
    if (!parent) return;
    const siblings = parent.#children;
    // Emptying a parent from either end then needs no search.
    siblings.splice(siblings.at(-1) === this ? -1 : siblings.indexOf(this), 1);
    this.#parent = undefined;
    this.box.edits |= MOVED;
    markEdited(parent, CHILDREN);
  }

  /** Sets all children at once, in linear time. The same list changes nothing. */
  replaceChildren(children: Iterable<LayoutNode>): void {
    const list = [...children];
    const old = this.#children;
    if (sameItems(list, old)) return;
    const kept = new Set(list);
    if (kept.size < list.length) throw new Error('A node cannot be a child twice.');
    for (const child of list) checkChild(this, child);

    for (const donor of new Set(list.map((child) => child.#parent))) {
      if (!donor || donor === this) continue;
      donor.#children = donor.#children.filter((child) => !kept.has(child));
      markEdited(donor, CHILDREN);
    }
    for (const child of [...old, ...list]) {
      const parent = kept.has(child) ? this : undefined;
      if (child.#parent !== parent) child.box.edits |= MOVED;
      child.#parent = parent;
    }
    this.#children = list;
    markEdited(this, CHILDREN);
  }

  /** Drops what is known of this node's content, so that the next layout asks again. */
  contentSizeChanged(): void {
    markEdited(this, CONTENT);
    this.box.inherited.calculator?.purge?.(this);
  }

  /** @internal Has the next layout place the children again, and keep every size that it knows. */
  rearrange(): void {
    this.box.pending |= REARRANGED;
    this.#parent?.rearrange();
  }

  /** Drops every cached result in this subtree. */
  invalidate(): void {
    for (const node of subtreeOf(this)) node.contentSizeChanged();
  }

  /** Lays out this subtree as CSS does a block-level flex container. */
  layout(options: LayoutOptions = {}): void {
    run(this, options, layoutRoot, true);
    endEpoch();
    // This is not the box that the parent gave the node.
    if (this.#parent) markEdited(this.#parent, CHILDREN);
  }

  /** The border-box size that `layout(options)` would give. It moves no box. */
  measure(options: LayoutOptions = {}): Size {
    return run(this, options, measureRoot);
  }

  /** `measure(options).width`, without the work of finding the height. */
  measureWidth(options: LayoutOptions = {}): number {
    return run(this, options, measureRootWidth);
  }

  /**
   * The margins, borders, padding and limits in pixels, in a containing block of this size. An algorithm
   * can pass its `area` or its `request`. It needs no layout, and moves no box.
   */
  boxModel(within: ContainingBlock = {}): BoxModel {
    const height = within.definiteHeight === false ? undefined : within.height;
    return run(this, { width: within.width, height }, optionalParts.resolveBoxModel!);
  }

  /**
   * The nodes of this tree whose box, padding, border, scale, scroll area or hidden state changed
   * since the last call. The first call gives every node that has been laid out.
   */
  takeChanges(): LayoutNode[] {
    return takeChanges(rootOf(this));
  }

  /** The margin, border, padding and content boxes. Throws before the first layout. */
  boxSizes(): BoxSizes {
    return boxSizesOf(this.box);
  }

  /**
   * What can be scrolled to, relative to the padding box: its size is CSS's `scrollWidth` and
   * `scrollHeight`. Throws before the first layout.
   */
  scrollArea(): Rect {
    return optionalParts.scrollAreaOf!(this.box);
  }
}

/** The rare settings of a node that is about to have one changed. */
function restyled(node: LayoutNode) {
  markEdited(node, STYLE);
  return rareOf(node.box);
}

function checkChild(parent: LayoutNode, child: LayoutNode): void {
  if (!(child instanceof LayoutNode)) throw new TypeError('A child must be a LayoutNode.');
  // Only a node with children can be an ancestor, which spares the walk while a tree is built.
  const walk = child.children.length > 0;
  for (let node: LayoutNode | undefined = parent; node; node = walk ? node.parent : undefined) {
    if (node === child) throw new Error('A node cannot contain itself: that would be a cycle.');
  }
}
