import { expect } from 'chai';
import {
  Box2,
  Box3,
  BoxGeometry,
  Group,
  Mesh,
  MeshBasicMaterial,
  PlaneGeometry,
  Sphere,
  Sprite,
  SpriteMaterial,
  Vector2,
  Vector3,
} from 'three';
import { Capsule } from 'three/addons/math/Capsule.js';
import { registerAdapter, settled } from '../../elements/index.ts';
import { CylinderSurface, LayoutNode } from '../../src/layout.ts';
import { ObjectAdapter } from '../../src/three.ts';
import { afterTest } from '../support/page.js';
import { show } from './stage.js';

const block = (...size) =>
  new Mesh(new BoxGeometry(...size), new MeshBasicMaterial({ color: 'red' }));
const rounded = (vector) => vector.toArray().map((value) => Math.round(value * 1000) / 1000 + 0);
const worldBox = (object) => new Box3().setFromObject(object, true);
const sizeOf = (object) => rounded(worldBox(object).getSize(new Vector3()));
const centreOf = (object) => rounded(worldBox(object).getCenter(new Vector3()));
const boxOf = (item) => [item.boxSizes().border.width, item.boxSizes().border.height];

/** The object is the second item of a row 400 by 200, after one that is 100 wide. */
async function inRow(object, attributes = '', { bounds, minDepth, maxDepth, ...options } = {}) {
  const shown = await show(
    `<flex-root width="400" height="200" align-items="start" style="background: blue">
    <flex-item width="100"></flex-item><flex-item ${attributes}></flex-item></flex-root>`,
    options,
  );
  const item = shown.element.lastElementChild;
  item.adapter = new ObjectAdapter(object, { bounds, minDepth, maxDepth });
  shown.panel.update();
  return { ...shown, item };
}

