// Takes the README's picture of the first example.
import { launchBrowser } from './browser.mjs';
import { serve } from './serve.mjs';

const server = await serve();
const browser = await launchBrowser();
const page = await browser.newPage();
await page.setViewport({ width: 1120, height: 740 });
await page.goto(`${server.origin}/examples/`);
await page.evaluate(async () => (await import('/dist/browser/glyphframe.js')).settled());
await (await page.$('#screen')).screenshot({ path: 'docs/inventory.png' });
await browser.close();
server.close();
