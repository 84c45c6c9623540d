// Tells the built-in path from a user's extensions.
import { algorithmOf } from '../tree/box.js';
import type { ContentSizeCalculator, LayoutAlgorithm } from './extensions.js';
import type { NodeBox } from './node.js';

/** The exported `flexbox`. It gets its methods there, since only a user's own algorithm calls them. */
export const FLEXBOX = {} as LayoutAlgorithm;

/** A nested root is independent: it does not inherit the calculator of the root around it. */
export const OWN_ADAPTERS: ContentSizeCalculator = { adapterFor: (node) => node.adapter };

export const hasCustomAlgorithm = (box: NodeBox): boolean =>
  (algorithmOf(box) ?? FLEXBOX) !== FLEXBOX;
