// The settings example, as built, with a real mouse and under the XR emulator.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';
import { recordFaults } from '../support/faults.mjs';

const EMULATOR = `${readFileSync('node_modules/iwer/build/iwer.js', 'utf8')};
  window.device = new IWER.XRDevice(IWER.metaQuest3);
  device.installRuntime({ forceInstall: true });`;

/** three tells a debugger of each scene and renderer. `pointOf` gives the middle of an element in the world. */
const PROBE = `window.__THREE_DEVTOOLS__ = new EventTarget();
  __THREE_DEVTOOLS__.addEventListener('observe', ({ detail }) => {
    if (detail.isScene) window.scene ??= detail;
    if (!detail.isWebGLRenderer) return;
    const { render } = detail;
    detail.render = (scene, camera) => {
      render.call(detail, scene, (window.camera = camera));
      window.frameCount = (window.frameCount ?? 0) + 1;
    };
  });
  window.pointOf = (selector) => {
    const keys = document.querySelector('ui-keyboard')?.shadowRoot;
    const element = document.querySelector(selector) ?? keys.querySelector(selector);
    const panel = scene.getObjectByProperty('element', element.closest('.card') ?? keys.host);
    const [own, whole] = [element, panel.element].map((each) => each.getBoundingClientRect());
    const x = own.x + own.width / 2 - whole.x - whole.width / 2;
    const y = own.y + own.height / 2 - whole.y - whole.height / 2;
    return panel.localToWorld(panel.position.clone().set(x, -y, 0).multiplyScalar(panel.pixelSize));
  };`;

const server = await serve();
const browser = await launchBrowser();
after(() => browser.close().then(server.close));

async function open(t) {
  const page = await browser.newPage();
  const faults = recordFaults(page);
  t.after(() => page.close().then(() => assert.deepEqual(faults, [])));
  await page.setViewport({ width: 900, height: 560 });
  await page.evaluateOnNewDocument(EMULATOR + PROBE);
  await page.goto(`${server.origin}/examples/settings/`, { timeout: 120_000 });
  const rest = async () => {
    await page.evaluate("import('/dist/browser/glyphframe.js').then(({ settled }) => settled())");
    await page.waitForFunction(
      `window.frameCount > ${await page.evaluate('window.frameCount ?? 0')} + 1`,
      { polling: 20 },
    );
  };
  await rest();
  const lastLine = () => page.$eval('[role=log] p:last-child', ({ textContent }) => textContent);
  return { page, rest, lastLine };
}

test('the settings example works with a mouse and a keyboard', async (t) => {
  const { page, rest, lastLine } = await open(t);
  const click = async (selector) => {
    const { x, y } = await page.evaluate(
      `({ ...pointOf(${JSON.stringify(selector)}).project(camera) })`,
    );
    await page.mouse.click(450 * (1 + x), 280 * (1 - y));
    await rest();
  };
  const state = () =>
    page.evaluate("[...new FormData(document.querySelector('form')).values()].join()");
  const first = await state();
  for (const selector of ['[name=wireframe]', '[name=spin]', '[name=name]']) await click(selector);
  await page.keyboard.type('!');
  assert.match(await state(), /^Kestrel!,dart,#ffb454,1\.\d,on,1$/);
  await click('[name=line]');
  await page.keyboard.type('Ready\n');
  assert.equal(await lastLine(), 'Kestrel! Ready');
  await click('#ask');
  await click('[value=reset]');
  assert.equal(await state(), first);
});

test('the settings example works with a controller', async (t) => {
  const { page, rest, lastLine } = await open(t);
  const pull = async (selector) => {
    await page.evaluate(`{
      const from = camera.position.clone().set(0.15, 1.3, -0.2);
      const turn = camera.matrix.clone().lookAt(from, pointOf(${JSON.stringify(selector)}), camera.up);
      device.controllers.right.position.set(...from);
      device.controllers.right.quaternion.set(...camera.quaternion.clone().setFromRotationMatrix(turn));
    }`);
    for (const value of [0, 1, 0]) {
      await page.evaluate(`device.controllers.right.updateButtonValue('trigger', ${value})`);
      await rest();
    }
  };
  await page.click('#enter');
  await page.waitForFunction("document.getElementById('enter').textContent === 'Leave VR'");
  await rest();
  await pull('[name=line]');
  await page.waitForSelector('ui-keyboard');
  await rest();
  for (const key of ['o', 'k']) await pull(`[data-key=${key}]`);
  await pull('[data-key=Enter]');
  assert.equal(await lastLine(), 'Kestrel ok');
});
