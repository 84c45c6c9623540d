export { dissolveMaterial } from './dissolve.js';
export { TextMaterial } from './material.js';
export type { TextMaterialOptions, Uniforms, UniformValue, Vec4 } from './material.js';
export type { MaterialUniforms, TexturedMaterialOptions } from './material.js';
export type {
  TextureFilter,
  TextureOptions,
  TextureSource,
  TextureUniform,
  TextureWrap,
} from './texture-uniform.js';
export { rainbowMaterial } from './rainbow.js';
export { waveMaterial } from './wave.js';
