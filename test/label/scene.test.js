// A label among other objects and before cameras. Each case is tried alone and in a group.
import { expect } from 'chai';
import {
  Box3,
  Color,
  Fog,
  FrontSide,
  Mesh,
  MeshBasicMaterial,
  Plane,
  PlaneGeometry,
  Raycaster,
  Vector3,
} from 'three';
import { CylinderSurface, SphereSurface } from '../../src/layout.ts';
import { URLS } from '../font/urls.js';
import { afterTest, totalInk } from '../support/page.js';
import { BLUE, bytesUploaded, expectColor, ownRenderer, RED, WHITE } from '../three/stage.js';
import { BLOCK, expectNear, expectSame, inkBox, LabelStage, pictureOf } from './support.js';

const BLACK = [0, 0, 0];

function addWall(stage, z, options) {
  const wall = new Mesh(
    new PlaneGeometry(500, 500),
    new MeshBasicMaterial({ color: 'blue', ...options }),
  );
  wall.position.z = z;
  stage.scene.add(wall);
  return wall;
}

for (const isGrouped of [false, true]) {
  /** `host` is the object that draws the label. */
  async function setUp(options, stage = new LabelStage()) {
    const group = isGrouped ? stage.group() : undefined;
    const label = await stage.show(options, group);
    return { stage, label, host: group ?? label };
  }
  const inPerspective = (options) => setUp(options, new LabelStage().usePerspective());

  describe(`a label ${isGrouped ? 'in a group' : 'alone'}`, () => {
    it('is hidden by what is in front of it, unless depthTest is off', async () => {
      const { stage, host } = await setUp({ text: BLOCK });
      const wall = addWall(stage, -10);
      expectColor(stage.colorAt(120, 60), BLACK);
      wall.position.z = 10;
      expectColor(stage.colorAt(120, 60), BLUE);
      host.depthTest = false;
      expectColor(stage.colorAt(120, 60), BLACK);
    });

    for (const [kind, make] of Object.entries({ flat: setUp, perspective: inPerspective })) {
      it(`comes forward by its depthOffset and looks the same, to a ${kind} camera`, async () => {
        const { stage, label } = await make({ text: 'Offset' });
        label.position.x = 30;
        const before = stage.render();
        addWall(stage, 50, { color: 'white' });
        label.depthOffset = 45;
        expect(totalInk(stage.render())).to.equal(0);
        label.depthOffset = 55;
        expectSame(stage.render(), before, 6);
      });
    }

    it('hides what is drawn later with its glyphs alone, if it writes depth', async () => {
      const { stage, host } = await setUp({ text: BLOCK, color: 'red', outline: '3 black' });
      addWall(stage, -10, { transparent: true }).renderOrder = 1;
      expectColor(stage.colorAt(120, 60), BLUE);
      host.depthWrite = true;
      expectColor(stage.colorAt(120, 60), RED);
      expectColor(stage.colorAt(120, 37), BLUE);
    });

    it('takes the fog that a mesh in its place would', async () => {
      const { stage, host } = await setUp({ text: BLOCK, color: 'blue' });
      stage.scene.fog = new Fog('red', 500, 1500);
      const fogged = stage.colorAt(120, 60);
      host.fog = false;
      expectColor(stage.colorAt(120, 60), BLUE);
      host.visible = false;
      addWall(stage, 0);
      expectColor(fogged, stage.colorAt(120, 60));
    });

    it('shows from behind, unless its side is the front', async () => {
      const { stage, label, host } = await setUp({ text: BLOCK });
      host.side = FrontSide;
      expectColor(stage.colorAt(120, 60), BLACK);
      label.rotation.y = Math.PI;
      expectColor(stage.colorAt(120, 60), WHITE);
    });

    it('is cut by the renderer’s clipping planes', async () => {
      const { stage } = await setUp({ text: BLOCK });
      stage.renderer.clippingPlanes = [new Plane(new Vector3(1, 0, 0), 0)];
      afterTest(() => (stage.renderer.clippingPlanes = []));
      expect(inkBox(stage.render())[0]).to.equal(120);
    });

    it('shows a change in a scene whose matrices are not updated', async () => {
      const { stage, label } = await setUp({ text: 'One' });
      stage.render();
      stage.scene.matrixWorldAutoUpdate = false;
      label.text = 'Two';
      expectSame(stage.render(), await pictureOf({ text: 'Two' }));
    });

    it('leaves onBeforeRender to the user, and has no children', async () => {
      const { stage, label, host } = await setUp({ text: BLOCK });
      let calls = 0;
      host.onBeforeRender = () => calls++;
      expectColor(stage.colorAt(120, 60), BLACK);
      expect([calls, label.children.length, host.children.length]).to.eql([1, 0, +isGrouped]);
    });

    it('is drawn for as long as any of its effects is in view', async () => {
      const { stage, label } = await setUp({ text: BLOCK, shadow: '-1.2em 0 red', anchor: 'left' });
      label.position.x = 140;
      for (let render = 0; render < 2; render++) expectColor(stage.colorAt(232, 60), RED);
    });

    it('faces the camera from wherever that is', async () => {
      const { stage, label } = await inPerspective({ text: 'Facing', faceCamera: true });
      const headOn = stage.render();
      label.rotation.set(1, 2, 3);
      stage.camera.position.set(1, 2, -2).setLength(400);
      stage.camera.lookAt(0, 0, 0);
      stage.camera.rotateZ(0.5);
      expectSame(stage.render(), headOn, 6);
    });

    it('turns upright towards the camera, as lookAt would turn it', async () => {
      const { stage, label } = await inPerspective({ text: 'Upright', faceCamera: 'upright' });
      label.position.set(20, 10, -30);
      stage.camera.position.set(250, 200, -200);
      stage.camera.lookAt(0, 0, 0);
      stage.camera.rotateZ(0.2);
      const turned = stage.render();
      label.faceCamera = false;
      label.lookAt(250, 10, -200);
      expectSame(turned, stage.render(), 6);
    });

    it('keeps its size in CSS pixels at any distance, zoom and pixel ratio', async () => {
      const reference = await pictureOf({ text: 'Fixed' });
      const { stage, label } = await inPerspective({ text: 'Fixed', screenSize: true });
      for (const z of [390, 0, -5000]) {
        label.position.z = z;
        stage.camera.zoom += 1;
        stage.camera.updateProjectionMatrix();
        expectSame(stage.render(), reference, 6);
      }
      const renderer = ownRenderer();
      renderer.setPixelRatio(2);
      expectNear(
        inkBox(stage.render(renderer)),
        inkBox(reference).map((edge) => 2 * edge),
        2,
      );
    });

    const PLACES = {
      flat: {},
      'facing the camera': { faceCamera: true },
      upright: { faceCamera: 'upright' },
      'of a fixed size': { screenSize: true, faceCamera: true },
      'on a cylinder': { surface: new CylinderSurface({ radius: 90 }) },
      'on a sphere': { surface: new SphereSurface({ radius: 90 }) },
    };
    for (const [place, options] of Object.entries(PLACES)) {
      it(`gives a ray the character and the link that are drawn there, ${place}`, async () => {
        const text = `<color=black>■</color><link=https://example.com/a><color=red>■</color></link><color=blue>■</color>`;
        const { stage, label, host } = await inPerspective({
          text,
          markup: true,
          anchor: [0.4, 0.7],
          ...options,
        });
        host.rotation.z = 0.1;
        label.position.set(10, -5, -60);
        label.rotation.y = 0.4;
        label.scale.set(1.1, 0.9, 1);
        stage.camera.position.set(90, 70, 380);
        stage.camera.lookAt(0, 0, -90);
        const { data, width } = stage.render();
        const found = [0, 0, 0];
        for (let pixel = 0; pixel < data.length / 4; pixel += 7) {
          const color = data.subarray(4 * pixel, 4 * pixel + 3).join();
          const index = [BLACK, RED, BLUE].findIndex((each) => each.join() === color);
          const hits =
            index < 0 ? [] : stage.hitsAt((pixel % width) + 0.5, Math.floor(pixel / width) + 0.5);
          // The link's underline runs to the edges of its character.
          if (index < 0 || hits[0]?.uv.y < 0.25) continue;
          found[index]++;
          expect(hits).to.have.length(1);
          expect(hits[0].object).to.equal(label);
          expect(hits[0].character).to.include({ start: index, distance: 0 });
          expect(hits[0].range?.href).to.equal(index === 1 ? 'https://example.com/a' : undefined);
        }
        expect(Math.min(...found)).to.be.above(15);
        expect(stage.hitsAt(2, 2)).to.eql([]);
      });
    }

    it('lies on its surface, underline and all, and follows its shape', async () => {
      const surface = new CylinderSurface({ radius: 50 });
      const { stage, label } = await setUp({
        text: '<u>nnnnnn</u>',
        markup: true,
        surface,
        width: 50 * Math.PI,
        textAlign: 'justify',
      });
      const { min, max } = label.boundingBox;
      expectNear([min.x, max.x, min.z, max.z], [-50, 50, -50, 0], 0.01);
      // From nearly above, the text is an arc.
      stage.camera.position.set(0, 1000, 20);
      stage.camera.lookAt(0, 0, 0);
      const offArc = (radius) => {
        const { data, width } = stage.render();
        const gaps = [];
        for (let pixel = 0; pixel < data.length / 4; pixel++) {
          const [x, y] = [(pixel % width) + 0.5 - 120, Math.floor(pixel / width) + 0.5 - 60];
          if (data[4 * pixel] < 250) gaps.push(Math.abs(Math.hypot(x, y) - radius));
        }
        expect(gaps.length).to.be.above(60);
        return Math.max(...gaps);
      };
      expect(offArc(50)).to.be.below(1.5);
      surface.radius = 58;
      expect(offArc(58)).to.be.below(1.5);
    });

    it('gives bounds that Box3 finds', async () => {
      const { stage, label } = await setUp({ text: 'Box', width: 100, height: 50 });
      label.position.set(300, 20, 5);
      const { min, max } = new Box3().setFromObject(stage.scene);
      expectNear([...min, ...max], [250, -5, 5, 350, 45, 5], 1e-9);
    });

    it('is cloned with its scene, and the copies are apart', async () => {
      const { stage, label, host } = await setUp({
        text: 'Twin',
        color: new Color('red'),
        outline: true,
        anchor: 'left',
      });
      label.position.y = 10;
      host.depthTest = false;
      addWall(stage, 10);
      const before = stage.render();
      stage.scene = stage.scene.clone();
      afterTest(() => stage.scene.children[0].dispose());
      label.text = 'Changed';
      label.color.set('lime');
      host.dispose();
      expectSame(stage.render(), before);
    });

    it('uploads nothing at rest, or as the camera moves', async () => {
      const { stage } = await inPerspective({ text: 'Rest', faceCamera: true, screenSize: true });
      stage.render();
      stage.camera.position.x = 20;
      expect(bytesUploaded(stage.renderer, () => stage.draw())).to.equal(0);
    });

    it('frees all that it had, and can be added again', async () => {
      const { stage, label, host } = await setUp(
        { text: 'Gone 🎉', fonts: URLS.emoji },
        new LabelStage(240, 120, ownRenderer()),
      );
      const { memory, programs } = stage.renderer.info;
      const before = stage.render();
      const held = Object.values(
        (await import('../../src/paint/gpu/glyph-images.ts')).glyphImages.atlases,
      );
      const countHeld = () =>
        held
          .flatMap(({ pages }) => pages.flatMap(({ entries }) => entries))
          .filter((entry) => entry.held).length;
      expect(countHeld()).to.equal(5);
      host.dispose();
      expect([memory.textures, memory.geometries, programs.length, countHeld()]).to.eql([
        0, 0, 0, 0,
      ]);
      expect([host.parent, label.text]).to.eql([null, 'Gone 🎉']);
      stage.scene.add(host);
      expectSame(stage.render(), before);
    });

    it('draws on two renderers, and after a lost context', async () => {
      const { stage, label } = await setUp({ text: 'One' });
      const other = ownRenderer();
      stage.render(other);
      for (const text of ['Two', 'Three']) {
        label.text = text;
        stage.render();
      }
      const expected = stage.render();
      expectSame(stage.render(other), expected);
      const once = (type) =>
        new Promise((resolve) => other.domElement.addEventListener(type, resolve));
      other.forceContextLoss();
      await once('webglcontextlost');
      await new Promise((resolve) => setTimeout(resolve));
      other.forceContextRestore();
      await once('webglcontextrestored');
      expectSame(stage.render(other), expected);
    });
  });
}

