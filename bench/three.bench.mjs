// Labels in a panel, beside @pmndrs/uikit and troika-three-text.
import { bundlePeers, round, startDriver } from './driver.mjs';
import { median } from './frames.js';
import { meterOf } from './process-meter.mjs';

const NAMES = ['Glyphframe', 'uikit', 'troika', 'troika, no worker'];
// Compilers work on other threads for the first few hundred frames, and a full collection can fall
// in any round. So there is a long warm-up, and the median of several rounds.
const RUNS = [
  { count: 1000, names: NAMES, warmUp: 400, rounds: 5, frames: 20 },
  { count: 10_000, names: NAMES.slice(0, 3), warmUp: 10, rounds: 3, frames: 10 },
];

await bundlePeers();
const driver = await startDriver();

/** Each try is in a new process, so that it loads and compiles everything. */
async function firstFrame(name, count) {
  const { call, close } = await driver.open('three');
  await call('load', name);
  return call('mount', count).finally(close);
}

async function measure(name, { count, warmUp, rounds, frames }) {
  const { page, call, close } = await driver.open('three');
  const { memory, ...meter } = await meterOf(page);
  const perFrame = async (isChanging) => {
    const run = () => call('run', frames, isChanging);
    const { result, ...times } = await meter.perFrame(run, { rounds, frames });
    return { ...times, ...result };
  };

  await call('load', name);
  const memoryBefore = await memory();
  await call('mount', count);
  const megabytes = (await memory()) - memoryBefore;
  await call('verify');
  await call('run', warmUp, true);
  const changing = await perFrame(true);
  const still = await perFrame(false);
  await close();
  return { megabytes, changing, still };
}

for (const run of RUNS) {
  const results = {};
  for (const name of run.names) results[name] = await measure(name, run);
  // The libraries take turns, so that a slow spell of the machine falls on them alike.
  const mounts = Object.fromEntries(run.names.map((name) => [name, []]));
  for (let turn = 0; turn < run.rounds; turn++)
    for (const name of run.names) mounts[name].push(await firstFrame(name, run.count));
  const rows = Object.entries(results).map(([name, { megabytes, changing, still }]) => [
    name,
    {
      'first frame (ms)': round(median(mounts[name]), 0),
      'memory (MB)': round(megabytes),
      'change 100: CPU (ms)': round(changing.all),
      'main thread (ms)': round(changing.main),
      'draw calls': changing.calls,
      'unchanged: CPU (ms)': round(still.all),
      uploads: round(still.uploads),
    },
  ]);
  const { Glyphframe: ours, ...peers } = results;
  const fastest = Math.min(...Object.values(peers).map(({ changing }) => changing.all));
  console.log(`${run.count.toLocaleString('en')} labels, ${driver.version}`);
  console.table(Object.fromEntries(rows));
  console.log(
    `Changing 100 labels takes ${round(ours.changing.all / fastest, 2)} of the faster peer's CPU ` +
      `time. Unchanged frames did ${ours.still.layouts} layouts.\n`,
  );
}
await driver.stop();
