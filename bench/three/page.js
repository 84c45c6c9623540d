// One library's turn, in a page of its own. The driver reads the clocks between these calls.
import { Color, OrthographicCamera, Scene, WebGLRenderer } from 'three';
import { CELL, CONTENDERS } from './contenders.js';

const WORDS = 'Health Shield Speed Score Ammo Level Range Power Fuel Depth'.split(' ');
const UPLOADS = ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D', 'texSubImage3D'];
const CHANGES = 100;

let seed = 1;
const random = (below) => (seed = (seed * 48271) % 0x7fffffff) % below;
/** Nearly every text is new, so that no cache of whole texts helps. */
const nextText = () => `${WORDS[random(WORDS.length)]} ${random(100_000)}`;

const renderer = new WebGLRenderer();
const scene = Object.assign(new Scene(), { background: new Color('white') });
let create, labels, camera, count;
let uploads = 0;
let layouts = 0;
let isTimed = false;

export async function load(name) {
  // Software drawing is slow, and is not what is measured.
  renderer.setSize(256, 128);
  document.body.append(renderer.domElement);
  document.addEventListener('gf-layout', () => layouts++);
  const gl = renderer.getContext();
  for (const method of UPLOADS) {
    const upload = gl[method].bind(gl);
    gl[method] = (...args) => (uploads++, upload(...args));
  }
  // In timed frames each draw is of one instance, or a queue of slow draws would hold up the page.
  const draw = gl.drawElementsInstanced.bind(gl);
  gl.drawElementsInstanced = (mode, size, type, offset, instances) =>
    draw(mode, size, type, offset, isTimed ? 1 : instances);
  create = await CONTENDERS[name]();
}

async function render() {
  const waiting = labels.prepare?.();
  if (waiting) await waiting;
  renderer.render(scene, camera);
}

function pixels() {
  const gl = renderer.getContext();
  const { width, height } = renderer.domElement;
  const data = new Uint8Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  return data;
}

/** Returns the milliseconds until all labels are on the screen. The camera sees the first few. */
export async function mount(labelCount) {
  count = labelCount;
  const columns = 25;
  const [left, top] = [(-columns * CELL.width) / 2, ((count / columns) * CELL.height) / 2];
  camera = new OrthographicCamera(left, left + 256, top, top - 128, -10, 10);
  const texts = Array.from({ length: count }, nextText);
  const start = performance.now();
  labels = await create({ renderer, scene, texts, columns });
  await render();
  if (!pixels().some((value) => value < 128)) throw new Error('The first frame shows no text.');
  return performance.now() - start;
}

/** Throws unless a change shows in the very frame that is timed. */
export async function verify() {
  await render();
  const before = pixels().join();
  labels.change(0, nextText());
  await render();
  if (pixels().join() === before) throw new Error('A change did not show in its frame.');
}

/** Runs whole frames of the page, and gives what each took on average. */
export async function run(frames, isChanging) {
  uploads = layouts = 0;
  isTimed = true;
  for (let frame = 0; frame < frames; frame++) {
    await new Promise(requestAnimationFrame);
    const [first, step] = [random(count), count / CHANGES];
    for (let at = 0; isChanging && at < CHANGES; at++)
      labels.change((first + at * step) % count, nextText());
    await render();
  }
  await new Promise(requestAnimationFrame);
  return { calls: renderer.info.render.calls, uploads: uploads / frames, layouts };
}
