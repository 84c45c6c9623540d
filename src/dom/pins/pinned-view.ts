// What a host other than the page needs to know of a pinned layout, with none of its code.
import type { Rect } from '../../common/rects.js';
import type { Surface } from '../../surface/surface.js';

export interface PinnedChildView {
  /** Pixels off the surface, towards the viewer. Children stack by it, then in document order. */
  readonly depth: number;
  /** 0 while it is dismissed or its pin has no point, and between 0 and 1 while it fades. */
  readonly opacity: number;
}

export interface PinnedView {
  /** In CSS pixels. Undefined while the layout is flat. */
  readonly surface: Surface | undefined;
  /** The 2D region, relative to the border box as children's boxes are. Function pins count from it. */
  readonly region: Rect;
  /** Grows whenever the surface, the region, a depth or an opacity may have changed. */
  readonly version: number;
  /** Whether a child is fading, and so changes with no new version. */
  readonly animating: boolean;
  /** Whether a pin moves by itself. */
  readonly isTracking: boolean;
  viewOf(child: Node): PinnedChildView | undefined;
  /** Asks the tracked pins where they are now, and marks the layout if one has moved. */
  trackForHost(): void;
}

/** By `<pinned-layout>` or `<ui-cockpit>`. */
export const pinnedViews = new WeakMap<Element, PinnedView>();
