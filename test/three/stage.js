// A renderer that looks at a panel head-on, one screen pixel to a CSS pixel, and reads it back.
import { expect } from 'chai';
import { Color, OrthographicCamera, Scene, WebGLRenderer } from 'three';
import { settled } from '../../elements/index.ts';
import { Panel } from '../../src/three.ts';
import { afterTest, mount } from '../support/page.js';

let shared;

/** Browsers allow few contexts, and programs are slow to compile, so most tests share one. */
export const sharedRenderer = () => (shared ??= new WebGLRenderer());

export function ownRenderer(options) {
  const renderer = new WebGLRenderer(options);
  afterTest(() => {
    renderer.dispose();
    renderer.forceContextLoss();
  });
  return renderer;
}

export function pixelsOf(canvas) {
  const { width, height } = canvas;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, width, height);
}

export function colorAt({ data, width }, x, y) {
  const at = (Math.floor(y) * width + Math.floor(x)) * 4;
  return [...data.subarray(at, at + 3)];
}

export class Stage {
  scene = Object.assign(new Scene(), { background: new Color('white') });

  constructor(width, height, renderer = sharedRenderer()) {
    Object.assign(this, { width, height, renderer });
    this.camera = new OrthographicCamera(-width / 2, width / 2, height / 2, -height / 2, 1, 4000);
    this.camera.position.z = 1000;
  }

  add(element, options) {
    const panel = new Panel(element, { pixelSize: 1, ...options });
    this.scene.add(panel);
    afterTest(() => panel.dispose());
    return panel;
  }

  draw(renderer = this.renderer) {
    renderer.render(this.scene, this.camera);
    // three deletes a program with its last user, and the next test would compile it again.
    if (renderer === shared) for (const program of renderer.info.programs) program.usedTimes++;
  }

  render(renderer = this.renderer) {
    const { width, height } = renderer.domElement;
    if (width !== this.width || height !== this.height) renderer.setSize(this.width, this.height);
    this.draw(renderer);
    return pixelsOf(renderer.domElement);
  }

  colorAt(x, y) {
    return colorAt(this.render(), x, y);
  }
}

/** Shows markup in a panel on a stage of its size. */
export async function show(html, options) {
  const element = await mount(html);
  const { width, height } = element.getBoundingClientRect();
  const stage = new Stage(width, height);
  const panel = stage.add(element, options);
  await settled();
  return { element, stage, panel };
}

/** The mean difference of a channel, out of 255, and the share of pixels that differ by over 48. */
export function compare(image, reference) {
  let [sum, far] = [0, 0];
  for (let at = 0; at < image.data.length; at += 4) {
    const gaps = [0, 1, 2].map((c) => Math.abs(image.data[at + c] - reference.data[at + c]));
    sum += (gaps[0] + gaps[1] + gaps[2]) / 3;
    far += Math.max(...gaps) > 48;
  }
  const count = image.width * image.height;
  return { mean: sum / count, far: far / count };
}

/** Asserts a colour to within the rounding of a blend. */
export function expectColor(actual, expected, tolerance = 2) {
  const gaps = actual.map((channel, index) => Math.abs(channel - expected[index]));
  expect(Math.max(...gaps), `${actual} against ${expected}`).to.be.at.most(tolerance);
}

/** The bytes that a renderer sends to textures and buffers while `work` runs. */
export function bytesUploaded(renderer, work) {
  const gl = renderer.getContext();
  const sizes = {
    texSubImage2D: (...args) => (args.length > 7 ? args[4] * args[5] * 16 : 1),
    texSubImage3D: (...args) => args[5] * args[6] * args[7],
    texImage2D: () => 1,
    bufferData: () => 1,
    bufferSubData: () => 1,
  };
  let bytes = 0;
  for (const [name, sizeOf] of Object.entries(sizes)) {
    const upload = gl[name].bind(gl);
    gl[name] = (...args) => ((bytes += sizeOf(...args)), upload(...args));
  }
  try {
    work();
  } finally {
    for (const name of Object.keys(sizes)) delete gl[name];
  }
  return bytes;
}

export const RED = [255, 0, 0];
export const LIME = [0, 255, 0];
export const BLUE = [0, 0, 255];
export const WHITE = [255, 255, 255];