describe('a 3D object in a layout', () => {
  it('takes the room of its bounds, and is drawn there on the panel', async () => {
    const mesh = block(60, 40, 20);
    mesh.geometry.translate(500, -70, 9);
    const { item, stage } = await inRow(mesh);
    expect([boxOf(item), sizeOf(mesh), centreOf(mesh)]).to.eql([
      [60, 40],
      [60, 40, 20],
      [-70, 80, 11],
    ]);
    expect([stage.colorAt(158, 38), stage.colorAt(162, 38)]).to.eql([
      [255, 0, 0],
      [0, 0, 255],
    ]);
  });

  for (const [attributes, box, size] of [
    ['width="120"', [120, 80], [120, 80, 40]],
    ['height="20"', [30, 20], [30, 20, 10]],
    ['width="120" height="20"', [120, 20], [30, 20, 10]],
    ['max-width="30"', [30, 20], [30, 20, 10]],
    ['min-height="80"', [120, 80], [120, 80, 40]],
    ['flex="1"', [300, 200], [300, 200, 100]],
    ['width="50" padding="10"', [50, 40], [30, 20, 10]],
  ]) {
    it(`is scaled uniformly with ${attributes}`, async () => {
      const mesh = block(60, 40, 20);
      const { item } = await inRow(mesh, attributes);
      expect([boxOf(item), sizeOf(mesh)]).to.eql([box, size]);
    });
  }

  it("measures a group with its transforms, in the panel's units", async () => {
    const group = new Group().add(block(1, 1, 1), block(1, 1, 1).translateX(2));
    group.rotation.z = Math.PI / 2;
    group.scale.setScalar(0.5);
    const { item, panel } = await inRow(group, '', { pixelSize: 0.0125 });
    expect(boxOf(item).map(Math.round)).to.eql([40, 120]);
    panel.pixelSize = 0.025;
    panel.update();
    expect([boxOf(item).map(Math.round), sizeOf(group)]).to.eql([
      [20, 60],
      [0.5, 1.5, 0.5],
    ]);
  });

  it('keeps a depth scale of 1 for a sprite, which is drawn over the panel', async () => {
    const sprite = new Sprite(new SpriteMaterial({ color: 'lime', opacity: 0.5 }));
    sprite.scale.set(2, 1, 1);
    sprite.center.set(0, 0);
    const { item, stage, panel } = await inRow(sprite, 'width="100"');
    expect([boxOf(item), rounded(sprite.getWorldScale(new Vector3()))]).to.eql([
      [100, 50],
      [100, 50, 1],
    ]);
    for (const [x, y] of [
      [102, 2],
      [198, 48],
    ])
      expect(stage.colorAt(x, y)[1]).to.be.within(120, 135);
    panel.dispose();
    expect(sprite.renderOrder).to.equal(0);
  });

  for (const [name, bounds, height, scale] of [
    ['box', new Box3(new Vector3(-5, 0, 0), new Vector3(5, 5, 1)), 20, [4, 4, 4]],
    ['flat box', new Box2(new Vector2(0, 0), new Vector2(20, 10)), 20, [2, 2, 1]],
    ['sphere', new Sphere(new Vector3(), 10), 40, [2, 2, 2]],
    ['capsule', new Capsule(new Vector3(), new Vector3(0, 6, 0), 2), 100, [10, 10, 10]],
  ]) {
    it(`is measured by a ${name} that stands in for it`, async () => {
      const mesh = block(1, 1, 1);
      const { item } = await inRow(mesh, 'width="40"', { bounds });
      expect([boxOf(item), rounded(mesh.getWorldScale(new Vector3()))]).to.eql([
        [40, height],
        scale,
      ]);
    });
  }

  it('is measured again when it has loaded or is said to have changed, and not when it spins', async () => {
    const group = new Group();
    const { item, panel } = await inRow(group);
    expect(boxOf(item)).to.eql([0, 0]);
    group.add(block(60, 40, 20));
    panel.update();
    expect(boxOf(item)).to.eql([60, 40]);
    group.rotation.y = Math.PI / 2;
    item.forceRelayout();
    expect(boxOf(item)).to.eql([60, 40]);
    item.adapter.boundsChanged();
    await settled();
    expect(boxOf(item).map(Math.round)).to.eql([20, 40]);
  });

  it('stands on a cylinder, facing its axis, with its corners clear', async () => {
    const mesh = block(60, 40, 20);
    await inRow(mesh, '', { surface: new CylinderSurface({ radius: 140 }) });
    const centre = mesh.getWorldPosition(new Vector3()).setY(0);
    expect(Math.atan2(centre.x, -centre.z)).to.be.closeTo(-70 / 140, 1e-6);
    expect(mesh.getWorldDirection(new Vector3()).angleTo(centre)).to.be.closeTo(Math.PI, 1e-6);
    expect(
      mesh
        .localToWorld(new Vector3(30, 0, -10))
        .setY(0)
        .length(),
    ).to.be.within(138, 140);
  });

  it('shrinks into what a scroll view shows of it, and goes when it is hidden or scrolled away', async () => {
    const { element, panel, stage } =
      await show(`<flex-root width="100" height="100" overflow="hidden" flex-direction="column" align-items="start">
      <flex-item width="40" flex-shrink="0"></flex-item><flex-item height="500" width="9" flex-shrink="0"></flex-item></flex-root>`);
    const [item, mesh] = [element.firstElementChild, block(1, 1, 1)];
    item.adapter = new ObjectAdapter(mesh);
    const isDrawn = () => stage.render().data.includes(0);
    expect(isDrawn()).to.equal(true);
    element.scrollTop = 30;
    panel.update();
    expect([sizeOf(mesh), worldBox(mesh).max.y]).to.eql([[10, 10, 10], 50]);
    element.scrollTop = 40;
    expect(isDrawn()).to.equal(false);
    element.scrollTop = 0;
    for (const style of ['visibility: hidden', 'opacity: 0', 'display: none', '']) {
      item.style.cssText = style;
      expect(isDrawn(), style).to.equal(!style);
    }
  });

  for (const [how, release] of Object.entries({
    'its adapter is taken away': ({ item }) => (item.adapter = undefined),
    'its element is removed': ({ item }) => item.remove(),
    'the panel is disposed': ({ panel }) => panel.dispose(),
  })) {
    it(`is given back unchanged when ${how}`, async () => {
      const mesh = block(1, 2, 3).translateX(7).rotateY(1);
      const home = new Group().add(new Group(), mesh, new Group());
      home.updateMatrixWorld();
      const [before, world] = [home.toJSON(), mesh.matrixWorld.clone()];
      const shown = await inRow(mesh, 'width="50"');
      expect(mesh.parent).not.to.equal(home);
      release(shown);
      shown.panel.update();
      expect([home.toJSON(), mesh.matrixWorld]).to.eql([before, world]);
    });
  }

  it('serves plain elements through registerAdapter', async () => {
    const mesh = block(60, 40, 20);
    afterTest(registerAdapter('toy-model', () => new ObjectAdapter(mesh)));
    const { panel } = await show(
      '<flex-root width="400" height="200" align-items="start"><toy-model></toy-model></flex-root>',
    );
    panel.update();
    expect(centreOf(mesh)).to.eql([-170, 80, 11]);
  });

  it('gives a LayoutNode its scale, with no panel', () => {
    const node = new LayoutNode({ width: 100 });
    node.adapter = new ObjectAdapter(block(0.1, 0.05, 1));
    node.layout({});
    expect(node.height).to.be.closeTo(50, 1e-3);
    expect(node.scale.z).to.be.closeTo(2, 1e-3);
  });

  it('names what is wrong with its arguments', () => {
    expect(() => new ObjectAdapter(new BoxGeometry())).to.throw(TypeError, 'expected an Object3D');
    expect(() => new ObjectAdapter(new Group(), { bounds: 3 })).to.throw(
      TypeError,
      'bounds must be',
    );
  });
});

