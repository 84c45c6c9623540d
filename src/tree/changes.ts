// Tracks the boxes that layout changed. Nothing is kept for a tree that never asks.
import type { LayoutNode } from '../layout/node.js';
import { rareOf, type Box } from './box.js';

/** The list of the tree being laid out. */
let current: Box[] | undefined;

/** Directs changes to `list`. Returns the list before, since layouts of different trees nest. */
export function recordChangesIn(list: Box[] | undefined): Box[] | undefined {
  const before = current;
  current = list;
  return before;
}

export function isRecording(): boolean {
  return current !== undefined;
}

export function recordChange(box: Box): void {
  if (!current || box.queue === current) return;
  box.queue = current;
  current.push(box);
}

export function rootOf(node: LayoutNode): LayoutNode {
  while (node.parent) node = node.parent;
  return node;
}

/** Parents before children, and without recursion, since the depth may be past the limit. */
export function subtreeOf(node: LayoutNode): LayoutNode[] {
  const nodes = [node];
  for (const { children } of nodes) for (const child of children) nodes.push(child);
  return nodes;
}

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
