import type { FrameClock } from '../../layout/scheduler.js';
import { duringResize } from './resizes.js';

/** Deeper than any element that a page is likely to observe. */
const DEEP = 256;

/**
 * A clock that never lets a frame show without its callback.
 *
 * `requestAnimationFrame` alone is a frame late when asked from inside a frame, which is where games
 * make their changes. A new ResizeObserver observation is delivered after the frame callbacks and
 * still before paint, so both are armed and the first to fire wins.
 *
 * Each round of resize callbacks reaches only elements deeper than the round before, and reports an
 * error for the rest. So two detached elements are observed: a shallow one, which leaves room for
 * the page's observers to see what we change, and a deep one, which is still within reach when the
 * request comes from one of those observers.
 */
export class PageClock implements FrameClock {
  #frame = 0;
  #callback: (() => void) | undefined;
  /**
   * Observers are called in the order in which they were made. Ahead of the one that watches our
   * elements, an update can resize them without that one having to start afresh.
   */
  readonly #observer =
    typeof ResizeObserver === 'undefined'
      ? undefined
      : new ResizeObserver((entries) => {
          const roomForCallbacks = entries.length === this.#triggers?.length;
          if (roomForCallbacks) this.#fire();
          else duringResize(this.#fire);
        });
  #triggers: Element[] | undefined;

  request(callback: () => void): void {
    if (this.#callback) return;
    this.#callback = callback;
    this.#frame = requestAnimationFrame(this.#fire);
    for (const trigger of (this.#triggers ??= createTriggers())) this.#observer?.observe(trigger);
  }

  cancel(): void {
    if (!this.#callback) return;
    this.#callback = undefined;
    cancelAnimationFrame(this.#frame);
    this.#observer?.disconnect();
  }

  readonly #fire = (): void => {
    const callback = this.#callback;
    this.cancel();
    callback?.();
  };
}

function createTriggers(): Element[] {
  const shallow = document.createElement('div');
  let deep = shallow;
  for (let depth = 0; depth < DEEP; depth++) deep = deep.appendChild(document.createElement('div'));
  return [shallow, deep];
}
