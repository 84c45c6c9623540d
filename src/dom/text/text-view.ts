import type { FontList } from '../../font/stack.js';
import { parseColor } from '../../paint/color.js';
import type { ColorRun } from '../../paint/text-list.js';
import { layoutText } from '../../text/layout-text.js';
import type { TextLayout } from '../../text/text-layout.js';
import type { ContentAdapter, MeasureRequest, MeasureResult, Rect } from '../../tree/extensions.js';
import { messageOf } from '../announcements.js';
import { systemFonts } from '../fonts/system-fonts.js';
import { browserFamilies } from './browser-faces.js';
import { fontsFor } from './element-fonts.js';
import { TextCanvas } from './text-canvas.js';
import type { TextContent } from './text-content.js';
import { readSource, readStyle, type SourceStyle, type TextSource } from './text-source.js';

/** Shapes an element's text, sizes it for layout, and hands it to its canvas. */
export class TextView implements ContentAdapter {
  readonly #canvas: TextCanvas;
  #source: TextSource | undefined;
  /** The page's CSS as last read, as text to compare. */
  #styleKey = '';
  /** All that `#shaped` depends on. */
  #shapedFrom: readonly unknown[] = [];
  /** Undefined while the browser's text stands in. */
  #shaped: TextLayout | undefined;
  #fonts: FontList = [];
  #style: SourceStyle | undefined;
  #colors: ColorRun[] = [];

  constructor(private readonly content: TextContent) {
    this.#canvas = new TextCanvas(content);
  }

  get adapter(): ContentAdapter | undefined {
    return this.#shaped && this.#canvas.isUsable ? this : undefined;
  }

  isRestyled(): boolean {
    return !!this.#source && JSON.stringify(this.#readStyle(this.#source)) !== this.#styleKey;
  }

  read(edited: boolean): void {
    const { content } = this;
    if (edited || !this.#source) this.#source = readSource(content.element, content.ownText);
    const source = this.#source;
    const style = (this.#style = this.#readStyle(source));
    this.#styleKey = JSON.stringify(style);
    this.#colors = source.pieces.map(({ start }, index) => ({
      start,
      color: parseColor(style.colors[index]!),
    }));

    const { fonts, errors, pending } = fontsFor(content.element);
    for (const error of errors) content.report(error);
    if (pending) content.readAgainAfter(pending);
    this.#canvas.check();
    this.#fonts = fonts;
    const ready = !pending && fonts.length > 0 && source.drawable;
    const starts = source.pieces.map(({ start }) => start);
    const inputs = ready
      ? [source.text, JSON.stringify([style.paragraph, style.styles, starts]), ...fonts]
      : [];
    const before = this.#shapedFrom;
    if (inputs.length === before.length && inputs.every((input, index) => input === before[index]))
      return;

    this.#shapedFrom = inputs;
    this.#shaped = ready ? this.#shape(source, style) : undefined;
    content.box.node.contentSizeChanged();
  }

  #readStyle(source: TextSource): SourceStyle {
    return readStyle(source, this.content.replacesChildren);
  }

  #shape({ text, pieces }: TextSource, { paragraph, styles }: SourceStyle): TextLayout | undefined {
    const { content } = this;
    const spans = pieces.map(({ start }, index) => ({
      ...styles[index],
      start,
      end: pieces[index + 1]?.start ?? text.length,
    }));
    try {
      const shaped = layoutText(text, {
        ...paragraph,
        ...styles[0],
        fonts: this.#fonts,
        spans: spans.slice(1),
        systemFonts,
      });
      for (const error of shaped.fontErrors) content.report(error);
      const { pendingFonts } = shaped;
      if (!pendingFonts) return shaped;
      content.readAgainAfter(pendingFonts.then(() => (this.#shapedFrom = [])));
      // Text that is already drawn makes do with the faces at hand, and does not flicker.
      return this.#shaped && shaped;
    } catch (error) {
      content.report(error instanceof Error ? error : new Error(messageOf(error)));
      return undefined;
    }
  }

  measure({ availableWidth }: MeasureRequest): MeasureResult {
    const shaped = this.#shaped!;
    const narrowest = availableWidth === 'min-content';
    const wrapAt = narrowest ? shaped.minContentWidth : availableWidth;
    const laid = wrapAt === 'max-content' ? shaped : shaped.reflow({ width: wrapAt });
    const width = narrowest
      ? shaped.minContentWidth
      : wrapAt === 'max-content'
        ? shaped.maxContentWidth
        : laid.width;
    const { height, lines } = laid;
    return { width, height, baseline: lines[0]?.baseline, lastBaseline: lines.at(-1)?.baseline };
  }

  place(box: Rect): void {
    const shaped = this.adapter && this.#shaped;
    const { style } = this.content.box.children.leaf!.slot;
    style.fontFamily = shaped ? browserFamilies(this.#fonts) : '';
    if (!shaped) return this.#canvas.clear();
    const layout = shaped.reflow({ width: box.width, textAlign: this.#style!.textAlign });
    this.#canvas.show(box, { shaped, layout, colors: this.#colors });
  }

  disconnect(): void {
    this.#canvas.disconnect();
  }
}
