// The shared GLSL as a 3D host wraps it: a text is squeezed, and slid by fractions of a pixel.
import { expect } from 'chai';
import { AtlasTexture } from '../../src/paint/webgl/atlas-texture.ts';
import { glyphImages } from '../../src/paint/gpu/glyph-images.ts';
import { ATTRIBUTES, writeInstance } from '../../src/paint/gpu/instances.ts';
import { linkProgram } from '../../src/paint/webgl/link-program.ts';
import { fragmentGlsl, vertexGlsl } from '../../src/paint/gpu/shaders.ts';
import { browserFamily } from '../font/fonts.js';
import { draw, drawingOf, listFor, sum } from './pictures.js';

const SIDE = 256;
const VERTEX = `uniform vec4 ${ATTRIBUTES.join()}, place;
${vertexGlsl()}
void main() {
  vec2 point = gfVertex(vec2(gl_VertexID & 1, gl_VertexID >> 1), 1.0 / place.xy);
  gl_Position = vec4((point * place.xy + place.zw) / ${SIDE / 2}.0 - 1.0, 0.0, 1.0);
}`;
const FRAGMENT = `#define GF_MAX_TAPS 6
${fragmentGlsl()}
out vec4 pixel;
void main() { pixel = gfFragment(); }`;

describe('text far away or at a grazing angle', () => {
  let gl, program, textures;
  const locate = (name) => gl.getUniformLocation(program, name);

  before(async () => {
    await browserFamily('chinese');
    gl = new OffscreenCanvas(SIDE, SIDE).getContext('webgl2', { antialias: false });
    gl.useProgram((program = linkProgram(gl, VERTEX, FRAGMENT)));
    textures = Object.entries(glyphImages.atlases).map(([name, atlas], unit) => {
      gl.uniform1i(locate(name), unit);
      return new AtlasTexture(gl, atlas, unit);
    });
  });

  /** The ink of a list's first item, in square CSS pixels. */
  function inkAt([{ items }], scaleX, scaleY, shift) {
    const instance = new Float32Array(4 * ATTRIBUTES.length);
    writeInstance(instance, 0, items[0], 1, { images: glyphImages, pixelRatio: 1 });
    for (const texture of textures) while (texture.uploadPage());
    ATTRIBUTES.forEach((name, i) => gl.uniform4fv(locate(name), instance, 4 * i, 4));
    gl.uniform4f(locate('place'), scaleX, scaleY, 20 + shift, 20 + 0.7 * shift);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    const pixels = new Uint8Array(4 * SIDE * SIDE);
    gl.readPixels(0, 0, SIDE, SIDE, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return sum(pixels.filter((_, index) => index % 4 === 3)) / (scaleX * scaleY);
  }

  const systemFont = { css: (size) => `${size}px test-chinese`, lang: '', measure: () => 1 };
  const CASES = {
    sdf: ['E', {}],
    msdf: ['E', { renderMode: 'msdf' }],
    'a bitmap': ['王', { systemFonts: () => systemFont }],
  };
  // Text of 60 px becomes 6, 3 and 1 px high, and then 60 wide but only 4 or 1 high.
  const SCALES = [
    [0.1, 0.1],
    [0.05, 0.05],
    [1 / 60, 1 / 60],
    [1, 1 / 15],
    [1, 1 / 60],
  ];

  for (const [name, [text, options]] of Object.entries(CASES)) {
    it(`keeps its amount of ink wherever it falls, from ${name}`, async () => {
      const drawing = await drawingOf(text, options);
      const whole = sum(draw(drawing).alpha);
      for (const scale of SCALES) {
        const inks = Array.from(
          { length: 10 },
          (_, i) => inkAt(listFor(drawing), ...scale, i / 7) / whole,
        );
        for (const ink of inks) expect(ink, `at ${scale.join(' by ')}`).to.be.closeTo(1, 0.12);
      }
    });
  }
});
