// The page's side of elements.bench.mjs.
import { flush, settled } from '../dist/browser/glyphframe.js';

const ROWS = 100;
const COLUMNS = 19;

/** A column of rows of cells: 2,000 items in all. */
function markup(ours, content) {
  const cell = (i) =>
    ours
      ? `<flex-item flex="1 1 ${10 + i}px" min-height="10" padding="2">${content}</flex-item>`
      : `<div style="flex: 1 1 ${10 + i}px; min-height: 10px; padding: 2px; box-sizing: border-box">${content}</div>`;
  const cells = Array.from({ length: COLUMNS }, (_, i) => cell(i)).join('');
  return ours
    ? `<flex-root flex-direction="column" gap="2">${`<flex-item gap="2">${cells}</flex-item>`.repeat(ROWS)}</flex-root>`
    : `<div style="display: flex; flex-direction: column; gap: 2px">${`<div style="display: flex; gap: 2px">${cells}</div>`.repeat(ROWS)}</div>`;
}

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** From the change until the browser has laid the page out. */
async function time(page, change) {
  await frame();
  const start = performance.now();
  change();
  flush();
  page.getBoundingClientRect();
  return performance.now() - start;
}

export async function run(ours, content) {
  const times = { mount: [], edit: [], resize: [] };
  const html = markup(ours, content);
  for (let round = 0; round < 7; round++) {
    const page = document.body.appendChild(document.createElement('div'));
    times.mount.push(await time(page, () => (page.innerHTML = html)));
    for (let step = 0; step < 5; step++) {
      const cell = page.firstChild.children[50 + step].children[9];
      const target = ours ? cell : cell.style;
      times.edit.push(await time(page, () => (target.flexBasis = '60px')));
    }
    times.resize.push(await time(page, () => (page.style.width = '90%')));
    page.remove();
    await settled();
  }
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]));
}
