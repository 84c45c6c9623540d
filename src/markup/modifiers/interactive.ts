// The modifiers whose ranges answer the pointer and the keyboard.
import type { Appearance } from '../../text-style/appearance.js';
import { Modifier, type RangeStyler, type TextRange } from '../styles/modifier.js';

/** Its contrast is 4.5 to 1 against both white and black. */
const LINK_COLOR = '#1a73e8';

/** `<link=https://…>` or `<a href="…">`. A URL that is not safe to follow leaves plain text. */
export class LinkModifier extends Modifier {
  /** `appearance` is how a link looks. Default: blue and underlined. */
  constructor(
    readonly appearance: Appearance = { color: LINK_COLOR, gradient: undefined, underline: {} },
  ) {
    super();
  }

  apply({ parameter, attributes: { href = parameter } }: TextRange, styler: RangeStyler): void {
    if (styler.setInteractive({ href })) styler.setAppearance(this.appearance);
    else styler.reject('an http, https, mailto, tel or relative URL', href);
  }
}

/** Has its ranges fire events, as links do, but lead nowhere. */
export class InteractiveModifier extends Modifier {
  /** `type` tells the ranges from others in events. Default: the name of each range. */
  constructor(readonly type?: string) {
    super();
  }

  apply({ name }: TextRange, styler: RangeStyler): void {
    styler.setInteractive({ type: this.type ?? name });
  }
}

/** `<meta=anything>`: changes nothing, and only marks a range to be looked up. */
export class MetaModifier extends Modifier {
  apply(): void {
    // The range itself is all that is wanted.
  }
}
