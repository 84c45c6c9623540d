// Many labels in one call.
import { expect } from 'chai';
import fc from 'fast-check';
import { Color, Mesh, MeshBasicMaterial, Object3D, PlaneGeometry } from 'three';
import { CylinderSurface } from '../../src/layout.ts';
import { Label, TextMaterial } from '../../src/three.ts';
import { URLS } from '../font/urls.js';
import { totalInk } from '../support/page.js';
import { BLUE, bytesUploaded, expectColor, LIME, RED, WHITE } from '../three/stage.js';
import { BLOCK, expectSame, LabelStage, pictureOf } from './support.js';

/** Small labels that fill the stage, in rows of 25. */
async function crowd(count, options) {
  const stage = new LabelStage().usePerspective();
  const group = stage.group();
  const labels = Array.from({ length: count }, (_, index) => {
    const label = new Label({ text: `N${index}`, fontSize: 2, color: 'black', ...options });
    label.position.set((index % 25) * 9 - 110, Math.floor(index / 25) * 2.5 - 50, -index / 100);
    return label;
  });
  group.add(...labels);
  await labels[0].ready;
  stage.render();
  return {
    stage,
    group,
    labels,
    uploaded: () => bytesUploaded(stage.renderer, () => stage.draw()),
  };
}

describe('a label group', () => {
  it('draws a thousand labels in one call, whatever their fonts and effects', async () => {
    const { stage, labels } = await crowd(1000);
    Object.assign(labels[1], { text: 'हिन्दी 🎉', fonts: [URLS.devanagari, URLS.emoji] });
    Object.assign(labels[2], {
      outline: true,
      glow: true,
      gradient: 'red, blue',
      renderMode: 'msdf',
    });
    Object.assign(labels[3], { faceCamera: true, screenSize: true });
    labels[4].surface = new CylinderSurface({ radius: 10 });
    await labels[1].ready;
    expect(totalInk(stage.render())).to.be.above(1000);
    expect(stage.calls).to.equal(1);
  });

  it('uploads no more than the matrix of a label that moves', async () => {
    const { labels, uploaded } = await crowd(1000);
    expect(uploaded()).to.equal(0);
    labels[500].position.x += 1;
    labels[500].position.y += 1;
    labels[500].rotation.z = 1;
    expect(uploaded()).to.be.within(16, 48);
  });

  it('has nothing left to upload after one render, however its labels lean', async () => {
    const { stage, labels, uploaded } = await crowd(200);
    labels.forEach((label, index) => {
      Object.assign(label, { text: 'A leaning label', fontSize: 8 }).rotation.y = 1;
      label.position.set(0, 0, 190 + index);
    });
    stage.draw();
    expect(uploaded()).to.equal(0);
  });

  it('uploads one texel for a new colour or opacity', async () => {
    const { labels, uploaded } = await crowd(1000);
    Object.assign(labels[500], { color: new Color('red'), opacity: 0.5 });
    expect(uploaded()).to.equal(16);
  });

  it('uploads no glyph of another label for a new text', async () => {
    const { labels, uploaded } = await crowd(1000);
    labels[500].text = 'N123';
    expect(uploaded()).to.be.within(96, 600);
  });

  it('uploads nothing as it moves itself, or for two cameras in turn', async () => {
    const { stage, group, uploaded } = await crowd(200);
    group.position.x = 1;
    expect(uploaded()).to.equal(0);
    const cameras = [stage.camera, stage.camera.clone()];
    cameras[1].position.z *= -1;
    cameras[1].lookAt(0, 0, 0);
    const bytes = [1, 0, 1].map((index) => ((stage.camera = cameras[index]), uploaded()));
    expect(bytes[0]).to.be.above(0);
    expect(bytes.slice(1)).to.eql([0, 0]);
  });

  it('neither draws nor uploads a label that is out of view, and shows it as it comes back', async () => {
    const { stage, labels, uploaded } = await crowd(1000);
    for (const label of labels) label.position.x += 1000;
    stage.draw();
    for (const label of labels) Object.assign(label, { text: BLOCK, color: 'red' }).position.y++;
    expect(uploaded()).to.equal(0);
    expect(stage.renderer.info.render.triangles).to.equal(0);
    labels[7].position.set(0, 0, 380);
    expectColor(stage.colorAt(120, 60), RED);
  });

  it('draws the nearer label over the farther, unless renderOrder or sortObjects says otherwise', async () => {
    const stage = new LabelStage();
    const group = stage.group();
    const near = await stage.show({ text: BLOCK, color: 'red' }, group);
    const far = await stage.show({ text: BLOCK, color: 'blue' }, group);
    expectColor(stage.colorAt(120, 60), BLUE);
    near.position.z = 0.01;
    expectColor(stage.colorAt(120, 60), RED);
    far.renderOrder = 1;
    expectColor(stage.colorAt(120, 60), BLUE);
    far.renderOrder = 0;
    group.sortObjects = false;
    expectColor(stage.colorAt(120, 60), BLUE);
  });

  it('goes by each label’s visibility and layers, and those of the objects between', async () => {
    const stage = new LabelStage();
    const holder = new Object3D();
    stage.group().add(holder);
    const label = await stage.show({ text: BLOCK, color: 'red' }, holder);
    holder.position.x = 50;
    expectColor(stage.colorAt(170, 60), RED);
    for (const hidden of [label, holder]) {
      hidden.visible = false;
      expectColor(stage.colorAt(170, 60), WHITE);
      hidden.visible = true;
    }
    label.layers.set(3);
    expectColor(stage.colorAt(170, 60), WHITE);
    stage.camera.layers.set(3);
    expectColor(stage.colorAt(170, 60), RED);
    expect(stage.calls).to.equal(1);
  });

  it('draws a label once as it goes in and out, and into an inner group', async () => {
    const stage = new LabelStage();
    const [outer, inner] = [stage.group(), stage.group()];
    outer.add(inner);
    const label = await stage.show({ text: 'Once', opacity: 0.5 });
    const alone = stage.render();
    for (const parent of [outer, inner, stage.scene, outer]) {
      parent.add(label);
      expectSame(stage.render(), alone);
    }
    outer.clear();
    expect(totalInk(stage.render())).to.equal(0);
  });

  it('leaves another object in it to the renderer', async () => {
    const stage = new LabelStage();
    stage.group().add(new Mesh(new PlaneGeometry(9, 9), new MeshBasicMaterial({ color: 'lime' })));
    expectColor(stage.colorAt(120, 60), LIME);
  });

  it('makes one more call for all the labels that share a material', async () => {
    const fragment = 'vec4 shade(Glyph glyph) { return glyphColor(glyph); }';
    const textMaterial = new TextMaterial({ fragment });
    const { stage, labels } = await crowd(100);
    for (const label of labels.slice(50)) label.textMaterial = textMaterial;
    stage.draw();
    expect(stage.calls).to.equal(2);
  });

  it('draws a text of many chunks whole', async () => {
    const options = {
      text: 'lorem ipsum dolor '.repeat(40),
      fontSize: 8,
      width: 230,
      outline: true,
    };
    const stage = new LabelStage();
    await stage.show(options, stage.group());
    expectSame(stage.render(), await pictureOf(options));
  });

  it('shows after any edits what new labels would, each drawn alone', async () => {
    const stage = new LabelStage().usePerspective();
    const fonts = [URLS.noto, URLS.emoji];
    await stage.show({ text: '🎉', fonts, opacity: 0 });
    const surface = new CylinderSurface({ radius: 60 });
    const change = fc.record(
      {
        text: fc.constantFrom(
          '',
          'a',
          'Some words',
          'A much longer <u>line</u> of them',
          '🎉 x',
          'a\nb',
        ),
        color: fc.constantFrom('red', '#00f8', 0x008800),
        fontSize: fc.constantFrom(0, 9, 20, 28),
        opacity: fc.constantFrom(0, 0.5, 1),
        anchor: fc.constantFrom('center', 'top left', 'right baseline'),
        outline: fc.constantFrom(undefined, '1 black'),
        markup: fc.boolean(),
        maxWidth: fc.constantFrom(undefined, 70),
        reveal: fc.constantFrom(undefined, 2.5),
        faceCamera: fc.boolean(),
        surface: fc.constantFrom(undefined, undefined, surface),
        visible: fc.constantFrom(true, true, false),
      },
      { requiredKeys: [] },
    );
    const step = fc.tuple(
      fc.nat(4),
      change,
      fc.constantFrom(-60, 0, 50, 900),
      fc.constantFrom('', '', 'draw', 'dispose'),
    );
    const property = fc.property(
      fc.array(step, { minLength: 10, maxLength: 30, size: 'max' }),
      (steps) => {
        const group = stage.group();
        const given = Array.from({ length: 5 }, () => ({
          text: 'Start',
          color: 'black',
          fontSize: 20,
          fonts,
        }));
        const labels = given.map((options) => new Label(options));
        labels.forEach((label, index) => label.position.set(0, 20 * index - 40, -100 * index));
        group.add(
          stage.label({ text: 'Fixed', fontSize: 12, fonts }),
          ...labels,
        ).children[0].position.z = 100;
        for (const [index, values, x, action] of steps) {
          Object.assign(given[index], values);
          Object.assign(labels[index], values).position.x = x;
          if (action === 'draw') stage.draw();
          if (action === 'dispose') group.add((labels[index].dispose(), labels[index]));
        }
        const edited = stage.render();
        const fresh = given.map((options, index) => {
          const label = Object.assign(new Label(), options);
          label.position.copy(labels[index].position);
          labels[index].dispose();
          return label;
        });
        group.renderOrder = 1;
        stage.scene.add(...fresh);
        const expected = stage.render();
        for (const each of [group, ...fresh]) each.dispose();
        expectSame(edited, expected);
      },
    );
    fc.assert(property, { numRuns: 40, seed: 1 });
  });
});
