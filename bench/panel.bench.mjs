// Interfaces that move and grow in a three.js panel, over whole frames of the page.
import { bundlePeers, round, startDriver } from './driver.mjs';

const FRAMES = 600;
const MOVING = {
  reflow: {
    title: '1,000 labels in a wrapping row, 100 of which get another width in each frame',
    peer: 'uikit',
    ours: ['Glyphframe'],
    target: 0.33,
  },
  nameplates: {
    title: '200 nameplates, all moving',
    peer: 'troika',
    ours: ['Glyphframe', 'Glyphframe, with plain HTML in each'],
    target: 2,
  },
};

await bundlePeers();
const driver = await startDriver();

for (const [name, { title, peer, ours, target }] of Object.entries(MOVING)) {
  const times = {};
  for (const library of [peer, ...ours])
    times[library] = await driver.once('panel', 'move', name, library, FRAMES);
  const rows = Object.entries(times).map(([library, { median, first, last }]) => [
    library,
    {
      'a frame (ms)': round(median),
      'the first 40': round(first),
      'the last 40': round(last),
      ratio: round(median / times[peer].median, 2),
    },
  ]);
  console.log(`${title}. The target is ${target}. ${driver.version}`);
  console.table(Object.fromEntries(rows));
}

const rows = {};
for (const kind of ['elements', 'plain HTML']) {
  for (const count of [100, 1500, 5000, 10_000]) {
    const { mount, triangles, ...frames } = await driver.once('panel', 'list', kind, count);
    rows[`${count.toLocaleString('en')} rows of ${kind}`] = {
      'first frame (ms)': round(mount, 0),
      triangles,
      'edit one (ms)': round(frames.edit),
      'scroll (ms)': round(frames.scroll),
      'append (ms)': round(frames.append),
      'append and drop the first (ms)': round(frames.trim),
    };
  }
}
console.log('A scroll view with 20 rows in sight. The target is 5,000 triangles.');
console.table(rows);

const screens = {};
for (const lines of [100, 2000]) {
  const frames = Object.entries(await driver.once('panel', 'use', lines));
  screens[`${lines} lines of chat`] = Object.fromEntries(
    frames.map(([task, time]) => [`${task} (ms)`, round(time)]),
  );
}
console.log('A form and a chat log of plain HTML.');
console.table(screens);
await driver.stop();
