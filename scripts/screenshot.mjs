// Takes the README's picture: four of the examples, from the last build.
import { launchBrowser } from './browser.mjs';
import { serve } from './serve.mjs';

const EXAMPLES = ['rich-text', 'magazine', 'hud', 'vr'];
const [WIDTH, HEIGHT, GAP] = [1200, 720, 12];

const server = await serve();
const browser = await launchBrowser();
const page = await browser.newPage();
await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
await page.setViewport({ width: WIDTH, height: HEIGHT });

const pictures = [];
for (const name of EXAMPLES) {
  await page.goto(`${server.origin}/examples/${name}/`);
  await page.evaluate(async () => {
    await (await import('/dist/browser/glyphframe.js')).settled();
    globalThis.document.documentElement.style.scrollbarWidth = 'none';
    await (await import('/dist/browser/glyphframe.js')).settled();
    await new Promise(globalThis.requestAnimationFrame);
  });
  pictures.push(
    `<img src="data:image/png;base64,${await page.screenshot({ encoding: 'base64' })}">`,
  );
}

await page.goto('about:blank');
await page.setViewport({
  width: 2 * WIDTH + GAP,
  height: 2 * HEIGHT + GAP,
  deviceScaleFactor: 2 / 3,
});
await page.setContent(
  `<body style="margin:0;display:grid;grid-template-columns:auto auto;gap:${GAP}px">${pictures.join('')}`,
);
await page.screenshot({ path: 'docs/screens.png', omitBackground: true });
await browser.close();
server.close();
