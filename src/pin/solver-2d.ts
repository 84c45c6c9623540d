import { show } from '../common/messages.js';
import { sameRect, type Point, type Rect, type Size } from '../common/rects.js';
import { keepInside, pointAt } from './box-model.js';
import { linkPins } from './graph.js';
import { INSTEAD, type Link, type Scene } from './link.js';
import { LayoutSolver, type PinPlacement, type PinProblem } from './solver.js';

const NO_BOX: Rect = { x: 0, y: 0, width: 0, height: 0 };
/** Less than this is rounding, and not a dependence on the container's size. */
const NO_SLOPE = 1e-6;

const isLength = (size: number): boolean => Number.isFinite(size) && size >= 0;
const hasMoved = ({ moved }: { moved: boolean }): boolean => moved;

/** Solves pins in a rectangle, in linear time. Only what depends on a change is worked out again. */
export class PinSolver2D<Item extends object = object> extends LayoutSolver<Item> {
  /** @internal That of the group when its pins were linked, or 0 if none of them looked there. */
  groupVersion = 0;
  #links: Link<Item>[] = [];
  #linkedFor = '';
  #scene: Scene = { container: NO_BOX, boxes: [], live: true };
  /** The problems of each item that have been told, of these links and of those before. */
  #told = new Map<Item, string[]>();
  #toldBefore = this.#told;
  /** Of the items that are not visible, whether each has a point. Its placement does not show that. */
  readonly #hasPoint = new WeakMap<Item, boolean>();

  solve(): Item[] {
    return this.#solve(true);
  }

  override track(): Item[] {
    return this.#solve(false);
  }

  /**
   * The smallest container that holds the items, as far as its size has a say in that. An edge is a
   * linear function of that size, so two trials give every edge's line.
   */
  override measure(): Size {
    const size = super.measure();
    const [still, grown] = [this.#trial(0), this.#trial(1)];
    still.forEach((box, index) => {
      if (!box) return;
      for (const [axis, side] of [
        ['x', 'width'],
        ['y', 'height'],
      ] as const) {
        const slope = grown[index]![axis] - box[axis];
        const forStart = slope > NO_SLOPE ? -box[axis] / slope : 0;
        const forEnd = slope < 1 - NO_SLOPE ? (box[axis] + box[side]) / (1 - slope) : 0;
        size[side] = Math.max(size[side], forStart, forEnd);
      }
    });
    return size;
  }

  /** @internal */
  override targetBox(item: Item): Readonly<PinPlacement> | undefined {
    const placement = this.placementOf(item);
    return placement?.visible || this.#hasPoint.get(item) ? placement : undefined;
  }

  /** @internal Solves one pin if it has cause to. Returns whether the item's placement changed. */
  follow(link: Link<Item>, isDue = false): boolean {
    isDue = this.#takeSize(link) || isDue || !!link.neighbors || link.targets.some(hasMoved);
    link.moved = false;
    return isDue && this.#settle(link);
  }

  /** A last word on where an item goes, for a subclass. What is pinned to the item follows. */
  protected position?(box: Rect, item: Item): Point;

  #solve(everyFunction: boolean): Item[] {
    const links = this.links();
    const scene = this.#scene;
    const { x, y, width, height } = this.container.bounds;
    const before = scene.container;
    scene.container = { x, y, width, height };
    scene.owner = this.owner;
    const resized = !sameRect(before, scene.container);
    const moved: Item[] = [];
    for (const link of links) {
      const isDue =
        link.tracked || (everyFunction && link.usesFunction) || (resized && link.usesContainer);
      if (this.follow(link, isDue)) moved.push(link.item);
    }
    return moved;
  }

