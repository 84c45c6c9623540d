import { isWithin } from '../../common/rect-math.js';
import type { Point } from '../../common/rects.js';
import { apply, inset, invert } from '../views/geometry.js';
import { clickDistanceOf } from '../views/gesture.js';
import { scrollbarsOf } from '../views/place.js';
import type { View } from '../views/view.js';
import { pathOf } from './event-sender.js';
import type { Hit } from './hit.js';
import { AXES, fling, scrollChain, Scroller, scrollsAlong, type Axis } from './scrolling.js';

/** The speed of a fling is that of the drag's last milliseconds. */
const RECENT = 100;

interface DragTarget {
  readonly chain: readonly View[];
  readonly scroller: Scroller;
  /** The pixels scrolled for each one that the pointer moves. */
  readonly gain: number;
}

/** A press that scrolls once it has moved far enough, or at once on a scrollbar. */
export class ScrollDrag {
  #target: DragTarget | undefined;
  #last: Point;
  #trail: { time: number; scrolled: number }[] = [];

  constructor(
    private readonly start: Hit,
    private readonly pointerType: string,
  ) {
    this.#last = start;
    this.#target = scrollbarTarget(start);
  }

  get isOnScrollbar(): boolean {
    return !!this.#target && this.#target.gain > 0;
  }

  /** Whether the press has gone too far to be a click. */
  isFar(point: Point): boolean {
    return Math.max(...this.#travelTo(point)) >= clickDistanceOf(this.pointerType);
  }

  /** Takes the pointer's place in flat pixels. Returns whether the press is now a drag. */
  moveTo(point: Point): boolean {
    const target = (this.#target ??= this.#contentTarget(point));
    if (!target) return false;
    const { chain, scroller, gain } = target;
    const toOwn = invert(chain[0]!.matrix);
    const along = ({ x, y }: Point): number => apply(toOwn, x, y)[scroller.axis];
    const scrolled = (along(point) - along(this.#last)) * gain;
    scroller.scroll(chain, scrolled);
    this.#last = point;
    this.#trail = [...this.#recent(), { time: performance.now(), scrolled }];
    return true;
  }

  letGo(): void {
    const [first, ...rest] = this.#recent();
    const target = this.#target;
    if (!target || !first || target.gain > 0 || this.pointerType === 'mouse') return;
    const scrolled = rest.reduce((sum, step) => sum + step.scrolled, 0);
    const speed = scrolled / Math.max(performance.now() - first.time, RECENT / 4);
    fling(this.start.panel, target.chain, target.scroller.axis, speed);
  }

  #recent() {
    return this.#trail.filter(({ time }) => performance.now() - time < RECENT);
  }

  #travelTo(point: Point): [across: number, down: number] {
    const { start } = this;
    const [from, to] = [start.view.toOwn(start), start.view.toOwn(point)];
    return [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  }

  #contentTarget(point: Point): DragTarget | undefined {
    const { start } = this;
    if (!this.isFar(point)) return undefined;
    const [across, down] = this.#travelTo(point);
    const axis = across > down ? 'x' : 'y';
    const chain = scrollChain(start.view, axis);
    if (!chain[0] || !mayPan(start.element, chain[0].element, axis)) return undefined;
    return { chain, scroller: new Scroller(axis), gain: -1 };
  }
}

/** Pointer Events §8.2, for every kind of pointer. */
function mayPan(target: Element, scroller: Element, axis: Axis): boolean {
  const allows =
    axis === 'x' ? /auto|manipulation|pan-(x|left|right)/ : /auto|manipulation|pan-(y|up|down)/;
  const path = pathOf(target);
  return path
    .slice(0, path.indexOf(scroller) + 1)
    .every((element) => allows.test(getComputedStyle(element).touchAction));
}

/** A press beside the thumb brings the thumb there first. */
function scrollbarTarget({ view, x, y }: Hit): DragTarget | undefined {
  const padded = inset(view.shape, view.look.border);
  const { edges } = inset(padded, scrollbarsOf(view));
  const at = apply(invert(view.matrix), x, y);
  if (!isWithin(padded.edges, at.x, at.y) || isWithin(edges, at.x, at.y)) return undefined;
  const axis = at.y < edges[3] ? 'y' : 'x';
  if (!scrollsAlong(view, axis)) return undefined;

  const { element } = view;
  const names = AXES[axis];
  const [offset, whole, shown] = [
    element[names.offset],
    element[names.whole],
    element[names.shown],
  ];
  const startsAtEnd = offset < 0 || (axis === 'x' && view.css.direction === 'rtl');
  const middle = offset + shown / 2 + (startsAtEnd ? whole - shown : 0);
  const gain = whole / shown;
  const gap = (at[axis] - edges[axis === 'x' ? 0 : 1]) * gain - middle;
  const target = { chain: [view], scroller: new Scroller(axis), gain };
  if (Math.abs(gap) > shown / 2) target.scroller.scroll(target.chain, gap);
  return target;
}
