// Carries edits from the nodes to their boxes. It visits only the paths that lead to an edit.
import { alignmentOf } from '../flex/alignment.js';
import { flexContent } from '../flex/flexbox.js';
import { optionalParts } from '../flex/optional-parts.js';
import {
  BOXLESS,
  BUSY,
  CHILDREN,
  CONTENT,
  DESCENDANT,
  HIDDEN,
  MOVED,
  NO_BOXES,
  PARENT_FOLLOWS_HEIGHT,
  PASSES_ABSOLUTES,
  PERCENT_BASIS,
  PLAIN_CROSS,
  RECEIVES_ABSOLUTES,
  REPLACED,
  REPORTED,
  ROOT_INHERITED,
  STEADY,
  STRETCHES_PICTURE,
  STYLE,
  VERTICAL,
  WIDTH_FOLLOWS_HEIGHT,
  WRAPS_COLUMNS,
} from '../tree/box.js';
import { EMPTY_STYLE, resolveFontSize } from '../tree/declared-style.js';
import { BoxEdges } from '../tree/edges.js';
import { asksTheSame, checked, leafContent, reportOnce } from '../tree/leaf.js';
import { forget } from '../tree/memo.js';
import { hasCustomAlgorithm } from './built-in.js';
import type { LayoutNode, NodeBox } from './node.js';

type NodeInherited = NodeBox['inherited'];

/** Layout recurses. This many levels fit on V8's default stack, even through a user's algorithm. */
const MAX_DEPTH = 400;

/** Throws, leaving every edit waiting, if the tree is too deep. */
export function buildBoxes(root: LayoutNode): void {
  if (root.box.edits) build(root.box, undefined, 1);
}

function sameInherited(a: NodeInherited, b: NodeInherited): boolean {
  return Object.keys(a).every((key) => a[key as never] === b[key as never]);
}

function inherit(box: NodeBox, outer: NodeInherited): NodeInherited {
  const { rare } = box;
  const { direction, fontSize, hidden } = box.node.declared.computed;
  const overrides = direction !== 'inherit' || fontSize !== EMPTY_STYLE.computed.fontSize;
  if (!rare && !hidden && !overrides) return outer;
  const remSize = rare?.remSize ?? outer.remSize;
  const own = {
    fontSize: resolveFontSize(fontSize, outer.fontSize, remSize),
    remSize,
    rtl: direction === 'inherit' ? outer.rtl : direction === 'rtl',
    hidden: hidden || outer.hidden,
    algorithm: rare?.algorithm ?? outer.algorithm,
    calculator: rare?.calculator ?? outer.calculator,
  };
  return [outer, box.inherited].find((known) => sameInherited(own, known)) ?? own;
}

/** CSS Display 3 §2.5: with `display: contents`, only what is inherited counts. A root keeps its box. */
const CONTENTS_STYLE = EMPTY_STYLE.with({ display: 'contents' }).computed;

function restyle(box: NodeBox, parent: NodeBox | undefined): void {
  box.inherited = inherit(box, parent?.inherited ?? ROOT_INHERITED);
  const style = box.node.declared.computedFor(box.inherited);
  const isContents = style.contents && parent && !style.hidden;
  box.style = isContents ? CONTENTS_STYLE : style;
  const { edges } = box.style;
  const scrollbars = isContents ? undefined : box.rare?.scrollbars;
  box.edges = scrollbars
    ? new BoxEdges(edges.margin, edges.border, edges.padding, scrollbars)
    : edges;
}

/** Returns whether the box left or joined the flow, or moved in it. */
function build(box: NodeBox, parent: NodeBox | undefined, depth: number): boolean {
  const { style: oldStyle, inherited: oldInherited, adapter: oldAdapter } = box;
  let { edits } = box;
  box.edits = 0;
  try {
    if (depth > MAX_DEPTH) throw tooDeep();
    if (edits & (STYLE | MOVED)) restyle(box, parent);
    if (box.inherited.calculator !== oldInherited.calculator) edits |= CONTENT;
    if (edits & CONTENT) box.traits &= ~REPORTED;
    box.traits &= HIDDEN | BUSY | REPORTED | STRETCHES_PICTURE;
    if (box.node.children.length > 0) buildContainer(box, edits, depth, oldInherited);
    else buildLeaf(box);
    // The content of a leaf stays, as an item with no style.
    if (hasContents(box) && !box.adapter) box.traits |= BOXLESS;
    if (box.adapter !== oldAdapter) edits |= CONTENT;
    const sameContent = box.adapter && !(edits & CONTENT) && box.inherited === oldInherited;
    if (!sameContent || !asksTheSame(box.style, oldStyle)) forget(box);
  } catch (error) {
    // Half of the work is done, so the next attempt starts this box from nothing.
    box.edits |= edits | STYLE | CHILDREN | MOVED;
    box.inherited = { ...box.inherited };
    throw error;
  }
  box.pending |= edits;
  if (parent) joinParent(box, parent);
  const { order, absolute, hidden, contents } = box.style;
  if (contents || oldStyle.contents) return true;
  return order !== oldStyle.order || absolute !== oldStyle.absolute || hidden !== oldStyle.hidden;
}

const hasContents = (box: NodeBox) => box.style === CONTENTS_STYLE && !box.inherited.hidden;

function tooDeep(): RangeError {
  return new RangeError(`Layout nodes are nested more than ${MAX_DEPTH} levels deep.`);
}

