export { dissolveMaterial } from './dissolve.js';
export { TextMaterial } from './material.js';
export type { TextMaterialOptions, Uniforms, UniformValue, Vec4 } from './material.js';
export { rainbowMaterial } from './rainbow.js';
export { waveMaterial } from './wave.js';
