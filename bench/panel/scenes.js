// What each library shows, written as its users would. Each gives a function that makes a frame's change.
import { OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import { FONT, nextText, random } from '../three/labels.js';

const FONT_SIZE = 14;
const flatCamera = () => new OrthographicCamera(-256, 256, 128, -128, -10, 10);

function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  for (const child of children.flat()) element.append(child);
  return element;
}

const listOf = (length, make) => Array.from({ length }, (_, index) => make(index));

async function loadOurs() {
  const [{ settled }, three] = await Promise.all([
    import('glyphframe'),
    import('glyphframe/three'),
  ]);
  return { settled, ...three };
}

/** A tenth of the labels get a text of another width, which moves nearly all of the rest. */
function changeTexts(labels, setText) {
  const first = random(10);
  for (let at = first; at < labels.length; at += 10) setText(labels[at], nextText());
}

const WRAPPING_ROW = { width: 2000, flexDirection: 'row', flexWrap: 'wrap', gap: 4 };

export const reflow = {
  async Glyphframe({ scene }) {
    const { Panel, settled } = await loadOurs();
    const labels = listOf(1000, () => create('uni-text', {}, nextText()));
    const root = create('flex-root', { ...WRAPPING_ROW, fontSize: FONT_SIZE, fonts: FONT }, labels);
    scene.add(new Panel(document.body.appendChild(root), { pixelSize: 1 }));
    await settled();
    const change = () => changeTexts(labels, (label, text) => (label.textContent = text));
    return { camera: flatCamera(), change };
  },

  async uikit({ scene, renderer }) {
    const { Container, Text, reversePainterSortStable } = await import('@pmndrs/uikit');
    renderer.localClippingEnabled = true;
    renderer.setTransparentSort(reversePainterSortStable);
    const root = new Container({ ...WRAPPING_ROW, fontSize: FONT_SIZE, pixelSize: 1 });
    const labels = listOf(1000, () => new Text({ text: nextText() }));
    for (const label of labels) root.add(label);
    scene.add(root);
    // Its fonts and its layout engine load by themselves, and an update before that does nothing.
    while (!labels.every((label) => label.fontSignal.value && label.size.value?.[0])) {
      await new Promise(requestAnimationFrame);
      root.update(0);
    }
    root.update(0);
    const change = () => {
      changeTexts(labels, (label, text) => label.setProperties({ text }));
      root.update(16);
    };
    return { camera: flatCamera(), change };
  },
};

function crowd() {
  const camera = new PerspectiveCamera(50, 2).translateZ(30);
  const points = listOf(200, () => new Vector3());
  const walk = (frame) =>
    points.forEach((point, index) => {
      const angle = index + frame / 50;
      point.set(Math.cos(angle), Math.sin(angle), 0).multiplyScalar(2 + index / 20);
    });
  return { camera, points, walk };
}

const nameplatesOf = (plate) =>
  async function ({ scene, renderer }) {
    const { CameraPanel, projected, settled } = await loadOurs();
    const { camera, points, walk } = crowd();
    const plates = points.map((point) =>
      Object.assign(plate(), { pin: 'bottom', pinTo: projected(point, camera) }),
    );
    const cockpit = create('ui-cockpit', { fontSize: FONT_SIZE, fonts: FONT }, plates);
    scene.add(new CameraPanel(document.body.appendChild(cockpit), { camera, renderer }));
    // The first render places the plates, and only then does plain HTML ask for its font.
    renderer.render(scene, camera);
    await settled();
    return { camera, change: walk };
  };

export const nameplates = {
  Glyphframe: nameplatesOf(() => create('uni-text', {}, nextText())),

  'Glyphframe, with plain HTML in each': nameplatesOf(() =>
    create('flex-item', {}, create('span', {}, nextText())),
  ),

  async troika({ scene }) {
    const { BatchedText, Text, configureTextBuilder } = await import('troika-three-text');
    configureTextBuilder({ defaultFontURL: FONT, unicodeFontsURL: location.origin });
    const { camera, points, walk } = crowd();
    const batch = new BatchedText();
    const plates = points.map(() =>
      Object.assign(new Text(), { text: nextText(), fontSize: 2, color: 0 }),
    );
    for (const plate of plates) batch.addText(plate);
    scene.add(batch);
    await new Promise((resolve) => batch.sync(resolve));
    const change = (frame) => {
      walk(frame);
      plates.forEach((plate, index) => plate.position.copy(points[index]));
    };
    return { camera, change };
  },
};

const ICON = 'width: 16px; height: 16px; background: teal';
const ROWS = {
  elements: (text) =>
    create(
      'flex-item',
      { height: 24, flexShrink: 0, gap: 4, alignItems: 'center' },
      create('flex-item', { width: 16, height: 16, style: ICON }),
      create('uni-text', {}, text),
    ),
  'plain HTML': (text) =>
    create(
      'div',
      { style: 'display: flex; flex: none; height: 24px; gap: 4px; align-items: center' },
      create('div', { style: ICON }),
      create('span', {}, text),
    ),
};

/** A scroll view with 20 rows in sight. */
export async function list({ scene }, kind, count) {
  const { Panel, settled } = await loadOurs();
  const row = () => ROWS[kind](`${nextText()} and ${nextText()}`);
  const size = { width: 400, height: 480, overflowY: 'auto', flexDirection: 'column' };
  const log = create('flex-root', { ...size, fonts: FONT }, listOf(count, row));
  scene.add(new Panel(document.body.appendChild(log), { pixelSize: 1 }));
  await settled();
  const scroll = (frame) => (log.scrollTop = frame * 12);
  const edit = () => (log.children[10].lastChild.textContent = nextText());
  const append = () => {
    log.append(row());
    log.scrollTop = log.scrollHeight;
  };
  const trim = () => {
    log.firstChild.remove();
    append();
  };
  return { camera: flatCamera(), edit, scroll, append, trim };
}
