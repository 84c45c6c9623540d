// The page's side of page.bench.mjs. Each function gives milliseconds for a frame.
import { settled } from '../../dist/browser/glyphframe.js';
import { median, timeFrame, timeFrames } from '../frames.js';
import { markupFor, STYLES } from './markup.js';

document.head.appendChild(document.createElement('style')).textContent = STYLES;
const stage = document.body.appendChild(document.createElement('div'));

async function rest() {
  await settled();
  await timeFrames(3, () => undefined);
}

async function show(html) {
  stage.innerHTML = html;
  await rest();
  return stage.firstChild;
}

function check(isTrue, problem) {
  if (!isTrue) throw new Error(problem);
}

/** With no `kind`, a grid of 2,000 boxes. Work that is left for the two frames after counts too. */
export async function mount(ours, kind, count) {
  const { grid, column, rowsOf } = markupFor(ours);
  const html = kind ? column(rowsOf(kind, count)) : grid();
  const times = [];
  for (let round = 0; round < 7; round++) {
    await show('');
    let time = await timeFrame(() => (stage.innerHTML = html));
    check(stage.offsetHeight > 1000, 'The tree was not laid out in its frame.');
    for (let frame = 0; frame < 2; frame++) time += await timeFrame(() => undefined);
    times.push(time);
    await rest();
  }
  // The first rounds load and compile.
  return median(times.slice(2));
}

export async function resizeOne(ours, kind) {
  const { column, rowsOf, setWidth } = markupFor(ours);
  const root = await show(column(rowsOf(kind, 100)));
  const box = root.children[10].firstChild;
  const times = await timeFrames(120, (frame) => setWidth(box, 20 + (frame % 100)));
  check(box.offsetWidth === 39, 'The box does not have its width.');
  return times.median;
}

export async function append(ours, kind, count) {
  const { scrollView, rowsOf, rowOf } = markupFor(ours);
  const log = await show(scrollView(rowsOf(kind, count)));
  const times = await timeFrames(60, (frame) => {
    log.insertAdjacentHTML('beforeend', rowOf(kind, count + frame));
    log.scrollTop = log.scrollHeight;
  });
  const below = log.scrollHeight - log.clientHeight - log.scrollTop;
  check(below < 1, `The log stopped ${below} px short.`);
  return times.median;
}
