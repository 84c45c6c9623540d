// The parts of layout that a user can supply: adapters, the calculator and the algorithm.
import type { Rect, Size } from '../common/rects.js';
import type { LayoutNode } from './node.js';

export type AvailableSpace = number | 'min-content' | 'max-content';

export interface Scale {
  x: number;
  y: number;
  z: number;
}

/** A question about content. All lengths are content-box pixels. */
export interface MeasureRequest {
  /** Set when that axis is already settled. */
  width?: number | undefined;
  height?: number | undefined;
  availableWidth: AvailableSpace;
  availableHeight: AvailableSpace;
  /** The node's own fixed limits. Layout applies these, and those in percent, to any answer. */
  minWidth: number;
  maxWidth: number;
  minHeight: number;
  maxHeight: number;
  /** Whether the baselines of this answer will be used. If not, they can be left out. */
  needsBaseline: boolean;
}

export interface MeasureResult extends Size {
  /** From the top of the content to its first baseline. */
  baseline?: number | undefined;
  /** Defaults to `baseline`. */
  lastBaseline?: number | undefined;
}

/** Sizes the content of a node that has no children. */
export interface ContentAdapter {
  /** Answers are kept until `contentSizeChanged()`. */
  measure(request: MeasureRequest): MeasureResult;
  /** Width over height. With one, the node is sized as an `<img>` is. */
  readonly aspectRatio?: number | undefined;
  /** The axis along which lines of content run. Defaults to horizontal. */
  readonly inlineAxis?: 'horizontal' | 'vertical' | undefined;
  /** Told the final content size when it or the content changes. The answer is `node.scale`. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- answering is optional
  resize?(size: Size): number | Partial<Scale> | void;
}

/** Decides how the leaves of a subtree are measured. */
export interface ContentSizeCalculator {
  /** Asked when a node with no children is new or has changed. Undefined leaves it empty. */
  adapterFor(node: LayoutNode): ContentAdapter | undefined;
  /** Forget whatever is cached for this node. */
  purge?(node: LayoutNode): void;
}

/** How a node is sized from outside. */
export interface LayoutOptions {
  /** The available space, and the base of percentages. Each defaults to `max-content`. */
  width?: AvailableSpace | undefined;
  height?: AvailableSpace | undefined;
  /** The size of the border box, whatever the style says. */
  forcedWidth?: number | undefined;
  forcedHeight?: number | undefined;
  /** Whether children's percentages resolve against `forcedHeight`. Defaults to true. */
  definiteHeight?: boolean | undefined;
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
