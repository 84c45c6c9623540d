// Opens pages that use the last build, and adds up what the browser fetches for each, gzipped.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { launchBrowser } from './browser.mjs';
import { strangersToLabels } from './bundle-contents.mjs';
import { serveFolder } from './serve-folder.mjs';

const SITE = resolve('.cache/size');
const BOXES = '<flex-root><flex-item width="9"></flex-item><button>Go</button></flex-root>';
const TEXT = '<flex-root><uni-text>Hello <b>world</b>, déjà vu</uni-text></flex-root>';

/** Budgets are in kB of 1,000 bytes. */
const PAGES = [
  { name: '<flex-root> and <flex-item> with Lit', script: 'vite/flex.js', body: BOXES, budget: 40 },
  { name: 'The script tag, with no text', script: 'tag/glyphframe.js', body: BOXES, budget: 65 },
  { name: 'The first Latin text', script: 'tag/glyphframe.js', body: TEXT, budget: 365 },
];

async function buildSite() {
  rmSync(SITE, { recursive: true, force: true });
  mkdirSync(SITE, { recursive: true });
  cpSync('dist/browser', `${SITE}/tag`, { recursive: true });
  const imports = ['root', 'item'].map((tag) => `import 'glyphframe/elements/flex-${tag}.js';`);
  writeFileSync(`${SITE}/flex.js`, imports.join('\n'));
  await build({
    root: SITE,
    base: './',
    configFile: false,
    logLevel: 'error',
    build: {
      outDir: 'vite',
      rolldownOptions: { input: `${SITE}/flex.js`, output: { entryFileNames: '[name].js' } },
    },
  });
}

/** The gzipped bytes of each file that a page needs until it is laid out and drawn. */
async function filesFetched(browser, url, { script, body }) {
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${body}`;
  writeFileSync(`${SITE}/index.html`, `${html}<script type="module" src="${script}"></script>`);
  const page = await browser.newPage();
  await page.setCacheEnabled(false);
  const fetched = new Set();
  page.on('request', (request) => fetched.add(request.url()));
  await page.goto(url);
  await page.waitForFunction(
    `document.querySelector('flex-root:defined')?.offsetHeight > 0 &&
      !document.querySelector('uni-text:not(:state(drawn))')`,
  );
  await page.waitForNetworkIdle();
  await page.close();
  const files = [...fetched].filter((file) => file.startsWith(url) && file !== url);
  return Promise.all(
    files.map(async (file) => {
      const bytes = await (await fetch(file)).arrayBuffer();
      return { file: file.slice(url.length), size: gzipSync(bytes, { level: 9 }).length };
    }),
  );
}

const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`.padStart(9);

function report({ name, budget }, files) {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  const isOver = total > budget * 1000;
  console.log(`${kB(total)}  ${name}. Budget ${budget}: ${isOver ? 'exceeded' : 'met'}.`);
  if (isOver || process.argv.includes('--files'))
    for (const { file, size } of files) console.log(`    ${kB(size)}  ${file}`);
  if (isOver) process.exitCode = 1;
}

/** It goes by what Vite puts in the bundle, less three.js. Vite reads an installed package in another way than a linked one. */
async function checkLabelBundle() {
  const root = `${SITE}/label`;
  for (const part of ['dist', 'package.json'])
    cpSync(part, `${root}/node_modules/glyphframe/${part}`, { recursive: true });
  writeFileSync(`${root}/package.json`, '{}');
  writeFileSync(
    `${root}/label.js`,
    "import { Label } from 'glyphframe/three'; window.label = new Label();",
  );
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input: `${root}/label.js`, external: ['three'] } },
  });
  const chunks = output.filter(({ type }) => type === 'chunk');
  const { fileName, code } = chunks.find(({ isEntry }) => isEntry);
  const size = gzipSync(code, { level: 9 }).length;
  report({ name: 'The script of a bundle that has only Label', budget: 105 }, [
    { file: fileName, size },
  ]);
  const strangers = strangersToLabels(chunks.flatMap(({ moduleIds }) => moduleIds));
  console.log(
    `${' '.repeat(11)}Of Lit, flexbox and dom/ it has ${strangers.join(', ') || 'nothing'}.`,
  );
  if (strangers.length > 0) process.exitCode = 1;
}

await buildSite();
const [browser, site] = await Promise.all([launchBrowser(), serveFolder(SITE)]);
try {
  for (const page of PAGES) report(page, await filesFetched(browser, site.url, page));
} finally {
  await browser.close();
  site.close();
}
await checkLabelBundle();
