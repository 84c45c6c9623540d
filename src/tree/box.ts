// Takes: styles as users write them, and the content of leaves.
// Gives: boxes with computed styles and cached sizes, for an algorithm to lay out.
import type { Edges } from '../common/rects.js';
import type { ComputedStyle } from './computed-style.js';
import type { ContentAdapter, Scale } from './content-adapter.js';
import { DEFAULT_FONT_SIZE, EMPTY_STYLE } from './declared-style.js';
import { NO_EDGES, type BoxEdges, type Sides } from './edges.js';
import { pack, Packed } from './packed.js';
import type { ProblemDetails } from './problem-details.js';

/** What a box carries for the node that it stands for. The algorithms look into none of it. */
export interface Carried {
  node: { report(details: ProblemDetails): void };
  algorithm: unknown;
  calculator: unknown;
}

/** What passes from a node to its descendants. Nodes share one until something is overridden. */
export interface Inherited<Types extends Carried = Carried> {
  readonly fontSize: number;
  readonly remSize: number;
  readonly rtl: boolean;
  readonly hidden: boolean;
  readonly algorithm: Types['algorithm'] | undefined;
  readonly calculator: Types['calculator'] | undefined;
}

export const ROOT_INHERITED: Inherited<never> = {
  fontSize: DEFAULT_FONT_SIZE,
  remSize: DEFAULT_FONT_SIZE,
  rtl: false,
  hidden: false,
  algorithm: undefined,
  calculator: undefined,
};

/**
 * What is inside a box: flex items, an adapter's content, or a user's algorithm. Sizes are of the
 * content box. `definite` is the height that percentages resolve against, or NaN. `limit` is the
 * height at which a column wraps.
 */
export interface Content {
  width(box: Box, max: boolean, definite: number, limit: number): number;
  height(box: Box, width: number, definite: number, limit: number): number;
  /** From the top of the content box; NaN if there is none. */
  baseline(box: Box, area: Area, last: boolean): number;
  arrange(box: Box, area: Area): void;
}

/** A content box whose size is settled. */
export interface Area {
  width: number;
  height: number;
  definite: number;
  limit: number;
}

/** Where an item sits in its line. Start and end are the container's, before any reversal. */
export type ItemAlignment = 'start' | 'end' | 'center' | 'stretch' | 'baseline' | 'last baseline';

// Bits for what was edited since a box was last built.
export const DESCENDANT = 1;
export const STYLE = 2;
export const CHILDREN = 4;
export const CONTENT = 8;
export const MOVED = 16;
/** Only ever pending: children are to be placed again, here or further down. */
export const REARRANGED = 32;

// Bits for a box's traits.
/** Sized as an image is. */
export const REPLACED = 1;
/** Its lines of content run down. */
export const VERTICAL = 2;
/** The width of its content depends on its height. */
export const WIDTH_FOLLOWS_HEIGHT = 4;
/** It passes that dependence on to its parent. */
export const PARENT_FOLLOWS_HEIGHT = 8;
/** A column that wraps. */
export const WRAPS_COLUMNS = 16;
/** Its base size and limits depend on the container's width alone, and can be kept. */
export const STEADY = 32;
/** Its cross size is a number or `auto`, with no limits, and can be kept too. */
export const PLAIN_CROSS = 64;
/** Its base size is a percentage. */
export const PERCENT_BASIS = 128;
/** The last layout hid it. */
export const HIDDEN = 256;
/** A problem with its content was reported; one is enough. */
export const REPORTED = 512;
/** A layout or a measurement started here and is running. */
export const BUSY = 1024;
/** A user's algorithm is working on its items. */
export const DELEGATING = 2048;
/** It has `display: contents`, and no box. Its children are among those of the container around it. */
export const BOXLESS = 4096;
/** It is static, and holds absolute boxes that a box further out places. */
export const PASSES_ABSOLUTES = 8192;
/** One of its items does. */
export const RECEIVES_ABSOLUTES = 16384;
/** One of its items is, or has been, a picture with `height: stretch`. */
export const STRETCHES_PICTURE = 32768;

export const NO_BOXES: readonly never[] = [];

/**
 * A node as layout sees it. Edits reach it only between layouts, in `buildBoxes`, so editing a node
 * during a layout cannot disturb that layout.
 */
