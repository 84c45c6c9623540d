// The manual's HTML, in a browser with the script-tag build.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';
import { recordFaults } from '../support/faults.mjs';
import { blocksIn } from './blocks.mjs';

// Some examples leave characters to the system's fonts.
process.env.FONTCONFIG_FILE = fileURLToPath(new URL('system-fonts.conf', import.meta.url));

const server = await serve();
const browser = await launchBrowser();
after(() => browser.close().then(server.close));

const IMPORTS = {
  glyphframe: '/dist/browser/glyphframe.js',
  'glyphframe/layout': '/dist/browser/layout.js',
  'glyphframe/text': '/dist/browser/text.js',
  'glyphframe/three': '/dist/browser/three.js',
  three: '/node_modules/three/build/three.module.js',
};

/** Stand-ins for the fonts and pictures that a reader would bring. */
function standInFor(path) {
  if (/^\/(dist|node_modules)\//.test(path)) return undefined;
  if (/\.(woff2?|[ot]tf)$/.test(path)) {
    return { body: readFileSync('node_modules/inter-ui/web-latin/Inter-Regular-subset.woff2') };
  }
  return { contentType: 'image/svg+xml', body: readFileSync('examples/inventory/gem.svg') };
}

/** Runs in the page. */
async function faultsOfPage(entry) {
  const { document, customElements } = globalThis;
  await (await import(entry)).settled();
  const faults = [];
  for (const element of document.querySelectorAll('body *')) {
    const { localName, attributes } = element;
    if (!localName.includes('-')) continue;
    const known = customElements.get(localName)?.observedAttributes;
    if (!known) faults.push(`<${localName}> is not defined`);
    for (const { name } of known ? attributes : []) {
      const isHtml = /^(id|class|style|lang|dir|hidden|role|tabindex|title|aria-.*)$/.test(name);
      const isForParent = /^(flex-ignore|pin|pin-.*)$/.test(name);
      if (!isHtml && !isForParent && !known.includes(name)) faults.push(`${name} is unknown`);
    }
  }
  return faults;
}

for (const { code, place } of blocksIn('html')) {
  test(`${place} shows without a fault`, async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    const faults = recordFaults(page);
    const map = `<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>`;
    const body = `<!doctype html><meta charset="utf-8">${map}<body>${code}`;
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      const { origin, pathname } = new URL(request.url());
      if (origin !== server.origin) return request.abort();
      const response =
        pathname === '/page.html' ? { contentType: 'text/html', body } : standInFor(pathname);
      return response ? request.respond(response) : request.continue();
    });
    await page.goto(`${server.origin}/page.html`);
    faults.push(...(await page.evaluate(faultsOfPage, IMPORTS.glyphframe)));
    assert.deepEqual(faults, []);
  });
}
