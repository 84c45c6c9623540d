// Builds Storybook and opens all of it. The pictures are left in .cache/stories to be looked at.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';
import { recordFaults } from '../support/faults.mjs';

const BUILD = 'storybook-static';
const PICTURES = '.cache/stories';

execFileSync('npx', ['storybook', 'build', '--quiet', '--output-dir', BUILD]);
mkdirSync(PICTURES, { recursive: true });

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const entries = Object.values(readJson(`${BUILD}/index.json`).entries);
const elements = readJson('custom-elements.json')
  .modules.flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);

const server = await serve({ folders: [BUILD] });
const browser = await launchBrowser();
after(() => browser.close().then(server.close));

async function open(t, query) {
  const page = await browser.newPage();
  t.after(() => page.close());
  page.setDefaultTimeout(120_000);
  const faults = recordFaults(page);
  await page.setViewport({ width: 1000, height: 640 });
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(`${server.origin}/${BUILD}/iframe.html?${query}`);
  return { page, faults };
}

/** Runs in a page. Anti-aliased text has hundreds, and an empty page or frame a handful. */
async function countColors(png) {
  const { createImageBitmap, OffscreenCanvas } = globalThis;
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return new Set(new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer))
    .size;
}

for (const { id } of entries.filter(({ type }) => type === 'story')) {
  test(`${id} draws without a fault`, async (t) => {
    const { page, faults } = await open(t, `id=${id}&viewMode=story`);
    // The preview's `afterEach` has awaited `settled()` by then.
    await page.waitForFunction(() =>
      /finished|errored/.test(globalThis.__STORYBOOK_PREVIEW__?.currentRender?.phase),
    );
    assert.equal(await page.$('.sb-show-errordisplay'), null, faults.join('\n'));
    for (const element of await page.$$('iframe.screen')) {
      const frame = await element.contentFrame();
      await frame.waitForFunction(() => globalThis.customElements.get('uni-text'));
      await frame.evaluate(
        `import('/${BUILD}/site/dist/browser/glyphframe.js').then((m) => m.settled())`,
      );
    }
    const png = await page.screenshot({ path: `${PICTURES}/${id}.png` });
    const colors = await page.evaluate(countColors, Buffer.from(png).toString('base64'));
    assert.deepEqual(faults, []);
    assert.ok(colors > 64, `The picture has only ${colors} colours.`);
  });
}

for (const { tagName, attributes, events } of elements) {
  test(`<${tagName}> has a page with its attributes and events`, async (t) => {
    const entry = entries.find(({ type, title }) => type === 'docs' && title.endsWith(tagName));
    const { page, faults } = await open(t, `id=${entry.id}&viewMode=docs`);
    await page.waitForSelector('.docblock-argstable td');
    const listed = await page.$$eval('.docblock-argstable td:first-child', (cells) =>
      cells.map(({ textContent }) => textContent),
    );
    await page.screenshot({ path: `${PICTURES}/${entry.id}.png` });
    const missing = [...attributes, ...events].filter(({ name }) => !listed.includes(name));
    assert.deepEqual([...missing.map(({ name }) => name), ...faults], []);
  });
}
