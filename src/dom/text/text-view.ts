import { layoutText } from '../../text/layout-text.js';
import type { TextLayout } from '../../text/text-layout.js';
import type { ContentAdapter, MeasureRequest, MeasureResult, Rect } from '../../tree/extensions.js';
import { asError } from '../announcements.js';
import { connectedBoxes } from '../box-registry.js';
import { ElementFonts } from '../fonts/element-fonts.js';
import { fontListeners, fontsVersion } from '../fonts/page-fonts.js';
import { untilColorIsReady, withColorAsText } from './color-glyphs.js';
import { readFlowSettings, type FlowSettings } from './flow-settings.js';
import { alignHiddenText } from './hidden-text.js';
import { missingGlyphsError } from './missing-glyphs.js';
import { PlacedText } from './placed-text.js';
import { TextCanvas } from './text-canvas.js';
import type { TextContent } from './text-content.js';
import { styleKeyOf } from './text-css.js';
import { TextDirty, withLaterStages } from './text-flags.js';
import { readInput, type TextInput } from './text-input.js';
import { TextSizer } from './text-sizer.js';

fontListeners.add(() => {
  for (const box of connectedBoxes) if (box.content) box.mark('style');
});

const sameItems = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((item, index) => item === b[index]);
const sameData = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** Takes an element's text through its stages, running each only when what it reads has changed. */
export class TextView implements ContentAdapter {
  /** Undefined while the browser's text stands in. */
  placed: PlacedText | undefined;
  readonly #canvas: TextCanvas;
  readonly #fonts: ElementFonts;
  #input: TextInput | undefined;
  #styleKey = '';
  #fontsVersion = 0;
  /** What `#shaped` was made from. It is emptied when a face that it lacked arrives. */
  #shapingKey: readonly unknown[] = [];
  #shaped: TextLayout | undefined;
  #awaitsFaces = false;
  #settings: FlowSettings | undefined;
  #sizer: TextSizer | undefined;
  /** The canvas draws afresh when this is another object. */
  #edition = {};

  constructor(private readonly content: TextContent) {
    this.#canvas = new TextCanvas(content);
    this.#fonts = new ElementFonts(content.element);
  }

  get adapter(): ContentAdapter | undefined {
    return this.#sizer && this.#canvas.isUsable ? this : undefined;
  }

  get cleanText(): string | undefined {
    return this.#input?.text;
  }

  isRestyled(): boolean {
    if (!this.#input) return false;
    return (
      fontsVersion() !== this.#fontsVersion || styleKeyOf(this.#input.elements) !== this.#styleKey
    );
  }

  /** `forced` has the stages to run whatever has changed. */
  read(forced: number): void {
    const { content } = this;
    const before = this.#input;
    const input = (this.#input = readInput(content, this.#fonts));
    this.#styleKey = styleKeyOf(input.elements);
    this.#fontsVersion = fontsVersion();
    this.#canvas.check();
    for (const error of this.#fonts.errors) content.report(error);

    content.rebuilt = forced;
    if (input.text !== before?.text) this.#ran(TextDirty.Text);
    if (!sameData(input.colors, before?.colors)) this.#ran(TextDirty.Paint);
    if (forced) this.#edition = {};
    const reshaped = this.#updateShaping(input, !!(forced & TextDirty.Shaping));
    this.#updateSizer(input, reshaped || !!(forced & TextDirty.Lines));
  }

  #ran(stage: number): void {
    this.content.rebuilt |= withLaterStages(stage);
  }

  /** Returns whether the shaped text is another. */
  #updateShaping(input: TextInput, isForced: boolean): boolean {
    const pending = this.#fonts.pending ?? untilColorIsReady(input.fonts);
    if (pending) this.content.readAgainAfter(pending);
    const key = pending || !input.drawable ? [] : input.shapingKey;
    if (key.length > 0 && !isForced && sameItems(key, this.#shapingKey)) return false;
    const before = this.#shaped;
    this.#shapingKey = key;
    this.#shaped = key.length > 0 ? this.#shape(input) : undefined;
    return this.#shaped !== before;
  }

  #shape({ text, options }: TextInput): TextLayout | undefined {
    this.#ran(TextDirty.Shaping);
    this.#awaitsFaces = false;
    try {
      const shaped = layoutText(text, options);
      // Text that is already drawn makes do with the faces at hand, and does not flicker.
      const isReady = this.#followFonts(shaped) || !!this.#shaped;
      return isReady && shaped.primaryFont ? shaped : undefined;
    } catch (error) {
      this.content.report(asError(error));
      return undefined;
    }
  }

  /** Fetches the faces that a layout lacks, and reports its faults. Returns whether it is final. */
  #followFonts(layout: TextLayout): boolean {
    const { content } = this;
    for (const error of layout.fontErrors) content.report(error);
    if (this.#awaitsFaces) return false;
    const { pendingFonts, missingCharacters } = layout;
    if (pendingFonts) {
      this.#awaitsFaces = true;
      content.readAgainAfter(pendingFonts.then(() => (this.#shapingKey = [])));
    } else if (missingCharacters.length > 0 && layout.primaryFont) {
      content.report(missingGlyphsError(missingCharacters));
    }
    return !pendingFonts;
  }

  #updateSizer({ options }: TextInput, isStale: boolean): void {
    const { element, box } = this.content;
    const before = this.#settings;
    const settings = (this.#settings = readFlowSettings(element, box.computed, options.fontSize!));
    if (!isStale && sameData(settings, before)) return;
    this.#sizer = this.#shaped && new TextSizer(this.#shaped, settings);
    this.#edition = {};
    const sizeOf = (each?: FlowSettings) => [
      each?.options,
      each?.autoSize,
      each?.alignment.verticalAlign,
    ];
    if (isStale || !sameData(sizeOf(settings), sizeOf(before))) box.node.contentSizeChanged();
  }

  measure(request: MeasureRequest): MeasureResult {
    return this.#sizer!.measure(request);
  }

  place(area: Rect): void {
    const { content } = this;
    const { slot } = content.box.children.leaf!;
    const layout = this.adapter && this.#sizer!.place(area);
    if (!layout) {
      this.placed = undefined;
      alignHiddenText(slot, undefined);
      return this.#canvas.clear();
    }
    if (layout !== this.placed?.layout) {
      this.#ran(TextDirty.Lines);
      // A hyphen or an ellipsis may need a face that the text did not.
      this.#followFonts(layout);
    }
    this.placed = new PlacedText(layout, content.box, area);
    const { text, colors, options } = this.#input!;
    const flow = this.#settings!.options;
    alignHiddenText(slot, { layout, width: area.width, fonts: options.fonts, options: flow });
    const glyphs = (start: number, end: number) => withColorAsText(layout, text, start, end);
    const drawing = { shaped: this.#edition, layout: { lines: layout.lines, glyphs }, colors };
    this.#canvas.show(area, drawing);
  }

  disconnect(): void {
    this.#canvas.disconnect();
  }
}
