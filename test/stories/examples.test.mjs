import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';
import { recordFaults } from '../support/faults.mjs';

const axe = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const pages = readdirSync('examples', { recursive: true }).filter((name) => name.endsWith('.html'));

const server = await serve();
const browser = await launchBrowser();
after(() => browser.close().then(server.close));

for (const name of pages) {
  test(`examples/${name} has no fault, and axe-core finds nothing in it`, async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    const faults = recordFaults(page);
    await page.setViewport({ width: 1200, height: 800 });
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await page.goto(`${server.origin}/examples/${name}`, { timeout: 120_000 });
    await page.evaluate(async () => (await import('/dist/browser/glyphframe.js')).settled());
    await page.evaluate(axe);
    const { violations, passes } = await page.evaluate(() => globalThis.axe.run());
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
    assert.deepEqual([...faults, ...found], []);
    assert.ok(passes.length > 0);
  });
}
