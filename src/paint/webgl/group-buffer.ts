import type { Rect } from '../../common/rects.js';
import { linkProgram } from './link-program.js';

const VERTEX = /* glsl */ `
void main() {
  gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0, 0.0, 1.0);
}`;

const FRAGMENT = /* glsl */ `
uniform sampler2D group;
uniform float opacity;
out vec4 pixel;
void main() {
  pixel = texelFetch(group, ivec2(gl_FragCoord.xy), 0) * opacity;
}`;

/** A picture the size of the canvas, in which shapes are merged before they are laid on it. */
export class GroupBuffer {
  readonly #program: WebGLProgram;
  readonly #opacity: WebGLUniformLocation | null;
  readonly #framebuffer: WebGLFramebuffer;
  readonly #texture: WebGLTexture;
  #size = '';

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly unit: number,
  ) {
    this.#program = linkProgram(gl, VERTEX, FRAGMENT);
    gl.useProgram(this.#program);
    gl.uniform1i(gl.getUniformLocation(this.#program, 'group'), unit);
    this.#opacity = gl.getUniformLocation(this.#program, 'opacity');
    this.#framebuffer = gl.createFramebuffer();
    this.#texture = gl.createTexture();
  }

  /** What `draw` puts within `area` goes on the canvas as one image, at `opacity`. */
  merge(area: Rect, opacity: number, draw: () => void): void {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffer);
    this.#fitCanvas();
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(area.x, gl.drawingBufferHeight - area.y - area.height, area.width, area.height);
    gl.clear(gl.COLOR_BUFFER_BIT);
    try {
      draw();
    } finally {
      gl.bindFramebuffer(gl.FRAMEBUFFER, null);
      gl.useProgram(this.#program);
      gl.bindVertexArray(null);
      gl.uniform1f(this.#opacity, opacity);
      gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
      gl.disable(gl.SCISSOR_TEST);
    }
  }

  #fitCanvas(): void {
    const { gl } = this;
    const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
    if (this.#size === (this.#size = `${width} ${height}`)) return;
    gl.activeTexture(gl.TEXTURE0 + this.unit);
    gl.bindTexture(gl.TEXTURE_2D, this.#texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.#texture, 0);
  }
}
