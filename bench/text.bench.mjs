// Text layout beside the browser's and troika's in one page, and its growth with length in Node.
import { layoutText, loadFont } from '../dist/text.js';
import { launchBrowser } from '../scripts/browser.mjs';
import { serve } from '../scripts/serve.mjs';
import { URLS } from '../test/font/urls.js';
import { prose } from './text/corpus.js';

const LENGTH = 100_000;
const CASES = [
  { label: 'English, Inter', name: 'English', url: URLS.inter },
  { label: 'English, Noto Sans', name: 'English', url: URLS.noto, withTroika: true },
  { label: 'Arabic', name: 'Arabic', url: URLS.arabic, direction: 'rtl', withTroika: true },
  { label: 'Hindi', name: 'Hindi', url: URLS.devanagari, withTroika: true },
  { label: 'Thai', name: 'Thai', url: URLS.thai, withTroika: true },
  { label: 'Chinese', name: 'Chinese', url: URLS.chinese, withTroika: true },
];

const round = (value) => Number(value.toPrecision(3));

async function compareInBrowser() {
  const server = await serve({ folders: ['bench', 'dist', 'node_modules', 'test'] });
  const browser = await launchBrowser();
  const rows = {};
  try {
    for (const { label, withTroika, ...each } of CASES) {
      const page = await browser.newPage();
      await page.goto(`${server.origin}/bench/text/index.html`);
      const call = (name) =>
        page.evaluate(
          async (name, ...values) => (await import('/bench/text/page.js'))[name](...values),
          ...[name, { direction: 'ltr', ...each }, LENGTH],
        );
      const { ours, browser: theirs, opening } = await call('compare');
      if (Math.abs(ours.lines / theirs.lines - 1) > 0.01) {
        throw new Error(`${label}: we made ${ours.lines} lines and the browser ${theirs.lines}.`);
      }
      rows[label] = {
        first: round(ours.first),
        browser: round(theirs.first),
        'first ×': round(theirs.first / ours.first),
        cached: round(ours.again),
        'new page': `${round(opening.ours.first)} / ${round(opening.browser.first)}`,
        rewrap: round(ours.rewrap),
        'browser ': round(theirs.rewrap),
        'rewrap ×': round(theirs.rewrap / ours.rewrap),
        ...(withTroika && { troika: round(await call('troika')) }),
      };
      await page.close();
    }
    console.log(`${LENGTH} characters in ${await browser.version()}, in ms. Targets: 1× and 5×.`);
    console.table(rows);
  } finally {
    await browser.close();
    server.close();
  }
}

async function measureGrowth() {
  const fonts = await Promise.all(
    [URLS.noto, URLS.arabic].map((url) => loadFont(new URL(`..${url}`, import.meta.url))),
  );
  const texts = {
    English: (length) => prose('English', length, 1),
    'Arabic, by fallback': (length) => prose('Arabic', length, 1),
    'one word': (length) => 'm'.repeat(length),
  };
  const used = () => {
    // Buffers are freed a collection later than their owners.
    globalThis.gc();
    globalThis.gc();
    return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  };
  const rows = {};
  for (const [name, make] of Object.entries(texts)) {
    for (const length of [100_000, 300_000, 1_000_000]) {
      const text = make(length);
      const kept = [layoutText(text, { fonts, width: 600 })];
      const [before, start] = [used(), performance.now()];
      for (let i = 0; i < 3; i++) kept.push(layoutText(text, { fonts, width: 600 }));
      const elapsed = performance.now() - start;
      rows[`${name}, ${length}`] = {
        'ns a character': round((elapsed * 1e6) / 3 / length),
        'bytes a character': round((used() - before) / (kept.length - 1) / length),
      };
    }
  }
  console.log('Growth with length, in Node, with words cached.');
  console.table(rows);
}

await compareInBrowser();
await measureGrowth();