export class Box<Types extends Carried = Carried> extends Packed {
  edits = STYLE | CHILDREN | CONTENT | MOVED;
  /** The edits that were built but are not yet laid out. */
  pending = 0;
  style: ComputedStyle = EMPTY_STYLE.computed;
  inherited: Inherited<Types> = ROOT_INHERITED;
  /** Undefined when there is nothing inside. */
  content: Content | undefined;
  adapter: ContentAdapter | undefined;
  /** The children in the flow, in `order`. */
  items: readonly Box<Types>[] = NO_BOXES;
  /** The children that are absolute, hidden or boxless. */
  others: readonly Box<Types>[] = NO_BOXES;
  /** How many levels the subtree has. */
  levels = 1;
  /** Width over height, from the style or the content; 0 for none. */
  ratio = 0;
  /** Bits such as `REPLACED`. */
  traits = 0;
  /** With percentages resolved for the question being asked. */
  edges = NO_EDGES;

  // The most common answers about the content; NaN until asked. The rest are in `memo`.
  declare minContentWidth: number;
  declare maxContentWidth: number;
  declare maxContentHeight: number;
  declare measuredWidth: number;
  declare measuredHeight: number;
  /** The layout that last stored an answer. */
  epoch = 0;
  memo: number[] | undefined;

  // The box as a flex item, in border-box sizes. Only the parent's algorithm writes these.
  alignment: ItemAlignment = 'stretch';
  /** The container's width when the base size and its limits were found. */
  declare sizedFor: number;
  declare baseSize: number;
  declare minMainSize: number;
  declare maxMainSize: number;
  declare mainSize: number;
  /** Before stretching. */
  declare crossSize: number;
  /** The main size when `crossSize` was found, if it can be kept. */
  declare crossSizedFor: number;
  definiteBasis = false;
  /** Whether `minMainSize` still lacks the automatic minimum. */
  minimumDeferred = false;
  frozen = false;

  // The result of the last layout.
  declare x: number;
  declare y: number;
  declare width: number;
  declare height: number;
  declare placedDefinite: number;
  /** Undefined before the first layout. */
  placedEdges: BoxEdges | undefined;
  rare: Rare<Types> | undefined;
  /** The list of changes that this box is waiting in. */
  queue: Box[] | undefined;

  constructor(readonly node: Types['node']) {
    super();
    this.x = this.y = this.width = this.height = 0;
  }
}

// The marks let the build shorten these strings with the fields that they name.
pack(Box.prototype, [
  /* @__KEY__ */ 'minContentWidth',
  /* @__KEY__ */ 'maxContentWidth',
  /* @__KEY__ */ 'maxContentHeight',
  /* @__KEY__ */ 'measuredWidth',
  /* @__KEY__ */ 'measuredHeight',
  /* @__KEY__ */ 'sizedFor',
  /* @__KEY__ */ 'baseSize',
  /* @__KEY__ */ 'minMainSize',
  /* @__KEY__ */ 'maxMainSize',
  /* @__KEY__ */ 'mainSize',
  /* @__KEY__ */ 'crossSize',
  /* @__KEY__ */ 'crossSizedFor',
  /* @__KEY__ */ 'x',
  /* @__KEY__ */ 'y',
  /* @__KEY__ */ 'width',
  /* @__KEY__ */ 'height',
  /* @__KEY__ */ 'placedDefinite',
]);

export function algorithmOf<Types extends Carried>(
  box: Box<Types>,
): Types['algorithm'] | undefined {
  return box.rare?.ownAlgorithm ?? box.inherited.algorithm;
}

/** Visits the absolute boxes that a box contains, each with its parent and where that lies in the box. */
export function eachAbsolute(
  box: Box,
  visit: (absolute: Box, parent: Box, x: number, y: number) => void,
  x = 0,
  y = 0,
): void {
  for (const child of box.others) {
    if (child.style.absolute && !child.inherited.hidden) visit(child, box, x, y);
  }
  if (!(box.traits & RECEIVES_ABSOLUTES)) return;
  for (const item of box.items) {
    if (item.traits & PASSES_ABSOLUTES) eachAbsolute(item, visit, x + item.x, y + item.y);
  }
}

/** What few boxes need, kept apart so that the others stay small. */
export class Rare<Types extends Carried> {
  // Set on the node.
  algorithm: Types['algorithm'] | undefined;
  ownAlgorithm: Types['algorithm'] | undefined;
  calculator: Types['calculator'] | undefined;
  remSize: number | undefined;
  scrollbars: Sides | undefined;

  // Written by layout.
  placedLimit = NaN;
  scale: Scale | undefined;
  /** How far the content reaches, from the border box's top left corner. */
  overflow: Edges | undefined;
  /** On a root: the boxes that changed, once someone has asked for them. */
  changes: Box<Types>[] | undefined;
}

export function rareOf<Types extends Carried>(box: Box<Types>): Rare<Types> {
  return (box.rare ??= new Rare<Types>());
}
