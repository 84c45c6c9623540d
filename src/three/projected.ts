import { Vector3, type Camera, type Object3D } from 'three';
import type { Point, Rect } from '../common/rects.js';
import { boxOf } from '../dom/boxes/element-box.js';
import { pinnedViews } from '../dom/pins/pinned-view.js';
import { focalLengthOf } from '../dom/pins/projection.js';
import { crossingsOf } from '../panel/input/hit.js';
import { apply, invert } from '../panel/views/geometry.js';
import { PinAnchor } from '../pin/pin.js';
import { ORIGIN } from '../surface/vectors.js';
import { panelOf, type Panel } from './panel.js';
import { rayFor } from './rays.js';
import { is, isOrthographic, isShown, rayThrough } from './scene-graph.js';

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

  const locate = (container: Readonly<Rect>, owner?: object): Point | undefined => {
    const seen = pictureOf(target, camera, offset);
    if (!seen) return undefined;
    const box = boxOf((owner ?? null) as Element | null);
    const panel = box?.host && panelOf(box.host);
    return panel
      ? inPanel(seen, camera, panel, box.element)
      : inPage(seen, container, box?.element, canvas);
  };
  return new PinAnchor<never>({ tracked: locate });
}

/** From -1 to 1, right and up. */
function pictureOf(
  target: Vector3 | Object3D,
  camera: Camera,
  offset: Vector3 | undefined,
): Point | undefined {
  if ('isObject3D' in target && !isShown(target)) return undefined;
  const point = 'isObject3D' in target ? target.getWorldPosition(new Vector3()) : target.clone();
  camera.updateWorldMatrix(true, false);
  point.add(offset ?? ORIGIN).applyMatrix4(camera.matrixWorldInverse);
  const isAhead = -point.z > (isOrthographic(camera) ? Math.min(camera.near, 0) : 0);
  return isAhead ? point.applyMatrix4(camera.projectionMatrix) : undefined;
}

/** Where the line of sight passes through the layout, whatever its place and its surface. */
function inPanel(seen: Point, camera: Camera, panel: Panel, layout: Element): Point | undefined {
  const view = panel.panelModel.views.viewOf(layout);
  if (!view) return undefined;
  panel.updateWorldMatrix(true, false, true);
  const crossing = crossingsOf(rayFor(panel, rayThrough(camera, seen.x, seen.y)), view).at(-1);
  if (!crossing) return undefined;
  const { x, y } = apply(invert(view.contentMatrix), crossing.x, crossing.y);
  const { region } = pinnedViews.get(layout)!;
  // Noise in the last digits would lay out a label that is standing still.
  const steady = (length: number): number => Math.round(length * 256) / 256;
  return { x: steady(x - region.x), y: steady(y - region.y) };
}

function inPage(
  seen: Point,
  container: Readonly<Rect>,
  layout: HTMLElement | undefined,
  canvas: Element | undefined,
): Point | undefined {
  const share = { x: (1 + seen.x) / 2, y: (1 - seen.y) / 2 };
  if (!layout)
    return {
      x: container.x + share.x * container.width,
      y: container.y + share.y * container.height,
    };

  const own = layout.getBoundingClientRect();
  const picture = canvas?.getBoundingClientRect() ?? own;
  const scale = Math.abs(own.width - layout.offsetWidth) > 1 ? layout.offsetWidth / own.width : 1;
  const { region, surface } = pinnedViews.get(layout)!;
  const x = (picture.x - own.x + share.x * picture.width) * scale - region.x;
  const y = (picture.y - own.y + share.y * picture.height) * scale - region.y;
  if (!surface) return { x, y };
  const sight = { x: x - region.width / 2, y: region.height / 2 - y, z: -focalLengthOf(surface) };
  return surface.hitsAlong(ORIGIN, sight, 0)[0];
}
