// Compares the uniforms that a linked program reads with the values that its material has.
import { glslTypeOf, type TextMaterial } from '../../materials/material.js';
import { rejectMaterial } from '../list/rejected-materials.js';

/** `setter` completes the name of WebGL's `uniform…` function. */
export interface UniformType {
  readonly glsl: string;
  readonly length: number;
  readonly setter: string;
}

export interface ActiveUniform extends UniformType {
  readonly name: string;
  readonly location: WebGLUniformLocation | null;
}

const SCALARS = [
  ['FLOAT', 'float', '', 'f'],
  ['INT', 'int', 'i', 'i'],
  ['UNSIGNED_INT', 'uint', 'u', 'ui'],
  ['BOOL', 'bool', 'b', 'f'],
] as const;

const OTHER_SAMPLERS = {
  SAMPLER_3D: 'a sampler3D',
  SAMPLER_CUBE: 'a samplerCube',
  SAMPLER_2D_ARRAY: 'a sampler2DArray',
  SAMPLER_2D_SHADOW: 'a sampler2DShadow',
  INT_SAMPLER_2D: 'an isampler2D',
  UNSIGNED_INT_SAMPLER_2D: 'a usampler2D',
};

/** By the names of WebGL's constants. */
function uniformTypes(): Record<string, UniformType> {
  const types: Record<string, UniformType> = {
    SAMPLER_2D: { glsl: 'sampler2D', length: 1, setter: '1iv' },
  };
  for (const [constant, glsl, prefix, suffix] of SCALARS) {
    types[constant] = { glsl, length: 1, setter: `1${suffix}v` };
    for (const length of [2, 3, 4]) {
      const setter = `${length}${suffix}v`;
      types[`${constant}_VEC${length}`] = { glsl: `${prefix}vec${length}`, length, setter };
    }
  }
  for (const columns of [2, 3, 4]) {
    for (const rows of [2, 3, 4]) {
      const shape = columns === rows ? rows : `${columns}x${rows}`;
      const setter = `Matrix${shape}fv`;
      types[`FLOAT_MAT${shape}`] = { glsl: `mat${shape}`, length: columns * rows, setter };
    }
  }
  return types;
}

function lookUp<Entry>(gl: object, table: Record<string, Entry>, type: number): Entry | undefined {
  return Object.entries(table).find(([name]) => Reflect.get(gl, name) === type)?.[1];
}

/**
 * The material's uniforms that the program reads. If a value does not suit, it rejects the material
 * and gives undefined. `hostSamplers` are those that the renderer fills.
 */
export function activeUniformsOf(
  gl: WebGL2RenderingContext,
  program: WebGLProgram,
  material: TextMaterial,
  hostSamplers: readonly string[],
): ActiveUniform[] | undefined {
  if (gl.getProgramParameter(program, gl.ACTIVE_UNIFORM_BLOCKS)) {
    rejectMaterial(material, 'It has a uniform block. Declare each uniform by itself.');
    return undefined;
  }
  const types = uniformTypes();
  const active: ActiveUniform[] = [];
  const count = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) as number;
  for (let index = 0; index < count; index++) {
    const info = gl.getActiveUniform(program, index);
    if (!info || hostSamplers.includes(info.name)) continue;
    const name = info.name.replace(/\[0]$/, '');
    const type = lookUp(gl, types, info.type);
    const value: unknown = material.uniforms[name];
    const other = lookUp(gl, OTHER_SAMPLERS, info.type) ?? 'another kind of sampler';
    const problem = type
      ? mismatchOf(type, name !== info.name, value)
      : `is ${other}, and a material takes only sampler2D`;
    if (problem) {
      rejectMaterial(material, `The uniform "${name}" ${problem}.`);
      return undefined;
    }
    if (value !== undefined)
      active.push({ ...type!, name, location: gl.getUniformLocation(program, name) });
  }
  return active;
}

function mismatchOf(type: UniformType, isArray: boolean, value: unknown): string | undefined {
  const { glsl, length } = type;
  const isSampler = glsl === 'sampler2D';
  if (isSampler && isArray) return 'is an array of samplers. Declare each by itself';
  // Any other uniform with no value is 0, as in GLSL.
  if (value === undefined) return isSampler ? 'is a sampler2D with no value' : undefined;
  const given = glslTypeOf(value)!;
  const count = Array.isArray(value) ? value.length : 1;
  const fits = isArray ? count > 1 && count % length === 0 : count === length;
  if (fits && isSampler === (given === 'sampler2D')) return undefined;
  const kind = given === 'sampler2D' ? 'texture' : given;
  return `is declared as ${glsl}${isArray ? '[]' : ''}, and its value is a ${kind}`;
}
