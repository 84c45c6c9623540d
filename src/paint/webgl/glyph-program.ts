// The page's wrapping of the shared GLSL: pictures lie side by side, each clipped to its place.
import { glslTypeOf, type TextMaterial, type Uniforms } from '../../materials/material.js';
import { clearGlErrors, takeGlError } from '../gpu/gl-errors.js';
import { ATTRIBUTES, MATERIAL_ATTRIBUTES } from '../gpu/instances.js';
import { fragmentGlsl, needsUniformChecks, vertexGlsl } from '../gpu/shaders.js';
import { materialTime } from '../list/material-clock.js';
import { rejectMaterial } from '../list/rejected-materials.js';
import { linkProgram } from './link-program.js';

/**
 * They come before the shared attributes. In device pixels, `gfPlace` is where the text's origin
 * goes and the size of a CSS pixel, and `gfClip` the picture's left, top, right and bottom.
 */
export const PAGE_ATTRIBUTES = ['gfPlace', 'gfClip'];

export const attributesOf = (material: TextMaterial | undefined): string[] => [
  ...PAGE_ATTRIBUTES,
  ...(material ? MATERIAL_ATTRIBUTES : ATTRIBUTES),
];

/** A plain quad is cut to the picture, which saves pixels. */
const CUT_QUAD = /* glsl */ `
  vec2 low = gfOnSheet(vec2(0.0)), high = gfOnSheet(vec2(1.0));
  vec2 pixel = clamp(mix(low, high, corner), gfClip.xy, gfClip.zw);
  gfOnSheet((pixel - low) / (high - low));`;

/** A material may move its corners anywhere, so its pixels are masked instead. */
const WHOLE_QUAD = /* glsl */ `
  vec2 pixel = gfOnSheet(corner);
  gfInset = vec4(pixel - gfClip.xy, gfClip.zw - pixel);`;

const vertexShader = (material: TextMaterial | undefined): string => /* glsl */ `
${attributesOf(material)
  .map((name, location) => `layout(location = ${location}) in vec4 ${name};`)
  .join('\n')}
uniform vec2 gfViewport;
out vec4 gfInset;
${vertexGlsl(material)}
vec2 gfOnSheet(vec2 corner) {
  return gfVertex(corner, vec2(1.0 / gfPlace.z)) * gfPlace.z + gfPlace.xy;
}
void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  ${material ? WHOLE_QUAD : CUT_QUAD}
  gl_Position = vec4(pixel / gfViewport * vec2(2.0, -2.0) + vec2(-1.0, 1.0), 0.0, 1.0);
}
`;

const fragmentShader = (material: TextMaterial | undefined): string => /* glsl */ `
${material ? 'in vec4 gfInset;' : ''}
out vec4 gfOutput;
${fragmentGlsl(material)}
void main() {
  gfOutput = gfFragment();
  ${material ? 'if (any(lessThan(gfInset, vec4(0.0)))) discard;' : ''}
}
`;

type UniformsSetter = (uniforms: Uniforms) => void;

/** Gives what sets a program's uniforms, or else rejects the material. */
export type UniformsBinder = (
  gl: WebGL2RenderingContext,
  program: WebGLProgram,
  material: TextMaterial,
  samplers: readonly string[],
) => UniformsSetter | undefined;

/** Draws instances plain, or with one material. */
export class GlyphProgram {
  /** It loads on demand, before any material that needs it is drawn. */
  static bindCheckedUniforms: UniformsBinder | undefined;
  readonly #program: WebGLProgram;
  readonly #vertices: WebGLVertexArrayObject;
  readonly #locations = new Map<string, WebGLUniformLocation | null>();
  readonly #setChecked: UniformsSetter | undefined;
  /** The material, until it has been drawn once. */
  #untried: TextMaterial | undefined;

  /** `samplers` are in the order of their texture units. It reads the buffer that is now bound. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    samplers: readonly string[],
    { material, onlyShape }: { material?: TextMaterial; onlyShape?: number | undefined },
  ) {
    const only = onlyShape === undefined ? '' : `#define GF_ONLY ${onlyShape}`;
    this.#program = linkProgram(gl, vertexShader(material), only + fragmentShader(material));
    this.#untried = material;
    if (material && needsUniformChecks(material))
      this.#setChecked = GlyphProgram.bindCheckedUniforms?.(gl, this.#program, material, samplers);
    gl.useProgram(this.#program);
    samplers.forEach((name, unit) => gl.uniform1i(this.#locate(name), unit));
    gl.bindVertexArray((this.#vertices = gl.createVertexArray()));
    attributesOf(material).forEach((_, location, { length }) => {
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, 4, gl.FLOAT, false, length * 16, location * 16);
      gl.vertexAttribDivisor(location, 1);
    });
  }

  draw(instances: Float32Array, count: number, uniforms: Uniforms | undefined): void {
    const { gl } = this;
    const untried = this.#untried;
    this.#untried = undefined;
    if (untried) clearGlErrors(gl);
    gl.useProgram(this.#program);
    gl.bindVertexArray(this.#vertices);
    gl.uniform2f(this.#locate('gfViewport'), gl.drawingBufferWidth, gl.drawingBufferHeight);
    if (uniforms) {
      gl.uniform1f(this.#locate('gfTime'), materialTime());
      if (this.#setChecked) this.#setChecked(uniforms);
      else this.#setUniforms(uniforms);
    }
    gl.bufferData(gl.ARRAY_BUFFER, instances, gl.STREAM_DRAW);
    gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, count);
    const error = untried && takeGlError(gl);
    if (error) rejectMaterial(untried, `WebGL gave ${error}.`);
  }

  #setUniforms(uniforms: Uniforms): void {
    const { gl } = this;
    for (const [name, value] of Object.entries(uniforms)) {
      const location = this.#locate(name);
      const type = glslTypeOf(value);
      if (typeof value !== 'object') gl.uniform1f(location, Number(value));
      else if (type === 'mat3') gl.uniformMatrix3fv(location, false, value);
      else if (type === 'mat4') gl.uniformMatrix4fv(location, false, value);
      else gl[`uniform${value.length as 2 | 3 | 4}fv`](location, value);
    }
  }

  #locate(name: string): WebGLUniformLocation | null {
    if (!this.#locations.has(name)) {
      this.#locations.set(name, this.gl.getUniformLocation(this.#program, name));
    }
    return this.#locations.get(name)!;
  }
}
