// Shows that solving pins is linear: the time for each pin, from a chain of 1,000 to one of 100,000.
import { cpus } from 'node:os';
import { FixedBounds, PinSolver2D } from '../dist/layout.js';

const LENGTHS = [1000, 10_000, 100_000];
/** Each length is run until this many pins have been timed. */
const PINS = 700_000;

/** Each item is added before the one that it is pinned to, which is the worst order. */
function chainOf(length) {
  const items = Array.from({ length }, (_, index) => ({ id: `n${index}`, width: 2, height: 2 }));
  const pins = items.map((_, index) => (index ? { pin: 'left', to: `#n${index - 1} right` } : {}));
  const solver = new PinSolver2D(new FixedBounds({ width: 800, height: 600 }));
  const solve = () => {
    solver.solve();
    const expected = items[0].width + 2 * (length - 2);
    if (solver.placementOf(items.at(-1)).x !== expected) throw new Error('The chain is broken.');
  };
  return {
    // Plainly linear, with no sorting or checks. It shows what caches and the collector do at a size.
    'bare loop'() {
      const boxes = new Map();
      for (const [index, { id, width, height }] of items.entries()) {
        const target = boxes.get(pins[index].to?.split(' ')[0].slice(1));
        boxes.set(id, { x: target ? target.x + target.width : 0, y: 0, width, height });
      }
    },
    'add and solve'() {
      for (let index = length - 1; index >= 0; index--) solver.add(items[index], pins[index]);
      solve();
    },
    'first resized'() {
      items[0].width++;
      solve();
    },
    'last resized'() {
      items.at(-1).width++;
      solve();
    },
  };
}

/** The median milliseconds of each task. */
function time(length) {
  const samples = {};
  for (let done = 0; done < PINS; done += length) {
    for (const [name, task] of Object.entries(chainOf(length))) {
      const start = performance.now();
      task();
      (samples[name] ??= []).push(performance.now() - start);
    }
  }
  const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];
  return Object.entries(samples).map(([name, times]) => [name, median(times)]);
}

const rows = {};
for (const length of LENGTHS) {
  const times = Object.fromEntries(time(length));
  const perPin = Object.entries(times).map(([name, ms]) => [name, Math.round((ms * 1e6) / length)]);
  const ratio = +(times['add and solve'] / times['bare loop']).toFixed(1);
  rows[length] = { ...Object.fromEntries(perPin), 'add and solve / bare loop': ratio };
}
console.log(`Nanoseconds for each pin of a chain, Node ${process.version}, ${cpus()[0].model}`);
console.table(rows);
