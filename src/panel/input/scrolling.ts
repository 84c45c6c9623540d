// Scrolls the views around a point. The browser cannot, since it never sees the real pointer there.
import type { PanelModel } from '../panel-model.js';
import type { View } from '../views/view.js';

export type Axis = 'x' | 'y';

export const AXES = {
  x: { offset: 'scrollLeft', whole: 'scrollWidth', shown: 'clientWidth', side: 'left' },
  y: { offset: 'scrollTop', whole: 'scrollHeight', shown: 'clientHeight', side: 'top' },
} as const;

/** A fling loses all but 1/e of its speed in this many milliseconds. */
const FLING_TIME = 325;
/** In pixels a millisecond. */
const SLOWEST_FLING = 0.02;

export function scrollsAlong({ look, element }: View, axis: Axis): boolean {
  const { whole, shown } = AXES[axis];
  const [x = '', y = x] = look.css.overflow.split(' ');
  if (!look.scrolls || !/auto|scroll/.test(axis === 'x' ? x : y)) return false;
  return element[whole] > element[shown];
}

/** CSS Overscroll §3: the views that scrolling passes through, innermost first. */
export function scrollChain(start: View, axis: Axis): View[] {
  const chain = [];
  for (let view: View | undefined = start; view; view = view.topOrder ? undefined : view.parent) {
    if (!scrollsAlong(view, axis)) continue;
    chain.push(view);
    if (/contain|none/.test(view.css.getPropertyValue(`overscroll-behavior-${axis}`))) break;
  }
  return chain;
}

/** Moves a chain of views along one axis. Each takes what those before it could not. */
export class Scroller {
  /** The browser keeps whole pixels, and a slow movement comes in less. */
  #remainder = 0;

  constructor(readonly axis: Axis) {}

  /** Returns false at the end of the chain. */
  scroll(chain: readonly View[], distance: number): boolean {
    const { offset, side } = AXES[this.axis];
    let rest = distance + this.#remainder;
    for (const { element } of chain) {
      if (Math.abs(rest) < 1) break;
      const before = element[offset];
      element.scrollBy({ [side]: rest, behavior: 'instant' });
      rest -= element[offset] - before;
    }
    const hasRoom = Math.abs(rest) < 1;
    this.#remainder = hasRoom ? rest : 0;
    return hasRoom;
  }
}

const flings = new WeakMap<PanelModel, () => void>();

export function stopFling(panel: PanelModel): void {
  const step = flings.get(panel);
  if (step) panel.beforeUpdate.delete(step);
  flings.delete(panel);
}

/** Keeps a chain moving after a drag. It goes by the panel's renders, which an XR session has too. */
export function fling(panel: PanelModel, chain: readonly View[], axis: Axis, speed: number): void {
  const scroller = new Scroller(axis);
  let time = performance.now();
  const step = (): void => {
    const now = performance.now();
    const lost = speed * (1 - Math.exp((time - now) / FLING_TIME));
    [speed, time] = [speed - lost, now];
    if (!scroller.scroll(chain, lost * FLING_TIME) || Math.abs(speed) < SLOWEST_FLING)
      stopFling(panel);
  };
  stopFling(panel);
  flings.set(panel, step);
  panel.beforeUpdate.add(step);
}