describe('the queries of a label', () => {
  it('find nothing until its fonts have come', () => {
    const label = new LabelStage().label({ text: 'Early', fonts: `${URLS.noto}?early` });
    expect([label.hitTest(0, 0), label.caretAt(0), label.textLayout]).to.eql([
      undefined,
      undefined,
      undefined,
    ]);
    expect([label.rangeRects(0, 5), label.boundingBox.isEmpty()]).to.eql([[], true]);
  });

  it('give rectangles and carets where the characters are drawn', async () => {
    const stage = new LabelStage();
    const text = `<color=white>ab\nc</color>${BLOCK}<color=white>d</color>`;
    const label = await stage.show({ text, markup: true, fontSize: 0.04, anchor: [0.3, 0.6] });
    label.scale.setScalar(1000);
    const [left, top, right, bottom] = inkBox(stage.render());
    const [rect, ...others] = label.rangeRects(4, 5);
    expect([others, rect.line, label.cleanText, label.graphemeCount]).to.eql([[], 1, 'ab\nc■d', 6]);
    const [x, y] = [rect.x + rect.width / 2, rect.y + rect.height / 2];
    expectNear([120 + 1000 * x, 60 - 1000 * y], [(left + right) / 2, (top + bottom) / 2], 1.5);
    expect(label.hitTest(x, y)).to.include({ start: 4, end: 5, distance: 0 });
    expect(label.caretAt(4)).to.include({ x: rect.x, y: rect.y, height: rect.height });
    const end = label.caretAt(6).x;
    expect(label.hitTest(end + 0.01, y).distance).to.be.closeTo(0.01, 1e-9);
    expect(label.hitTest(end + 0.01, y, 0.009)).to.equal(undefined);
  });

  it('bend a point as the surface does', async () => {
    const surface = new CylinderSurface({ radius: 2 });
    const label = await new LabelStage().show({ text: 'Bent', fontSize: 0.1, surface });
    expectNear(label.pointAt(Math.PI, 0.25).toArray(), [2, 0.25, 0], 1e-9);
  });

  it('answer a ray with its distance, point and normal, within its limits', async () => {
    const label = await new LabelStage().show({ text: 'Aim' });
    label.position.z = -5;
    label.updateMatrixWorld();
    const raycaster = new Raycaster(new Vector3(3, 4, 10), new Vector3(0, 0, -1));
    const [{ distance, point, normal }] = raycaster.intersectObject(label);
    expectNear([distance, ...point, ...normal], [15, 3, 4, -5, 0, 0, 1], 1e-9);
    raycaster.far = 14;
    expect(raycaster.intersectObject(label)).to.eql([]);
  });
});
