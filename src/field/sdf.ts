import type { Outline } from '../font/faces/outline.js';
import type { GlyphImage } from './atlas.js';
import { measureDistances, toByte } from './distances.js';
import { gridAround } from './grid.js';
import { checkArguments, shapeOf, type FieldOptions, type Shape } from './shape.js';

export type { FieldOptions };

/**
 * The signed distance field of an outline, one byte a texel: 0 is `spread` outside the edge, 255 is
 * `spread` inside, and the edge lies halfway. An outline with no ink gives an image of no size.
 */
export function generateSdf(outline: Outline, options: FieldOptions): GlyphImage {
  checkArguments(outline, options);
  return sdfOf(shapeOf(outline, options.scale), options.spread);
}

/** @internal */
export function sdfOf(shape: Shape, spread: number): GlyphImage {
  const { grid, values } = measureDistances(shape, gridAround(shape.contours, spread), spread);
  const data = new Uint8Array(values.length);
  for (let texel = 0; texel < data.length; texel++) data[texel] = toByte(values[texel]!, spread);
  return { ...grid, data };
}
