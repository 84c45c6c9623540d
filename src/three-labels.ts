// The part of `glyphframe/three` that needs no element. It is built apart, so that a bundler can leave the rest out.
export type { LabelAnchor } from './label/anchors.js';
export type { LabelColor } from './label/colors.js';
export type { LabelFont, LabelGlow, LabelOutline, LabelShadow } from './label/properties.js';
export { MaterialModifier } from './markup/modifiers/material.js';
export {
  dissolveMaterial,
  rainbowMaterial,
  TextMaterial,
  waveMaterial,
} from './materials/index.js';
export { LabelGroup, type LabelGroupOptions } from './three/labels/label-group.js';
export {
  Label,
  type LabelEventMap,
  type LabelIntersection,
  type LabelOptions,
} from './three/labels/label.js';
