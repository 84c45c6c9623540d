// Small questions about a scene.
import { Raycaster, Vector2, type Camera, type Object3D, type OrthographicCamera } from 'three';

export function isShown(object: Object3D | null): boolean {
  return !object || (object.visible && isShown(object.parent));
}

export function topOf(object: Object3D): Object3D {
  return object.parent ? topOf(object.parent) : object;
}

/** By a flag, since an application may have loaded three twice. */
export function is<Kind>(value: unknown, flag: keyof Kind & `is${string}`): value is Kind {
  return !!(value as Partial<Kind> | null | undefined)?.[flag];
}

export const isOrthographic = (camera: Camera): camera is OrthographicCamera =>
  is<OrthographicCamera>(camera, 'isOrthographicCamera');

/** The ray through a point of a camera's picture, which runs from -1 to 1 each way. */
export function rayThrough(camera: Camera, x: number, y: number): Raycaster {
  const raycaster = new Raycaster();
  raycaster.setFromCamera(new Vector2(x, y), camera);
  // Such a camera sees from its near plane, which may lie behind it.
  if (isOrthographic(camera)) raycaster.ray.recast(camera.near);
  return raycaster;
}
