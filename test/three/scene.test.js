import { expect } from 'chai';
import * as THREE from 'three';
import { settled, Style, TagRule } from '../../elements/index.ts';
import { MaterialModifier } from '../../src/markup/modifiers/material.ts';
import { TextMaterial } from '../../src/materials/index.ts';
import { URLS } from '../font/urls.js';
import {
  inkDifference,
  inkOf,
  mount,
  record,
  replace,
  screenshot,
  totalInk,
} from '../support/page.js';
import {
  BLUE,
  colorAt,
  compare,
  expectColor,
  LIME,
  ownRenderer,
  RED,
  show,
  Stage,
  WHITE,
} from './stage.js';

const square = (background, size = 40) =>
  `<flex-root width="${size}" height="${size}" style="background:${background}"></flex-root>`;
const LABEL = '<uni-text width="120" height="40" font-size="24">Label 12</uni-text>';

function addPlane(stage, x, z, settings) {
  const material = new THREE.MeshBasicMaterial(settings);
  const plane = new THREE.Mesh(new THREE.PlaneGeometry(10, 40), material);
  plane.position.set(x, 0, z);
  stage.scene.add(plane);
  return plane;
}

function lookFrom(stage, ...position) {
  stage.camera = new THREE.PerspectiveCamera(50, stage.width / stage.height, 1, 1e5);
  stage.camera.position.set(...position);
  stage.camera.lookAt(0, 0, 0);
}

describe('a panel in a scene', () => {
  for (const options of [{}, { logarithmicDepthBuffer: true }, { reversedDepthBuffer: true }]) {
    it(`hides what is behind it and is hidden by what is in front: ${JSON.stringify(options)}`, async () => {
      const stage = new Stage(40, 40, ownRenderer(options));
      const panel = stage.add(await mount(square('red')));
      lookFrom(stage, 0, 0, 43);
      addPlane(stage, -15, 1, { color: 'lime' });
      addPlane(stage, 0, -1, { color: 'blue' });
      // Only the depth buffer can hide this one.
      addPlane(stage, 15, -1, { color: 'blue', transparent: true }).renderOrder = 1;
      const across = () => [5, 20, 35].map((x) => stage.colorAt(x, 20));
      expect(across()).to.deep.equal([LIME, RED, RED]);
      panel.depthTest = false;
      panel.renderOrder = 2;
      expect(across()).to.deep.equal([RED, RED, RED]);
    });
  }

  it('blends in order with other panels and transparent objects', async () => {
    const stage = new Stage(40, 40);
    stage.add(await mount(square('rgb(255 0 0 / 50%)'))).position.z = 10;
    stage.add(await mount(square('rgb(0 0 255 / 50%)'))).position.z = -10;
    addPlane(stage, 0, 0, { color: 'lime', transparent: true, opacity: 0.5 });
    expectColor(stage.colorAt(2, 20), [191, 64, 128]);
    expectColor(stage.colorAt(20, 20), [159, 96, 64]);
  });

  it('does not fight an opaque panel in the same place', async () => {
    const stage = new Stage(40, 40);
    stage.add(await mount(square('red', 400)));
    stage.add(await mount(square('blue', 300))).renderOrder = 1;
    lookFrom(stage, 20, 10, 30);
    expect(new Set(inkOf(stage.render())).size).to.equal(1);
    expectColor(stage.colorAt(20, 20), BLUE);
  });

  it('keeps its CSS colour under tone mapping, is linear in a render target, and takes fog', async () => {
    const renderer = ownRenderer();
    renderer.toneMapping = THREE.ACESFilmicToneMapping;
    const stage = new Stage(40, 40, renderer);
    stage.add(await mount(square('rgb(200 128 30)')));
    expectColor(stage.colorAt(20, 20), [200, 128, 30], 0);

    const [target, pixel] = [new THREE.WebGLRenderTarget(4, 4), new Uint8Array(4)];
    renderer.setRenderTarget(target);
    renderer.render(stage.scene, stage.camera);
    renderer.readRenderTargetPixels(target, 2, 2, 1, 1, pixel);
    renderer.setRenderTarget(null);
    const linear = new THREE.Color('rgb(200,128,30)').toArray().map((channel) => channel * 255);
    expectColor([...pixel.subarray(0, 3)], linear, 1);

    stage.scene.fog = new THREE.Fog('black', 0, 2000);
    expectColor(stage.colorAt(20, 20), [100, 64, 15]);
  });

  it('obeys visibility, layers and culling, and has its true bounds', async () => {
    const { stage, panel } = await show(square('red'), { pixelSize: 0.5 });
    const { min, max } = new THREE.Box3().setFromObject(panel);
    expect([...min, ...max]).to.deep.equal([-10, -10, 0, 10, 10, 0]);
    panel.layers.set(2);
    expectColor(stage.colorAt(20, 20), WHITE);
    stage.camera.layers.enable(2);
    expectColor(stage.colorAt(20, 20), RED);
    panel.position.x = 50;
    stage.render();
    expect(stage.renderer.info.render.calls).to.equal(0);
    // It is brought up to date before it is culled.
    panel.element.width = 400;
    expectColor(stage.colorAt(20, 20), RED);
  });

  it('shows in each view of an array camera, as in a headset', async () => {
    const { stage } = await show(LABEL);
    const one = stage.render();
    const eyes = [0, 120].map((x) =>
      Object.assign(stage.camera.clone(), { viewport: new THREE.Vector4(x, 0, 120, 40) }),
    );
    Object.assign(stage, { width: 240, camera: new THREE.ArrayCamera(eyes) });
    const both = stage.render();
    for (let pixel = 0; pixel < 240 * 40; pixel += 7) {
      const [x, y] = [pixel % 240, pixel / 240];
      expectColor(colorAt(both, x, y), colorAt(one, x % 120, y));
    }
  });

  it('is right in two renderers that draw at different times, and after a lost context', async () => {
    const { element, stage } = await show(LABEL);
    const other = ownRenderer();
    stage.render(other);
    for (const text of ['Qwerty 1', 'Qwerty 2']) {
      element.text = text;
      stage.render();
    }
    expect(compare(stage.render(other), stage.render()).mean).to.equal(0);

    const event = (type) => new Promise((done) => other.domElement.addEventListener(type, done));
    const [lost, restored] = ['webglcontextlost', 'webglcontextrestored'].map(event);
    other.forceContextLoss();
    await lost;
    await new Promise(setTimeout);
    other.forceContextRestore();
    await restored;
    element.text = 'Qwerty 3';
    expect(compare(stage.render(other), stage.render()).mean).to.equal(0);
  });
});

