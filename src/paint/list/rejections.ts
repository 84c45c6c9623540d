// Apart from rejected-materials.ts, so that listing a text loads none of the materials' code.
import type { TextMaterial } from '../../materials/material.js';

/** Why each material that can never be drawn cannot. */
export const rejections = new WeakMap<TextMaterial, Error>();

export function rejectionOf(material: TextMaterial): Error | undefined {
  return rejections.get(material);
}
