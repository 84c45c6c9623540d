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

/** The rest of that press. One that has `move` keeps the drag, which then scrolls nothing. */
export interface Gesture {
  move?(point: Point): void;
  /** Comes after `mouseup` and before `click`, or with `isCancelled` in place of both. */
  end?(isCancelled: boolean): void;
  /** Comes after a `click` that no listener has cancelled. */
  click?(): void;
}
