import type { Point } from '../../common/rects.js';
import { holdState } from '../pointer-styles.js';
import { openElements, topLayerCode } from '../raised-elements.js';
import { allowCapture, endCapture, type Capture } from './capture.js';
import { DefaultAction } from './default-action.js';
import { pathOf, type EventSender } from './event-sender.js';
import type { Hit } from './hit.js';
import { ScrollDrag } from './scroll-drag.js';

/** From `button` to its bit in `buttons`. */
export const bitOf = (button: number): number => [1, 4, 2][button] ?? 1 << button;

/** One pointer, from its first button going down to its last coming up. */
export class Press {
  /** Once it scrolls or has been cancelled, the elements hear no more of it. */
  isSilent = false;
  /** False after a cancelled `pointerdown`. */
  sendsMouse = true;
  /** The element that has the capture now. */
  captor: Element | undefined;
  readonly #capture: Capture;
  /** Where each button went down. */
  readonly #paths = new Map<number, Element[]>();
  #drag: ScrollDrag | undefined;
  #action: DefaultAction | undefined;

  constructor(
    readonly start: Hit,
    private readonly sender: EventSender,
    /** 2 for the second press of a double click. */
    readonly count: number,
  ) {
    this.#capture = allowCapture(sender.pointerId, this.#isTouch ? start.element : undefined);
  }

  get #isTouch(): boolean {
    return this.sender.pointerType === 'touch';
  }

  /** The element that has the capture from the next event on. */
  get holder(): Element | undefined {
    const { wanted } = this.#capture;
    return wanted?.isConnected ? wanted : undefined;
  }

  down(target: Element, button: number): void {
    const { sender } = this;
    const isFirst = sender.buttons === 0;
    sender.buttons |= bitOf(button);
    if (this.isSilent) return;
    this.#paths.set(button, pathOf(target));
    if (button === 0) holdState('active', sender, pathOf(target));
    const isAllowed = sender.send(target, isFirst ? 'pointerdown' : 'pointermove', { button });
    if (isFirst) this.sendsMouse = isAllowed;
    if (isFirst && isAllowed && button === 0)
      this.#drag = new ScrollDrag(this.start, sender.pointerType);
    const isMouse = this.sendsMouse && sender.actsAsMouse;
    const acts = isMouse
      ? sender.mouseDown(target, { button, detail: this.count })
      : // A finger drags a slider, and does all else with a tap.
        this.sendsMouse && target.matches('input[type=range]');
    if (acts && isFirst && button === 0) this.#beginAction();
    if (button === 2) sender.send(target, 'contextmenu', { button });
  }

  /** Scrolls if the press is a drag, and tells the elements when it becomes one. */
  dragTo(point: Point): void {
    const [action, drag] = [this.#action, this.#drag];
    if (action?.keepsDrag) action.move(point);
    else if (this.#capture.isExplicit) return;
    else if (drag?.moveTo(point)) this.#silence();
    else if (drag?.isFar(point)) action?.move(point);
  }

  /** Pointer Events §4.1.3.2: a capture that was asked for begins just before the next event. */
  settleCapture(): void {
    const { captor, holder, sender } = this;
    if (captor === holder) return;
    this.captor = holder;
    if (captor) sender.send(captor, 'lostpointercapture');
    if (!holder) return;
    sender.crossTo(holder);
    sender.send(holder, 'gotpointercapture');
  }

  /** `under` is the element that the pointer is really on. Returns whether there was a click. */
  up(target: Element, button: number, under: Hit | undefined): boolean {
    const { sender, count: detail } = this;
    const pressed = this.#paths.get(button) ?? [];
    sender.buttons &= ~bitOf(button);
    if (button === 0) holdState('active', sender, []);
    if (this.isSilent) {
      if (sender.buttons === 0) this.#drag?.letGo();
      return false;
    }
    // A touch has the capture unasked, and is no tap if it has slid off.
    const ended = pathOf(this.#capture.isExplicit ? target : under?.element);
    const clicked = ended.find((element) => pressed.includes(element));
    const isClick = !!clicked && pathOf(clicked).includes(this.start.panel.element);

    sender.send(target, sender.buttons ? 'pointermove' : 'pointerup', { button });
    const isTap = this.#isTouch && isClick && this.sendsMouse;
    if (isTap && sender.mouseDown(clicked, { detail, buttons: 1 })) this.#beginAction();
    if (isTap || (this.sendsMouse && sender.actsAsMouse))
      sender.send(target, 'mouseup', { button, detail });
    if (sender.buttons === 0) this.#dismiss(pressed, under);
    const action = button === 0 ? this.#endAction() : undefined;
    if (sender.buttons === 0) this.#dropCapture();
    if (!isClick) return false;
    if (sender.send(clicked, button === 0 ? 'click' : 'auxclick', { button, detail }))
      action?.click();
    if (button === 0 && detail === 2) sender.send(clicked, 'dblclick', { detail });
    return true;
  }

  cancel(): void {
    this.#drag = undefined;
    this.#silence();
  }

  end(): void {
    endCapture(this.sender.pointerId);
  }

  #beginAction(): void {
    const { start, sender, count } = this;
    if (this.#action ?? this.#drag?.isOnScrollbar) return;
    const { shiftKey = false, ctrlKey = false, metaKey = false } = sender.details;
    const { x, y, view, panel } = start;
    const keys = { shiftKey, addKey: ctrlKey || metaKey };
    const { pointerType } = sender;
    this.#action = new DefaultAction({
      x,
      y,
      view,
      tree: panel.views,
      pointerType,
      count,
      ...keys,
    });
  }

  #endAction(): DefaultAction | undefined {
    const action = this.#action;
    this.#action = undefined;
    action?.end();
    return action;
  }

  #dismiss(pressed: readonly Element[], under: Hit | undefined): void {
    const { view, panel, element } = this.start;
    if (panel.isKeyboard) return;
    const backdrop =
      view.standIn?.place === 'backdrop' && under?.view === view ? element : undefined;
    topLayerCode.module?.lightDismiss(openElements(), pressed, pathOf(under?.element), backdrop);
  }

  #silence(): void {
    if (this.isSilent) return;
    this.isSilent = true;
    this.#endAction();
    const { sender } = this;
    const target = sender.path.find(({ isConnected }) => isConnected) ?? document.documentElement;
    sender.send(target, 'pointercancel', { buttons: 0 });
    this.#dropCapture();
    sender.crossTo(undefined);
    holdState('active', sender, []);
  }

  #dropCapture(): void {
    Object.assign(this.#capture, { wanted: undefined, isExplicit: false });
    this.settleCapture();
  }
}
