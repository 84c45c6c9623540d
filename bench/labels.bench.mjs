// A page of 1,000 labels beside the same in native CSS, and a first screen of 500 new CJK glyphs.
import { launchBrowser } from '../scripts/browser.mjs';
import { serve } from '../scripts/serve.mjs';
import { URLS } from '../test/font/urls.js';

const server = await serve({ folders: ['bench', 'dist', 'node_modules'] });
const browser = await launchBrowser();

async function inNewPage(name, ...values) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1240, height: 800 });
  await page.goto(`${server.origin}/bench/labels/index.html`);
  const call = async (name, ...values) => (await import('./page.js'))[name](...values);
  return page.evaluate(call, name, ...values).finally(() => page.close());
}

const round = (value) => Number(value.toPrecision(3));

try {
  const [ours, native] = [await inNewPage('labels', true), await inNewPage('labels', false)];
  const rows = Object.entries(ours).map(([name, { script, frame }]) => [
    name,
    { drawn: round(script), shown: round(frame), 'native, shown': round(native[name].frame) },
  ]);
  console.log(`1,000 labels in ${await browser.version()}, in ms`);
  console.table(Object.fromEntries(rows));

  const glyphs = {};
  for (const mode of ['sdf', 'msdf']) {
    const { longest, total } = await inNewPage('newGlyphs', URLS.chinese, mode, 0x7000);
    glyphs[mode] = { 'longest task': round(longest), 'until drawn': round(total) };
  }
  console.log('500 new CJK glyphs, in ms. Target: no task over 50.');
  console.table(glyphs);
} finally {
  await browser.close();
  server.close();
}
