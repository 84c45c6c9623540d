import { materialChanged, type TextMaterial } from '../../materials/material.js';
import type { AppearanceRun } from '../../text-style/appearance.js';
import { rejections } from './rejections.js';

export { rejectionOf } from './rejections.js';

export function materialProblem({ name }: TextMaterial, cause: string): string {
  return `The material "${name}" cannot be drawn, so the text is plain. ${cause}`;
}

/** Notes that a material can never be drawn. Its texts report that, and are drawn plain. */
export function rejectMaterial(material: TextMaterial, cause: string): void {
  if (rejections.has(material)) return;
  rejections.set(material, new Error(materialProblem(material, cause.replaceAll('\0', '').trim())));
  materialChanged(material);
}

/** The same runs with the text of some material modifiers plain. */
export function withoutMaterials(
  runs: readonly AppearanceRun[],
  modifiers: readonly object[],
): AppearanceRun[] {
  return runs.map((run) => {
    const materials = run.appearance.materials?.filter((use) => !modifiers.includes(use.modifier));
    return { ...run, appearance: { ...run.appearance, materials } };
  });
}
