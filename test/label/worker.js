// Draws the label that it is sent on a white stage where a unit is a pixel, and sends the pixels back.
import { Color, OrthographicCamera, Scene, WebGLRenderer } from 'three';
import { inlineObjects } from '../../src/markup/presets.ts';
import { Label, waveMaterial } from '../../src/three.ts';

const [WIDTH, HEIGHT] = [240, 120];
const renderer = new WebGLRenderer({ canvas: new OffscreenCanvas(WIDTH, HEIGHT) });
const camera = new OrthographicCamera(-WIDTH / 2, WIDTH / 2, HEIGHT / 2, -HEIGHT / 2, -1, 1);

onmessage = async ({ data: { options, picture, waves } }) => {
  const errors = [];
  if (picture) inlineObjects.set('picture', { source: picture });
  const label = new Label({
    fontSize: 40,
    color: 'black',
    ...options,
    textMaterial: waves && waveMaterial,
  });
  label.addEventListener('error', ({ error }) => errors.push(error.message));
  await label.ready;
  renderer.render(
    Object.assign(new Scene(), { background: new Color('white') }).add(label),
    camera,
  );
  const context = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d');
  context.drawImage(renderer.domElement, 0, 0);
  label.dispose();
  postMessage({ image: context.getImageData(0, 0, WIDTH, HEIGHT), errors });
};
postMessage('started');
