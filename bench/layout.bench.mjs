// Times our flexbox beside Yoga's and Taffy's, and shows how it scales.
import { cpus } from 'node:os';
import { LayoutNode } from '../dist/layout.js';
import { glyphframe, taffyLayout, yoga } from './layout/engines.mjs';
import { chain, countNodes, feed, nestedBoxes, tags, withUniqueSizes } from './layout/trees.mjs';

const ENGINES = { Glyphframe: glyphframe, Yoga: yoga, Taffy: taffyLayout };
const TREES = {
  'nested boxes': nestedBoxes(),
  feed: feed(),
  tags: tags(),
  chain: chain(),
  'nested boxes, no two alike': withUniqueSizes(nestedBoxes()),
};
const WIDTH = 800;

/** `step` returns the function to time. */
const TASKS = {
  'build, lay out, read': {
    target: 3,
    step:
      ({ engine, tree, width }) =>
      () => {
        const mounted = engine(tree);
        mounted.layout(width);
        mounted.read();
        return mounted;
      },
  },
  'root resized': {
    target: 1.5,
    // No width comes twice, so that no engine answers from a cache.
    step:
      ({ mounted, width }) =>
      (run) =>
        mounted.layout(width - 200 + ((run * 61.803) % 400)),
  },
  'one leaf changed': {
    target: 3,
    step:
      ({ mounted, width }) =>
      (run) => {
        mounted.edit(run % 2 === 0);
        mounted.layout(width);
      },
  },
};

/**
 * Milliseconds a step: the median of several batches after one to warm up. A batch is a mean, so it
 * includes the collection of garbage. Freeing WebAssembly memory is not timed.
 */
function time(step) {
  const means = [];
  let run = 0;
  for (let batch = 0; batch < 6; batch++) {
    let [spent, steps] = [0, 0];
    while (spent < (batch === 0 ? 200 : 60)) {
      const start = performance.now();
      const made = step(run++);
      spent += performance.now() - start;
      steps++;
      made?.free();
    }
    if (batch > 0) means.push(spent / steps);
  }
  return means.sort((a, b) => a - b)[2];
}

function timeTask(task, engine, tree, width = WIDTH) {
  const mounted = engine(tree);
  mounted.layout(width);
  globalThis.gc();
  const ms = time(task.step({ engine, tree, mounted, width }));
  mounted.free();
  return ms;
}

const round = (value) => Number(value.toPrecision(3));

/** A comparison is fair only if the engines do the same job. */
function checkSameHeight(name, tree) {
  const heights = Object.values(ENGINES).map((engine) => {
    const mounted = engine(tree);
    mounted.layout(WIDTH);
    const height = mounted.height();
    mounted.free();
    return height;
  });
  if (heights.some((height) => Math.abs(height - heights[0]) > 1)) {
    console.log(`The engines disagree on the height of ${name}: ${heights.join(', ')}.`);
  }
}

function comparePeers() {
  const rows = {};
  for (const [treeName, tree] of Object.entries(TREES)) {
    checkSameHeight(treeName, tree);
    for (const [taskName, task] of Object.entries(TASKS)) {
      const [ours, ...peers] = Object.values(ENGINES).map((engine) => timeTask(task, engine, tree));
      const speedup = Math.min(...peers) / ours;
      rows[`${treeName} (${countNodes(tree)}): ${taskName}`] = {
        'Glyphframe ms': round(ours),
        'Yoga ms': round(peers[0]),
        'Taffy ms': round(peers[1]),
        'times faster': round(speedup),
        target: task.target,
        met: speedup >= task.target,
      };
    }
  }
  console.table(rows);
}

function showScaling() {
  const trees = {
    'feed, 1,111 cards': feed(1111),
    'feed, 11,111 cards': feed(11_111),
    'feed, 22,222 cards': feed(22_222),
    'chain, depth 50': chain(50),
    'chain, depth 200': chain(200),
  };
  const rows = {};
  for (const [name, tree] of Object.entries(trees)) {
    const nodes = countNodes(tree);
    rows[name] = { nodes };
    for (const [taskName, task] of Object.entries(TASKS).slice(0, 2)) {
      // Wide enough that no level of a chain is at its minimum, so a resize reaches every node.
      const ms = timeTask(task, glyphframe, tree, 20_000);
      rows[name][`${taskName}: µs a node`] = round((1000 * ms) / nodes);
    }
  }
  console.table(rows);
}

function memoryInUse() {
  // Array buffers are given back one collection late.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function bytesPerNode(styleOf, count = 100_000) {
  const before = memoryInUse();
  const root = new LayoutNode({ flexDirection: 'column' });
  for (let index = 0; index < count; index++) {
    const parent = index % 10 === 0 ? root : root.children.at(-1);
    parent.append(new LayoutNode(styleOf(index)));
  }
  root.layout({ width: WIDTH });
  const bytes = Math.round((memoryInUse() - before) / count);
  return root.height > 0 ? bytes : NaN;
}

console.log(`Layout on Node ${process.version}, ${cpus()[0].model}`);
comparePeers();
showScaling();
console.table({
  'ten styles': { 'bytes a node': bytesPerNode((index) => ({ width: index % 10, padding: 2 })) },
  'no two styles alike': {
    'bytes a node': bytesPerNode((index) => ({ width: index / 1000, height: 8, padding: 2 })),
  },
});
