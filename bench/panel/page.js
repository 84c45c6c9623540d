// The page's side of panel.bench.mjs.
import { timeFrames } from '../frames.js';
import { Stage } from '../three/labels.js';
import { application } from './application.js';
import * as scenes from './scenes.js';

const stage = new Stage();
const { renderer, scene } = stage;

/** Throws unless a change shows in the very frame that is timed. */
async function timeChanges(camera, frames, change) {
  const picture = () => (renderer.render(scene, camera), stage.pixels().join());
  const before = picture();
  change(30);
  if (picture() === before) throw new Error('A change did not show in its frame.');
  stage.isTimed = true;
  const times = await timeFrames(frames, (frame) => {
    change(frame);
    renderer.render(scene, camera);
  });
  stage.isTimed = false;
  return times;
}

export async function move(name, library, frames) {
  const { camera, change } = await scenes[name][library](stage);
  return timeChanges(camera, frames, change);
}

export async function list(kind, count, tasks = ['edit', 'scroll', 'append', 'trim']) {
  const start = performance.now();
  const { camera, ...changes } = await scenes.list(stage, kind, count);
  renderer.render(scene, camera);
  stage.pixels();
  const result = { mount: performance.now() - start, triangles: renderer.info.render.triangles };
  for (const task of tasks) result[task] = (await timeChanges(camera, 60, changes[task])).median;
  return result;
}

export async function use(lines, tasks = ['hover', 'type', 'append']) {
  const { camera, ...changes } = await application(stage, lines);
  stage.isTimed = true;
  const result = { rest: (await timeFrames(60, () => renderer.render(scene, camera))).median };
  stage.isTimed = false;
  for (const task of tasks) result[task] = (await timeChanges(camera, 60, changes[task])).median;
  return result;
}
