import { Vector3, type Box3, type Object3D } from 'three';
import type { Size } from '../common/rects.js';
import type { ContentAdapter, MeasureRequest, Scale } from '../tree/content-adapter.js';
import { boundsOf, isBounds, isFlat, type ObjectBounds } from './object-bounds.js';
import { is } from './scene-graph.js';

export interface ObjectAdapterOptions {
  /** Is measured in place of the geometry. It is in the object's own coordinates. */
  bounds?: ObjectBounds | undefined;
}

/** Until a panel gives its own. */
const USUAL_PIXEL_SIZE = 0.002;

/**
 * Makes a 3D object the content of a leaf: `item.adapter = new ObjectAdapter(mesh)`. The leaf is sized
 * as it would be by a picture of the object's bounds. The panel that shows the leaf borrows the object,
 * and scales it uniformly into the content box.
 */
export class ObjectAdapter implements ContentAdapter {
  /** @internal */
  pixelSize = USUAL_PIXEL_SIZE;
  /** @internal Has the element that it serves measured again. */
  onResized: (() => void) | undefined;
  readonly #shape: ObjectBounds | undefined;
  #bounds: Box3 | undefined;

  constructor(
    readonly object: Object3D,
    { bounds }: ObjectAdapterOptions = {},
  ) {
    if (!is<Object3D>(object, 'isObject3D'))
      throw new TypeError(
        `ObjectAdapter: expected an Object3D, such as a Mesh, not ${String(object)}.`,
      );
    if (bounds !== undefined && !isBounds(bounds))
      throw new TypeError('ObjectAdapter: bounds must be a Box3, a Box2, a Sphere or a Capsule.');
    this.#shape = bounds;
  }

  /** @internal They are kept, so that an object that spins does not shake the layout. */
  get bounds(): Box3 {
    return (this.#bounds ??= boundsOf(this.object, this.#shape));
  }

  /** Width over height, unless it lacks either. */
  get aspectRatio(): number | undefined {
    const { width, height } = this.#natural();
    return width > 0 && height > 0 ? width / height : undefined;
  }

  /** Measures the object again, after a change to its geometry, children, transform or `bounds`. */
  boundsChanged(): void {
    const before = this.#bounds;
    this.#bounds = undefined;
    if (before && !before.equals(this.bounds)) this.onResized?.();
  }

  /** One side that is settled gives the other. Both stay within the limits. */
  measure(request: MeasureRequest): Size {
    const { width, height, minWidth, maxWidth, minHeight, maxHeight } = request;
    const natural = this.#natural();
    const least = Math.max(minWidth / natural.width || 0, minHeight / natural.height || 0);
    const wanted = (width ?? NaN) / natural.width || (height ?? NaN) / natural.height;
    const free = Math.min(Math.max(1, least), maxWidth / natural.width, maxHeight / natural.height);
    const scale = [wanted, width === 0 || height === 0 ? 0 : free, 1].find(Number.isFinite)!;
    return {
      width: width ?? Math.min(Math.max(natural.width * scale, minWidth), maxWidth),
      height: height ?? Math.min(Math.max(natural.height * scale, minHeight), maxHeight),
    };
  }

  /** The scale at which the object fits a size. A flat object keeps a depth scale of 1. */
  resize({ width, height }: Size): Scale {
    const natural = this.#natural();
    const fits = [width / natural.width, height / natural.height].filter(Number.isFinite);
    const scale = fits.length > 0 ? Math.min(...fits) : 1;
    return { x: scale, y: scale, z: isFlat(this.object, this.#shape) ? 1 : scale };
  }

  #natural(): Size {
    const { x, y } = this.bounds.getSize(new Vector3());
    return { width: x / this.pixelSize, height: y / this.pixelSize };
  }
}
