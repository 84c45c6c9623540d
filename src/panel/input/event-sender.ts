// Makes and sends the events of one pointer, in the order of Pointer Events and UI Events.
import { boxOf } from '../../dom/boxes/element-box.js';
import { renderedAncestors } from '../../dom/browser/flat-tree.js';
import { holdState } from '../pointer-styles.js';
import { takesText } from '../views/kinds.js';

/** What a real device adds to an event. */
export type Details = Pick<
  PointerEventInit,
  'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'pressure' | 'tiltX' | 'tiltY' | 'twist'
>;

/** Far from those that browsers give out. */
let nextId = 0x4000_0000;

const DISABLED_CONTROL = ':is(button, input, select, textarea):disabled';
const NOT_WHEN_DISABLED = /click|^mouse(down|up)/;

export const pathOf = (element: Element | undefined): Element[] =>
  element ? [element, ...renderedAncestors(element)] : [];

export class EventSender {
  readonly pointerId = nextId++;
  clientX = 0;
  clientY = 0;
  buttons = 0;
  details: Details = {};
  /** The element that the pointer is on, and its ancestors. */
  path: readonly Element[] = [];

  constructor(
    readonly pointerType: string,
    private readonly isPrimary: boolean,
  ) {}

  /** A touch is followed by mouse events only when it turns out to be a tap. */
  get actsAsMouse(): boolean {
    return this.isPrimary && this.pointerType !== 'touch';
  }

  /** Returns false if the event was cancelled or could not be sent. */
  send(target: Element, type: string, extra: PointerEventInit & WheelEventInit = {}): boolean {
    const isDisabled = (element: Element) => element.matches(DISABLED_CONTROL);
    if (!target.isConnected) return false;
    if (NOT_WHEN_DISABLED.test(type) && pathOf(target).some(isDisabled)) return false;
    const { pointerId, pointerType, isPrimary, clientX, clientY, buttons } = this;
    const travels = !/enter|leave/.test(type);
    const init = {
      ...{ pointerId, pointerType, isPrimary, clientX, clientY, buttons, view: window },
      ...{ screenX: screenX + clientX, screenY: screenY + clientY },
      ...{
        bubbles: travels,
        composed: travels,
        cancelable: travels && !/cancel|capture/.test(type),
      },
      button: type.startsWith('pointer') ? -1 : 0,
      pressure: buttons ? 0.5 : 0,
      ...this.details,
      ...extra,
    };
    const Kind =
      type === 'wheel' ? WheelEvent : /^(mouse|dbl)/.test(type) ? MouseEvent : PointerEvent;
    // The browser finds `offsetX` and `offsetY` from where it has the target.
    boxOf(target)?.host?.lateBoxes.writeFor(target);
    return target.dispatchEvent(new Kind(type, init));
  }

  /** Leaves the elements that the pointer was on, and enters those of a target. */
  crossTo(target: Element | undefined): void {
    const before = this.path;
    // The real pointer is still in the page, so the body is neither entered nor left.
    const path = (this.path = without(pathOf(target), pathOf(document.body)));
    const [left, entered] = [without(before, path), without(path, before).reverse()];
    if (left.length + entered.length === 0) return;
    holdState('hover', this, pathOf(target));
    const from = before[0]?.isConnected ? before[0] : null;
    for (const kind of this.actsAsMouse ? ['pointer', 'mouse'] : ['pointer']) {
      const leaving = { relatedTarget: target ?? null };
      if (from) this.send(from, `${kind}out`, leaving);
      for (const element of left) this.send(element, `${kind}leave`, leaving);
      if (target) this.send(target, `${kind}over`, { relatedTarget: from });
      for (const element of entered) this.send(element, `${kind}enter`, { relatedTarget: from });
    }
  }

  /** `mousedown`, and the move of the focus that follows unless that is cancelled. Returns whether it was not. */
  mouseDown(target: Element, init: MouseEventInit): boolean {
    const isAllowed = this.send(target, 'mousedown', init);
    if (isAllowed) focusAround(target);
    return isAllowed;
  }
}

const without = <Item>(all: readonly Item[], others: readonly Item[]): Item[] =>
  all.filter((item) => !others.includes(item));

/** Only the browser knows what can take the focus, so each ancestor is tried. */
function focusAround(target: Element): void {
  for (const element of pathOf(target)) {
    if (element === document.body) break;
    const options = { preventScroll: true, focusVisible: takesText(element) };
    // A label would pass it on, and does so itself when it is clicked.
    if (!(element instanceof HTMLLabelElement)) (element as Partial<HTMLElement>).focus?.(options);
    if ((element.getRootNode() as Partial<ShadowRoot>).activeElement === element) return;
  }
  (document.activeElement as Partial<HTMLElement> | null)?.blur?.();
}
