import { clamp } from '../../common/numbers.js';
import { moveRect, rectFrom, scaleRect } from '../../common/rect-math.js';
import type { Point, Rect } from '../../common/rects.js';
import { sidesOf } from '../../dom/browser/css.js';
import type { Point3 } from '../../surface/vectors.js';
import type { PanelModel } from '../panel-model.js';
import { captorOfPress, Detour } from './detour.js';
import type { Details } from './event-sender.js';
import { FocusFollower } from './focus-follower.js';
import type { PointerRay } from './pick.js';
import { bitOf } from './press.js';
import { RayPointer } from './ray-pointer.js';

const POINTER_EVENTS = [
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
  'pointerleave',
] as const;
/** What the browser makes of a press. Left alone, it would move the focus or scroll the page. */
const FOLLOW_UP_EVENTS = [
  'mousedown',
  'mouseup',
  'click',
  'auxclick',
  'dblclick',
  'contextmenu',
  'touchstart',
];
/** For a wheel that counts in lines. */
const LINE_HEIGHT = 16;

/** What a host knows of the panels that it has drawn in a canvas. */
export interface CanvasRays {
  /**
   * The ray through a point, for each panel whose picture has that point or that `isHeld`. The point
   * is in shares of the canvas, from its bottom left.
   */
  raysThrough(at: Point, isHeld: (panel: PanelModel) => boolean): PointerRay[];
  /** Where a point in a panel's coordinates was drawn, in the same shares. */
  pointOf(panel: PanelModel, point: Point3): Point | undefined;
}

interface Tracked {
  readonly pointer: RayPointer;
  /** As shares of the canvas, from its bottom left. */
  at: Point;
}

/**
 * Hands a canvas's mouse, pens and touches to its panels. It listens in the capture phase, so what a
 * panel takes never reaches camera controls, whichever came first.
 */
