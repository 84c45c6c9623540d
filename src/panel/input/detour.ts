// While a dialog or a popover is open in a panel, real events do not simply go to the canvas.
//
// A modal dialog makes the canvas inert, and libraries do the like with `pointer-events: none` on the body.
// Its events then go to the root element. And the browser closes a popover when a press both begins and
// ends outside of it, as each on the canvas does. So the popover is given the capture of such a press.
import { isWithin } from '../../common/rect-math.js';
import { edgesOf } from '../../common/rects.js';
import { hostAround } from '../browser/mounted.js';
import { openElements, topModal } from '../raised-elements.js';

/** What the capture would have the browser tell the elements of a panel. */
const BOUNDARY_EVENTS = [
  ...['over', 'enter', 'out', 'leave'].flatMap((name) => [`pointer${name}`, `mouse${name}`]),
  ...['gotpointercapture', 'lostpointercapture'],
];

const isBlocked = (): boolean => !!topModal() || document.body.style.pointerEvents === 'none';

/** The element that is to have the capture of a press, if not the canvas. */
export function captorOfPress(): Element | undefined {
  const top = openElements().findLast((each) => (each as HTMLElement).popover !== 'manual');
  // On a modal dialog itself, a point outside of its box counts as on its backdrop.
  return top?.matches(':modal')
    ? top.getAttribute('closedby') === 'any'
      ? (top.firstElementChild ?? top)
      : undefined
    : top;
}

/** Hands a canvas's listeners the events that were meant for it. */
export class Detour {
  /** Whether the latest press was captured for an element of a panel. */
  isCaptured = false;
  #isOpen = false;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly listeners: ReadonlyMap<string, (event: never) => void>,
    private readonly signal: AbortSignal,
  ) {}

  /** A listener on the window for the wheel slows the page's scrolling, so there is none until it is needed. */
  openIfNeeded(): void {
    if (this.#isOpen || !(isBlocked() || openElements().length > 0)) return;
    this.#isOpen = true;
    const options = { capture: true, passive: false, signal: this.signal };
    for (const type of BOUNDARY_EVENTS)
      addEventListener(
        type,
        (event) => this.#isOnCaptor(event) && event.stopImmediatePropagation(),
        options,
      );
    for (const [type, listener] of this.listeners)
      if (!BOUNDARY_EVENTS.includes(type))
        addEventListener(
          type,
          (event) => this.#isStrayed(event) && listener(event as never),
          options,
        );
  }

  #isOnCaptor(event: Event): boolean {
    const [target] = event.composedPath();
    // A click that a key or a label makes counts no press.
    const isOfKey = event.type === 'click' && (event as MouseEvent).detail === 0;
    return (
      this.isCaptured &&
      event.isTrusted &&
      !isOfKey &&
      target instanceof Element &&
      !!hostAround(target)
    );
  }

  #isStrayed(event: Event): boolean {
    if (this.#isOnCaptor(event)) return true;
    if (!event.isTrusted || event.target !== document.documentElement || !isBlocked()) return false;
    const { clientX, clientY, buttons } =
      (((event as TouchEvent).changedTouches as TouchList | undefined)?.[0] as unknown as
        MouseEvent | undefined) ?? (event as MouseEvent);
    const isDrag = event.type !== 'pointerdown' && (buttons > 0 || event.type === 'pointerup');
    return isDrag || isWithin(edgesOf(this.canvas.getBoundingClientRect()), clientX, clientY);
  }
}
