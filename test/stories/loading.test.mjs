// What the built package fetches for a panel, as its content grows.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startDriver } from '../../bench/driver.mjs';

const driver = await startDriver();
after(driver.stop);

const LATE =
  /\/(controls|editing|generated-content|state-mirror|top-layer|inline-svg|clip-path|border-image|html-text|xr-keyboard)-/;

const STEPS = [
  ['<div style="height: 9px; background: red"></div>', []],
  ['<input type="checkbox">', ['controls']],
  ['<style>div:hover { color: red }</style>', ['state-mirror']],
  ['<dialog></dialog>', ['top-layer']],
  ['<p>Text</p>', ['html-text']],
  ['<input>', ['editing']],
  ['<li></li>', ['generated-content']],
];

test('a panel fetches the code for each kind of HTML only once it has that', async () => {
  const { page } = await driver.open('panel');
  const fetched = [];
  page.on('request', (request) => fetched.push(...(LATE.exec(request.url())?.slice(1) ?? [])));
  await page.evaluate(`(async () => {
    const { Panel } = await import('glyphframe/three');
    window.panel = new Panel(document.createElement('div'));
  })()`);
  for (const [html, expected] of STEPS) {
    await page.evaluate(`(async () => {
      panel.element.insertAdjacentHTML('beforeend', ${JSON.stringify(html)});
      panel.update();
      await (await import('glyphframe')).settled();
    })()`);
    assert.deepEqual(fetched.splice(0), expected, html);
  }
});
