// What the browser does by itself for a real pointer, and leaves undone for events that a script sends.
import type { Point } from '../../common/rects.js';
import type { View } from './view.js';
import type { ViewTree } from './view-tree.js';

/** The main button going down, with no listener having cancelled `mousedown`. */
export interface GestureStart extends Point {
  readonly tree: ViewTree;
  /** The view under the point, which may be a stand-in's. The point is in flat pixels. */
  readonly view: View;
  readonly pointerType: string;
  /** 2 for the second press of a double click. */
  readonly count: number;
  readonly shiftKey: boolean;
  /** Control or Command. */
  readonly addKey: boolean;
}

/** The rest of that press. */
export interface Gesture {
  /** With this it keeps the drag, which then scrolls nothing. */
  move?(point: Point): void;
  /** But with this, a drag that can scroll a view does that. */
  readonly yieldsToScroll?: boolean;
  /** Comes after `mouseup` and before `click`, or when the press is cancelled. */
  end?(): void;
  /** Comes after a `click` that no listener has cancelled. */
  click?(): void;
}

/** How many pixels a press may wander and still be a click. A hand in the air shakes the most. */
const CLICK_DISTANCES: Partial<Record<string, number>> = { mouse: 5, pen: 8, touch: 10 };

export const clickDistanceOf = (pointerType: string): number => CLICK_DISTANCES[pointerType] ?? 20;

/** A `move` that does nothing until the press has gone too far to be a click. */
export function dragOf(start: GestureStart, move: (point: Point) => void): (point: Point) => void {
  let least = clickDistanceOf(start.pointerType);
  return (point) => {
    if (Math.hypot(point.x - start.x, point.y - start.y) < least) return;
    least = 0;
    move(point);
  };
}

/** Fires the events that tell of a change by the user. */
export function tellOfEdit(control: Element, ...types: ('input' | 'change')[]): void {
  for (const type of types)
    control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}
