// Labels under renderers and cameras of other kinds.
import { expect } from 'chai';
import { Mesh, MeshBasicMaterial, PlaneGeometry, WebGLRenderTarget } from 'three';
import { Label, LabelGroup } from '../../src/three.ts';
import { afterTest } from '../support/page.js';
import { enterVr } from '../three/headset.js';
import { BLUE, expectColor, ownRenderer, pixelsOf, RED } from '../three/stage.js';
import { BLOCK, countOf, LabelStage } from './support.js';

describe('a label under other renderers', () => {
  for (const setting of ['logarithmicDepthBuffer', 'reversedDepthBuffer']) {
    it(`is tested against depth with ${setting}`, async () => {
      const stage = new LabelStage(240, 120, ownRenderer({ [setting]: true })).usePerspective();
      await stage.show({ text: BLOCK, color: 'red' }, stage.group());
      const wall = new Mesh(new PlaneGeometry(500, 500), new MeshBasicMaterial({ color: 'blue' }));
      stage.scene.add(wall.translateZ(-5));
      expectColor(stage.colorAt(120, 60), RED);
      wall.position.z = 5;
      expectColor(stage.colorAt(120, 60), BLUE);
    });
  }

  it('writes linear colour to a render target, as a mesh does', async () => {
    const stage = new LabelStage(240, 120, ownRenderer());
    await stage.show({ text: BLOCK, color: '#808080' });
    const [target, pixel] = [new WebGLRenderTarget(240, 120), new Uint8Array(4)];
    stage.renderer.setRenderTarget(target);
    stage.draw();
    stage.renderer.readRenderTargetPixels(target, 120, 60, 1, 1, pixel);
    expectColor([...pixel.subarray(0, 3)], [55, 55, 55]);
  });

  it('shows to both eyes in a headset', async () => {
    const { desk, rig, frame } = await enterVr();
    const label = new Label({ text: BLOCK, fontSize: 0.5, color: 'red', faceCamera: 'upright' });
    label.position.set(0, 1.6, -2);
    const group = new LabelGroup().add(label);
    rig.add(group);
    afterTest(() => group.dispose());
    await label.ready;
    await frame();
    const { data, width } = await frame(() => pixelsOf(desk.renderer.domElement));
    const [left, right] = [0, 1].map((eye) =>
      countOf(
        { data: data.filter((_, at) => Math.floor((((at >> 2) % width) * 2) / width) === eye) },
        RED,
      ),
    );
    expect(left).to.be.above(50);
    expect(right / left).to.be.closeTo(1, 0.1);
  });
});
