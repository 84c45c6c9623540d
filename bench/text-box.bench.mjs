// Re-flowing one shaped text through a chain of boxes, beside a plain re-wrap of the same text.
import { BoxShape, fillBoxes, layoutText, loadFont } from '../dist/text.js';
import { launchBrowser } from '../scripts/browser.mjs';
import { serve } from '../scripts/serve.mjs';
import { URLS } from '../test/font/urls.js';
import { prose } from './text/corpus.js';

const LENGTH = 50_000;
const BOXES = 20;
/** Each round is one resize to each of these. */
const WIDTHS = Array.from({ length: 20 }, (_, i) => 560 + i * 4);
const ROUNDS = 150;

const circle = new BoxShape({ shape: 'circle' });
const slope = new BoxShape({ leftContour: '0 0, 20% 50%, 0 100%', rightContour: '30 0, 0 100%' });

/** Each box's share of the page's width and its shape, in a pattern that repeats. */
const CHAINS = {
  columns: { shares: [1], shapes: [undefined] },
  'columns of three widths': { shares: [0.8, 1, 1.2], shapes: [undefined] },
  'every fourth shaped': { shares: [1], shapes: Object.assign(Array(8), { 1: circle, 5: slope }) },
  'all shaped': { shares: [1], shapes: [slope, circle] },
};

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const round = (value) => Number(value.toPrecision(3));

function time(work) {
  const start = performance.now();
  for (const width of WIDTHS) work(width);
  return (performance.now() - start) / WIDTHS.length;
}

function compare(laid, { shares, shapes }) {
  const chainFor = (width, height) =>
    Array.from({ length: BOXES }, (_, i) => ({
      width: width * shares[i % shares.length],
      height,
      shape: shapes[i % shapes.length],
    }));
  // The boxes are just high enough for all of the text at the least width.
  const holdsAll = (height) =>
    fillBoxes(laid, chainFor(WIDTHS[0], height)).leftover.start === LENGTH;
  let height = 100;
  while (!holdsAll(height)) height += 20;
  const chains = new Map(WIDTHS.map((width) => [width, chainFor(width, height)]));

  const [plain, chained] = [[], []];
  for (let i = 0; i < ROUNDS; i++) {
    plain.push(time((width) => laid.reflow({ width })));
    chained.push(time((width) => fillBoxes(laid, chains.get(width))));
  }
  const { boxes } = fillBoxes(laid, chains.get(WIDTHS[0]));
  return {
    lines: boxes.reduce((sum, { layout }) => sum + layout.lines.length, 0),
    'plain lines': laid.reflow({ width: WIDTHS[0] }).lines.length,
    chain: round(median(chained)),
    plain: round(median(plain)),
    ratio: round(median(chained) / median(plain)),
  };
}

async function compareEngines() {
  const rows = {};
  for (const [label, name, url, options] of [
    ['English', 'English', URLS.inter],
    ['justified', 'English', URLS.inter, { textAlign: 'justify' }],
    ['Arabic', 'Arabic', URLS.arabic],
  ]) {
    const fonts = [await loadFont(new URL(`..${url}`, import.meta.url))];
    const laid = layoutText(prose(name, LENGTH, 1), { fonts, ...options });
    for (const [chain, pattern] of Object.entries(CHAINS)) {
      rows[`${label}: ${chain}`] = compare(laid, pattern);
    }
  }
  console.log(`${LENGTH} characters through ${BOXES} boxes after a resize, in ms. Target: 2×.`);
  console.table(rows);
}

async function compareElements() {
  const server = await serve({ folders: ['bench', 'dist', 'test'] });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(`${server.origin}/bench/text-box/index.html`);
    const { chain, plain } = await page.evaluate(
      async (...values) => (await import('/bench/text-box/page.js')).compare(...values),
      ...[LENGTH, BOXES, 15],
    );
    console.log(`The same as elements in ${await browser.version()}, with drawing, in ms.`);
    console.table([
      { '<text-box>': round(chain), '<uni-text>': round(plain), ratio: round(chain / plain) },
    ]);
  } finally {
    await browser.close();
    server.close();
  }
}

await compareEngines();
await compareElements();
