// Works out the matrix that puts an object in its element's box.
import { Matrix4, Vector3 } from 'three';
import { intersection } from '../common/rect-math.js';
import { isEmpty, type Edges } from '../common/rects.js';
import { sidesOf } from '../dom/browser/css.js';
import { apply, inset, invert, mapEdges } from '../panel/views/geometry.js';
import type { View } from '../panel/views/view.js';
import type { ObjectAdapter } from './object-adapter.js';

/** The pixels between an object and the surface, so that a flat one does not fight it for depth. */
const CLEARANCE = 1;

/**
 * What the clips leave of the content box, and its share of the side that they cut most. A mesh cannot
 * be cut, so it shrinks into that.
 */
function roomOf(view: View): { room: Edges; share: number } {
  const { look, clip, matrix, css } = view;
  const { edges } = inset(inset(view.shape, look.border), sidesOf(css.padding));
  const room = clip ? intersection(edges, mapEdges(invert(matrix), clip.bounds)) : edges;
  const across = (room[2] - room[0]) / (edges[2] - edges[0]);
  const down = (room[3] - room[1]) / (edges[3] - edges[1]);
  return { room, share: Math.min(across, down) };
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
  const { room, share } = roomOf(view);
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
  // The limits on the depth are lengths, so a transform scales them. So does a clip, or the object could
  // not shrink away.
  const zoom = share * Math.min(Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3]));
  const scale = new Vector3().copy(adapter.resize({ width: width / zoom, height: height / zoom }));
  scale.multiply({ x: zoom, y: zoom, z: adapter.isFlat ? 1 : zoom });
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
