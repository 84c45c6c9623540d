// How much room an object takes, in the coordinates of whatever holds it.
import { Box3, Sphere, Vector3, type Box2, type Matrix4, type Object3D, type Sprite } from 'three';
import { is } from './scene-graph.js';

/** As the `Capsule` of three's addons. */
export interface CapsuleBounds {
  readonly start: Vector3;
  readonly end: Vector3;
  readonly radius: number;
}

/** A shape in an object's own coordinates, as a collider has. A `Box2` is flat, as a sprite is. */
export type ObjectBounds = Box3 | Box2 | Sphere | CapsuleBounds;

const isBox2 = (shape: unknown): shape is Box2 => is<Box2 & { isBox2: true }>(shape, 'isBox2');

export function isBounds(shape: unknown): shape is ObjectBounds {
  const { start, end, radius } = Object(shape) as Partial<CapsuleBounds>;
  const isCapsule =
    is<Vector3>(start, 'isVector3') && is<Vector3>(end, 'isVector3') && typeof radius === 'number';
  return isCapsule || isBox2(shape) || is<Box3>(shape, 'isBox3') || is<Sphere>(shape, 'isSphere');
}

export function isFlat(object: Object3D, shape: ObjectBounds | undefined): boolean {
  return isBox2(shape) || is<Sprite>(object, 'isSprite');
}

/** The object's own position, rotation and scale count. Bounds that are not finite are empty. */
export function boundsOf(object: Object3D, shape: ObjectBounds | undefined): Box3 {
  if (object.matrixAutoUpdate) object.updateMatrix();
  const bounds = shape ? around(shape, object.matrix) : drawnBy(object);
  return Number.isFinite(bounds.getSize(new Vector3()).length()) ? bounds : bounds.makeEmpty();
}

function around(shape: ObjectBounds, matrix: Matrix4): Box3 {
  if ('center' in shape) return shape.clone().applyMatrix4(matrix).getBoundingBox(new Box3());
  if ('start' in shape) {
    const cap = (centre: Vector3): Box3 => around(new Sphere(centre, shape.radius), matrix);
    return cap(shape.start).union(cap(shape.end));
  }
  const [min, max] = [shape.min, shape.max].map((corner) => new Vector3(...corner));
  return new Box3(min, max).applyMatrix4(matrix);
}

function drawnBy(object: Object3D): Box3 {
  if (is<Sprite>(object, 'isSprite')) {
    const { center, scale, position } = object;
    const corner = (x: number, y: number) =>
      new Vector3(x - center.x, y - center.y, 0).multiply(scale).add(position);
    return new Box3().setFromPoints([corner(0, 0), corner(1, 1)]);
  }
  // three measures in the world, so for a moment the object is given no parent.
  const { parent } = object;
  object.parent = null;
  try {
    object.updateMatrixWorld(true);
    return new Box3().setFromObject(object, true);
  } finally {
    object.parent = parent;
    object.updateMatrixWorld(true);
  }
}
