// Takes: what only the browser lays out or decodes in a view: plain text, images, videos and SVG.
// Gives: display lists and pictures that a panel can draw.
import type { TextScene } from '../../dom/text/display/text-display.js';
import { scheduler } from '../../dom/update/page.js';
import { clientToContent } from '../views/measure.js';
import type { View } from '../views/view.js';
import { linesOf, type BrowserLine } from './browser-lines.js';
import type { LineSetter } from './line-setter.js';

/** The text engine is fetched when a panel first has text. */
let engine: { LineSetter: typeof LineSetter } | undefined;
let loading: Promise<unknown> | undefined;

/** The text that the browser lays out in an element. Our engine draws it on the browser's lines. */
export class HtmlText {
  #setter: LineSetter | undefined;
  #scene: TextScene | undefined;
  #key = '';

  constructor(
    private readonly view: View,
    private readonly repaint: () => void,
  ) {}

  /** The scene is the same object for as long as the text looks the same. */
  read(restyled: boolean): TextScene | undefined {
    const { view } = this;
    if (!engine) {
      loading ??= import('./line-setter.js').then((module) => (engine = module));
      this.#readAgainAfter(loading);
      return undefined;
    }
    const toOwn = clientToContent(view);
    const lines: BrowserLine[][] = view.texts.map((text) => linesOf(text, toOwn));
    const key = view.textStyle + JSON.stringify(lines);
    this.#setter ??= new engine.LineSetter(view);
    if (key === this.#key && !(restyled && this.#setter.hasOtherFonts())) return this.#scene;
    this.#key = key;
    const { list, pending } = this.#setter.set(lines);
    if (pending) this.#readAgainAfter(pending);
    return (this.#scene = { x: 0, y: 0, version: list, source: { list: () => list }, objects: [] });
  }

  #readAgainAfter(work: Promise<unknown>): void {
    const readAgain = (): void => {
      this.#key = '';
      this.repaint();
    };
    scheduler.waitFor(work.then(readAgain));
  }
}
