// Free-standing labels in one draw call, by us or by troika. The driver reads the clocks between these calls.
import { PerspectiveCamera } from 'three';
import { FONT, nextText, random, Stage } from '../three/labels.js';

const CHANGES = 100;
const FONT_SIZE = 1;

/** Each gives the object to draw, how to add a label to it, and what to await before a changed text shows. */
const LIBRARIES = {
  async Glyphframe() {
    const { Label, LabelGroup } = await import('glyphframe/three');
    const group = new LabelGroup();
    const add = (options) => group.add(new Label({ ...options, fonts: FONT })).children.at(-1);
    return {
      group,
      add,
      loaded: () => group.children[0].ready,
      outline: { outline: '0.08em red' },
    };
  },
  troika: () => troika(true),
  'troika, no worker': () => troika(false),
};

async function troika(useWorker) {
  const { BatchedText, Text, configureTextBuilder } = await import('troika-three-text');
  // Its fallback fonts would come from another site.
  configureTextBuilder({ useWorker, defaultFontURL: FONT, unicodeFontsURL: location.origin });
  const group = new BatchedText();
  const add = (options) => {
    const label = Object.assign(new Text(), options, { anchorX: 'center', anchorY: 'middle' });
    group.addText(label);
    return label;
  };
  const sync = () => new Promise((resolve) => group.sync(resolve));
  return { group, add, sync, loaded: sync, outline: { outlineWidth: '8%', outlineColor: 'red' } };
}

const stage = new Stage();
const { renderer, scene } = stage;
const camera = new PerspectiveCamera(50, 2, 1, 5000);
let library, labels, homes;
let time = 0;

export async function load(name) {
  library = await LIBRARIES[name]();
}

function move() {
  time += 0.02;
  labels.forEach(({ position }, index) => {
    const [x, y, z] = homes[index];
    // They pass one another in depth, so their order never stays the same.
    position.set(
      x + Math.sin(time + index),
      y + Math.cos(time + index),
      z + 9 * Math.sin(time + x),
    );
  });
}

/** Returns the milliseconds until the labels are on the screen. All are in view, and the first is near. */
export async function mount(count, isOutlined) {
  const side = 3 * Math.sqrt(count);
  const between = (reach) => (random(2001) / 1000 - 1) * reach;
  homes = Array.from({ length: count }, () => [
    between(side),
    between(side / 2),
    between(side / 4),
  ]);
  camera.position.z = 2 * side;
  const texts = Array.from({ length: count }, nextText);
  const look = { fontSize: FONT_SIZE, color: 0, ...(isOutlined && library.outline) };

  const start = performance.now();
  labels = texts.map((text) => library.add({ text, ...look }));
  move();
  labels[0].position.set(0, 0, camera.position.z - 6);
  scene.add(library.group);
  await library.loaded();
  // Software GL would spend seconds on the vertices of either library, so each call draws one instance.
  stage.isTimed = true;
  renderer.render(scene, camera);
  stage.pixels();
  const milliseconds = performance.now() - start;
  stage.isTimed = false;
  return milliseconds;
}

/** Throws unless the first frame had text, and a change shows in the very frame that is timed. */
export async function verify() {
  renderer.render(scene, camera);
  const before = stage.pixels();
  if (!before.some((value) => value < 128)) throw new Error('The first frame shows no text.');
  labels[0].text = nextText();
  await library.sync?.();
  renderer.render(scene, camera);
  if (stage.pixels().join() === before.join())
    throw new Error('A change did not show in its frame.');
}

/** Runs whole frames in which every label moves. `isAway` turns the camera from them. */
export async function run(frames, { changes = false, isAway = false }) {
  stage.isTimed = true;
  camera.rotation.y = isAway ? Math.PI : 0;
  for (let frame = 0; frame < frames; frame++) {
    await new Promise(requestAnimationFrame);
    move();
    const [first, step] = [random(labels.length), labels.length / CHANGES];
    for (let at = 0; changes && at < CHANGES; at++)
      labels[(first + at * step) % labels.length].text = nextText();
    if (changes && library.sync) await library.sync();
    renderer.render(scene, camera);
  }
  await new Promise(requestAnimationFrame);
  return renderer.info.render.calls;
}
