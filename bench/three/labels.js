// What the three.js benchmarks share: their texts, their font, and a renderer that draws little.
import { Color, Scene, WebGLRenderer } from 'three';

export const FONT = '/node_modules/@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf';
const WORDS = 'Health Shield Speed Score Ammo Level Range Power Fuel Depth'.split(' ');

let seed = 1;
export const random = (below) => (seed = (seed * 48271) % 0x7fffffff) % below;
/** Nearly every text is new, so that no cache of whole texts helps. */
export const nextText = () => `${WORDS[random(WORDS.length)]} ${random(100_000)}`;

/** Software drawing is slow, and is not what is measured. So the canvas is small. */
export class Stage {
  renderer = new WebGLRenderer();
  scene = Object.assign(new Scene(), { background: new Color('white') });
  /** In timed frames each draw is of one instance, or a queue of slow draws would hold up the page. */
  isTimed = false;

  constructor() {
    this.renderer.setSize(256, 128);
    document.body.append(this.renderer.domElement);
    const gl = this.renderer.getContext();
    const draw = gl.drawElementsInstanced.bind(gl);
    gl.drawElementsInstanced = (mode, size, type, offset, instances) =>
      draw(mode, size, type, offset, this.isTimed ? 1 : instances);
  }

  pixels() {
    const gl = this.renderer.getContext();
    const { width, height } = this.renderer.domElement;
    const data = new Uint8Array(width * height * 4);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
    return data;
  }
}