describe("a panel's text", () => {
  it('is as sharp at 20 times its size as the page at that size', async () => {
    const letter = (size) =>
      `<uni-text width="${size}" height="${size}" font-size="${size}" line-height="1" text="k"></uni-text>`;
    const page = await screenshot(await mount(letter(400)));
    const stage = new Stage(400, 400);
    const panel = stage.add(await mount(letter(20)), { pixelSize: 20 });
    await settled();
    const blurred = (image) => inkOf(image).filter((ink) => ink > 0.1 && ink < 0.9).length;
    const near = stage.render();
    expect(totalInk(near) / totalInk(page)).to.be.closeTo(1, 0.005);
    expect(blurred(near) / blurred(page)).to.be.below(1.2);
    panel.dispose();
  });

  for (const [name, place] of Object.entries({
    'far away': (panel) => panel.scale.setScalar(1 / 8),
    'at a grazing angle': (panel) => (panel.rotation.x = Math.acos(1 / 12)),
  })) {
    it(`keeps its ink, and varies by under 3%, as it moves ${name}`, async () => {
      const { stage, panel } = await show(
        '<uni-text width="200" height="100">Waltz, bad nymph, for quick jigs vex. Thin lines: ill |||</uni-text>',
      );
      const whole = totalInk(stage.render());
      place(panel);
      const share = name === 'far away' ? 1 / 64 : 1 / 12;
      const inks = [0, 1, 2, 3, 4, 5].map((step) => {
        panel.position.set(step / 6, step / 7, 0);
        return totalInk(stage.render()) / (whole * share);
      });
      expect(Math.max(...inks) - Math.min(...inks)).to.be.below(0.03);
      // Glyphs that share a pixel are blended as if they overlapped, which loses a little.
      expect(inks[0]).to.be.closeTo(1, 0.08);
    });
  }

  it('shows colour emoji as the page does', async () => {
    const element = await mount(
      `<uni-text width="100" height="60" font-size="40" fonts="${URLS.emoji}">🍋🌍</uni-text>`,
    );
    const page = await screenshot(element);
    const stage = new Stage(100, 60);
    stage.add(element);
    await settled();
    expect(inkDifference(stage.render(), page)).to.be.below(0.1);
  });

  async function showMaterial(fragment, uniforms) {
    const modifier = new MaterialModifier({ material: new TextMaterial({ fragment, uniforms }) });
    const shown = await show(
      '<uni-text width="120" height="40" font-size="30" markup text="a<m>b</m>c"></uni-text>',
    );
    shown.element.addStyle(new Style(new TagRule('m'), modifier));
    return { ...shown, modifier };
  }

  it("is drawn by a user's material, whose uniforms cost no layout", async () => {
    const { element, stage, modifier } = await showMaterial(
      'vec4 shade(Glyph glyph) { return vec4(paint, 1.0); }',
      { paint: [1, 0, 0] },
    );
    stage.render();
    const [{ x, y, width, height }] = element.rangeRects(1, 2);
    const color = () => stage.colorAt(x + width / 2, y + height / 2);
    expectColor(color(), RED);
    const layouts = record(element, 'gf-layout');
    modifier.uniforms.paint = [0, 0, 1];
    expectColor(color(), BLUE);
    expect(layouts).to.have.length(0);
  });

  it('is drawn plain, with an error, when a material does not compile', async () => {
    replace(console, 'error', () => () => {});
    const { element, stage } = await showMaterial('vec4 shade(Glyph glyph) { return nonsense; }');
    const errors = record(element, 'gf-error');
    stage.render();
    const fallback = stage.render();
    await settled();
    expect(errors.map(({ message }) => message).join()).to.match(/did not compile[^]*nonsense/);
    element.text = 'abc';
    expect(compare(fallback, stage.render()).mean).to.equal(0);
  });
});
