import { expect } from 'chai';
import { BoxGeometry, Group, Mesh, MeshBasicMaterial, Object3D, Vector3 } from 'three';
import { settled } from '../../elements/index.ts';
import { CylinderSurface } from '../../src/layout.ts';
import { CameraPanel, ObjectAdapter, projected } from '../../src/three.ts';
import { afterTest, frames, mount, rectOf } from '../support/page.js';
import { Desk, log } from './desk.js';

const dot = (attributes = '') =>
  `<flex-item ${attributes} width="20" height="20" style="background: red"></flex-item>`;

/** `[left, top, right, bottom]` of what is red. */
function redBox({ data, width }) {
  const [xs, ys] = [[], []];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] < 200 || data[at + 1] > 128) continue;
    xs.push((at / 4) % width);
    ys.push(Math.floor(at / 4 / width));
  }
  return xs.length > 0
    ? [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1]
    : undefined;
}

const middleOf = ([left, top, right, bottom]) => [(left + right) / 2, (top + bottom) / 2];
const expectNear = (actual, expected, slack = 1) =>
  expected.forEach((value, index) =>
    expect(actual[index], `${actual} and ${expected}`).to.be.closeTo(value, slack),
  );

async function follow(desk, html, options) {
  const element = await mount(html);
  const panel = new CameraPanel(element, {
    camera: desk.camera,
    renderer: desk.renderer,
    ...options,
  });
  afterTest(() => panel.dispose());
  desk.scene.add(new Group().translateX(5).rotateY(1).add(panel));
  return { element, panel };
}

describe('a CameraPanel', () => {
  for (const kind of ['perspective', 'orthographic']) {
    it(`covers the canvas pixel for pixel from its first frame, with a ${kind} camera`, async () => {
      const desk = new Desk();
      const camera = kind === 'perspective' ? desk.usePerspective() : desk.camera;
      const { element } = await follow(
        desk,
        `<ui-cockpit>${dot('id="dot" pin="bottom-right" pin-offset="-10 -30" pin-depth="40"')}</ui-cockpit>`,
      );
      expect(redBox(desk.render())).to.eql([370, 250, 390, 270]);
      camera.position.set(30, -8, 70);
      camera.rotation.set(1, 2, 3);
      camera.zoom = 1.7;
      camera.setViewOffset(800, 600, 100, 0, 400, 300);
      expect(redBox(desk.render())).to.eql([370, 250, 390, 270]);
      Object.assign(desk, { width: 300, height: 320 });
      expect(redBox(desk.render())).to.eql([270, 270, 290, 290]);

      const lines = log(element, 'click');
      await desk.click(280, 280);
      await desk.click(100, 100);
      expect(lines).to.eql(['click dot']);
    });
  }

  for (const html of [
    `<ui-cockpit surface="cylinder">${dot('pin="top-left" pin-offset="20 20"')}</ui-cockpit>`,
    `<ui-cockpit><pinned-layout name="visor" surface="sphere">${dot('pin="right" pin-offset="-30 60"')}</pinned-layout></ui-cockpit>`,
  ]) {
    it(`shows a curved ${html.includes('visor') ? 'named layout' : 'cockpit'} as the page does`, async () => {
      const original = await mount(html, 'position: relative; height: 300px');
      const [x, y, width, height] = rectOf(original.querySelector('flex-item'), original);
      const desk = new Desk();
      desk.usePerspective(25);
      await follow(desk, html);
      expectNear(redBox(desk.render()), [x, y, x + width, y + height], 1.5);
    });
  }

  it('hangs around the viewer with no lag', async () => {
    const desk = new Desk();
    const camera = desk.usePerspective(90);
    const { panel } = await follow(
      desk,
      `<ui-cockpit>${dot('pin="center" pin-offset="100 0"')}</ui-cockpit>`,
      { space: 'viewer', pixelSize: 0.01, distance: 3 },
    );
    // At 90° the picture is 6 units high at that distance, so a unit is 50 px.
    expect(redBox(desk.render())).to.eql([245, 145, 255, 155]);
    new Group().translateZ(9).rotateX(1).add(camera.rotateY(2));
    camera.parent.updateMatrixWorld();
    expect(redBox(desk.render())).to.eql([245, 145, 255, 155]);
    panel.surface = new CylinderSurface({ radius: 2 });
    expectNear(middleOf(redBox(desk.render())), [200 + 150 * Math.tan(0.5), 150]);
  });

  it('keeps an object in its true shape', async () => {
    const desk = new Desk();
    desk.usePerspective();
    const { element, panel } = await follow(
      desk,
      '<ui-cockpit><flex-item pin="center" width="50"></flex-item></ui-cockpit>',
    );
    const mesh = new Mesh(new BoxGeometry(), new MeshBasicMaterial());
    element.firstChild.adapter = new ObjectAdapter(mesh);
    panel.update();
    const { x, y, z } = mesh.getWorldScale(new Vector3());
    expectNear([y / x, z / x], [1, 1], 1e-6);
  });

  it('gives its element back at its own size, and leaves it alone if the options are bad', async () => {
    const desk = new Desk(200, 100);
    const { element, panel } = await follow(desk, `<flex-root>${dot()}</flex-root>`);
    await settled();
    expect(rectOf(element).slice(2)).to.eql([200, 100]);
    panel.dispose();
    expect(() => new CameraPanel(element)).to.throw(TypeError, 'a camera and a renderer');
    expect(() => new CameraPanel(element, { ...desk, space: 'world' })).to.throw(
      RangeError,
      'not world',
    );
    await settled();
    expect(rectOf(element).slice(2)).to.eql([400, 20]);
  });
});

