import { Vector4, type WebGLRenderer } from 'three';

const viewport = new Vector4();

/** What a renderer is drawing to, in device pixels. The next call overwrites it. */
export function currentViewportOf(renderer: WebGLRenderer): Vector4 {
  if (renderer.getCurrentViewport(viewport).z > 0) return viewport;
  // It is empty until something sets it, and a renderer that is given a canvas of the right size needs no `setSize`.
  return renderer.getViewport(viewport).multiplyScalar(renderer.getPixelRatio());
}
