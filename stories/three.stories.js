import { CylinderSurface, SphereSurface } from 'glyphframe/layout';
import { CameraPanel, ObjectAdapter, Panel, projected } from 'glyphframe/three';
import { html } from 'lit';
import { IcosahedronGeometry, Mesh, MeshNormalMaterial, TorusKnotGeometry, Vector3 } from 'three';
import gem from '../examples/inventory/gem.svg';
import { fonts } from './support/fonts.js';
import { stage } from './support/stage.js';

// A page of docs would hold a WebGL context for each story at once.
export default { title: 'three.js/Panel', tags: ['!autodocs'] };

const SURFACES = {
  flat: () => undefined,
  cylinder: () => new CylinderSurface({ radius: 0.7 }),
  sphere: () => new SphereSurface({ radius: 0.7 }),
};

function count({ currentTarget: button }) {
  button.dataset.count = Number(button.dataset.count ?? 0) + 1;
  button.text = `Claimed ${button.dataset.count}`;
}

const card = html`
  <flex-root
    class="frame"
    width="560"
    gap="20"
    padding="24"
    align-items="center"
    fonts=${fonts('arabic', 'emoji')}
  >
    <flex-item width="88"><img src=${gem} alt="" /></flex-item>
    <flex-item flex="1" flex-direction="column" gap="4">
      <uni-text font-size="36" font-weight="800" gradient="#7dd3fc, #f0abfc">Moonstone</uni-text>
      <uni-text font-size="18">Glows <i>faintly</i> at night 🌙 حجر القمر</uni-text>
    </flex-item>
    <uni-text class="tile lit" padding="12 18" @click=${count}>Claim</uni-text>
  </flex-root>
`;

/** The same markup, as geometry. Click the button, or drag beside the panel to orbit. */
export const Surfaces = {
  args: { surface: 'cylinder' },
  argTypes: { surface: { control: 'inline-radio', options: Object.keys(SURFACES) } },
  render: ({ surface }) =>
    stage(card, ({ scene, element }) => {
      const panel = new Panel(element, { surface: SURFACES[surface]() });
      if (panel.surface) panel.position.z = 0.7;
      scene.add(panel);
    }),
};

const list = html`
  <flex-root
    class="frame"
    width="320"
    height="360"
    flex-direction="column"
    gap="8"
    padding="12"
    overflow="auto"
  >
    ${Array.from(
      { length: 40 },
      (_, index) =>
        html`<uni-text class="card lit" padding="12" flex-shrink="0"
          >Save slot ${index + 1}</uni-text
        >`,
    )}
  </flex-root>
`;

/** It scrolls by wheel and by drag. `:state(hover)` lights the rows. */
export const ScrollView = {
  render: () =>
    stage(list, ({ scene, element }) => void scene.add(new Panel(element).rotateY(0.4))),
};

const row = html`
  <flex-root class="frame" gap="24" padding="24" align-items="center">
    <flex-item width="150"></flex-item>
    <uni-text width="240" font-size="24"
      >This mesh is <b>a flex item</b>, scaled to its box.</uni-text
    >
  </flex-root>
`;

export const ObjectInARow = {
  render: () =>
    stage(row, ({ scene, element }) => {
      const knot = new Mesh(new TorusKnotGeometry(), new MeshNormalMaterial());
      element.firstElementChild.adapter = new ObjectAdapter(knot);
      scene.add(new Panel(element));
      return (time) => (knot.rotation.z = time / 2);
    }),
};

/** The box keeps its width, and the knot shrinks within it to stay under `maxDepth`. */
export const ObjectWithLimitedDepth = {
  args: { maxDepth: 30 },
  argTypes: { maxDepth: { control: { type: 'range', min: 0, max: 80 } } },
  render: ({ maxDepth }) =>
    stage(row, ({ scene, element }) => {
      const knot = new Mesh(new TorusKnotGeometry(), new MeshNormalMaterial());
      element.firstElementChild.adapter = new ObjectAdapter(knot, { maxDepth });
      scene.add(new Panel(element));
    }),
};

const hud = html`
  <ui-cockpit padding="16">
    <uni-text pin="top-left" font-size="28" font-weight="800" glow="#0ea5e9">Sector 7</uni-text>
    <uni-text class="card" padding="4 12" pin="bottom">Probe</uni-text>
  </ui-cockpit>
`;

/** A cockpit stays before the camera, and its label follows a point of the scene. */
export const Cockpit = {
  render: () =>
    stage(hud, ({ scene, camera, renderer, element }) => {
      const probe = new Mesh(new IcosahedronGeometry(0.08), new MeshNormalMaterial());
      element.lastElementChild.pinTo = projected(probe, camera, { offset: new Vector3(0, 0.1, 0) });
      scene.add(probe, new CameraPanel(element, { camera, renderer }));
      return (time) => probe.position.set(0.6 * Math.cos(time), -0.1, 0.4 * Math.sin(time) - 0.5);
    }),
};
