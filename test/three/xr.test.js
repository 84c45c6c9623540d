import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { CameraPanel } from '../../src/three.ts';
import { afterTest, mount } from '../support/page.js';
import { log, statesOf } from './desk.js';
import { aim, device, enterVr } from './headset.js';
import { pixelsOf } from './stage.js';

const MENU = `<flex-root width="400" height="200" style="background: red">
  <button id="go" style="width: 200px; background: red; border: 0"></button>
  <flex-item id="list" width="200" overflow-y="auto">
    <flex-item id="row" flex="1" height="2000"></flex-item>
  </flex-item></flex-root>`;

async function showMenu() {
  const vr = await enterVr();
  const element = await mount(MENU);
  const panel = vr.desk.add(element, { pixelSize: 0.002 });
  vr.rig.add(panel.translateY(1.6).translateZ(-1));
  await settled();
  await vr.frame();
  return { ...vr, element, panel };
}

/** For each eye, the middle of what is red, from -1 to 1 across that eye's picture. */
function redInEachEye(canvas) {
  const { data, width } = pixelsOf(canvas);
  const eyes = [[], []];
  for (let at = 0; at < data.length; at += 4) {
    const x = (((at / 4) % width) + 0.5) / (width / 2);
    if (data[at] > 200 && data[at + 1] < 50) eyes[Math.floor(x)].push((x % 1) * 2 - 1);
  }
  return eyes.map((xs) => xs.reduce((sum, x) => sum + x, 0) / xs.length);
}

describe('in an immersive session', () => {
  const { left, right } = device.controllers;

  it('a panel shows in both eyes, with parallax', async () => {
    const { desk, frame } = await showMenu();
    const [leftEye, rightEye] = await frame(() => redInEachEye(desk.canvas));
    const focus = desk.renderer.xr.getCamera().cameras[0].projectionMatrix.elements[0];
    expect(leftEye).to.be.closeTo((focus * device.ipd) / 2, 0.005);
    expect(rightEye).to.be.closeTo((-focus * device.ipd) / 2, 0.005);
  });

  it("a controller's trigger clicks a button, while the other hovers elsewhere", async () => {
    const { element, until, end } = await showMenu();
    const row = element.querySelector('#row');
    const lines = log(element, 'pointerdown pointerup click');
    aim(right, -0.2, 1.6, -1);
    aim(left, 0.2, 1.6, -1);
    await until(() => statesOf(row).includes('hover'));
    right.updateButtonValue('trigger', 1);
    await until(() => lines.length > 0);
    right.updateButtonValue('trigger', 0);
    await until(() => lines.length > 1);
    expect(lines).to.eql(['pointerdown go', 'pointerup go', 'click go']);
    await end();
    expect([statesOf(row), statesOf(element)]).to.eql([[], []]);
  });

  it('a thumbstick and a drag scroll a list', async () => {
    const { element, until, frame } = await showMenu();
    const list = element.querySelector('#list');
    aim(right, 0.2, 1.5, -1);
    right.updateAxes('thumbstick', 0, 1);
    await until(() => list.scrollTop > 50);
    right.updateAxes('thumbstick', 0, 0);
    const lines = log(element, 'pointerdown pointercancel click');
    right.updateButtonValue('trigger', 1);
    await until(() => lines.length > 0);
    const before = list.scrollTop;
    aim(right, 0.2, 1.7, -1);
    await until(() => lines.length > 1);
    expect(list.scrollTop - before).to.be.closeTo(100, 1);
    right.updateButtonValue('trigger', 0);
    for (let count = 0; count < 3; count++) await frame();
    expect(lines).to.eql(['pointerdown row', 'pointercancel row']);
  });

  it('a CameraPanel stays before both eyes in the frame that the head turns', async () => {
    const { desk, frame } = await enterVr();
    const element = await mount(
      '<ui-cockpit><flex-item pin="center" width="80" height="80" style="background: red"></flex-item></ui-cockpit>',
    );
    const panel = new CameraPanel(element, {
      camera: desk.camera,
      renderer: desk.renderer,
      distance: 1,
    });
    afterTest(() => panel.dispose());
    desk.scene.add(panel);
    await frame();
    device.position.set(3, 1, 2);
    device.quaternion.set(0, Math.SQRT1_2, 0, Math.SQRT1_2);
    const [leftEye, rightEye] = await frame(() => redInEachEye(desk.canvas));
    expect(leftEye).to.be.above(0.01);
    expect(leftEye + rightEye).to.be.closeTo(0, 0.01);
  });
});
