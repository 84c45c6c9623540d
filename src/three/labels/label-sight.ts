// What one camera sees of some labels. It paints those, writes their nodes and lists them.
import {
  Frustum,
  Matrix4,
  Sphere,
  type Camera,
  type Matrix4Tuple,
  type Object3D,
  type WebGLRenderer,
} from 'three';
import type { LabelModel } from '../../label/label-model.js';
import { findReach } from '../../label/label-reach.js';
import type { DrawList } from '../../label/records/draw-list.js';
import { NODE, type LabelRecords } from '../../label/records/label-records.js';
import { Turn } from '../../label/records/shaders.js';
import { Texels } from '../../panel/records/heap.js';
import { currentViewportOf } from '../draw/viewport.js';
import { noteView } from './seen-matrix.js';

/** A `Label`, as drawing sees it. */
export interface SceneLabel extends Object3D {
  readonly labelModel: LabelModel;
}

/** The object that draws some labels: one of them, or their group. */
export interface LabelHost extends Object3D {
  readonly sortObjects?: boolean;
}

const IDENTITY = new Matrix4();

// This runs for every label of every frame, so it makes no garbage.
const frustum = new Frustum();
const reach = new Sphere();
const fromWorld = new Matrix4();
const relative = new Matrix4();
const node = Object.assign(new Texels(), { length: NODE });

/** From a label's coordinates to its host's. A host that moves changes none of these. */
function matrixIn(host: Object3D, label: SceneLabel): Matrix4 {
  if (label === host) return IDENTITY;
  if (label.parent === host && label.matrixWorldAutoUpdate) return label.matrix;
  return relative.multiplyMatrices(fromWorld, label.matrixWorld);
}

function writeNode(records: LabelRecords, model: LabelModel, { elements: m }: Matrix4): void {
  const { own, color } = model;
  const { x, y, unit, space } = model.frame!;
  // The samples of a surface are in the label's units already.
  const scale = space ? 1 : unit;
  const facing = own.faceCamera === 'upright' ? Turn.Upright : own.faceCamera ? Turn.ToScreen : 0;
  const { data } = node;
  for (let row = 0; row < 3; row++) {
    for (let axis = 0; axis < 3; axis++) data[4 * row + axis] = m[4 * axis + row]! * scale;
    data[4 * row + 3] = m[12 + row]!;
    data[12 + row] = color[row]!;
  }
  data[15] = Math.min(own.opacity, 1);
  data[16] = x;
  data[17] = y;
  data[18] = own.depthOffset;
  data[19] = facing | (own.screenSize ? Turn.ScreenSize : 0);
  records.writeNode(node);
}

/** How much nearer to the camera than its origin a flat label's box comes. */
function leanOf({ own, frame, set }: LabelModel, m: Matrix4Tuple, view: Matrix4Tuple): number {
  if (own.faceCamera || own.screenSize) return 0;
  const { x, y, width, height } = set!.box;
  const across = view[2] * m[0] + view[6] * m[1] + view[10] * m[2];
  const down = -(view[2] * m[4] + view[6] * m[5] + view[10] * m[6]);
  const corner = across * (x - frame!.x) + down * (y - frame!.y);
  return frame!.unit * (corner + Math.max(across * width, 0) + Math.max(down * height, 0));
}

/** The labels must have been laid out. */
export function addLabelsInSight(
  list: DrawList,
  host: LabelHost,
  labels: readonly SceneLabel[],
  renderer: WebGLRenderer,
  camera: Camera,
): void {
  const { projectionMatrix, layers } = camera;
  const toView = host.modelViewMatrix;
  const view = toView.elements;
  const hostScale = toView.getMaxScaleOnAxis();
  const pixelRatio = renderer.getPixelRatio();
  const { w: height } = currentViewportOf(renderer);
  const { 5: zoom, 11: perspective, 15: flatness } = projectionMatrix.elements;
  /** Screen pixels for a unit. With perspective, that is at a distance of one. */
  const focus = (Math.abs(zoom) * height) / 2;
  const time = performance.now();
  noteView(camera, height / pixelRatio);
  frustum.setFromProjectionMatrix(projectionMatrix, camera.coordinateSystem, camera.reversedDepth);
  fromWorld.copy(host.matrixWorld).invert();

  for (const label of labels) {
    const model = label.labelModel;
    const { frame, own } = model;
    if (!frame || frame.unit === 0 || own.opacity <= 0 || !label.layers.test(layers)) continue;
    const matrix = matrixIn(host, label);
    const m = matrix.elements;
    const z = view[2] * m[12] + view[6] * m[13] + view[10] * m[14] + view[14];
    let scale = hostScale * matrix.getMaxScaleOnAxis();
    if (own.screenSize) scale *= ((perspective * z + flatness) * pixelRatio) / focus;
    if (!(scale > 0)) continue;

    findReach(model, reach);
    reach.center.applyMatrix4(matrix).applyMatrix4(toView);
    reach.radius *= scale;
    const nearest = frame.space ? reach.center.z + reach.radius : z + leanOf(model, m, view);
    const middle = frame.space ? reach.center.z : z;
    reach.radius += Math.abs(own.depthOffset);
    if (host.frustumCulled && label.frustumCulled && !frustum.intersectsSphere(reach)) continue;

    // One that passes right by the camera would otherwise get the finest glyphs for nothing.
    const distance = Math.max(perspective * nearest + flatness, Math.abs(perspective * middle) / 4);
    const records = model.paint((frame.unit * scale * focus) / distance, time)!;
    if (records.chunks.length === 0) continue;
    writeNode(records, model, matrix);
    list.add(records, host.sortObjects ? z + own.depthOffset : 0, label.renderOrder);
  }
}
