// Takes: rays in the world, and the buttons and wheel of the device that they come from.
// Gives: the pointer, mouse, click and wheel events that a browser would send to the elements.
import type { PanelModel } from '../panel-model.js';
import { apply } from '../views/geometry.js';
import { takesText } from '../views/kinds.js';
import { EventSender, pathOf, type Details } from './event-sender.js';
import { crossingsOf, type Crossing, type Hit, type PanelRay } from './hit.js';
import { pick, type PointerRay } from './pick.js';
import { bitOf, Press } from './press.js';
import { scrollChain, Scroller, stopFling } from './scrolling.js';

/** Two clicks this close, in milliseconds and in pixels, are a double click. */
const DOUBLE_CLICK = { time: 500, distance: 10, mouseDistance: 4 };

/** The pointers that are on a panel or pressing one. */
const active = new Set<RayPointer>();
/** By pointer type, since each touch is a new pointer. It holds no element. */
const lastClicks = new Map<
  string,
  { x: number; y: number; time: number; count: number; panelId: number }
>();

/** Takes every pointer off a panel. */
export function forgetPanel(panel: PanelModel): void {
  for (const pointer of [...active]) if (pointer.uses(panel)) pointer.cancel();
  stopFling(panel);
}

/** One mouse, finger or controller, on whichever panel its ray meets. */
export class RayPointer {
  readonly #sender: EventSender;
  readonly #scrollers = [new Scroller('x'), new Scroller('y')];
  #hit: Hit | undefined;
  #press: Press | undefined;

  constructor(pointerType: string, isPrimary = true) {
    this.#sender = new EventSender(pointerType, isPrimary);
  }

  /** The one that its events have. */
  get pointerId(): number {
    return this.#sender.pointerId;
  }

  /** The element that it points at. */
  get element(): Element | undefined {
    return this.#hit?.element;
  }

  /** Whether a press that began on a panel is still held. */
  get pressed(): boolean {
    return !!this.#press;
  }

  /** The CSS cursor that it should have, while it is on a panel. */
  get cursor(): string | undefined {
    const element = this.#press?.captor ?? this.element;
    if (!element) return undefined;
    const { cursor } = getComputedStyle(element);
    if (cursor !== 'auto') return cursor;
    if (takesText(element)) return 'text';
    return this.#hit?.view.ownText?.typesetter?.display.pointer.hovered ? 'pointer' : 'default';
  }

