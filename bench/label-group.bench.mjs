// `LabelGroup` beside troika-three-text's `BatchedText`, over real frames.
import { bundlePeers, round, startDriver } from './driver.mjs';
import { median } from './frames.js';
import { meterOf } from './process-meter.mjs';

const NAMES = ['Glyphframe', 'troika', 'troika, no worker'];
// Compilers work on other threads for the first few hundred frames, so there is a long warm-up.
const RUNS = [
  { count: 1000, warmUp: 300, rounds: 5, frames: 40 },
  { count: 1000, isOutlined: true, warmUp: 300, rounds: 5, frames: 40 },
  { count: 10_000, warmUp: 40, rounds: 3, frames: 40 },
];

await bundlePeers();
const driver = await startDriver();

/** Each try is in a new process, so that it loads its font and compiles everything. */
async function firstFrame(name, { count, isOutlined }) {
  const { call, close } = await driver.open('label-group');
  await call('load', name);
  return call('mount', count, isOutlined).finally(close);
}

async function measure(name, run) {
  const { page, call, close } = await driver.open('label-group');
  const meter = await meterOf(page);
  const timed = (work) => meter.perFrame(() => call('run', run.frames, work), run);
  await call('load', name);
  const memoryBefore = await meter.memory();
  await call('mount', run.count, run.isOutlined);
  const memory = (await meter.memory()) - memoryBefore;
  await call('verify');
  await call('run', run.warmUp, { changes: true });
  const changing = await timed({ changes: true });
  const moving = await timed({});
  const away = await timed({ isAway: true });
  await close();
  return {
    'change 100 (ms)': changing.all,
    'its main thread (ms)': changing.main,
    'only move (ms)': moving.all,
    'out of view (ms)': away.all,
    'memory (MB)': memory,
    'draw calls': moving.result,
  };
}

for (const run of RUNS) {
  const results = {};
  for (const name of NAMES) results[name] = await measure(name, run);
  // The libraries take turns, so that a slow spell of the machine falls on them alike.
  const mounts = Object.fromEntries(NAMES.map((name) => [name, []]));
  for (let turn = 0; turn < run.rounds; turn++)
    for (const name of NAMES) mounts[name].push(await firstFrame(name, run));
  for (const name of NAMES) results[name]['first frame (ms)'] = median(mounts[name]);

  const { Glyphframe: ours, ...peers } = results;
  const mapValues = (row, map) =>
    Object.fromEntries(Object.entries(row).map(([key, value]) => [key, map(value, key)]));
  const best = (key) => Math.min(...Object.values(peers).map((row) => row[key]));
  console.log(
    `${run.count.toLocaleString('en')} moving labels${run.isOutlined ? ' with outlines' : ''}, ${driver.version}`,
  );
  console.table({
    ...mapValues(results, (row) => mapValues(row, (value) => round(value))),
    'ours ÷ the better': mapValues(ours, (value, key) => round(value / best(key), 2)),
  });
}
await driver.stop();
