import { expect } from 'chai';
import { PerspectiveCamera, Vector3 } from 'three';
import { settled } from '../../elements/index.ts';
import { CylinderSurface, SphereSurface, Surface } from '../../src/layout.ts';
import { imageUrl, inkOf, mount } from '../support/page.js';
import { BLUE, colorAt, expectColor, LIME, RED, Stage, WHITE } from './stage.js';

class Wave extends Surface {
  width = 2;
  height = 1;
  toWorld(x, y, depth = 0) {
    return { x: x - 1, y: 0.5 - y + 0.1 * Math.sin(x * 8), z: depth - 1.5 };
  }
}

const SURFACES = {
  cylinder: () => new CylinderSurface({ radius: 1.5, degreesLeft: 40, degreesRight: 40 }),
  sphere: () => new SphereSurface({ radius: 1.5 }),
  "user's surface": () => new Wave(),
};

/** From above and to one side, where a chord is far from its arc. */
async function stageFor(html, options) {
  const stage = new Stage(400, 300);
  stage.camera = new PerspectiveCamera(50, 4 / 3, 0.1, 10);
  stage.camera.position.set(0.2, 0.6, 0.9);
  stage.camera.lookAt(0, 0, -1.3);
  const element = await mount(html);
  await Promise.all([...element.querySelectorAll('img')].map((image) => image.decode()));
  const panel = stage.add(element, { pixelSize: 0.002, ...options });
  await settled();
  const colorOf = (image, point) => {
    const { x, y } = new Vector3().copy(point).project(stage.camera);
    return colorAt(image, (x + 1) * 200, (1 - y) * 150);
  };
  return { stage, panel, element, colorOf };
}

/** The point of a surface for a pixel of a 1000 by 300 element in its middle. */
const pointOn = (surface, x, y, depth = 0) =>
  surface.toWorld(
    surface.width / 2 + (x - 500) * 0.002,
    surface.height / 2 + (y - 150) * 0.002,
    depth * 0.002,
  );

const BANDS = `<flex-root width="1000" height="300" flex-direction="column">
  <flex-item height="100" style="background:red"></flex-item>
  <img src="${imageUrl(8, 8, 'lime')}" style="width:1000px;height:100px">
</flex-root>`;

describe('a panel on a surface', () => {
  for (const [name, create] of Object.entries(SURFACES)) {
    it(`bends wide boxes and images over a ${name}`, async () => {
      const surface = create();
      const { stage, colorOf } = await stageFor(BANDS, { surface });
      const image = stage.render();
      for (let x = 20; x < 1000; x += 60) {
        const at = (y) => colorOf(image, pointOn(surface, x, y));
        expect([-12, 12, 88, 112, 188].map(at), `at ${x}`).to.deep.equal([
          WHITE,
          RED,
          RED,
          LIME,
          LIME,
        ]);
      }
    });

    it(`bends one large glyph over a ${name}`, async () => {
      const surface = create();
      const html = `<uni-text width="1000" height="300" font-size="1000" line-height="200px" text="—">`;
      const flat = new Stage(1000, 300);
      const element = await mount(html);
      const panel = flat.add(element);
      await settled();
      const column = inkOf(flat.render()).filter((_, pixel) => pixel % 1000 === 500);
      const [top, bottom] = [column.indexOf(1), column.lastIndexOf(1)];
      panel.dispose();
      const { stage, colorOf } = await stageFor(html, { surface });
      const image = stage.render();
      for (let x = 100; x <= 900; x += 50) {
        const at = (y) => colorOf(image, pointOn(surface, x, y))[0];
        expect([top - 12, top + 12, bottom - 12, bottom + 12].map(at)).to.deep.equal([
          255, 0, 0, 255,
        ]);
      }
    });
  }

  it('follows a change of the surface, and goes flat without one', async () => {
    const surface = SURFACES.cylinder();
    const { stage, panel, colorOf } = await stageFor(BANDS, { surface });
    stage.render();
    surface.radius = 1.1;
    for (const x of [20, 500, 980])
      expectColor(colorOf(stage.render(), pointOn(surface, x, 12)), RED);
    panel.surface = undefined;
    panel.position.z = -1.5;
    expectColor(colorOf(stage.render(), { x: 0.96, y: 0.27, z: -1.5 }), RED);
  });

  it('scrolls a tall box over a sphere with no loss of shape', async () => {
    const surface = SURFACES.sphere();
    const { stage, element, colorOf } = await stageFor(
      `<flex-root width="1000" height="300" overflow="hidden" align-items="start">
        <flex-item flex="1" height="100000" style="background:linear-gradient(red 50%,blue 50%)"></flex-item>
      </flex-root>`,
      { surface },
    );
    element.scrollTop = 49_850;
    const image = stage.render();
    for (let x = 20; x < 1000; x += 120) {
      const at = (y) => colorOf(image, pointOn(surface, x, y));
      expect([-12, 12, 138, 162, 288, 312].map(at)).to.deep.equal([
        WHITE,
        RED,
        RED,
        BLUE,
        BLUE,
        WHITE,
      ]);
    }
  });
});

describe('a curved <pinned-layout> in a panel', () => {
  const LAYOUT = `<pinned-layout surface="cylinder" radius="750">
    <flex-item pin="center" pin-depth="150" width="100" height="60" style="background:blue"></flex-item>
    <flex-item pin="center" width="700" height="100" style="background:red"></flex-item>
  </pinned-layout>`;
  const around = (x, y, depth = 0) => ({
    x: (1.5 - depth) * Math.sin(x / 1.5),
    y,
    z: -(1.5 - depth) * Math.cos(x / 1.5),
  });

  function expectBent(image, colorOf) {
    for (const x of [-0.66, -0.4, 0.4, 0.66]) {
      const at = (y) => colorOf(image, around(x, y));
      expect([0.125, 0.075, -0.075, -0.125].map(at)).to.deep.equal([WHITE, RED, RED, WHITE]);
    }
    // It comes first in the document, and lies in front.
    for (const y of [0.04, -0.04]) expectColor(colorOf(image, around(0, y, 0.3)), BLUE);
  }

  it("surrounds the panel's origin when it is the panel's element", async () => {
    const { stage, colorOf } = await stageFor(LAYOUT);
    expectBent(stage.render(), colorOf);
  });

  it('touches the panel at its middle when it lies within', async () => {
    const { stage, panel, colorOf } = await stageFor(
      `<flex-root width="1200" height="900" justify-content="center" align-items="center">${LAYOUT}</flex-root>`,
    );
    panel.position.z = -1.5;
    expectBent(stage.render(), colorOf);
  });
});
