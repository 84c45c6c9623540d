import {
  Matrix4,
  Ray,
  Sphere,
  Vector2,
  Vector3,
  type Intersection,
  type Object3D,
  type Raycaster,
} from 'three';
import { isWithin } from '../../common/rect-math.js';
import { edgesOf } from '../../common/rects.js';
import { findReach } from '../../label/label-reach.js';
import type { InteractiveRange } from '../../markup/styles/modifier.js';
import type { TextHit } from '../../text/queries/queries.js';
import type { SceneLabel } from './label-sight.js';
import { seenMatrixOf } from './seen-matrix.js';

/** What a `Raycaster` gives for a ray through the box of a label's text. */
export interface TextIntersection<Target extends Object3D> extends Intersection<Target> {
  /** The nearest grapheme. Its `distance`, in the label's units, is 0 if the ray is on it. */
  character: TextHit;
  /** The link or other interactive range that the ray is on. */
  range: InteractiveRange | undefined;
  /** In the label's coordinates. It points to the side that the text is read from. */
  normal: Vector3;
  /** From the bottom left of the box to its top right. */
  uv: Vector2;
}

const toWorld = new Matrix4();
const toLabel = new Matrix4();
const reach = new Sphere();
const ray = new Ray();

export function intersectLabel<Target extends SceneLabel>(
  label: Target,
  raycaster: Raycaster,
): TextIntersection<Target> | undefined {
  const model = label.labelModel;
  model.layOut();
  const { set, frame, own } = model;
  if (!set || !frame?.unit || !seenMatrixOf(label.matrixWorld, own, raycaster.camera, toWorld))
    return undefined;
  const { box, styled } = set;
  if (!frame.space) {
    findReach(model, reach, false);
    if (!raycaster.ray.intersectsSphere(reach.applyMatrix4(toWorld))) return undefined;
  }

  ray.copy(raycaster.ray).applyMatrix4(toLabel.copy(toWorld).invert());
  for (const { x, y, point: local } of frame.crossings(ray)) {
    const point = new Vector3().copy(local).applyMatrix4(toWorld);
    const distance = point.distanceTo(raycaster.ray.origin);
    const hit = set.layout.hitTest(x, y);
    const isOnText = hit && (hit.distance === 0 || isWithin(edgesOf(box), x, y));
    if (!isOnText || distance < raycaster.near || distance > raycaster.far) continue;
    return {
      distance,
      point,
      object: label,
      character: { ...hit, distance: hit.distance * frame.unit },
      range: hit.distance === 0 ? styled?.interactiveAt(hit.start) : undefined,
      normal: new Vector3().copy(frame.normalAt(x, y)).normalize(),
      uv: new Vector2((x - box.x) / box.width, 1 - (y - box.y) / box.height),
    };
  }
  return undefined;
}
