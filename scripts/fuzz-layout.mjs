// Compares random trees with the browser's flexbox, and prints the first misses shrunk.
// With --elements the trees are of elements and plain HTML, and without it of the engine's nodes.
// Usage: node scripts/fuzz-layout.mjs [--elements] [trees] [first seed] [misses to print]
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { launchBrowser } from './browser.mjs';

const randomSeed = Math.floor(Math.random() * 2 ** 30);
const { values, positionals } = parseArgs({
  options: { elements: { type: 'boolean' } },
  allowPositionals: true,
});
const [count = 10_000, firstSeed = randomSeed, shown = 10] = positionals.map(Number);
const BATCH = values.elements ? 50 : 500;

const OF_NODES = `export { portableCase as caseOf } from './versions.js';
  export { disagreement } from './native.js';`;
const OF_ELEMENTS = `export { mixedCase as caseOf, mixedDisagreement as disagreement } from '../elements/mixed-trees.js';
  import { MIXED_STYLES, loadStack } from '../elements/mixed-trees.js';
  document.head.appendChild(document.createElement('style')).append(MIXED_STYLES);
  export const ready = loadStack();`;

const { outputFiles } = await build({
  stdin: {
    contents: `${values.elements ? OF_ELEMENTS : OF_NODES} export * from './shrink.js';`,
    resolveDir: fileURLToPath(new URL('../test/flex', import.meta.url)),
  },
  bundle: true,
  globalName: 'fuzz',
  write: false,
  // Of the code that loads late, plain HTML needs only the stack.
  plugins: [
    {
      name: 'no-late-code',
      setup: (bundle) =>
        bundle.onResolve({ filter: /./ }, ({ kind, path }) =>
          kind === 'dynamic-import' && !/(stack|list-edits)\.[jt]s$/.test(path)
            ? { path, external: true }
            : undefined,
        ),
    },
  ],
  logLevel: 'error',
});

/** Runs in the page. A miss of under 1 px is taken for rounding, and must not shrink into one. */
function findMisses(from, to) {
  const { caseOf, disagreement } = globalThis.fuzz;
  const misses = [];
  for (let seed = from; seed < to; seed++) {
    const testCase = caseOf(seed);
    if (disagreement(testCase)) misses.push({ seed, large: Boolean(disagreement(testCase, 1)) });
  }
  return misses;
}

/** Runs in the page. */
function describeMiss({ seed, large }) {
  const { caseOf, disagreement, shrink } = globalThis.fuzz;
  const fails = (testCase) => disagreement(testCase, large ? 1 : 0.1);
  const small = shrink(caseOf(seed), fails);
  return `Seed ${seed}: ${fails(small)}\n${JSON.stringify(small).replace(/"(\w+)":/g, '$1:')}`;
}

const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  await page.setContent('<!doctype html><body>');
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.evaluate(() => globalThis.fuzz.ready);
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