  /** @internal The pins as they now are, in the order of their dependencies. */
  links(): readonly Link<Item>[] {
    const { group, groupVersion } = this;
    const state = `${this.revision} ${this.direction}`;
    if (state !== this.#linkedFor || (groupVersion && groupVersion !== group?.refresh())) {
      this.#linkedFor = state;
      this.#toldBefore = this.#told;
      this.#told = new Map();
      this.groupVersion = 0;
      const findNeighbor = (key: unknown) => {
        this.groupVersion ||= group?.refresh() ?? 0;
        return group?.find(key, this);
      };
      this.#links = linkPins(this, (problem) => this.#tell(problem), findNeighbor);
      this.#scene = { ...this.#scene, boxes: this.#links.map(() => undefined) };
      this.isTracking = this.#links.some((link) => link.tracked);
    }
    return this.#links;
  }

  /** Returns whether the size is news. */
  #takeSize(link: Link<Item>): boolean {
    const size = this.#checkedSize(link);
    const { width, height } = size ?? NO_BOX;
    if (width === link.width && height === link.height && link.hidden === !size) return false;
    link.width = width;
    link.height = height;
    link.hidden = !size;
    return true;
  }

  #checkedSize(link: Link<Item>): Size | undefined {
    const size = this.sizeOf(link.item);
    if (!size || (isLength(size.width) && isLength(size.height))) return size;
    link.report('invalid-value', 'Its size is not two finite numbers of 0 or more. Using 0.');
    return NO_BOX;
  }

  /** Returns whether the item's placement changed. */
  #settle(link: Link<Item>): boolean {
    const scene = this.#scene;
    const { item, width, height, hidden } = link;
    let box = boxOf(link, hidden ? undefined : link, scene);
    if (box && link.inside) box = keepInside(box, scene.container);
    if (box && this.position) box = { ...box, ...this.position(box, item) };
    const targets = link.neighbors ? [...link.targets, ...link.neighbors] : link.targets;
    let under = targets[0]?.depth ?? 0;
    for (const target of targets) under = Math.max(under, target.depth);
    link.depth = under + link.shift;
    // With no point to go to, the item waits unseen where it was.
    const shown = box ?? { ...NO_BOX, ...this.placementOf(item), width, height };
    const changed = this.place(item, shown, link.depth, !!box && !hidden);
    // The placement stands for the box, so that only one of the two is kept.
    scene.boxes[link.index] = box && this.placementOf(item);
    if (hidden || !box) this.#hasPoint.set(item, !!box);
    // The placement of a hidden item does not show whether it has a point.
    link.moved = changed || hidden;
    return changed;
  }

  /** The boxes in a square container, less those that hang on a function. */
  #trial(side: number): (Rect | undefined)[] {
    const links = this.links();
    const container = { x: 0, y: 0, width: side, height: side };
    const scene: Scene = { container, boxes: links.map(() => undefined), live: false };
    for (const link of links) scene.boxes[link.index] = boxOf(link, this.#checkedSize(link), scene);
    return scene.boxes;
  }

  #tell(problem: PinProblem<Item>): void {
    const item = problem.items[0]!;
    // A function that fails may say something else in every frame.
    const key = problem.kind === 'function-error' ? problem.kind : problem.message;
    const told = this.#told.get(item) ?? [];
    if (told.includes(key)) return;
    this.#told.set(item, [...told, key]);
    if (!this.#toldBefore.get(item)?.includes(key)) this.onProblem(problem);
  }
}

/** A hidden item, which has no size, shrinks to its target's point. So a chain closes over it. */
function boxOf<Item>(link: Link<Item>, size: Size | undefined, scene: Scene): Rect | undefined {
  const target = targetOf(link, scene);
  if (!target) return undefined;
  if (!size) return { x: target.x, y: target.y, width: 0, height: 0 };
  const { point, offset } = link;
  const { width, height } = size;
  const x = target.x + offset.x - width * point.x;
  return { x, y: target.y + offset.y - height * point.y, width, height };
}

function targetOf<Item>(link: Link<Item>, scene: Scene): Point | undefined {
  try {
    const point = link.locate(scene);
    if (!point || (Number.isFinite(point.x) && Number.isFinite(point.y))) return point;
    throw new TypeError(`x=${show(point.x)} and y=${show(point.y)} are not a point.`);
  } catch (cause) {
    link.report('function-error', `The target failed: ${show(cause)} ${INSTEAD}`, cause);
    return pointAt(scene.container, link.point);
  }
}
