// A pin as it is solved: its text parsed, its names looked up and its faults worked around.
import { show } from '../common/messages.js';
import type { Point, Rect } from '../common/rects.js';
import { BOX_POINTS, pointAt } from './box-model.js';
import { LOGICAL, parseOffset, parsePixels, parsePoint, splitTarget } from './parse.js';
import {
  PinAnchor,
  type OwnedPinFunction,
  type PinFunction,
  type PinOptions,
  type PinTarget,
} from './pin.js';
import type { PinProblem } from './solver.js';

/** What targets are found in. */
export interface Scene {
  container: Readonly<Rect>;
  owner?: object | undefined;
  /** By link. An item whose own target has no point has no box. */
  readonly boxes: (Rect | undefined)[];
  /** False where functions and other layouts are not to be asked, and count as giving no point. */
  readonly live: boolean;
}

type Locator = (scene: Scene) => Point | undefined;

/** A target in another layout. */
export interface Neighbor {
  /** The items whose places decide where it lies. */
  readonly dependsOn: readonly unknown[];
  /** As of the last `locate`. */
  depth: number;
  locate(fraction: Point): Point | undefined;
}

/** What a link needs of the others. */
export interface LinkContext<Item> {
  readonly rtl: boolean;
  /** Takes an item or an `#id`. */
  find(reference: unknown): Link<Item> | 'container' | undefined;
  findNeighbor(reference: unknown): Neighbor | undefined;
  /** Where targets are looked for, in the words of a message. */
  readonly searched: string;
  readonly describe: (item: Item) => string;
  readonly report: (problem: PinProblem<Item>) => void;
}

export const INSTEAD = 'Pinning to the container.';
const NO_OFFSET: Point = { x: 0, y: 0 };
const NO_TARGETS = [] as const;
const POINTS = `one of ${BOX_POINTS.join(', ')}`;

/** Text that is blank counts as not given, as a missing attribute does. */
const given = <Value>(value: Value): NonNullable<Value> | undefined =>
  typeof value === 'string' && !value.trim() ? undefined : (value ?? undefined);

/** The point that a target names, if it is that of a box. */
function pointNamedBy(target: unknown): string | undefined {
  if (typeof target === 'string') return splitTarget(target).point;
  return target instanceof PinAnchor && 'point' in target.recipe ? target.recipe.point : undefined;
}

const inSibling =
  (index: number, point: Point): Locator =>
  ({ boxes }) =>
    boxes[index] && pointAt(boxes[index], point);

export class Link<Item> {
  /** The siblings that the pin depends on. */
  targets: readonly Link<Item>[] = NO_TARGETS;
  /** Its targets in other layouts. It is empty, and not undefined, once they are given up. */
  neighbors: Neighbor[] | undefined;
  /** The item's own point, as a fraction of its box. */
  point = NO_OFFSET;
  offset = NO_OFFSET;
  shift = 0;
  inside = false;
  locate!: Locator;
  usesContainer = false;
  usesFunction = false;
  tracked = false;

  // What the last solve found.
  width = NaN;
  height = NaN;
  hidden = false;
  depth = 0;
  moved = false;

  constructor(
    readonly item: Item,
    readonly index: number,
    readonly context: LinkContext<Item>,
  ) {}

  read({ pin, to, offset, depth, inside }: PinOptions<Item>): void {
    const { rtl } = this.context;
    const own = this.#parsed('pin', pin, (name) => parsePoint(name, rtl), POINTS);
    const borrowed = own ? undefined : pointNamedBy(to);
    this.point = own ?? parsePoint(borrowed, rtl) ?? parsePoint('top-start', rtl)!;
    this.offset = this.#parsed('offset', offset, parseOffset, 'one or two numbers') ?? NO_OFFSET;
    if (rtl && LOGICAL.test(own ? pin! : (borrowed ?? 'start')))
      this.offset = { x: -this.offset.x, y: this.offset.y };
    this.shift = this.#parsed('depth', depth, parsePixels, 'a number') ?? 0;
    this.inside = this.usesContainer = !!inside;
    this.locate = this.#locator(given(to));
  }

  /** Gives up the targets for the same point of the container. */
  detach(): void {
    this.targets = NO_TARGETS;
    this.neighbors &&= [];
    this.tracked = false;
    this.locate = this.#inContainer();
  }

  report(kind: PinProblem['kind'], message: string, cause?: unknown): void {
    this.context.report({ kind, items: [this.item], message, cause });
  }

  #parsed<Value>(
    name: string,
    value: unknown,
    parse: (value: unknown) => Value | undefined,
    expected: string,
  ): Value | undefined {
    if (given(value) === undefined) return undefined;
    const parsed = parse(value);
    if (parsed === undefined)
      this.report('invalid-value', `The ${name} ${show(value)} is not ${expected}. Ignoring it.`);
    return parsed;
  }

  #locator(target: PinTarget<Item> | undefined): Locator {
    if (target === undefined) return this.#inContainer();
    if (typeof target === 'function') return this.#fromFunction(target as PinFunction);
    if (typeof target === 'string') {
      const { item, point } = splitTarget(target);
      return this.#inBox(item, point);
    }
    if (target instanceof PinAnchor) return this.#fromRecipe(target);
    const { x, y, width } = Object(target) as Partial<Rect>;
    const isPoint = x !== undefined && y !== undefined && width === undefined;
    return isPoint && !this.context.find(target) ? () => ({ x, y }) : this.#inBox(target);
  }

  #fromRecipe({ recipe }: PinAnchor<Item>): Locator {
    if ('item' in recipe) return this.#inBox(recipe.item ?? null, recipe.point);
    if ('tracked' in recipe) {
      this.tracked = true;
      return this.#fromFunction(recipe.tracked);
    }
    const parts = recipe.parts.map((part) => this.#locator(part));
    return (scene) => {
      const points = parts.map((part) => part(scene));
      return points.every((point) => !!point) ? recipe.combine(...points) : undefined;
    };
  }

  #fromFunction(locate: OwnedPinFunction): Locator {
    this.usesFunction = this.usesContainer = true;
    // Once a solve, or a function of the time would never let a group of layouts come to rest.
    let askedFor: Rect | undefined;
    let answer: Point | undefined;
    return ({ live, container, owner }) => {
      if (!live) return undefined;
      if (container !== askedFor) answer = locate({ ...container }, owner, container);
      askedFor = container;
      return answer;
    };
  }

  #inBox(reference: unknown, name?: string): Locator {
    const { context } = this;
    const point =
      this.#parsed('target point', name, (text) => parsePoint(text, context.rtl), POINTS) ??
      this.point;
    const target = reference === undefined ? 'container' : context.find(reference);
    if (target === 'container') return this.#inContainer(point);
    if (!target) {
      const neighbor = context.findNeighbor(reference);
      if (neighbor) {
        (this.neighbors ??= []).push(neighbor);
        return ({ live }) => (live ? neighbor.locate(point) : undefined);
      }
      const isObject = Object(reference) === reference;
      const named = isObject ? context.describe(reference as Item) : show(reference);
      this.report('unknown-target', `The target ${named} is not ${context.searched}. ${INSTEAD}`);
      return this.#inContainer();
    }
    // A list that is pushed to reserves room for many, and nearly every pin has one target.
    if (this.targets === NO_TARGETS) this.targets = [target];
    else (this.targets as Link<Item>[]).push(target);
    return inSibling(target.index, point);
  }

  #inContainer(point = this.point): Locator {
    this.usesContainer = true;
    return ({ container }) => pointAt(container, point);
  }
}
