// Takes: the text nodes that the browser lays out in a view, and their CSS.
// Gives: a display list with each glyph where the browser has it.
import { sameItems } from '../../common/lists.js';
import { untilColorIsReady } from '../../dom/fonts/color-glyphs.js';
import { ElementFonts } from '../../dom/fonts/element-fonts.js';
import type { TextScene } from '../../dom/text/display/text-display.js';
import { scheduler } from '../../dom/update/page.js';
import type { FontList } from '../../font/families/stack.js';
import type { DisplayList } from '../../paint/list/display-list.js';
import { clientToContent } from '../views/measure.js';
import type { View } from '../views/view.js';
import { browserGlyphs } from './browser-font.js';
import { runsOf, type TextRun } from './browser-runs.js';
import { cutShort } from './ellipsis.js';
import { engineGlyphs } from './engine-font.js';
import { inkOf, listOf, type Ink } from './text-ink.js';
import { warnOfUndrawnText } from './undrawn.js';

export class HtmlText {
  readonly #fonts: ElementFonts;
  #list: FontList = [];
  #scene: TextScene | undefined;
  #key = '';

  constructor(
    private readonly view: View,
    private readonly repaint: () => void,
  ) {
    this.#fonts = new ElementFonts(view.owner);
  }

  /** The scene is the same object for as long as the text looks the same. */
  read(restyled: boolean): TextScene | undefined {
    const { view } = this;
    if (restyled || !this.#scene) warnOfUndrawnText(view);
    const toOwn = clientToContent(view);
    const whole = view.texts.flatMap((text) => runsOf(text, toOwn, view.css));
    const runs = cutShort(view, whole, toOwn);
    const ink = inkOf(view, runs, toOwn);
    const key =
      view.textStyle + JSON.stringify([runs.map((run) => ({ ...run, node: 0, css: 0 })), ink]);
    const hasOtherFonts = (restyled || key !== this.#key) && this.#readFonts();
    if (key === this.#key && !hasOtherFonts) return this.#scene;
    this.#key = key;
    const list = this.#set(runs, ink);
    return (this.#scene = { x: 0, y: 0, version: list, source: { list: () => list }, objects: [] });
  }

  /** Returns whether they are others. */
  #readFonts(): boolean {
    const before = this.#list;
    this.#fonts.read();
    this.#list = this.#fonts.listFor(this.view.css.fontFamily);
    return !sameItems(this.#list, before);
  }

  #set(runs: readonly TextRun[], ink: Ink): DisplayList {
    const { view } = this;
    const fonts = this.#list;
    // The list ends with our default font. If that is all, the browser has used one of the system's.
    const glyphs =
      this.#fonts.pending ??
      (fonts.length > 1
        ? (untilColorIsReady(fonts) ?? engineGlyphs(runs, view, fonts))
        : browserGlyphs(runs, view));
    if (!(glyphs instanceof Promise)) return listOf(glyphs, ink);
    scheduler.waitFor(
      glyphs.then(() => {
        this.#key = '';
        this.repaint();
      }),
    );
    return [];
  }
}
