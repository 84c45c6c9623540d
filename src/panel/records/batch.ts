import type { MaterialInstance } from '../../materials/material.js';
import type { Picture } from '../content/pictures.js';

/** One draw call. */
export interface Batch {
  /** Its instances, counted from the start of the order. */
  readonly first: number;
  count: number;
  readonly pictures: Picture[];
  /** Whether it has more than glyphs. */
  hasShapes: boolean;
  readonly material: MaterialInstance | undefined;
  /** Whether it draws no colour, and only hides what lies behind the panel. */
  readonly isDepth: boolean;
}

/** The instances of a group that lies within one batch, and some to spare. */
export interface Slot {
  readonly batch: Batch;
  readonly first: number;
  readonly count: number;
}