describe('a projected pin', () => {
  const pinTo = (element, target) =>
    Object.assign(element.querySelector('flex-item'), { pin: 'center', pinTo: target });

  for (const [name, html] of Object.entries({
    'a cockpit': `<ui-cockpit padding="10 30 0 5">${dot()}</ui-cockpit>`,
    'a curved named layout': `<ui-cockpit><pinned-layout name="sky" surface="cylinder">${dot()}</pinned-layout></ui-cockpit>`,
  })) {
    it(`follows an object in ${name} of the page`, async () => {
      const desk = new Desk();
      const object = new Object3D().translateX(2).translateZ(-10);
      const element = await mount('<div></div>', 'position: relative; height: 300px');
      element.outerHTML = html;
      const cockpit = document.querySelector('ui-cockpit');
      const label = pinTo(
        cockpit,
        projected(object, desk.usePerspective(), { offset: new Vector3(0, 1, 0) }),
      );
      const centre = ([x, y, width, height] = rectOf(label, cockpit)) => [
        x + width / 2,
        y + height / 2,
      ];
      await settled();
      expectNear(centre(), desk.pixelOf(2, 1, -10));
      object.position.x = -3;
      await frames(2);
      expectNear(centre(), desk.pixelOf(-3, 1, -10));
      object.position.z = 10;
      await settled();
      expect(label.checkVisibility({ visibilityProperty: true })).to.equal(false);
    });

    it(`follows an object in ${name} on the screen, within the frame`, async () => {
      const desk = new Desk();
      const camera = desk.usePerspective();
      const object = new Object3D().translateX(2).translateZ(-10);
      pinTo((await follow(desk, html)).element, projected(object, camera));
      expectNear(middleOf(redBox(desk.render())), desk.pixelOf(2, 0, -10));
      object.position.y = 3;
      camera.rotateY(0.1);
      expectNear(middleOf(redBox(desk.render())), desk.pixelOf(2, 3, -10));
      object.visible = false;
      expect(redBox(desk.render())).to.equal(undefined);
    });
  }

  it('lies on the line of sight in a panel that stands in the scene', async () => {
    const desk = new Desk();
    const camera = desk.usePerspective();
    const { element, panel } = await desk.show(
      `<pinned-layout width="400" height="300">${dot()}</pinned-layout>`,
    );
    pinTo(element, projected(new Vector3(100, -150, -900), camera));
    panel.translateZ(-300).rotateY(0.4);
    expectNear(middleOf(redBox(desk.render())), desk.pixelOf(100, -150, -900));
  });

  it('goes by a canvas that the layout does not cover exactly', async () => {
    const desk = new Desk();
    const element = await mount(`<ui-cockpit viewport>${dot()}</ui-cockpit>`);
    const label = pinTo(
      element,
      projected(new Vector3(50, 20, 0), desk.camera, { canvas: desk.canvas }),
    );
    await settled();
    expectNear(rectOf(label, desk.canvas), [240, 120]);
  });

  it('names what is wrong with its arguments', () => {
    expect(() => projected([0, 0, 0])).to.throw(TypeError, 'a Vector3 or an Object3D');
    expect(() => projected(new Vector3())).to.throw(TypeError, 'a camera');
  });
});
