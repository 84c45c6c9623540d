// All that an update works on. Code that loads late takes part by filling in a named place here.
import type { BoxContext } from '../boxes/element-box.js';
import type * as DebugCode from '../debug/debug.js';
import type * as SnapCode from './snap-boxes.js';

/** The text engine's part. */
export interface TextSteps {
  /** Calls the `beforeProcess` hooks, once an update. */
  beginUpdate(): void;
  /** Draws the text that changed. It leaves text with many new glyphs for later tasks. */
  paintChanged(): void;
  /** Calls the `meshApplied` and `afterProcess` hooks. */
  endUpdate(): void;
  /** Looks for animations that no event tells of. */
  poll(): void;
  /** Draws all that is near the screen, and writes the DOM text that was put off. */
  catchUp(atOnce: boolean): void;
}

export interface TextBoxSteps {
  /** Shares each chain's text out among its boxes. It may mark them for another round. */
  fillChains(): void;
}

export interface PinnedLayoutSteps {
  /** Marks the layout if a tracked pin has moved. */
  track(): void;
  /** Bends and stacks the children, if they have been read or arranged since the last call. */
  writeChildren(): void;
}

export interface CockpitSteps {
  /** Follows the cockpit's present size. It marks whatever that moves. */
  fit(): void;
}

export interface PanelSteps {
  keepHidden(): void;
  /** Marks the boxes that a change of an attribute or a state may have restyled. */
  collect(): void;
  /** Brings the views and records of marked elements up to date. */
  refresh(): void;
  /** Looks for changes of style that no observer has told of yet: everywhere, unless `isRepeat`. */
  poll(isRepeat: boolean): void;
  /** Takes in new scroll offsets, and refreshes. */
  catchUp(): void;
  /** Gives the hidden element every box that was drawn before it was written. */
  writeBoxes(): void;
}

export interface PageState extends BoxContext {
  updateCount: number;
  /** Each is fetched when a root first asks for it, and is undefined until it has come. */
  readonly snapCode: typeof SnapCode | undefined;
  readonly debugCode: typeof DebugCode | undefined;
  /** Each is undefined until its code has loaded. */
  text: TextSteps | undefined;
  textBoxes: TextBoxSteps | undefined;
  readonly pinnedLayouts: Set<PinnedLayoutSteps>;
  readonly cockpits: Set<CockpitSteps>;
  readonly panels: Set<PanelSteps>;
}
