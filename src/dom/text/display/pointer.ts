import type { InteractiveRange } from '../../../markup/styles/modifier.js';
import type { TextHit } from '../../../text/queries/queries.js';
import { Mark } from '../../boxes/marks.js';
import {
  HoverChangeEvent,
  RangeClickEvent,
  RangeHoverEvent,
  TextClickEvent,
} from '../state/events.js';
import type { TextState } from '../state/text-state.js';
import { authorLinkOf } from '../styling/child-styles.js';
import type { StyledSource } from '../styling/styled-source.js';
import type { PlacedText } from './placed-text.js';
import { sameRange, type RealText } from './real-text.js';

const POINTER_EVENTS = ['over', 'move', 'down', 'up', 'cancel', 'out', 'leave'];
const ON_HOST = ['click', ...POINTER_EVENTS.map((name) => `pointer${name}`)];
/** Focus that moves within a shadow root, and a load, never reach its host. */
const ON_SHADOW = ['focusin', 'focusout', 'keydown', 'load', 'error'];

/** A pointer that has gone this many pixels between down and up was selecting. */
const DRAG_DISTANCE = 4;

/** The clicks that we send to links, to have the browser follow them. */
const forwarded = new WeakSet<Event>();

/** The texts that get their listeners when an event is first on its way to them. Most never have one. */
const unheard = new WeakMap<EventTarget, TextPointer>();
const listeningTops = new WeakSet<Element>();

function wakeTexts(event: Event): void {
  for (const target of event.composedPath()) unheard.get(target)?.listenNow();
}

/** The text that a pointer is over. */
interface PointedText {
  readonly real: RealText;
  readonly placed: PlacedText | undefined;
  readonly styled: StyledSource | undefined;
  /** Shows a change of the hovered, pressed or focused range. */
  highlight(): void;
}

/** Turns pointer, focus and key events into those of the text. They may be synthetic. */
export class TextPointer {
  hit: TextHit | undefined;
  hovered: InteractiveRange | undefined;
  pressed: InteractiveRange | undefined;
  focused: InteractiveRange | undefined;
  #at: { clientX: number; clientY: number } | undefined;
  #downAt: { clientX: number; clientY: number } | undefined;
  #listens = false;
  #listensWithin = false;

  constructor(
    private readonly state: TextState,
    private readonly display: PointedText,
  ) {}