function buildContainer(
  box: NodeBox,
  edits: number,
  depth: number,
  oldInherited: NodeInherited,
): void {
  const { style, inherited } = box;
  const reinherit = inherited !== oldInherited;
  const rejoin = edits & (STYLE | MOVED);
  let regroup = reinherit || (edits & (CHILDREN | STYLE)) !== 0;
  let levels = 0;
  let childTraits = 0;
  for (const { box: child } of box.node.children) {
    if (reinherit || (rejoin && child.traits & STRETCHES_PICTURE)) child.edits |= STYLE;
    if (child.edits) regroup = build(child, box, depth + 1) || regroup;
    else if (rejoin) joinParent(child, box);
    if (child.levels > levels) levels = child.levels;
    childTraits |= child.traits;
  }
  if (depth + levels > MAX_DEPTH) throw tooDeep();
  box.levels = levels + 1;
  box.adapter = undefined;
  if (hasContents(box)) {
    box.items = box.others = NO_BOXES;
    box.content = undefined;
    box.ratio = 0;
    return;
  }
  if (regroup) groupChildren(box, (childTraits & BOXLESS) !== 0);
  if (childTraits & BOXLESS) for (const item of box.items) childTraits |= item.traits;

  const custom = hasCustomAlgorithm(box);
  box.content = custom ? optionalParts.customContent : flexContent;
  box.ratio = style.aspectRatio.value;
  if (style.flow.column && style.flow.wrap) box.traits |= WRAPS_COLUMNS | WIDTH_FOLLOWS_HEIGHT;
  if (custom || childTraits & PARENT_FOLLOWS_HEIGHT) box.traits |= WIDTH_FOLLOWS_HEIGHT;
  if (childTraits & PASSES_ABSOLUTES) box.traits |= RECEIVES_ABSOLUTES;
  if (!style.static || depth === 1) return;
  if (childTraits & PASSES_ABSOLUTES || box.others.some((child) => child.style.absolute))
    box.traits |= PASSES_ABSOLUTES;
}

const isInFlow = (box: NodeBox) =>
  !box.inherited.hidden && !box.style.absolute && !(box.traits & BOXLESS);

/** A box, and if it is boxless the children that it leaves to `container`. */
function withContents(box: NodeBox, container: NodeBox): NodeBox[] {
  if (!(box.traits & BOXLESS)) return [box];
  const children = box.node.children.map((child) => child.box);
  for (const child of children) joinParent(child, container);
  return [box].concat(children.flatMap((child) => withContents(child, container)));
}

/** Flexbox §4.1 and §5.4. */
function groupChildren(box: NodeBox, hasBoxless: boolean): void {
  let children = box.node.children.map((child) => child.box);
  if (hasBoxless) children = children.flatMap((child) => withContents(child, box));
  const items = children.every(isInFlow) ? children : children.filter(isInFlow);
  box.others = items === children ? NO_BOXES : children.filter((child) => !isInFlow(child));
  if (items.some((item) => item.style.order)) items.sort((a, b) => a.style.order - b.style.order);
  box.items = items;
}

function buildLeaf(box: NodeBox): void {
  const { node, inherited } = box;
  const { value, auto } = box.style.aspectRatio;
  box.items = box.others = NO_BOXES;
  box.levels = 1;
  box.ratio = value;
  box.adapter = box.content = undefined;
  if (inherited.hidden) return;
  try {
    const adapter = inherited.calculator ? inherited.calculator.adapterFor(node) : node.adapter;
    if (!adapter) return;
    const { aspectRatio, inlineAxis } = adapter;
    if (aspectRatio !== undefined && checked(box, 'aspectRatio', aspectRatio, 0, NaN) > 0) {
      box.traits |= REPLACED;
      if ((auto || !value) && !box.style.containsSize) box.ratio = aspectRatio;
    } else if (inlineAxis === 'vertical') {
      box.traits |= VERTICAL | WIDTH_FOLLOWS_HEIGHT;
    }
    box.adapter = adapter;
    box.content = leafContent;
  } catch (cause) {
    reportOnce(box, { kind: 'adapter-error', cause });
  }
}

/** Works out what depends on the styles of both a box and its parent. */
function joinParent(box: NodeBox, parent: NodeBox): void {
  const { width, height, relativeHeight, flexBasis, plainWidth, plainHeight } = box.style;
  const { column } = parent.style.flow;
  box.alignment = alignmentOf(box, parent);
  box.sizedFor = NaN;
  box.traits &= ~(STEADY | PLAIN_CROSS | PERCENT_BASIS | PARENT_FOLLOWS_HEIGHT);
  const basis = flexBasis !== 'auto' ? flexBasis : column ? height : width;
  if (typeof basis === 'object') box.traits |= PERCENT_BASIS;

  if (box.traits & REPLACED && height === 'stretch') {
    // Chromium keeps the first width that it finds around such a picture. Two levels of `auto` heights
    // below the root, that is mostly the one at an unknown height.
    const outer = parent.node.parent;
    parent.traits |= STRETCHES_PICTURE;
    if (outer?.parent && outer.box.style.height === 'auto' && parent.style.height === 'auto')
      return;
  }
  if (box.ratio || box.traits & (WIDTH_FOLLOWS_HEIGHT | REPLACED)) {
    const follows = relativeHeight || (!column && height === 'auto') || box.traits & VERTICAL;
    if (follows) box.traits |= PARENT_FOLLOWS_HEIGHT;
    return;
  }
  const fixedBasis = flexBasis === 'auto' || typeof flexBasis === 'number';
  if (!column || (fixedBasis && !relativeHeight)) box.traits |= STEADY;
  if (column ? plainWidth : plainHeight) box.traits |= PLAIN_CROSS;
}

/** Notes an edit on a node, and on its ancestors that there is one below them. */
export function markEdited(node: LayoutNode, edits: number): void {
  node.box.edits |= edits;
  for (let { parent } = node; parent && !parent.box.edits; parent = parent.parent) {
    parent.box.edits = DESCENDANT;
  }
}
