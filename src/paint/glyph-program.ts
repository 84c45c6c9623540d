import type { Atlas } from '../field/atlas.js';
import { AtlasTexture } from './atlas-texture.js';
import { QUAD_ATTRIBUTES, QUAD_FLOATS, type QuadBuffer } from './quad-buffer.js';
import { FRAGMENT_SHADER, VERTEX_SHADER } from './shaders.js';

/** Everything that lives in a WebGL context. It is made anew when a lost context comes back. */
export class GlyphProgram {
  readonly #textures: AtlasTexture[];
  readonly #viewport: WebGLUniformLocation | null;

  /** `atlases` are keyed by the names of the shader's samplers. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    atlases: Readonly<Record<string, Atlas>>,
  ) {
    const program = link(gl);
    gl.useProgram(program);
    this.#viewport = gl.getUniformLocation(program, 'viewport');
    this.#textures = Object.entries(atlases).map(([sampler, atlas], unit) => {
      gl.uniform1i(gl.getUniformLocation(program, sampler), unit);
      return new AtlasTexture(gl, atlas, unit);
    });

    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    let offset = 0;
    QUAD_ATTRIBUTES.forEach((size, location) => {
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, gl.FLOAT, false, QUAD_FLOATS * 4, offset * 4);
      gl.vertexAttribDivisor(location, 1);
      offset += size;
    });
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }

  draw(quads: QuadBuffer): void {
    const { gl } = this;
    const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
    for (const texture of this.#textures) texture.update();
    gl.viewport(0, 0, width, height);
    gl.uniform2f(this.#viewport, width, height);
    gl.bufferData(gl.ARRAY_BUFFER, quads.data, gl.STREAM_DRAW);
    gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, quads.count);
  }
}

function link(gl: WebGL2RenderingContext): WebGLProgram {
  const program = gl.createProgram();
  const stages = [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
  ] as const;
  const shaders = stages.map(([stage, source]) => {
    const shader = gl.createShader(stage);
    if (!shader) throw new Error('the WebGL2 context was lost');
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return shader;
  });
  gl.linkProgram(program);
  if (gl.getProgramParameter(program, gl.LINK_STATUS)) return program;
  const logs = [...shaders.map((s) => gl.getShaderInfoLog(s)), gl.getProgramInfoLog(program)];
  throw new Error(`the text shader did not compile: ${logs.join(' ').trim()}`);
}
