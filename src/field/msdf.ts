import type { Outline } from '../font/faces/outline.js';
import type { GlyphImage } from './atlas.js';
import { findCorners } from './corners.js';
import { Creases } from './creases.js';
import { measureDistances, toByte } from './distances.js';
import { gridAround } from './grid.js';
import { Mitre } from './mitres.js';
import { Region } from './region.js';
import { checkArguments, shapeOf, type FieldOptions, type Shape } from './shape.js';

/**
 * The multi-channel distance field of an outline, four bytes a texel, each on the scale of
 * `generateSdf`. After filtering, the median of red, green and blue is a distance that keeps corners
 * sharp and mitres them, up to CSS's limit of 4. Alpha is the true distance, for soft effects. The
 * image has room for the mitres, so its margin may be more than `spread`.
 */
export function generateMsdf(outline: Outline, options: FieldOptions): GlyphImage {
  checkArguments(outline, options);
  return msdfOf(shapeOf(outline, options.scale), options.spread);
}

/** @internal */
export function msdfOf(shape: Shape, spread: number): GlyphImage {
  const corners = findCorners(shape.boundary);
  const mitres = corners.list.map((corner) => new Mitre(corner));
  const tips = mitres.flatMap((mitre) => mitre.tips(spread));
  const grid = gridAround(shape.contours, spread, tips);

  const distances = measureDistances(shape, grid, spread);
  const { values } = distances;
  const data = new Uint8Array(values.length * 4);
  writeAlpha(data, values, spread);

  const region = new Region(grid);
  for (const mitre of mitres) mitre.applyTo(distances, region, spread);
  writeColors(data, values, spread);

  const creases = new Creases(distances, shape.boundary, corners.places);
  for (const texel of creases.texels) {
    const offsets = creases.offsets[texel];
    for (let channel = 0; offsets && channel < 3; channel++) {
      data[texel * 4 + channel] = toByte(values[texel]! + offsets[channel]!, spread);
    }
  }
  return { ...grid, data };
}

function writeAlpha(data: Uint8Array, values: Float32Array, spread: number): void {
  for (let i = 0; i < values.length; i++) data[i * 4 + 3] = toByte(values[i]!, spread);
}

function writeColors(data: Uint8Array, values: Float32Array, spread: number): void {
  for (let i = 0; i < values.length; i++) {
    data[i * 4] = data[i * 4 + 1] = data[i * 4 + 2] = toByte(values[i]!, spread);
  }
}