describe('limits on the depth of a 3D object', () => {
  for (const [attributes, limits, box, size] of [
    ['', { maxDepth: 10 }, [30, 20], [30, 20, 10]],
    ['', { minDepth: 40 }, [120, 80], [120, 80, 40]],
    ['', { minDepth: 10, maxDepth: 30 }, [60, 40], [60, 40, 20]],
    ['height="50%"', { maxDepth: 99 }, [150, 100], [150, 100, 50]],
    ['flex="1"', { maxDepth: 30 }, [300, 200], [90, 60, 30]],
    ['width="30"', { minDepth: 20 }, [30, 20], [60, 40, 20]],
    ['min-width="120"', { maxDepth: 10 }, [120, 80], [30, 20, 10]],
    ['width="60" height="40" style="scale: 0.5"', { minDepth: 40 }, [60, 40], [60, 40, 20]],
  ]) {
    it(`hold with ${JSON.stringify(limits)} and [${attributes}]`, async () => {
      const mesh = block(60, 40, 20);
      const { item } = await inRow(mesh, attributes, limits);
      expect([boxOf(item), sizeOf(mesh)]).to.eql([box, size]);
      expect(centreOf(mesh)).to.eql([box[0] / 2 - 100, 100 - box[1] / 2, size[2] / 2 + 1]);
    });
  }

  it('are in CSS pixels, and can be changed', async () => {
    const mesh = block(6, 4, 2);
    const { item, panel } = await inRow(mesh, '', { pixelSize: 0.125, maxDepth: 8 });
    expect([boxOf(item), sizeOf(mesh)]).to.eql([
      [24, 16],
      [3, 2, 1],
    ]);
    item.adapter.maxDepth = undefined;
    item.adapter.minDepth = 32;
    panel.update();
    expect([boxOf(item), sizeOf(mesh)]).to.eql([
      [96, 64],
      [12, 8, 4],
    ]);
  });

  it('leave a flat object alone', async () => {
    const turned = new Mesh(new PlaneGeometry(60, 40)).rotateY(Math.PI);
    const bounds = new Box2(new Vector2(), new Vector2(60, 40));
    for (const [object, options] of [[turned], [block(1, 1, 1), { bounds }]]) {
      const { item } = await inRow(object, '', { minDepth: 5, maxDepth: 5, ...options });
      expect(boxOf(item)).to.eql([60, 40]);
    }
  });

  it('still let it shrink away at the edge of a scroll view', async () => {
    const { element, panel } =
      await show(`<flex-root width="100" height="100" overflow="hidden" flex-direction="column" align-items="start">
      <flex-item flex-shrink="0"></flex-item><flex-item height="500" width="9" flex-shrink="0"></flex-item></flex-root>`);
    const mesh = block(1, 1, 1);
    element.firstElementChild.adapter = new ObjectAdapter(mesh, { minDepth: 40 });
    panel.update();
    element.scrollTop = 30;
    panel.update();
    expect(sizeOf(mesh)).to.eql([10, 10, 10]);
  });

  it('give a LayoutNode its scale', () => {
    const node = new LayoutNode({ width: 100 });
    node.adapter = new ObjectAdapter(block(0.1, 0.05, 1), { maxDepth: 250 });
    node.layout({});
    expect(node.scale).to.eql({ x: 0.5, y: 0.5, z: 0.5 });
  });

  it('name a bad value, and stay as they were', () => {
    const adapter = new ObjectAdapter(block(1, 1, 1), { minDepth: 2, maxDepth: 8 });
    for (const [limits, Kind, message] of [
      [
        { minDepth: -1 },
        RangeError,
        'minDepth must be a finite number of pixels, 0 or more, not -1.',
      ],
      [{ minDepth: Infinity }, RangeError, 'not Infinity'],
      [{ maxDepth: NaN }, RangeError, 'maxDepth must be a number of pixels, 0 or more, not NaN.'],
      [{ maxDepth: '9px' }, TypeError, 'not "9px"'],
      [{ minDepth: 9, maxDepth: 8 }, RangeError, 'minDepth (9) is more than maxDepth (8).'],
    ]) {
      expect(() => new ObjectAdapter(new Group(), limits)).to.throw(Kind, message);
      expect(() => Object.assign(adapter, limits)).to.throw(Kind, message);
    }
    expect([adapter.minDepth, adapter.maxDepth]).to.eql([2, 8]);
  });
});
