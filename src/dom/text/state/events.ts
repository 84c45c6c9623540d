import type { InteractiveRange } from '../../../markup/styles/modifier.js';
import type { TextHit } from '../../../text/queries/queries.js';

const BUBBLING = { bubbles: true, composed: true };

/** `gf-text-click`: a character was clicked. */
export class TextClickEvent extends Event {
  constructor(
    readonly hit: TextHit,
    /** The click, with its position and modifier keys. */
    readonly sourceEvent: MouseEvent,
  ) {
    super('gf-text-click', BUBBLING);
  }
}

/** `gf-range-click`: a range was clicked, or activated by a key. Cancelling it stops a link. */
export class RangeClickEvent extends Event {
  constructor(
    readonly range: InteractiveRange,
    /** Undefined when no pointer was on a character. */
    readonly hit: TextHit | undefined,
    /** The click, with its position and modifier keys. */
    readonly sourceEvent: MouseEvent,
  ) {
    super('gf-range-click', { ...BUBBLING, cancelable: true });
  }
}

/** `gf-range-enter` and `gf-range-leave`: the pointer came over a range, or left it. */
export class RangeHoverEvent extends Event {
  constructor(
    type: 'gf-range-enter' | 'gf-range-leave',
    readonly range: InteractiveRange,
    /** What is under the pointer now. */
    readonly hit: TextHit | undefined,
  ) {
    super(type, BUBBLING);
  }
}

/** `gf-hover-change`: the pointer is over another character, another half of one, or none. */
export class HoverChangeEvent extends Event {
  constructor(readonly hit: TextHit | undefined) {
    super('gf-hover-change', BUBBLING);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'gf-text-click': TextClickEvent;
    'gf-range-click': RangeClickEvent;
    'gf-range-enter': RangeHoverEvent;
    'gf-range-leave': RangeHoverEvent;
    'gf-hover-change': HoverChangeEvent;
  }
}
