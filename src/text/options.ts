// The options of `layoutText`: those of the style, and those that bring in markup.
import type { FontList } from '../font/families/stack.js';
import type { StyleEntry } from '../markup/styles/style.js';
import type { FlowOptions, ParagraphOptions, TextStyle } from '../text-style/options.js';

/** Rules and modifiers. With either of the first two, the layout's `styled` has what they found. */
export interface MarkupOptions {
  /** Reads tags such as `<b>`, which then take no room. Offsets still count their characters. */
  markup?: boolean;
  /** Styles and standalone rules to use after those of the global preset. A preset will do. */
  styles?: Iterable<StyleEntry>;
  /** Default true. The global preset is where the built-in tags are. */
  useGlobalPreset?: boolean;
}

export interface TextOptions extends TextStyle, ParagraphOptions, MarkupOptions, FlowOptions {
  fonts: FontList;
}
