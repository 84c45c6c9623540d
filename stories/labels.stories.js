import { CylinderSurface } from 'glyphframe/layout';
import { Label, LabelGroup, rainbowMaterial, waveMaterial } from 'glyphframe/three';
import { nothing } from 'lit';
import { Color, Mesh, MeshStandardMaterial, Raycaster, SphereGeometry, Vector2 } from 'three';
import { fonts } from './support/fonts.js';
import { stage } from './support/stage.js';

// A page of docs would hold a WebGL context for each story at once.
export default { title: 'three.js/Label', tags: ['!autodocs'] };

/** A scene with no element in it. The story is finished once the fonts of its labels have come. */
function labelStory(fill, story = {}) {
  let scene;
  return {
    ...story,
    render: (args) =>
      stage(nothing, (parts) => fill({ ...parts, scene: (scene = parts.scene) }, args)),
    play() {
      const labels = scene.getObjectsByProperty('isLabel', true);
      return Promise.all(labels.map((label) => label.ready));
    },
  };
}

const range = (min, max, step) => ({ control: { type: 'range', min, max, step } });
const choice = (...options) => ({ control: 'inline-radio', options });

/** Every control is a property of the label. Lengths are in the scene's units. */
export const Playground = labelStory(
  ({ scene }, { isBent, ...options }) => {
    const surface = isBent ? new CylinderSurface({ radius: 0.6 }) : undefined;
    const label = new Label({ ...options, surface, fonts: fonts('arabic', 'devanagari', 'emoji') });
    scene.add(label.translateZ(isBent ? 0.6 : 0));
  },
  {
    args: {
      text: 'Text in a scene 🚀 <color=gold><b>no element</b></color>, नमस्ते and مرحبا',
      markup: true,
      fontSize: 0.12,
      color: '#e0f2fe',
      maxWidth: 1.2,
      textAlign: 'center',
      anchor: 'center',
      outline: '0.05em #1e3a8a',
      glow: 'none',
      opacity: 1,
      reveal: 60,
      isBent: false,
    },
    argTypes: {
      fontSize: range(0.02, 0.3, 0.01),
      maxWidth: range(0.2, 2, 0.05),
      opacity: range(0, 1, 0.05),
      reveal: range(0, 60, 0.25),
      color: { control: 'color' },
      textAlign: choice('start', 'center', 'end', 'justify'),
      anchor: choice('center', 'top left', 'baseline', 'bottom right'),
    },
  },
);

/** Drag to orbit, and scroll to come closer. */
export const FacingTheCamera = labelStory(({ scene, camera }) => {
  const KINDS = {
    'Fixed in space': { fontSize: 0.07 },
    faceCamera: { fontSize: 0.07, faceCamera: true },
    upright: { fontSize: 0.07, faceCamera: 'upright' },
    screenSize: { fontSize: 20, faceCamera: true, screenSize: true },
  };
  camera.position.set(0.7, 0.5, 1);
  camera.lookAt(0, 0, 0);
  Object.entries(KINDS).forEach(([text, options], index) => {
    const color = new Color().setHSL(index / 4, 0.8, 0.6);
    const ball = new Mesh(new SphereGeometry(0.06), new MeshStandardMaterial({ color }));
    ball.add(new Label({ text, anchor: 'bottom', outline: true, ...options }).translateY(0.08));
    scene.add(ball.translateX(0.45 * index - 0.8));
  });
});

/** Two thousand labels that move, fade and change their text, in one draw call. */
export const DamageNumbers = labelStory(({ scene }) => {
  const group = new LabelGroup();
  for (let index = 0; index < 2000; index++) {
    const color = new Color().setHSL(0.15 * Math.random(), 1, 0.55);
    group.add(
      new Label({
        text: 1,
        fontSize: 0.04,
        fontWeight: 800,
        color,
        outline: true,
        faceCamera: true,
      }),
    );
  }
  scene.add(group);
  return (seconds) =>
    group.children.forEach((label, index) => {
      const life = seconds / 4 + index * 0.7549;
      const age = life % 1;
      const reach = 0.3 + 0.05 * Math.sqrt(index);
      label.position.set(
        reach * Math.cos(index * 2.4),
        age - 0.6,
        reach * Math.sin(index * 2.4) - 2,
      );
      label.opacity = Math.min(1, 3 * (1 - age));
      label.text = ((index + Math.floor(life)) * 7919) % 999;
    });
});

export const Materials = labelStory(({ scene }) => {
  const look = { fontSize: 0.2, fontWeight: 800 };
  scene.add(
    new Label({ ...look, text: 'Rainbow', textMaterial: rainbowMaterial }).translateY(0.15),
    new Label({
      ...look,
      text: 'On the waves',
      color: 'aqua',
      textMaterial: waveMaterial,
    }).translateY(-0.15),
  );
});

/** A ray finds the character and the link under the pointer. */
export const Raycasting = labelStory(({ scene, camera, renderer }) => {
  const text = 'Point at a letter, or at <link=https://example.com>this link</link>';
  const label = new Label({ text, markup: true, fontSize: 0.09 }).rotateY(0.4);
  const caption = new Label({ fontSize: 0.06, color: 'gold' }).translateY(-0.2);
  scene.add(label, caption);
  const raycaster = new Raycaster();
  renderer.domElement.addEventListener('pointermove', ({ offsetX, offsetY, target }) => {
    const point = new Vector2(
      (2 * offsetX) / target.clientWidth - 1,
      1 - (2 * offsetY) / target.clientHeight,
    );
    raycaster.setFromCamera(point, camera);
    const [{ character, range: link } = {}] = raycaster.intersectObject(label);
    caption.text =
      link?.href ?? (character && label.cleanText.slice(character.start, character.end));
  });
});
