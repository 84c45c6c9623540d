// Interfaces that mount, move and grow in the page, beside the same in CSS, over whole frames.
import { round, startDriver } from './driver.mjs';
import { median } from './frames.js';

/** Each has its target, as a multiple of CSS's time, and the arguments for page.js. */
const CASES = {
  'mount 2,000 boxes': [6, 'mount'],
  'mount 500 rows of an icon and a uni-text': [6, 'mount', 'uni-text', 500],
  'mount 500 rows of an icon and HTML text': [6, 'mount', 'HTML text', 500],
  'mount 500 rows of plain HTML': [6, 'mount', 'plain HTML', 500],
  'one width among 100 rows of boxes': [2, 'resizeOne', 'boxes'],
  'one width among 100 rows with uni-text': [2, 'resizeOne', 'uni-text'],
  'one width among 100 rows with HTML text': [2, 'resizeOne', 'HTML text'],
  'append to 3,000 rows of boxes': [3, 'append', 'boxes', 3000],
  'append to 3,000 rows with uni-text': [3, 'append', 'uni-text', 3000],
  'append to 3,000 rows of plain HTML': [3, 'append', 'plain HTML', 3000],
};

const driver = await startDriver();
const rows = {};
for (const [name, [target, step, ...args]] of Object.entries(CASES)) {
  // The two take turns, so that a slow spell of the machine falls on them alike.
  const times = [[], []];
  for (let turn = 0; turn < 3; turn++) {
    for (const [side, isOurs] of [true, false].entries())
      times[side].push(await driver.once('page', step, isOurs, ...args));
  }
  const [ours, css] = times.map(median);
  rows[name] = {
    'Glyphframe (ms)': round(ours),
    'CSS (ms)': round(css),
    ratio: round(ours / css),
    target,
  };
}
console.log(`In the page, ${driver.version}`);
console.table(rows);
await driver.stop();
