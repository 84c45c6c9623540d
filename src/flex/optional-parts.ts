import type { Content } from '../tree/box.js';
import type { overflowOf, scrollAreaOf } from '../tree/overflow.js';
import type { positionAbsolute } from './absolute.js';
import type { resolveBoxModel } from './box-model.js';

interface OptionalParts {
  positionAbsolute: typeof positionAbsolute;
  overflowOf: typeof overflowOf;
  scrollAreaOf: typeof scrollAreaOf;
  resolveBoxModel: typeof resolveBoxModel;
  /** Runs a user's algorithm. */
  customContent: Content;
}

/**
 * What a page of plain flex items can do without. Every entry fills it in by importing
 * `layout/all-parts.ts`, but for those of `<flex-root>` and `<flex-item>` alone, which load that on demand.
 */
export const optionalParts: Partial<OptionalParts> = {};
