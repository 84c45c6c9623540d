import { Matrix4, Vector3, type Camera, type Object3D } from 'three';
import type { Point, Rect } from '../common/rects.js';
import { boxOf } from '../dom/boxes/element-box.js';
import { pinnedViews } from '../dom/pins/pinned-view.js';
import { pointSeen } from '../dom/pins/sight.js';
import { apply, invert } from '../panel/views/geometry.js';
import { mapRay, transformFrom } from '../panel/views/transform.js';
import { PinAnchor } from '../pin/pin.js';
import { ORIGIN } from '../surface/vectors.js';
import { panelOf, type Panel } from './panel.js';
import { is, isOrthographic, isShown } from './scene-graph.js';

export interface ProjectedOptions {
  /** Added to the point in the world's axes, as to lift a label over a head. */
  offset?: Vector3 | undefined;
  /** For a layout in the page that does not cover exactly the canvas. */
  canvas?: Element | undefined;
}

/**
 * A pin target at the place where a camera sees a point of the world, or an object's origin. It is
 * followed in every frame. What is pinned to it is hidden while the point is behind the camera, or
 * the object is invisible.
 */
export function projected(
  target: Vector3 | Object3D,
  camera: Camera,
  { offset, canvas }: ProjectedOptions = {},
): PinAnchor<never> {
  if (!is<Vector3>(target, 'isVector3') && !is<Object3D>(target, 'isObject3D'))
    throw new TypeError(`projected: expected a Vector3 or an Object3D, not ${String(target)}.`);
  if (!is<Camera>(camera, 'isCamera'))
    throw new TypeError('projected: the second argument must be a camera.');

  const locate = (container: Readonly<Rect>, owner: object | undefined, solve: object) => {
    if ('isObject3D' in target && !isShown(target)) return undefined;
    const project = projectorFor(solve, camera, canvas, () =>
      createProjector(camera, container, owner, canvas),
    );
    if ('isObject3D' in target) target.getWorldPosition(point);
    else point.copy(target);
    point.add(offset ?? ORIGIN).applyMatrix4(camera.matrixWorldInverse);
    const isAhead = -point.z > (isOrthographic(camera) ? Math.min(camera.near, 0) : 0);
    return isAhead ? project(point) : undefined;
  };
  return new PinAnchor<never>({ tracked: locate });
}

/** From a point in the camera's coordinates, which it may change, to one in a layout's region. */
type Projector = (point: Vector3) => Point | undefined;

const point = new Vector3();
const projectors = new WeakMap<object, { camera: Camera; canvas: unknown; project: Projector }>();

/** Nothing moves while a layout's pins are solved, and nearly always they have one camera. */
function projectorFor(
  solve: object,
  camera: Camera,
  canvas: unknown,
  create: () => Projector,
): Projector {
  let known = projectors.get(solve);
  if (known?.camera !== camera || known.canvas !== canvas)
    projectors.set(solve, (known = { camera, canvas, project: create() }));
  return known.project;
}

function createProjector(
  camera: Camera,
  container: Readonly<Rect>,
  owner: object | undefined,
  canvas: Element | undefined,
): Projector {
  camera.updateWorldMatrix(true, false);
  const box = boxOf((owner ?? null) as Element | null);
  const panel = box?.host && panelOf(box.host);
  if (panel) return inPanel(camera, panel, box.element);
  const inPicture = box ? inPage(box.element, canvas) : inRect(container);
  return (point) => {
    const { x, y } = point.applyMatrix4(camera.projectionMatrix);
    return inPicture({ x: (1 + x) / 2, y: (1 - y) / 2 });
  };
}

/** Where the line of sight passes through the layout, whatever its place and its surface. */
function inPanel(camera: Camera, panel: Panel, layout: Element): Projector {
  const view = panel.panelModel.views.viewOf(layout);
  panel.updateWorldMatrix(true, false, true);
  if (!view?.isShown || panel.matrixWorld.determinant() === 0) return () => undefined;
  const toCamera = new Matrix4().multiplyMatrices(camera.matrixWorldInverse, panel.matrixWorld);
  const toPanel = transformFrom(toCamera.invert().elements);
  const toOwn = invert(view.contentMatrix);
  const { region } = pinnedViews.get(layout)!;
  // Noise in the last digits would lay out a label that is standing still.
  const steady = (length: number): number => Math.round(length * 256) / 256;
  return ({ x, y, z }) => {
    // An orthographic camera sees from its near plane, which may lie behind it.
    const sight = isOrthographic(camera)
      ? { origin: { x, y, z: -camera.near }, direction: { x: 0, y: 0, z: -1 } }
      : { origin: ORIGIN, direction: { x, y, z } };
    const crossing = view.space.crossings(mapRay(toPanel, sight), view.depth).at(-1);
    const own = crossing && apply(toOwn, crossing.x, crossing.y);
    return own && { x: steady(own.x - region.x), y: steady(own.y - region.y) };
  };
}

/** Takes a point as shares of the picture's width and height. */
type PictureMap = (share: Point) => Point | undefined;

function inRect({ x, y, width, height }: Readonly<Rect>): PictureMap {
  return (share) => ({ x: x + share.x * width, y: y + share.y * height });
}

function inPage(layout: HTMLElement, canvas: Element | undefined): PictureMap {
  const own = layout.getBoundingClientRect();
  const picture = canvas?.getBoundingClientRect() ?? own;
  const scale = Math.abs(own.width - layout.offsetWidth) > 1 ? layout.offsetWidth / own.width : 1;
  const { region, surface } = pinnedViews.get(layout)!;
  return (share) => {
    const x = (picture.x - own.x + share.x * picture.width) * scale - region.x;
    const y = (picture.y - own.y + share.y * picture.height) * scale - region.y;
    return pointSeen(surface, { x, y, w: 1 }, 0);
  };
}
