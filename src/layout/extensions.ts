// The parts of layout that a user can supply, beside adapters: the calculator and the algorithm.
import type { Rect, Size } from '../common/rects.js';
import type { ContentAdapter, MeasureRequest, MeasureResult } from '../tree/content-adapter.js';
import type { LayoutNode } from './node.js';

/** Decides how the leaves of a subtree are measured. */
export interface ContentSizeCalculator {
  /** Asked when a node with no children is new or has changed. Undefined leaves it empty. */
  adapterFor(node: LayoutNode): ContentAdapter | undefined;
  /** Forget whatever is cached for this node. */
  purge?(node: LayoutNode): void;
}

/** Where an item's border box goes in the content box. A size left out is the item's own. */
export interface Placement extends Partial<Rect> {
  /** Whether the percentages of the item's children resolve against `height`. Defaults to true. */
  definiteHeight?: boolean;
  /** @internal What the item is sized in, where that is not the content box. */
  within?: Size;
}

/** The content box that an algorithm fills. */
export interface LayoutArea extends Readonly<Size> {
  /** Whether percentages resolve against `height`. */
  readonly definiteHeight: boolean;
  /** Lays out an item's subtree. An item that is never placed goes to the top left. */
  place(item: LayoutNode, placement: Placement): void;
}

/**
 * Sizes and places children. `items` are the children of `node` that are neither hidden nor
 * absolute, sorted by `order`; `item.measure()` gives their sizes.
 */
export interface LayoutAlgorithm {
  measure(items: readonly LayoutNode[], request: MeasureRequest, node: LayoutNode): MeasureResult;
  arrange(items: readonly LayoutNode[], area: LayoutArea, node: LayoutNode): void;
}
