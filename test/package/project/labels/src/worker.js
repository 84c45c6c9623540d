import { Label } from 'glyphframe/three';
import { OrthographicCamera, WebGLRenderer } from 'three';

const label = new Label({ text: 'Hello', fontSize: 0.6, color: 'red' });

label.ready.then(() => {
  const renderer = new WebGLRenderer({ canvas: new OffscreenCanvas(128, 128) });
  renderer.render(label, new OrthographicCamera(-1, 1, 1, -1, -1, 1));
  const gl = renderer.getContext();
  const pixels = new Uint32Array(128 * 128);
  gl.readPixels(0, 0, 128, 128, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(pixels.buffer));
  postMessage(pixels.filter((pixel) => pixel === 0xff0000ff).length);
});
