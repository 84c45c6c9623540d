// Takes: a user's GLSL and its uniforms.
// Gives: a checked `TextMaterial`, which tells its texts when it changes. Three are built in.
import type { TextureUniform } from './texture-uniform.js';

export type Vec4 = readonly [x: number, y: number, z: number, w: number];

/** A `float`, a `bool`, or by its length a `vec2`, `vec3`, `vec4`, `mat3` or `mat4`. */
export type UniformValue = number | boolean | readonly number[];
export type Uniforms = Record<string, UniformValue>;
/** Uniforms that may have textures among them. Any `Uniforms` can be given this type. */
export type MaterialUniforms = Record<string, UniformValue | TextureUniform>;

export interface TextMaterialOptions {
  /** What error messages call it. */
  readonly name?: string;
  /** GLSL ES 3.00 that defines `vec4 shade(Glyph glyph)`: sRGB, and alpha not multiplied in. */
  readonly fragment?: string;
  /** GLSL ES 3.00 that defines `vec2 displace(Glyph glyph)`: how many pixels a corner moves. */
  readonly vertex?: string;
  /** First values. Each is declared for both stages, unless the GLSL declares it. */
  readonly uniforms?: Readonly<Uniforms>;
  /** How many ems past a glyph's ink `shade` may draw. More costs fill rate. */
  readonly padding?: number;
  /** How many ems `displace` may move a corner. The page leaves that much room around the text. */
  readonly displacement?: number;
}

export interface TexturedMaterialOptions extends Omit<TextMaterialOptions, 'uniforms'> {
  /** First values. A texture is declared as a `sampler2D`, unless the GLSL declares it. */
  readonly uniforms?: Readonly<MaterialUniforms>;
}

/** A material with the uniforms that one modifier draws it with. */
export interface MaterialInstance {
  readonly material: TextMaterial;
  readonly uniforms: Uniforms;
}

/** @internal Told of a set of uniforms, a modifier or a material that has changed, in order. */
export const materialListeners: ((changed: object, uniform?: string) => void)[] = [];

/** @internal */
export function materialChanged(changed: object, uniform?: string): void {
  for (const listener of materialListeners) listener(changed, uniform);
}

const TYPES: Record<number, string> = { 2: 'vec2', 3: 'vec3', 4: 'vec4', 9: 'mat3', 16: 'mat4' };

/** @internal The GLSL type of a value, if it has one. Textures are checked as they are drawn. */
export function glslTypeOf(value: unknown): string | undefined {
  if (typeof value === 'boolean') return 'bool';
  if (Array.isArray(value)) return value.every(Number.isFinite) ? TYPES[value.length] : undefined;
  if (typeof value === 'object') return 'sampler2D';
  return Number.isFinite(value) ? 'float' : undefined;
}

/** @internal A copy that repaints its texts when a value is assigned, and takes no new names. */
export function liveUniforms(values: Readonly<MaterialUniforms>): Uniforms {
  const uniforms: Uniforms = {};
  for (const [name, first] of Object.entries(values)) {
    const type = glslTypeOf(first);
    const checked = (value: unknown): unknown => {
      if (type && glslTypeOf(value) === type) {
        return Array.isArray(value) ? Object.freeze([...(value as number[])]) : value;
      }
      const wanted = type ?? 'number, boolean, vector, matrix or texture';
      throw new TypeError(`The uniform "${name}" must be a ${wanted}, not ${String(value)}.`);
    };
    let current = checked(first);
    Object.defineProperty(uniforms, name, {
      enumerable: true,
      get: () => current,
      set(value: unknown) {
        current = checked(value);
        materialChanged(uniforms, name);
      },
    });
  }
  return Object.seal(uniforms);
}

/** @internal */
export function checkEms(name: string, ems: number): number {
  if (Number.isFinite(ems) && ems >= 0) return ems;
  throw new RangeError(`${name} must be a number of ems, 0 or more, not ${String(ems)}.`);
}

/** A shader for text. A `MaterialModifier` applies it to a range, in the page and in three.js. */
export class TextMaterial {
  declare readonly name: string;
  declare readonly fragment: string;
  declare readonly vertex: string;
  /** Assigning to one repaints the texts that share it, with no layout. */
  declare readonly uniforms: Uniforms;
  declare readonly padding: number;
  declare readonly displacement: number;
  /** Whether it reads `glyph.time`, and so is drawn on every frame while it is on screen. */
  declare readonly isAnimated: boolean;

  constructor(options: TextMaterialOptions);
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- The first is the released one.
  constructor(options: TexturedMaterialOptions);
  constructor(options: TexturedMaterialOptions) {
    const {
      name = 'unnamed',
      fragment = '',
      vertex = '',
      uniforms = {},
      padding,
      displacement,
    } = options;
    if (typeof fragment !== 'string' || typeof vertex !== 'string' || !(fragment || vertex)) {
      throw new TypeError('A TextMaterial needs GLSL, as a string, in `fragment` or `vertex`.');
    }
    this.name = name;
    this.fragment = fragment;
    this.vertex = vertex;
    this.uniforms = liveUniforms(uniforms);
    this.padding = checkEms('padding', padding ?? 0);
    this.displacement = checkEms('displacement', displacement ?? (vertex ? 0.5 : 0));
    this.isAnimated = /\.\s*time\b/.test(fragment + vertex);
  }
}
