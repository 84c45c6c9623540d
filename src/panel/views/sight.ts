// Decides which views are near enough to what their clips leave to be placed and painted. The rest
// keep a box and a look, and cost nothing while the panel scrolls or changes elsewhere.
import { place, readScroll, type PanelShape } from './place.js';
import { isNear } from './reach.js';
import type { View } from './view.js';

/** Told what a refresh finds. Parents come before their children. */
export interface ViewObserver {
  /** Its box or its CSS was read again, whether or not it is in sight. */
  read?(view: View): void;
  removed?(view: View): void;
  /** It has come into sight. The next two are told only of views that are. */
  shown?(view: View): void;
  /** Its matrix, clip, opacity or space may be another. */
  placed?(view: View): void;
  /** Its content may be another. With `restyled` its CSS was read again, or its size changed. */
  changed?(view: View, restyled: boolean): void;
  /** It has gone out of sight, or is about to be removed. */
  hidden?(view: View): void;
  /** All in sight has been placed. What is marked now is read within the same refresh. */
  placedAll?(): void;
  /** Asked now and then: whether CSS that the view's look does not show is another. */
  isOutdated?(view: View): boolean;
  /** The refresh is over. */
  finished?(reordered: boolean): void;
}

/** What has to be done for a view, if it is in sight. */
export const Due = {
  /** Finding out whether it is. */
  Test: 1,
  Place: 2,
  /** Painting its content, and then its box too. */
  Content: 4,
  Decoration: 8,
} as const;

const EVERYTHING = Due.Place | Due.Content | Due.Decoration;

export class Sight {
  readonly shown = new Set<View>();
  /** Whether the order of painting may be another. */
  isReordered = true;
  #waiting: View[] = [];

  constructor(
    private readonly observers: ReadonlySet<ViewObserver>,
    private readonly shape: PanelShape,
  ) {}

  /** Within something that is out of sight, a change matters only if it reaches into sight. */
  note(view: View, due: number): void {
    let outermost = view;
    while (outermost.parent && !outermost.parent.isShown) outermost = outermost.parent;
    if (outermost.due === 0) this.#waiting.push(outermost);
    outermost.due |= due | Due.Test;
  }

  update(): void {
    const waiting = this.#waiting.sort((a, b) => a.generation - b.generation);
    this.#waiting = [];
    for (const view of waiting) {
      if (view.due && (view.parent?.isShown ?? true)) this.#update(view, 0);
      view.due = 0;
    }
  }

  hide(view: View): void {
    view.due = 0;
    if (!view.isShown) return;
    view.isShown = false;
    this.isReordered = true;
    this.shown.delete(view);
    for (const observer of this.observers) observer.hidden?.(view);
    for (const child of view.children) this.hide(child);
  }

  #update(view: View, inherited: number): void {
    if (!isNear(view)) return this.hide(view);
    const due = view.isShown ? view.due | inherited : this.#show(view);
    view.due = 0;
    if (due & Due.Place) {
      const { elevation } = view;
      place(view, this.shape);
      this.isReordered ||= elevation !== view.elevation;
      for (const observer of this.observers) observer.placed?.(view);
    }
    if (due & Due.Content)
      for (const observer of this.observers) observer.changed?.(view, !!(due & Due.Decoration));
    if (due & Due.Place) for (const child of view.children) this.#update(child, Due.Place);
  }

  #show(view: View): number {
    view.isShown = this.isReordered = true;
    this.shown.add(view);
    readScroll(view);
    for (const observer of this.observers) observer.shown?.(view);
    return EVERYTHING;
  }
}
