// The side of the text benchmark that runs in the browser.
import { typesetterWorkerModule } from 'troika-three-text';
import { layoutText, loadFont } from '../../dist/browser/text.js';
import { prose } from './corpus.js';

const WIDTH = 600;
const REWRAP_WIDTHS = [420, 510, 380, 700, 460, 640, 350, 560];
const ROUNDS = 10;
/** These run while code is still being compiled. The first is reported by itself. */
const WARM_UP_ROUNDS = 3;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Lets the collector and the compiler finish what the other side left them. */
const rest = () => new Promise((resolve) => setTimeout(resolve, 100));

function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const timeRewrap = (wrap) => time(() => REWRAP_WIDTHS.forEach(wrap)) / REWRAP_WIDTHS.length;

async function timeOurs(text, bytes, direction) {
  const options = { fonts: [await loadFont(bytes)], direction, width: WIDTH };
  let laid;
  await rest();
  const first = time(() => (laid = layoutText(text, options)).lines);
  const again = time(() => layoutText(text, options).lines);
  const rewrap = timeRewrap((width) => laid.reflow({ width }).lines);
  return { first, again, rewrap, lines: laid.lines.length };
}

async function timeBrowser(text, bytes, direction) {
  const face = await new FontFace(`face-${crypto.randomUUID()}`, bytes).load();
  document.fonts.add(face);
  const block = document.createElement('div');
  block.style.cssText = `font: 16px/20px ${face.family}; white-space: pre-wrap; width: ${WIDTH}px;
    overflow-wrap: break-word; direction: ${direction}`;
  block.textContent = text;
  await rest();
  const first = time(() => document.body.appendChild(block).offsetHeight);
  const lines = block.offsetHeight / 20;
  const rewrap = timeRewrap((width) => {
    block.style.width = `${width}px`;
    return block.offsetHeight;
  });
  block.remove();
  document.fonts.delete(face);
  return { first, rewrap, lines };
}

/** troika's typesetter alone, with no distance fields. It has no cheaper way to wrap again. */
async function timeTroika(text, url, direction) {
  const typesetter = await typesetterWorkerModule.onMainThread._getInitResult();
  const options = { font: [{ src: url }], fontSize: 16, maxWidth: WIDTH, direction };
  const typeset = (text) => new Promise((done) => typesetter.typeset({ ...options, text }, done));
  await typeset(text.slice(0, 2000));
  const start = performance.now();
  await typeset(text);
  return performance.now() - start;
}

/** Each round has new text and a newly loaded font, so no side has a shaped word in its cache. */
export async function compare({ name, url, direction }, length) {
  const bytes = await (await fetch(url)).arrayBuffer();
  const rounds = [];
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const text = prose(name, length, seed);
    const ours = await timeOurs(text, bytes, direction);
    rounds.push({ ours, browser: await timeBrowser(text, bytes, direction) });
  }
  const medians = (side) =>
    Object.fromEntries(
      Object.keys(rounds[0][side]).map((key) => [
        key,
        median(rounds.slice(WARM_UP_ROUNDS).map((r) => r[side][key])),
      ]),
    );
  return { ours: medians('ours'), browser: medians('browser'), opening: rounds[0] };
}

export const troika = ({ name, url, direction }, length) =>
  timeTroika(prose(name, length, 1), url, direction);
