import { sameItems } from '../../common/lists.js';
import { untilColorIsReady } from '../../dom/fonts/color-glyphs.js';
import { ElementFonts } from '../../dom/fonts/element-fonts.js';
import { systemFonts } from '../../dom/fonts/system-fonts.js';
import { displayListOf } from '../../dom/text/canvas/drawing.js';
import { spanStyleOf } from '../../dom/text/styling/read-css.js';
import type { FontList } from '../../font/families/stack.js';
import type { DisplayItem, DisplayList, Layer } from '../../paint/list/display-list.js';
import { transformCase } from '../../text-style/letter-case.js';
import { layoutText } from '../../text/layout-text.js';
import type { View } from '../views/view.js';
import type { BrowserLine } from './browser-lines.js';

const SAMPLE = 'Open the menu, and Save 12 items';
const MOST_CROWDING = 1.06;

let ruler: OffscreenCanvasRenderingContext2D | undefined;

/** Shapes the browser's lines. Where it used a font that we cannot read, ours is fitted to them. */
export class LineSetter {
  readonly #fonts: ElementFonts;
  #list: FontList = [];

  constructor(private readonly view: View) {
    this.#fonts = new ElementFonts(view.owner);
  }

  hasOtherFonts(): boolean {
    const before = this.#list;
    return !sameItems(this.#readFonts(), before);
  }

  /** Takes the lines of each text node. `pending` is set while a font is on its way. */
  set(nodes: readonly BrowserLine[][]): { list: DisplayList; pending?: Promise<unknown> } {
    const { css, owner } = this.view;
    const fonts = this.#readFonts();
    const waiting = this.#fonts.pending ?? untilColorIsReady(fonts);
    if (waiting) return { list: [], pending: waiting };

    const style = spanStyleOf(css, owner);
    const direction = css.direction === 'rtl' ? 'rtl' : 'ltr';
    const options = { ...style, fonts, systemFonts, direction, whiteSpace: 'pre' } as const;
    const lines = nodes.flat().map((line) => {
      const spaced =
        css.whiteSpaceCollapse === 'collapse' ? line.text.replace(/[ \t\n\r]+/g, ' ') : line.text;
      const text = transformCase(spaced, css.textTransform, style.lang!, '');
      return { ...line, text, layout: layoutText(text, options) };
    });
    const pending = lines.flatMap(({ layout }) => layout.pendingFonts ?? [])[0];
    if (pending) return { list: [], pending };

    const sum = (widths: number[]) => widths.reduce((a, b) => a + b, 0);
    const room = sum(lines.map(({ width, layout }) => width ?? layout.width));
    const fit = room / sum(lines.map(({ layout }) => layout.width)) || 1;
    const { width: sampleWidth, drop } = measureSample(css);
    // Neighbours in one font get one size from the sample, unless that would crowd the letters.
    const sample = layoutText(SAMPLE, { ...options, letterSpacing: 0, wordSpacing: 0 });
    const scale = Math.min(1, sampleWidth / sample.width || 1, fit * MOST_CROWDING);
    const list = lines.flatMap(({ text, layout, x, y, width = layout.width }) => {
      const appearances = this.#appearances(text);
      const { x: start, baseline } = layout.lines[0]!;
      const stretch = width / layout.width || 1;
      const move = (item: DisplayItem): DisplayItem => ({
        ...item,
        ...(item.kind === 'bar' && { width: item.width * stretch }),
        x: x - width / 2 + (item.x - start) * stretch,
        y: y + drop + (item.y - baseline) * scale,
        fontSize: item.fontSize * scale,
      });
      return displayListOf({ revision: layout, layout, text, appearances, color: css.color }).map(
        (layer): Layer => ({ ...layer, items: layer.items.map(move) }),
      );
    });
    return { list };
  }

  #readFonts(): FontList {
    this.#fonts.read();
    return (this.#list = this.#fonts.listFor(this.view.css.fontFamily));
  }

  #appearances(text: string) {
    const lines = this.view.css.textDecorationLine;
    const appearance = {
      ...(lines.includes('underline') && { underline: {} }),
      ...(lines.includes('line-through') && { strikethrough: {} }),
    };
    return [{ start: 0, end: text.length, appearance }];
  }
}

/** The browser's width for the sample, and how far its baseline lies below the middle of a line. */
function measureSample(css: CSSStyleDeclaration): { width: number; drop: number } {
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  ruler.font = `${css.fontStyle} ${css.fontWeight} ${css.fontSize} ${css.fontFamily}`;
  const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = ruler.measureText(SAMPLE);
  return { width, drop: (fontBoundingBoxAscent - fontBoundingBoxDescent) / 2 };
}
