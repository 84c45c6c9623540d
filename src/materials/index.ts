export { MaterialModifier } from '../markup/modifiers/material.js';
export type {
  GlyphData,
  GlyphDataWriter,
  MaterialGlyph,
  MaterialModifierOptions,
  MaterialRenderOrder,
} from '../markup/modifiers/material.js';
export { dissolveMaterial } from './dissolve.js';
export { TextMaterial } from './material.js';
export type { TextMaterialOptions, Uniforms, UniformValue, Vec4 } from './material.js';
export { rainbowMaterial } from './rainbow.js';
export { waveMaterial } from './wave.js';
