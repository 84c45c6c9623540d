import { Vector3, type Box3, type Object3D } from 'three';
import { show } from '../common/messages.js';
import { clamp } from '../common/numbers.js';
import type { Size } from '../common/rects.js';
import type { ContentAdapter, MeasureRequest, Scale } from '../tree/content-adapter.js';
import { boundsOf, isBounds, isFlat, type ObjectBounds } from './object-bounds.js';
import { is } from './scene-graph.js';

export interface ObjectAdapterOptions {
  /** Is measured in place of the geometry. It is in the object's own coordinates. */
  bounds?: ObjectBounds | undefined;
  /** The least depth that the object is scaled to, in CSS pixels. Defaults to 0. */
  minDepth?: number | undefined;
  /** The greatest depth that the object is scaled to, in CSS pixels. Defaults to `Infinity`. */
  maxDepth?: number | undefined;
}

/** Until a panel gives its own. */
const USUAL_PIXEL_SIZE = 0.002;
/** A depth of less than this share of the other sides is the rounding in a flat object's vertices. */
const NO_DEPTH = 1e-6;

function checkDepth(name: 'minDepth' | 'maxDepth', value: unknown): void {
  const isMax = name === 'maxDepth';
  if (typeof value === 'number' && value >= 0 && (isMax || value < Infinity)) return;
  const expected = `a ${isMax ? '' : 'finite '}number of pixels, 0 or more`;
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  throw new Kind(`ObjectAdapter: ${name} must be ${expected}, not ${show(value)}.`);
}

/**
 * Makes a 3D object the content of a leaf: `item.adapter = new ObjectAdapter(mesh)`. The leaf is sized
 * as it would be by a picture of the object's bounds. The panel that shows the leaf borrows the object,
 * and scales it uniformly into the content box, as far as the limits on its depth allow.
 */
export class ObjectAdapter implements ContentAdapter {
  /** @internal */
  pixelSize = USUAL_PIXEL_SIZE;
  /** @internal Has the element that it serves measured again. */
  onResized: (() => void) | undefined;
  readonly #shape: ObjectBounds | undefined;
  #bounds: Box3 | undefined;
  #minDepth = 0;
  #maxDepth = Infinity;

  constructor(
    readonly object: Object3D,
    { bounds, minDepth, maxDepth }: ObjectAdapterOptions = {},
  ) {
    if (!is<Object3D>(object, 'isObject3D'))
      throw new TypeError(
        `ObjectAdapter: expected an Object3D, such as a Mesh, not ${String(object)}.`,
      );
    if (bounds !== undefined && !isBounds(bounds))
      throw new TypeError('ObjectAdapter: bounds must be a Box3, a Box2, a Sphere or a Capsule.');
    this.#shape = bounds;
    this.#limitDepth(minDepth, maxDepth);
  }

  /** The least depth in CSS pixels. The object overflows a box that is too small for it. */
  get minDepth(): number {
    return this.#minDepth;
  }

  set minDepth(depth: number | undefined) {
    this.#limitDepth(depth, this.#maxDepth);
  }

  /** The greatest depth in CSS pixels. The object is centred in a box that is too large for it. */
  get maxDepth(): number {
    return this.#maxDepth;
  }

  set maxDepth(depth: number | undefined) {
    this.#limitDepth(this.#minDepth, depth);
  }

  /** @internal They are kept, so that an object that spins does not shake the layout. */
  get bounds(): Box3 {
    return (this.#bounds ??= boundsOf(this.object, this.#shape));
  }

  /** @internal Whether its depth is left unscaled. */
  get isFlat(): boolean {
    return isFlat(this.object, this.#shape);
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
    const unlimited = [wanted, width === 0 || height === 0 ? 0 : free, 1].find(Number.isFinite)!;
    const scale = clamp(unlimited, ...this.#scaleLimits());
    return {
      width: width ?? Math.min(Math.max(natural.width * scale, minWidth), maxWidth),
      height: height ?? Math.min(Math.max(natural.height * scale, minHeight), maxHeight),
    };
  }

  /** The scale at which the object fits a size. A flat object keeps a depth scale of 1. */
  resize({ width, height }: Size): Scale {
    const natural = this.#natural();
    const fits = [width / natural.width, height / natural.height].filter(Number.isFinite);
    const scale = clamp(fits.length > 0 ? Math.min(...fits) : 1, ...this.#scaleLimits());
    return { x: scale, y: scale, z: this.isFlat ? 1 : scale };
  }

  #limitDepth(min = 0, max = Infinity): void {
    checkDepth('minDepth', min);
    checkDepth('maxDepth', max);
    if (min > max)
      throw new RangeError(`ObjectAdapter: minDepth (${min}) is more than maxDepth (${max}).`);
    if (min === this.#minDepth && max === this.#maxDepth) return;
    this.#minDepth = min;
    this.#maxDepth = max;
    this.onResized?.();
  }

  /** The scales that keep the depth within its limits. No scale gives a flat object another depth. */
  #scaleLimits(): [least: number, most: number] {
    const { x, y, z } = this.bounds.getSize(new Vector3());
    if (this.isFlat || z <= NO_DEPTH * Math.max(x, y)) return [0, Infinity];
    const depth = z / this.pixelSize;
    return [this.#minDepth / depth, this.#maxDepth / depth];
  }

  #natural(): Size {
    const { x, y } = this.bounds.getSize(new Vector3());
    return { width: x / this.pixelSize, height: y / this.pixelSize };
  }
}
