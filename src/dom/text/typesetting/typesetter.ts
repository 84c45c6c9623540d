// Takes: an element's styled text, and the room that layout offers or gives it.
// Gives: its size, as an adapter for layout, and its lines, to the display.
import type { Rect } from '../../../common/rects.js';
import type { ContentAdapter } from '../../../tree/content-adapter.js';
import type { ContentChange } from '../../boxes/box-parts.js';
import type { TextDisplay } from '../display/text-display.js';
import type { StyledSource } from '../styling/styled-source.js';

/** What an element does with its text once the engine has loaded. */
export interface Typesetter {
  readonly adapter: ContentAdapter | undefined;
  readonly display: TextDisplay;
  readonly styled: StyledSource | undefined;
  /** Whether the page's CSS now says something else than at the last `read`. */
  isRestyled(): boolean;
  /** `forced` has the stages to run whatever has changed. */
  read(forced: number, change: ContentChange): void;
  place(area: Rect): void;
  disconnect(): void;
}