  /** Presses a button where it points. Returns whether a panel took the press. */
  press(button = 0): boolean {
    const sender = this.#sender;
    const hit = this.#hit;
    if (!this.#press && hit) {
      stopFling(hit.panel);
      this.#press = new Press(hit, sender, this.#clickCount(hit));
    }
    const press = this.#press;
    if (!press || sender.buttons & bitOf(button)) return !!press;
    press.down(this.#target(), button);
    return true;
  }

  /** Lets go of a button, which clicks unless the press has scrolled or left its element. */
  release(button = 0): void {
    const [press, sender] = [this.#press, this.#sender];
    if (!press || !(sender.buttons & bitOf(button))) return;
    press.settleCapture();
    const { x, y, panel } = press.start;
    if (press.up(this.#target(), button, this.#hit) && button === 0)
      lastClicks.set(sender.pointerType, {
        x,
        y,
        time: performance.now(),
        count: press.count,
        panelId: panel.id,
      });
    if (sender.buttons !== 0) return;
    this.#endPress();
    if (sender.pointerType === 'touch') this.#hit = undefined;
    this.#cross();
  }

  /** Turns the wheel by pixels right and down. Returns whether a listener or a scroll view took it. */
  scroll(deltaX: number, deltaY: number): boolean {
    const hit = this.#hit;
    if (!hit?.element.isConnected) return false;
    if (!this.#sender.send(hit.element, 'wheel', { deltaX, deltaY })) return true;
    const { ctrlKey, shiftKey } = this.#sender.details;
    if (ctrlKey) return false;
    const deltas = shiftKey && !deltaX ? { x: deltaY, y: 0 } : { x: deltaX, y: deltaY };
    let isTaken = false;
    for (const scroller of this.#scrollers) {
      const chain = deltas[scroller.axis] ? scrollChain(hit.view, scroller.axis) : [];
      if (chain.length === 0) continue;
      stopFling(hit.panel);
      scroller.scroll(chain, deltas[scroller.axis]);
      isTaken = true;
    }
    return isTaken;
  }

  /** Ends any press with no click, and leaves the panels. The pointer can be moved again. */
  cancel(): void {
    this.#hit = undefined;
    this.#press?.cancel();
    this.#endPress();
    this.#cross();
  }

  uses(panel: PanelModel): boolean {
    return this.#hit?.panel === panel || this.#press?.start.panel === panel;
  }

  /** Points along rays, one for each panel. A move is sent only if the point on the panel is another. */
  move(rays: readonly PointerRay[], details?: Details): void {
    const sender = this.#sender;
    const press = this.#press;
    const hit = (this.#hit = pick(rays));
    if (details) sender.details = details;
    const held = press && crossingNear(press.start, rays);
    if (held) press.dragTo(held);

    // A press that is captured or has left the panels goes on over the layer where it began.
    const isHeld = press && (press.holder ?? !hit);
    const [panel, at] = isHeld ? [press.start.panel, held] : [hit?.panel, hit];
    const { clientX, clientY } = sender;
    if (panel && at) {
      const { x, y } = apply(panel.views.flatToClient(), at.x, at.y);
      Object.assign(sender, { clientX: x, clientY: y });
    }
    const isNew = sender.path.length === 0;
    press?.settleCapture();
    this.#cross();
    const hasMoved = isNew || Math.hypot(sender.clientX - clientX, sender.clientY - clientY) > 1e-3;
    const isHeard = press ? !press.isSilent : !!this.#hit && sender.pointerType !== 'touch';
    if (!at || !hasMoved || !isHeard) return;
    sender.send(this.#target(), 'pointermove');
    if (sender.actsAsMouse && press?.sendsMouse !== false) sender.send(this.#target(), 'mousemove');
  }

  /** Off the panels a press goes on in the document, for those who listen there during a drag. */
  #target(): Element {
    return this.#sender.path.find(({ isConnected }) => isConnected) ?? document.documentElement;
  }

  #cross(): void {
    const [press, sender] = [this.#press, this.#sender];
    if (press ?? this.#hit) active.add(this);
    else active.delete(this);
    const target = press?.isSilent ? undefined : (press?.captor ?? this.element);
    sender.crossTo(pathOf(target).find(({ isConnected }) => isConnected));
  }

  #endPress(): void {
    this.#press?.end();
    this.#press = undefined;
    this.#sender.buttons = 0;
  }

  #clickCount({ x, y, panel }: Hit): number {
    const last = lastClicks.get(this.#sender.pointerType);
    const isMouse = this.#sender.pointerType === 'mouse';
    const distance = isMouse ? DOUBLE_CLICK.mouseDistance : DOUBLE_CLICK.distance;
    const follows =
      last?.panelId === panel.id &&
      performance.now() - last.time < DOUBLE_CLICK.time &&
      Math.hypot(x - last.x, y - last.y) < distance;
    return follows ? last.count + 1 : 1;
  }
}

/** Where the ray now meets the layer of an earlier hit. On a curved one, that is the nearer place. */
function crossingNear(start: Hit, rays: readonly PanelRay[]): Crossing | undefined {
  const ray = rays.find(({ panel }) => panel === start.panel);
  const gap = ({ x, y }: Crossing): number => Math.hypot(x - start.x, y - start.y);
  return ray && crossingsOf(ray, start).sort((a, b) => gap(a) - gap(b))[0];
}
