// Tracks the boxes that layout changed. Nothing is kept for a tree that never asks.
import type { Box } from './box.js';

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
