// Compares random trees with the browser's flexbox, and prints the first misses shrunk.
// Usage: node scripts/fuzz-layout.mjs [trees] [first seed] [misses to print]
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchBrowser } from './browser.mjs';

const randomSeed = Math.floor(Math.random() * 2 ** 30);
const [count = 10_000, firstSeed = randomSeed, shown = 10] = process.argv.slice(2).map(Number);
const BATCH = 500;

const { outputFiles } = await build({
  stdin: {
    contents: ['random-trees', 'native', 'shrink', 'versions']
      .map((name) => `export * from './${name}.js';`)
      .join(''),
    resolveDir: fileURLToPath(new URL('../test/flex', import.meta.url)),
  },
  bundle: true,
  globalName: 'fuzz',
  write: false,
});

/** Runs in the page. A miss of under 1 px is taken for rounding, and must not shrink into one. */
function findMisses(from, to) {
  const { portableCase, disagreement } = globalThis.fuzz;
  const misses = [];
  for (let seed = from; seed < to; seed++) {
    const testCase = portableCase(seed);
    if (disagreement(testCase)) misses.push({ seed, large: Boolean(disagreement(testCase, 1)) });
  }
  return misses;
}

/** Runs in the page. */
function describeMiss({ seed, large }) {
  const { portableCase, disagreement, shrink } = globalThis.fuzz;
  const fails = (testCase) => disagreement(testCase, large ? 1 : 0.1);
  const small = shrink(portableCase(seed), fails);
  return `Seed ${seed}: ${fails(small)}\n${JSON.stringify(small).replace(/"(\w+)":/g, '$1:')}`;
}

const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  await page.setContent('<!doctype html><body>');
  await page.addScriptTag({ content: outputFiles[0].text });
  const misses = [];
  for (let done = 0; done < count; done += BATCH) {
    const end = firstSeed + Math.min(count, done + BATCH);
    misses.push(...(await page.evaluate(findMisses, firstSeed + done, end)));
  }
  misses.sort((a, b) => b.large - a.large);
  for (const miss of misses.slice(0, shown)) console.log(await page.evaluate(describeMiss, miss));
  const agreed = (100 * (1 - misses.length / count)).toFixed(3);
  const large = misses.filter((miss) => miss.large).length;
  console.log(
    `${await browser.version()}, ${count} trees from seed ${firstSeed}: ${agreed}% agree.`,
  );
  console.log(`${misses.length} differ by more than 0.1 px, ${large} of them by more than 1 px.`);
} finally {
  await browser.close();
}