  /** `within` is whether there are elements inside to hear from. */
  listen(within: boolean): void {
    const { element, box } = this.state;
    if (!this.#listens && !unheard.has(element)) this.#listenLater();
    if (!within || this.#listensWithin) return;
    this.listenNow();
    this.#listensWithin = true;
    for (const type of ON_SHADOW) box.shadow.addEventListener(type, this, true);
  }

  listenNow(): void {
    const { element } = this.state;
    unheard.delete(element);
    if (!this.#listens) for (const type of ON_HOST) element.addEventListener(type, this);
    this.#listens = true;
  }

  #listenLater(): void {
    const { element, box } = this.state;
    const top = box.top?.box.element ?? element;
    if (top === element) return this.listenNow();
    unheard.set(element, this);
    if (listeningTops.has(top)) return;
    listeningTops.add(top);
    for (const type of ON_HOST) top.addEventListener(type, wakeTexts, true);
  }

  disconnect(): void {
    const { element, box } = this.state;
    unheard.delete(element);
    for (const type of this.#listens ? ON_HOST : []) element.removeEventListener(type, this);
    for (const type of this.#listensWithin ? ON_SHADOW : [])
      box.shadow.removeEventListener(type, this, true);
    this.#listens = this.#listensWithin = false;
    this.hit = this.hovered = this.pressed = this.focused = this.#at = this.#downAt = undefined;
  }

  /** The text has changed, perhaps under a pointer that has not moved. */
  textChanged(): void {
    this.focused &&= this.display.real.rangeOf(this.#focusedElement);
    this.pressed &&= this.display.styled?.markup.interactive.find((range) =>
      sameRange(range, this.pressed),
    );
    if (this.#at) queueMicrotask(() => this.#hover(this.#at));
  }

  get #focusedElement(): Element | null {
    const { element, box } = this.state;
    return (
      box.shadow.activeElement ?? (element.getRootNode() as Document | ShadowRoot).activeElement
    );
  }

  handleEvent(event: Event): void {
    const { type } = event;
    if (type !== 'pointermove') this.#followStates();
    if (type === 'click') return this.#click(event as MouseEvent);
    if (type === 'keydown') return this.#key(event as KeyboardEvent);
    const before = [this.pressed, this.focused];
    if (type.startsWith('pointer')) this.#point(event as PointerEvent);
    if (type === 'focusout') this.focused = undefined;
    if (type === 'focusin' && (event.target as Element).matches(':focus-visible')) {
      this.focused = this.display.real.rangeOf(event.target);
    }
    if (this.pressed !== before[0] || this.focused !== before[1]) this.display.highlight();
  }

  /** `:hover`, `:active`, `:focus` and a loaded image restyle the text with no mutation. */
  #followStates(): void {
    const { box } = this.state;
    requestAnimationFrame(() => box.content?.isRestyled() && box.mark(Mark.Style));
  }

  #point(event: PointerEvent): void {
    const { type, clientX, clientY } = event;
    const at = { clientX, clientY };
    const { element } = this.state;
    const staysInside =
      type === 'pointerout' && element.contains(event.relatedTarget as Node | null);
    const leaves = /out|leave|cancel/.test(type) && !staysInside;
    if (type === 'pointerdown') {
      this.#downAt = at;
      this.pressed = event.button === 0 ? this.#rangeAt(this.#hitAt(at)) : undefined;
    } else if (leaves || type === 'pointerup') {
      this.pressed = undefined;
    }
    if (event.pointerType !== 'touch') this.#hover((this.#at = leaves ? undefined : at));
  }

  #hitAt(at: { clientX: number; clientY: number } | undefined): TextHit | undefined {
    return at && this.display.placed?.hitTestScreen(at.clientX, at.clientY, 0);
  }

  #rangeAt(hit: TextHit | undefined): InteractiveRange | undefined {
    return hit && this.display.styled?.markup.interactiveAt(hit.start);
  }

  #hover(at: { clientX: number; clientY: number } | undefined): void {
    const { element } = this.state;
    const [hitBefore, left] = [this.hit, this.hovered];
    const hit = (this.hit = this.#hitAt(at));
    const entered = (this.hovered = this.#rangeAt(hit));
    if (!sameRange(left, entered)) {
      this.display.highlight();
      if (left) element.dispatchEvent(new RangeHoverEvent('gf-range-leave', left, hit));
      if (entered) element.dispatchEvent(new RangeHoverEvent('gf-range-enter', entered, hit));
    }
    if (hit?.start !== hitBefore?.start || hit?.caret !== hitBefore?.caret) {
      element.dispatchEvent(new HoverChangeEvent(hit));
    }
  }

  #click(event: MouseEvent): void {
    if (forwarded.has(event)) return;
    const { element } = this.state;
    const { real } = this.display;
    const control = event.composedPath().find((target) => real.rangeOf(target));
    const { clientX, clientY } = this.#downAt ?? event;
    this.#downAt = undefined;
    const hasDragged = Math.hypot(event.clientX - clientX, event.clientY - clientY) > DRAG_DISTANCE;
    if (!control && event.isTrusted && hasDragged) return;

    const hit = control && event.detail === 0 ? undefined : this.#hitAt(event);
    const range = control ? real.rangeOf(control) : this.#rangeAt(hit);
    const link = range && (authorLinkOf(range) ?? control ?? real.controlFor(range));
    if (hit) element.dispatchEvent(new TextClickEvent(hit, event));
    if (!range) return;
    if (!element.dispatchEvent(new RangeClickEvent(range, hit, event))) event.preventDefault();
    const leadsAway = link instanceof HTMLAnchorElement && link.hasAttribute('href');
    if (!event.defaultPrevented && leadsAway && link !== control) forward(event, link);
  }

  /** The browser activates only what has an `href`. */
  #key(event: KeyboardEvent): void {
    const control = event.target as HTMLElement;
    if (!this.display.real.rangeOf(control) || control.hasAttribute('href')) return;
    if (event.key !== 'Enter' && (event.key !== ' ' || control.role !== 'button')) return;
    event.preventDefault();
    control.click();
  }
}

/** Swaps a click that missed a link's element for one on it. */
function forward(event: MouseEvent, link: HTMLAnchorElement): void {
  event.preventDefault();
  event.stopPropagation();
  const { clientX, clientY, altKey, ctrlKey, metaKey, shiftKey, detail } = event;
  const keys = { altKey, ctrlKey, metaKey, shiftKey };
  const reach = { bubbles: true, cancelable: true, composed: true };
  const click = new MouseEvent('click', { clientX, clientY, detail, ...keys, ...reach });
  forwarded.add(click);
  link.dispatchEvent(click);
}
