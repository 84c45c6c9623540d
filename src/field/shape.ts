import type { Outline } from '../font/faces/outline.js';
import { boundaryOf } from './boundary.js';
import type { Edge } from './edge.js';
import { flatten } from './flatten.js';

export interface FieldOptions {
  /** Texels per font unit. */
  readonly scale: number;
  /** How far the field reaches to either side of the edge, in texels. */
  readonly spread: number;
}

/** An outline in straight edges, at the scale of a field. */
export interface Shape {
  /** As the font has them. They tell inside from outside. */
  readonly contours: readonly Edge[];
  /** Where ink meets blank, with the ink on the right. Distances are measured to these. */
  readonly boundary: readonly Edge[];
}

export function shapeOf(outline: Outline, scale: number): Shape {
  const contours = flatten(outline, scale);
  return { contours, boundary: boundaryOf(contours) };
}

/** Throws if a caller's arguments can give no field. */
export function checkArguments(outline: Outline, options: FieldOptions): void {
  for (const name of ['scale', 'spread'] as const) {
    const value = options[name];
    if (Number.isFinite(value) && value > 0) continue;
    throw new RangeError(`A distance field's ${name} must be a number above 0, not ${value}.`);
  }
  if (!outline.coordinates.every(Number.isFinite)) {
    throw new RangeError('An outline for a distance field has a coordinate that is not finite.');
  }
}
