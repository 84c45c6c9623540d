// Where a camera sees a label that faces it or keeps its size. The vertex shader does the same for drawing.
import { Matrix4, Vector3, type Camera } from 'three';
import type { LabelOwnProperties } from '../../label/properties.js';

/** The height of each camera's viewport in CSS pixels, as of its last render. */
const heights = new WeakMap<Camera, number>();
let lastCamera: WeakRef<Camera> | undefined;

const origin = new Vector3();
const right = new Vector3();
const up = new Vector3();
const front = new Vector3();
const sizes = new Vector3();
const fromView = new Matrix4();

export function noteView(camera: Camera, height: number): void {
  heights.set(camera, height);
  if (lastCamera?.deref() !== camera) lastCamera = new WeakRef(camera);
}

/**
 * Writes the matrix from a label's coordinates to the world's. With no camera, it takes the last that drew
 * a label. Returns false if the label has no size for want of a render.
 */
export function seenMatrixOf(
  matrixWorld: Matrix4,
  { faceCamera, screenSize }: LabelOwnProperties,
  given: Camera | null | undefined,
  seen: Matrix4,
): boolean {
  seen.copy(matrixWorld);
  if (!faceCamera && !screenSize) return true;
  const last = lastCamera?.deref();
  const camera = given ?? last;
  if (!camera) return !screenSize;
  const { 5: zoom, 11: perspective, 15: flatness } = camera.projectionMatrix.elements;
  origin.setFromMatrixPosition(seen.premultiply(camera.matrixWorldInverse));

  if (faceCamera) {
    sizes.setFromMatrixScale(seen);
    if (faceCamera === 'upright') turnUpright(seen, camera, perspective !== 0);
    else seen.identity();
    seen.scale(sizes).setPosition(origin);
  }
  if (screenSize) {
    const height = heights.get(camera) ?? (last && heights.get(last));
    const distance = perspective * origin.z + flatness;
    if (!height || distance <= 0) return false;
    seen.scale(sizes.setScalar((2 * distance) / Math.abs(zoom * height)));
  }
  seen.premultiply(fromView.copy(camera.matrixWorldInverse).invert());
  return true;
}

function turnUpright(seen: Matrix4, camera: Camera, isPerspective: boolean): void {
  up.setFromMatrixColumn(camera.matrixWorldInverse, 1).normalize();
  if (isPerspective) front.copy(origin).negate().normalize();
  else front.set(0, 0, 1);
  if (right.crossVectors(up, front).lengthSq() <= 1e-10) right.set(1, 0, 0);
  seen.makeBasis(right.normalize(), up, front.crossVectors(right, up));
}
