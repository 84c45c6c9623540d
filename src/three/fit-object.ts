// Works out the matrix that puts an object in its element's box.
import { Matrix4, Vector3 } from 'three';
import { intersection, isEmpty, type Edges } from '../common/rects.js';
import { sidesOf } from '../dom/browser/css.js';
import { apply, inset, invert, mapEdges } from '../panel/views/geometry.js';
import type { View } from '../panel/views/view.js';
import type { ObjectAdapter } from './object-adapter.js';

/** The pixels between an object and the surface, so that a flat one does not fight it for depth. */
const CLEARANCE = 1;

/** What the clips leave of the content box. A mesh cannot be cut, so it shrinks into that. */
function roomOf(view: View): Edges {
  const { look, clip, matrix, css } = view;
  const { edges } = inset(inset(view.shape, look.border), sidesOf(css.padding));
  return clip ? intersection(edges, mapEdges(invert(matrix), clip.bounds)) : edges;
}

/**
 * The object stays rigid, faces the viewer's side, and stands just clear of the surface. Returns false
 * if it is not to be seen. `depthScale` is what the panel's own matrix will do to depth.
 */
export function fit(
  adapter: ObjectAdapter,
  view: View,
  depthScale: number,
  target: Matrix4,
): boolean {
  const { look, opacity, space, depth, matrix } = view;
  if (!look.isRendered || !look.isVisible || opacity === 0) return false;
  const room = roomOf(view);
  if (isEmpty(room) || adapter.bounds.isEmpty()) return false;

  const stretch = new Matrix4().makeScale(1, 1, depthScale);
  const at = (right: number, down: number): Vector3 => {
    const { x, y } = apply(matrix, (room[0] + room[2]) / 2 + right, (room[1] + room[3]) / 2 + down);
    return new Vector3().copy(space.toPanel(x, y, depth)).applyMatrix4(stretch);
  };
  const [centre, right, up] = [at(0, 0), at(0.5, 0).sub(at(-0.5, 0)), at(0, -0.5).sub(at(0, 0.5))];
  // A sphere narrows a box towards its poles, and CSS may scale it.
  const width = ((room[2] - room[0]) * right.length()) / adapter.pixelSize;
  const height = ((room[3] - room[1]) * up.length()) / adapter.pixelSize;
  if (!(width > 0 && height > 0)) return false;
  const scale = new Vector3().copy(adapter.resize({ width, height }));
  const size = adapter.bounds.getSize(new Vector3()).multiply(scale);

  const normal = new Vector3().crossVectors(right, up).normalize();
  // A surface that curves towards the viewer would cut off the object's corners.
  const corner = at(size.x / right.length() / 2, size.y / up.length() / 2);
  const rise = Math.max(0, corner.sub(centre).dot(normal));
  centre.addScaledVector(normal, rise + size.z / 2 + CLEARANCE * adapter.pixelSize);
  target
    .makeBasis(right.normalize(), up.crossVectors(normal, right), normal)
    .scale(scale)
    .setPosition(centre)
    .multiply(new Matrix4().makeTranslation(adapter.bounds.getCenter(new Vector3()).negate()))
    .premultiply(stretch.invert());
  return true;
}
