// Walks over a tree of nodes.
import { BOXLESS, rareOf } from '../tree/box.js';
import type { LayoutNode } from './node.js';

export function rootOf(node: LayoutNode): LayoutNode {
  while (node.parent) node = node.parent;
  return node;
}

/** The node that lays this one out: the nearest above it that has a box. */
export function containerAbove({ parent }: LayoutNode): LayoutNode | undefined {
  return parent && parent.box.traits & BOXLESS ? containerAbove(parent) : parent;
}

/** Parents before children, and without recursion, since the depth may be past the limit. */
export function subtreeOf(node: LayoutNode): LayoutNode[] {
  const nodes = [node];
  for (const { children } of nodes) for (const child of children) nodes.push(child);
  return nodes;
}

/** Empties the list that layout has recorded changes in, or starts one. */
export function takeChanges(root: LayoutNode): LayoutNode[] {
  const rare = rareOf(root.box);
  const list = rare.changes;
  rare.changes ??= [];
  if (!list) return subtreeOf(root).filter((node) => node.box.placedEdges);
  const changed = [];
  for (const box of list.splice(0)) {
    if (box.queue !== list) continue;
    box.queue = undefined;
    if (rootOf(box.node) === root) changed.push(box.node);
  }
  return changed;
}
