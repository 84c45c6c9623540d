import { materialChanged, type TextMaterial } from '../../materials/material.js';

const rejections = new WeakMap<TextMaterial, Error>();

/** Notes that a material did not compile. Its texts report that, and are drawn plain. */
export function rejectMaterial(material: TextMaterial, log: string): void {
  if (rejections.has(material)) return;
  const problem = `The material "${material.name}" did not compile, so the text is drawn plain`;
  rejections.set(material, new Error(`${problem}:\n${log.replaceAll('\0', '').trim()}`));
  materialChanged(material);
}

export function rejectionOf(material: TextMaterial): Error | undefined {
  return rejections.get(material);
}
