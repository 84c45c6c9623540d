// One library's turn, in a page of its own. The driver reads the clocks between these calls.
import { OrthographicCamera } from 'three';
import { CELL, CONTENDERS } from './contenders.js';
import { nextText, random, Stage } from './labels.js';

const UPLOADS = ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D', 'texSubImage3D'];
const CHANGES = 100;

const stage = new Stage();
const { renderer, scene } = stage;
let create, labels, camera, count;
let uploads = 0;
let layouts = 0;

export async function load(name) {
  document.addEventListener('gf-layout', () => layouts++);
  const gl = renderer.getContext();
  for (const method of UPLOADS) {
    const upload = gl[method].bind(gl);
    gl[method] = (...args) => (uploads++, upload(...args));
  }
  create = await CONTENDERS[name]();
}

async function render() {
  const waiting = labels.prepare?.();
  if (waiting) await waiting;
  renderer.render(scene, camera);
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
  if (!stage.pixels().some((value) => value < 128))
    throw new Error('The first frame shows no text.');
  return performance.now() - start;
}

/** Throws unless a change shows in the very frame that is timed. */
export async function verify() {
  await render();
  const before = stage.pixels().join();
  labels.change(0, nextText());
  await render();
  if (stage.pixels().join() === before) throw new Error('A change did not show in its frame.');
}

/** Runs whole frames of the page, and gives what each took on average. */
export async function run(frames, isChanging) {
  uploads = layouts = 0;
  stage.isTimed = true;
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
