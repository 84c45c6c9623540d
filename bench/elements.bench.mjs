// Mounts, edits and resizes 2,000 <flex-item>s, beside the same tree in native CSS.
import { launchBrowser } from '../scripts/browser.mjs';
import { serve } from '../scripts/serve.mjs';

const server = await serve({ folders: ['bench', 'dist'] });
const browser = await launchBrowser();
const page = await browser.newPage();
await page.setViewport({ width: 1200, height: 800 });
await page.goto(`${server.origin}/bench/elements.html`);

const rows = {};
for (const [name, content] of Object.entries({ empty: '', 'with HTML text': 'Item' })) {
  for (const ours of [true, false]) {
    const { mount, edit, resize } = await page.evaluate(
      async (...args) => (await import('./elements.js')).run(...args),
      ours,
      content,
    );
    rows[`${ours ? 'Glyphframe' : 'Native CSS'}, ${name}`] = {
      'mount (ms)': +mount.toFixed(1),
      'one edit (ms)': +edit.toFixed(1),
      'resize (ms)': +resize.toFixed(1),
      'edit / mount': +(edit / mount).toFixed(3),
    };
  }
}
console.log(`2,000 items, ${await browser.version()}`);
console.table(rows);
await browser.close();
server.close();
