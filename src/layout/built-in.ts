// Tells the built-in path from a user's algorithm.
import { algorithmOf } from '../tree/box.js';
import type { LayoutAlgorithm } from './extensions.js';
import type { NodeBox } from './node.js';

/** The exported `flexbox`. It gets its methods there, since only a user's own algorithm calls them. */
export const FLEXBOX = {} as LayoutAlgorithm;

export const hasCustomAlgorithm = (box: NodeBox): boolean =>
  (algorithmOf(box) ?? FLEXBOX) !== FLEXBOX;
