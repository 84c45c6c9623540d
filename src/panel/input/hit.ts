// Finds the element that a ray meets in one panel, as the browser's hit testing would.
import { isWithin } from '../../common/rect-math.js';
import { renderedAncestors } from '../../dom/browser/flat-tree.js';
import { distanceBetween } from '../../surface/distance.js';
import type { Point3 } from '../../surface/vectors.js';
import type { PanelModel } from '../panel-model.js';
import { topModal } from '../raised-elements.js';
import { apply, invert, type RoundedRect } from '../views/geometry.js';
import { clipPaths } from '../views/place.js';
import type { Space } from '../views/space.js';
import {
  determinantOf,
  inverseOf,
  mapPoint,
  mapRay,
  type Ray,
  type Transform,
} from '../views/transform.js';
import type { View } from '../views/view.js';

/** A ray in the world, and one panel that it may meet. */
export interface PanelRay extends Ray {
  readonly panel: PanelModel;
  /** From the panel's coordinates to the world's. */
  readonly toWorld: Transform;
  /** The distances between which a hit counts. */
  readonly near: number;
  readonly far: number;
}

/** A place on one layer of a panel. `x` and `y` are flat pixels, and `point` is in the world. */
export interface Crossing {
  readonly x: number;
  readonly y: number;
  readonly point: Point3;
  readonly distance: number;
}

export interface Layer {
  readonly space: Space;
  readonly depth: number;
}

export interface Hit extends Crossing, Layer {
  readonly panel: PanelModel;
  readonly view: View;
  /** The view's, or one within its text. */
  readonly element: Element;
}

/** Where a ray in the world meets a layer, whether or not anything lies there. Nearest first. */
export function crossingsOf(ray: PanelRay, { space, depth }: Layer): Crossing[] {
  const { toWorld } = ray;
  if (determinantOf(toWorld) === 0) return [];
  return space.crossings(mapRay(inverseOf(toWorld), ray), depth).map(({ x, y, point: inPanel }) => {
    const point = mapPoint(toWorld, inPanel);
    return { x, y, point, distance: distanceBetween(point, ray.origin) };
  });
}

export function hitOf(ray: PanelRay): Hit | undefined {
  const { panel } = ray;
  const crossingsFor = crossingsByLayer(ray);
  const { steps } = panel.views;
  const modal = panel.isKeyboard ? undefined : topModal();
  const isInert = ({ owner }: View): boolean =>
    !!modal && owner !== modal && ![...renderedAncestors(owner)].includes(modal);
  let best: { view: View; crossing: Crossing; rank: number } | undefined;
  // What is painted last wins, unless the ray has passed through a nearer wall of a curved panel.
  for (let index = steps.length - 1; index >= 0 && best?.rank !== 0; index--) {
    const { view, part } = steps[index]!;
    if (part !== 'back') continue;
    const crossings = crossingsFor(view);
    for (let rank = 0; rank < Math.min(crossings.length, best?.rank ?? Infinity); rank++) {
      const crossing = crossings[rank]!;
      if (best && crossing.distance >= best.crossing.distance) break;
      if (covers(view, crossing) && targetIn(view, crossing) && !isInert(view))
        best = { view, crossing, rank };
    }
  }
  if (!best) return undefined;
  const { view, crossing } = best;
  const { space, depth } = view;
  return { ...crossing, panel, view, space, depth, element: targetIn(view, crossing)! };
}

/** Nearly all views share a layer with the one before, so each layer is crossed once. */
function crossingsByLayer(ray: PanelRay) {
  const known = new Map<Space, Map<number, Crossing[]>>();
  const inRange = ({ distance }: Crossing) => distance >= ray.near && distance <= ray.far;
  return (layer: Layer): Crossing[] => {
    let depths = known.get(layer.space);
    if (!depths) known.set(layer.space, (depths = new Map<number, Crossing[]>()));
    if (!depths.has(layer.depth)) depths.set(layer.depth, crossingsOf(ray, layer).filter(inRange));
    return depths.get(layer.depth)!;
  };
}

function covers(view: View, { x, y }: Crossing): boolean {
  // This runs for every view, so it rules most of them out with no allocation.
  const { matrix: m, width, height } = view;
  const determinant = m[0] * m[3] - m[1] * m[2];
  const ownX = (m[3] * (x - m[4]) - m[2] * (y - m[5])) / determinant;
  const ownY = (m[0] * (y - m[5]) - m[1] * (x - m[4])) / determinant;
  if (!(ownX >= 0 && ownX < width && ownY >= 0 && ownY < height)) return false;
  const isOnBox = view.fragments
    ? view.fragments.some((edges) => isWithin(edges, ownX, ownY))
    : isInShape(view.shape, ownX, ownY);
  if (!isOnBox || !view.look.isVisible) return false;
  for (let { clip } = view; clip; clip = clip.outer) {
    const at = apply(invert(clip.view.matrix), x, y);
    if (!isInShape(clip.shape, at.x, at.y)) return false;
    if (clip.polygon && !clipPaths.module!.isInPolygon(clip.polygon, at)) return false;
  }
  return true;
}

function isInShape({ edges, radiiX, radiiY }: RoundedRect, x: number, y: number): boolean {
  if (!isWithin(edges, x, y)) return false;
  const [left, top, right, bottom] = [x - edges[0], y - edges[1], edges[2] - x, edges[3] - y];
  const [across, down] = [
    [left, right, right, left],
    [top, top, bottom, bottom],
  ] as const;
  return radiiX.every((radiusX, corner) => {
    const [u, v] = [1 - across[corner]! / radiusX, 1 - down[corner]! / radiiY[corner]!];
    return !(u > 0 && v > 0 && u * u + v * v > 1);
  });
}

/** The innermost element at a point of a view that takes the pointer. Text's children have no views. */
function targetIn(view: View, at: Crossing): Element | undefined {
  if (view.standIn?.css?.pointerEvents === 'none') return undefined;
  return [...inlinesAt(view, at), view.owner].find(takesPointer);
}

function inlinesAt(view: View, { x, y }: Crossing): Element[] {
  const { styled, placed } = view.ownText?.typesetter?.display ?? {};
  if (!styled?.children?.children.length || !placed) return [];
  const own = apply(invert(view.contentMatrix), x, y);
  const offset = placed.hitTest(own.x, own.y, 0)?.start ?? NaN;
  const { markup, children } = styled;
  return children.children
    .filter(({ start, end }) => markup.toClean(start) <= offset && offset < markup.toClean(end))
    .map(({ element }) => element)
    .reverse();
}

function takesPointer(element: Element): boolean {
  if (getComputedStyle(element).pointerEvents === 'none') return false;
  return ![element, ...renderedAncestors(element)].some((each) => each.hasAttribute('inert'));
}