export class CanvasInput {
  readonly #tracked = new Map<number, Tracked>();
  readonly #listening = new AbortController();
  readonly #detour: Detour;
  readonly #focus = new FocusFollower((panel, point) => this.#project(panel, point));
  /** Whether a panel took the latest press. */
  #hasPress = false;
  /** The end of a press, while that waits for the browser's click. */
  #release: (() => void) | undefined;
  /** The canvas's own cursor, while it shows an element's. */
  #ownCursor: string | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly host: CanvasRays,
  ) {
    const { signal } = this.#listening;
    const listeners = new Map<string, (event: never) => void>([
      ...POINTER_EVENTS.map((type) => [type, this.#onPointer] as const),
      ...FOLLOW_UP_EVENTS.map((type) => [type, this.#onFollowUp] as const),
      ['mousemove', this.#onMouseMove],
      ['wheel', this.#onWheel],
    ]);
    for (const [type, listener] of listeners)
      canvas.addEventListener(type, listener as EventListener, {
        capture: true,
        passive: false,
        signal,
      });
    this.#detour = new Detour(canvas, listeners, signal);
  }

  /** After a render, something else may lie under a pointer that has not moved. */
  follow(): void {
    for (const [pointerId, tracked] of this.#tracked) {
      if (this.canvas.isConnected) this.#move(tracked);
      else this.#drop(pointerId);
    }
    this.showCursor();
    this.#detour.openIfNeeded();
    this.#focus.follow([...this.#tracked.values()].some(({ pointer }) => pointer.pressed));
  }

  showCursor(): void {
    const cursor = [...this.#tracked.values()].map(({ pointer }) => pointer.cursor).find(Boolean);
    const shown = cursor ?? this.#ownCursor;
    if (shown === undefined) return;
    const { style } = this.canvas;
    this.#ownCursor = cursor && (this.#ownCursor ?? style.cursor);
    if (style.cursor !== shown) style.cursor = shown;
  }

  dispose(): void {
    this.#listening.abort();
    this.#focus.dispose();
    for (const pointerId of this.#tracked.keys()) this.#drop(pointerId);
    this.showCursor();
  }

  readonly #onPointer = (event: PointerEvent): void => {
    const { type, pointerId, buttons } = event;
    if (type !== 'pointerleave') this.#finishRelease();
    const isPressed = !!this.#tracked.get(pointerId)?.pointer.pressed;
    // A press leaves the canvas only for the element that has its capture.
    if (isPressed && type === 'pointerleave' && event.isTrusted) return;
    if (isPressed && type !== 'pointerleave') event.stopImmediatePropagation();
    // A drag that began elsewhere, as to turn the camera, passes over the panels.
    const isOthers = !isPressed && buttons !== 0 && type !== 'pointerdown';
    if (isOthers || type === 'pointercancel' || type === 'pointerleave') this.#drop(pointerId);
    else if (isPressed || type !== 'pointerup' || event.pointerType !== 'touch') this.#take(event);
    this.showCursor();
    this.#detour.openIfNeeded();
  };

  #take(event: PointerEvent): void {
    const { type, pointerId, pointerType, isPrimary, button, buttons } = event;
    const pointer =
      this.#tracked.get(pointerId)?.pointer ?? new RayPointer(pointerType || 'mouse', isPrimary);
    const tracked = { pointer, at: this.#locate(event) };
    const { pressure, tiltX, tiltY, twist } = event;
    this.#tracked.set(pointerId, tracked);
    this.#move(tracked, { ...keysOf(event), pressure, tiltX, tiltY, twist });

    if (type === 'pointerdown') {
      this.#hasPress = pointer.press(button);
      if (this.#hasPress) this.#hold(event);
      else this.#drop(pointerId);
    } else if (type === 'pointerup') {
      this.#release = () => {
        pointer.release(button);
        if (pointer.pressed || pointerType === 'touch') this.#drop(pointerId);
      };
      // Chromium closes popovers just before its own click, and would close one that ours had opened.
      const hasClick =
        event.isTrusted && pointer.pressed && pointerType === 'mouse' && button === 0;
      if (hasClick) setTimeout(this.#finishRelease);
      else this.#finishRelease();
    } else if (pointer.pressed && button >= 0 && event.isTrusted) {
      // A second button comes and goes in moves.
      if (buttons & bitOf(button)) pointer.press(button);
      else pointer.release(button);
    }
  }

  readonly #finishRelease = (): void => {
    const release = this.#release;
    this.#release = undefined;
    release?.();
  };

  #hold(event: PointerEvent): void {
    event.stopImmediatePropagation();
    // The browser has no capture for a pointer that is locked, or that script made up.
    if (!event.isTrusted || !this.canvas.isConnected || document.pointerLockElement) return;
    const captor = captorOfPress();
    this.#detour.isCaptured = !!captor;
    (captor ?? this.canvas).setPointerCapture(event.pointerId);
  }

  readonly #onFollowUp = (event: Event): void => {
    if (!this.#hasPress) return;
    event.stopImmediatePropagation();
    if (event.cancelable) event.preventDefault();
    if (event.type === 'click') this.#finishRelease();
  };

  readonly #onMouseMove = (event: MouseEvent): void => {
    if (this.#hasPress && event.buttons !== 0) event.stopImmediatePropagation();
  };

  /** A wheel can turn before the mouse has moved, and then has no pointer yet. */
  readonly #onWheel = (event: WheelEvent): void => {
    const [known] = this.#tracked.values();
    const pointer = known?.pointer ?? new RayPointer('mouse');
    this.#move({ pointer, at: known?.at ?? this.#locate(event) }, keysOf(event));
    const unit = [1, LINE_HEIGHT, this.canvas.clientHeight][event.deltaMode]!;
    if (pointer.scroll(event.deltaX * unit, event.deltaY * unit)) {
      event.stopImmediatePropagation();
      event.preventDefault();
    }
    if (!known) pointer.cancel();
  };

  #drop(pointerId: number): void {
    const tracked = this.#tracked.get(pointerId);
    this.#tracked.delete(pointerId);
    tracked?.pointer.cancel();
  }

  #locate({ target, offsetX, offsetY, clientX, clientY }: MouseEvent): Point {
    const { canvas } = this;
    if (document.pointerLockElement) return { x: 0.5, y: 0.5 };
    // Offsets hold under any transform of the canvas, but only its own events have them.
    const { x, y, width, height } = target === canvas ? contentBoxOf(canvas) : shownBoxOf(canvas);
    const [across, down] = target === canvas ? [offsetX, offsetY] : [clientX, clientY];
    return { x: (across - x) / width, y: 1 - (down - y) / height };
  }

  #project(panel: PanelModel, point: Point3): Point | undefined {
    const at = this.canvas.isConnected ? this.host.pointOf(panel, point) : undefined;
    if (!at) return undefined;
    const { x, y, width, height } = shownBoxOf(this.canvas);
    return { x: x + clamp(at.x, 0, 1) * width, y: y + clamp(1 - at.y, 0, 1) * height };
  }

  #move({ pointer, at }: Tracked, details?: Details): void {
    // A press goes on beyond the edge of the picture.
    const isHeld = (panel: PanelModel): boolean => pointer.pressed && pointer.uses(panel);
    pointer.move(this.host.raysThrough(at, isHeld), details);
  }
}

/** From the corner of its padding box. */
function contentBoxOf(canvas: HTMLCanvasElement): Rect {
  const [top, right, bottom, left] = sidesOf(getComputedStyle(canvas).padding);
  return rectFrom(left, top, canvas.clientWidth - right, canvas.clientHeight - bottom);
}

/** The same in the viewport. */
function shownBoxOf(canvas: HTMLCanvasElement): Rect {
  const { x, y, width } = canvas.getBoundingClientRect();
  const own = moveRect(contentBoxOf(canvas), canvas.clientLeft, canvas.clientTop);
  return moveRect(scaleRect(own, width / canvas.offsetWidth), x, y);
}

function keysOf({ altKey, ctrlKey, metaKey, shiftKey }: MouseEvent): Details {
  return { altKey, ctrlKey, metaKey, shiftKey };
}
