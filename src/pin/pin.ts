// What a pin is, and the helpers that make its target from others.
import type { Point, Rect } from '../common/rects.js';
import type { BoxPoint } from './box-model.js';

/** One of a box's nine points. `start` and `end` are left and right, in the order of reading. */
export type PinPoint = BoxPoint | `${'' | 'top-' | 'bottom-'}${'start' | 'end'}`;

/** Right and down: `[8, 4]`, `{ x: 8, y: 4 }` or `'8 4'`. One number goes right. */
export type PinOffset = readonly [x: number, y: number] | Readonly<Point> | string | number;

/** Gives a point in the container's coordinates, or nothing to hide what is pinned to it. */
export type PinFunction = (container: Readonly<Rect>) => Point | undefined;

/** `'[#id] point'`, an item, a fixed point, a function, or what a helper made. */
export type PinTarget<Item = object> =
  string | Item | Readonly<Point> | PinFunction | PinAnchor<Item>;

export interface PinOptions<Item = object> {
  /** The item's own point. It defaults to the one that `to` names, and else to `top-start`. */
  pin?: PinPoint | undefined;
  /** Where the point goes. A target that names no point means the same point as `pin`. */
  to?: PinTarget<Item> | undefined;
  /** With a `start` or `end` pin, x is mirrored from right to left. */
  offset?: PinOffset | undefined;
  /** Towards the viewer, from the depth of the target. */
  depth?: number | undefined;
  /** Moves the item as little as keeps it inside the container. */
  inside?: boolean | undefined;
}

/**
 * Also told the element that the pin is in, if it is in one, and an object that is the same for all the
 * pins of one solve.
 */
export type OwnedPinFunction = (
  container: Readonly<Rect>,
  owner: object | undefined,
  solve: object,
) => Point | undefined;

export type Recipe<Item> =
  | { readonly item: Item | string; readonly point: PinPoint }
  | { readonly tracked: OwnedPinFunction }
  | { readonly parts: readonly PinTarget<Item>[]; readonly combine: (...points: Point[]) => Point };

/** A target that a helper made. */
export class PinAnchor<Item = object> {
  /** @internal */
  readonly recipe: Recipe<Item>;
  /** Only for the type checker: it keeps other objects from passing for anchors. */
  declare protected readonly item: Item;

  /** @internal */
  constructor(recipe: Recipe<Item>) {
    this.recipe = recipe;
  }
}

/** A point of a sibling or of another named layout's item, given as itself or as `'#id'`. */
export function pointOf<Item extends object = never>(
  sibling: Item | `#${string}`,
  point: PinPoint,
): PinAnchor<Item> {
  return new PinAnchor<Item>({ item: sibling, point });
}

/** A point worked out from those of other targets. It moves when they do. */
export function derived<Item extends object = never>(
  targets: readonly PinTarget<Item>[],
  combine: (...points: Point[]) => Point,
): PinAnchor<Item> {
  return new PinAnchor({ parts: [...targets], combine });
}

/** x from one target and y from another. */
export function xAndY<Item extends object = never>(
  forX: PinTarget<Item>,
  forY: PinTarget<Item>,
): PinAnchor<Item> {
  return derived([forX, forY], ({ x }, { y }) => ({ x, y }));
}

/** The point that lies `fraction` of the way from one target to another. */
export function between<Item extends object = never>(
  from: PinTarget<Item>,
  to: PinTarget<Item>,
  fraction = 0.5,
): PinAnchor<Item> {
  return derived([from, to], (a, b) => ({
    x: a.x + (b.x - a.x) * fraction,
    y: a.y + (b.y - a.y) * fraction,
  }));
}

/** A function that is asked again in every frame. */
export function tracked(locate: PinFunction): PinAnchor<never> {
  return new PinAnchor<never>({ tracked: locate });
}
