// Labels under renderers and cameras of other kinds, and after their owner has forgotten them.
import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { Mesh, MeshBasicMaterial, PlaneGeometry, WebGLRenderTarget } from 'three';
import { ColorModifier, Style, StylePreset, TagRule } from '../../elements/index.ts';
import { glyphImages } from '../../src/paint/gpu/glyph-images.ts';
import { Label, LabelGroup } from '../../src/three.ts';
import { chromiumOnly } from '../support/browsers.js';
import { afterTest, frames } from '../support/page.js';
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

chromiumOnly('BiDi cannot collect garbage').describe(
  'a label that is dropped without dispose()',
  () => {
    it('is collected, whatever it shared, and gives its glyphs back', async () => {
      const stage = new LabelStage();
      const group = stage.group();
      const styles = new StylePreset([new Style(new TagRule('x'), new ColorModifier('red'))]);
      const countHeld = () =>
        glyphImages.atlases.gfFields.pages.flatMap(({ entries }) =>
          entries.filter(({ held }) => held),
        ).length;
      async function showAndDrop() {
        const labels = Array.from(
          { length: 50 },
          () => new Label({ text: '<x>abc</x>', markup: true, styles }),
        );
        await group.add(...labels).children[0].ready;
        stage.draw();
        expect(countHeld()).to.equal(3);
        group.clear();
        stage.draw();
        return labels.map((label) => new WeakRef(label));
      }
      const dropped = await showAndDrop();
      for (let tries = 0; tries < 10 && countHeld() > 0; tries++) {
        await executeServerCommand('memory');
        await frames();
      }
      expect(dropped.filter((label) => label.deref())).to.eql([]);
      expect(countHeld()).to.equal(0);
      expect(styles.styles).to.have.length(1);
    });
  },
);
