// `LabelGroup` beside troika-three-text's `BatchedText`, over real frames.
import { bundlePeers, round, startDriver } from './driver.mjs';
import { median } from './frames.js';
import { meterOf } from './process-meter.mjs';

const NAMES = ['Glyphframe', 'troika', 'troika, no worker'];
// Compilers work on other threads for the first few hundred frames, so there is a long warm-up.
const RUNS = [
  { count: 1000, warmUp: 400, rounds: 7, frames: 80 },
  { count: 1000, isOutlined: true, warmUp: 400, rounds: 5, frames: 80 },
  { count: 10_000, warmUp: 60, rounds: 5, frames: 40 },
];

const mapValues = (row, map) =>
  Object.fromEntries(Object.entries(row).map(([key, value]) => [key, map(value, key)]));

await bundlePeers();
const driver = await startDriver();

/** Each try is in a new process, so that it loads its font and compiles everything. */
async function firstFrame(name, { count, isOutlined }) {
  const { call, close } = await driver.open('label-group');
  await call('load', name);
  return call('mount', count, isOutlined).finally(close);
}

/** A page with the labels in it, warmed up. */
async function prepare(name, run) {
  const { page, call, close } = await driver.open('label-group');
  const meter = await meterOf(page);
  await call('load', name);
  const memoryBefore = await meter.memory();
  await call('mount', run.count, run.isOutlined);
  const memory = (await meter.memory()) - memoryBefore;
  await call('verify');
  const calls = await call('run', run.warmUp, { changes: true });
  const time = (work) => meter.perFrame(() => call('run', run.frames, work), { ...run, rounds: 1 });
  return { name, memory, calls, time, close };
}

/** The libraries take turns, so that a slow spell of the machine falls on them alike. Gives each one's median. */
async function inTurns(libraries, rounds, measure) {
  const samples = libraries.map(() => []);
  for (let turn = 0; turn < rounds; turn++)
    for (const [index, library] of libraries.entries()) samples[index].push(await measure(library));
  return samples.map(median);
}

async function measure(run) {
  const libraries = [];
  for (const name of NAMES) libraries.push(await prepare(name, run));
  const timed = (work) =>
    inTurns(libraries, run.rounds, async ({ time }) => (await time(work)).all);
  const columns = {
    'change 100 (ms)': await timed({ changes: true }),
    'only move (ms)': await timed({}),
    'out of view (ms)': await timed({ isAway: true }),
    'memory (MB)': libraries.map(({ memory }) => memory),
    'draw calls': libraries.map(({ calls }) => calls),
  };
  for (const { close } of libraries) await close();
  columns['first frame (ms)'] = await inTurns(NAMES, run.rounds, (name) => firstFrame(name, run));
  return Object.fromEntries(
    NAMES.map((name, index) => [name, mapValues(columns, (values) => values[index])]),
  );
}

for (const run of RUNS) {
  const results = await measure(run);
  const { Glyphframe: ours, ...peers } = results;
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
