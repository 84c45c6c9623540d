// The lines that bound text on one side. Each gives its distance from that side of the box.
import { firstIndex } from '../../common/first-index.js';
import type { Point } from './points.js';

export interface Edge {
  /** The height below which it no longer changes. */
  readonly steadyFrom: number;
  at(y: number): number;
  /** The most that it reaches in between two heights. What only touches them does not count. */
  over(top: number, bottom: number): number;
}

/** Straight lines through points from the top down, which go on vertically from both ends. */
export class Polyline implements Edge {
  readonly steadyFrom: number;
  readonly #points: readonly Point[];
  #last = 0;

  /** A point that lies above the one before it is moved down to that one. */
  constructor(points: readonly Point[]) {
    let lowest = -Infinity;
    this.#points = points.map(({ x, y }) => ({ x, y: (lowest = Math.max(lowest, y)) }));
    this.steadyFrom = lowest;
  }

  at(y: number): number {
    return this.#between(this.#firstBelow(y), y);
  }

  over(top: number, bottom: number): number {
    const points = this.#points;
    let index = this.#firstBelow(top);
    let most = this.#between(index, top);
    for (; index < points.length && points[index]!.y < bottom; index++) {
      most = Math.max(most, points[index]!.x);
    }
    return Math.max(most, this.#between(index, bottom));
  }

  #firstBelow(y: number): number {
    const points = this.#points;
    // Lines are set from the top down, so the answer is as a rule the last one.
    const last = this.#last;
    if (last < points.length && points[last]!.y > y && !(last && points[last - 1]!.y > y))
      return last;
    return (this.#last = firstIndex(points.length, (i) => points[i]!.y > y));
  }

  /** The x at a height between a point and the one before it. */
  #between(index: number, y: number): number {
    const points = this.#points;
    if (index === 0) return points[0]!.x;
    const from = points[index - 1]!;
    if (index === points.length) return from.x;
    const to = points[index]!;
    return from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y);
  }
}

/** Either half of an ellipse in the middle of the box. */
export class Arc implements Edge {
  readonly steadyFrom: number;

  constructor(
    private readonly center: Point,
    private readonly radius: Point,
  ) {
    this.steadyFrom = center.y + radius.y;
  }

  at(y: number): number {
    return this.over(y, y);
  }

  over(top: number, bottom: number): number {
    const { center, radius } = this;
    const sine = Math.max(center.y - top, bottom - center.y) / radius.y;
    return sine < 1 ? center.x - radius.x * Math.sqrt(1 - sine * sine) : center.x;
  }
}

/** The two ways down a polygon from its highest corner, as the edges of a box of that width. */
export function sidesOf(corners: readonly Point[], width: number): [left: Edge, right: Edge] {
  const count = corners.length;
  const first = corners.reduce((best, { y }, i) => (y < corners[best]!.y ? i : best), 0);
  const bottom = corners.reduce((lowest, { y }) => Math.max(lowest, y), -Infinity);
  const wayDown = (step: number): Point[] => {
    const way = [corners[first]!];
    for (let i = first; way.at(-1)!.y < bottom;) way.push(corners[(i = (i + step) % count)]!);
    // Of the corners along a flat top, only the last belongs to this side.
    return way.slice(way.findLastIndex(({ y }) => y === way[0]!.y));
  };
  const area = corners.reduce((sum, { x, y }, i) => {
    const before = corners.at(i - 1)!;
    return sum + before.x * y - x * before.y;
  }, 0);
  const [toLeft, toRight] = area > 0 ? [count - 1, 1] : [1, count - 1];
  const mirrored = wayDown(toRight).map(({ x, y }) => ({ x: width - x, y }));
  return [new Polyline(wayDown(toLeft)), new Polyline(mirrored)];
}
