import type { FieldMode } from '../../../field/glyph-fields.js';
import type { StyledText } from '../../../markup/styled-text.js';
import type { TextRange } from '../../../markup/styles/modifier.js';
import type { TextOptions } from '../../../text/options.js';
import type { AtomicInlines } from '../../atomic/atomic-inlines.js';
import type { TextHostElement } from '../state/properties.js';
import type { ChildStyles } from './child-styles.js';
import type { ChildText } from './child-text.js';

/** An element's text with its styles applied, ready to be shaped. A change makes another. */
export interface StyledSource {
  readonly host: TextHostElement;
  /** The clean text, which every offset is into but those of `children` and `childStyles`. */
  readonly text: string;
  /** For `layoutText`. */
  readonly options: TextOptions;
  /** The same object for as long as only the text's own colour changes. */
  readonly markup: StyledText;
  readonly ranges: readonly TextRange[];
  readonly color: string;
  readonly renderMode: FieldMode;
  /** Undefined when a string stands in for the children. */
  readonly children: ChildText | undefined;
  /** Undefined when there are no elements among them. */
  readonly childStyles: ChildStyles | undefined;
  /** Whether the browser would draw a line under or through the whole of its transparent text. */
  readonly leavesInk: boolean;
  /** False when the browser has to keep the children. */
  readonly drawable: boolean;
  /** Whether markup or a style makes the text something else than the browser would. */
  readonly needsMirror: boolean;
  /** The names of the element's own pseudo-elements that are a part of the text. */
  readonly ownPseudos: readonly string[];
  /** Undefined until the text has had a child that the browser draws. */
  readonly atomics: AtomicInlines | undefined;
  /** Another object whenever the text is to be drawn afresh, changed or not. */
  readonly revision: object;
}

/** Whatever shows a styled text. In a box that continues another, the text is the other's. */
export interface ShowsText {
  readonly styled: StyledSource | undefined;
  /** Whether its real text is always a copy, and never the element's children. */
  readonly isLined?: boolean;
}
