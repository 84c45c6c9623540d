import type { Outline } from '../font/outline.js';
import type { GlyphImage } from './atlas.js';
import { generateSdf, type FieldOptions } from './sdf.js';

/** A field of four bytes a texel, each holding the true distance. */
export function generateMsdf(outline: Outline, options: FieldOptions): GlyphImage {
  const image = generateSdf(outline, options);
  const data = new Uint8Array(image.data.length * 4).map((_, i) => image.data[i >> 2]!);
  return { ...image, data };
}
