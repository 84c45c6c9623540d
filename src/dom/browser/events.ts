import type { Rect } from '../../common/rects.js';
import type { UpdateReason } from '../../layout/update-algorithms.js';

const BUBBLING = { bubbles: true, composed: true };

/** An item whose border box changed. Boxes are relative to the parent's border box. */
export interface BoxChange {
  /** The item, or the first node of a run of bare text. */
  readonly element: Element | Text;
  readonly box: Readonly<Rect>;
  /** Undefined at the item's first layout. */
  readonly previous: Readonly<Rect> | undefined;
}

/** `gf-layout`: a root was laid out. */
export class LayoutEvent extends Event {
  constructor(
    /** What moved or changed size. */
    readonly changes: readonly BoxChange[],
    /** What asked for the layout. It is empty when a root around this one did. */
    readonly reasons: readonly UpdateReason<Element>[],
  ) {
    super('gf-layout', BUBBLING);
  }
}

/** `gf-rendered`: an element's text was drawn. */
export class RenderedEvent extends Event {
  constructor() {
    super('gf-rendered', BUBBLING);
  }
}

/** `gf-error`: something failed and was worked around. Cancelling it keeps it from the console. */
export class GlyphframeErrorEvent extends Event {
  constructor(
    /** Names the element and the cause. */
    readonly message: string,
    /** What was thrown, or an error with the same message. */
    readonly error: Error,
  ) {
    super('gf-error', { ...BUBBLING, cancelable: true });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'gf-layout': LayoutEvent;
    'gf-rendered': RenderedEvent;
    'gf-error': GlyphframeErrorEvent;
  }
}
