// The browser's own fonts, as the last resort of a layout. A canvas measures them.
import { BoundedCache } from '../../common/bounded-cache.js';
import type { SystemFont, SystemFonts } from '../../font/families/system-font.js';

/** Text is measured at this size and scaled. Large enough that rounded advances do not matter. */
const MEASURING_SIZE = 200;
const SAMPLE_SIZE = 20;
/** No font has these, so they show the browser's box for a character of one code unit and of two. */
const UNASSIGNED = ['\u{0378}', '\u{10fffd}'];
const MISSING = -1;

let shared: OffscreenCanvasRenderingContext2D | null | undefined;

function sharedContext(): OffscreenCanvasRenderingContext2D | null {
  return (shared ??= new OffscreenCanvas(2 * SAMPLE_SIZE, 2 * SAMPLE_SIZE).getContext('2d', {
    willReadFrequently: true,
  }));
}

class CanvasFont implements SystemFont {
  readonly lang: string;
  readonly #prefix: string;
  readonly #advances = new BoundedCache<string, number>(16384);
  #boxes: { metrics: string; pixels: string }[] | undefined;

  /** The font that the shared context is set to, since setting it is slow. */
  static #current: { font: CanvasFont; size: number } | undefined;

  constructor(prefix: string, lang: string) {
    this.#prefix = prefix;
    this.lang = lang;
  }

  css(fontSize: number): string {
    return `${this.#prefix} ${fontSize}px sans-serif`;
  }

  measure(text: string): number | undefined {
    const advance = this.#advances.get(text) ?? this.#advances.set(text, this.#measure(text));
    return advance === MISSING ? undefined : advance;
  }

  #measure(text: string): number {
    if (!sharedContext()) return MISSING;
    const metrics = this.#metricsOf(text);
    const first = String.fromCodePoint(text.codePointAt(0)!);
    const isMissing = this.#isBox(first, first === text ? metrics : this.#metricsOf(first));
    return isMissing ? MISSING : metrics.width / MEASURING_SIZE;
  }

  /** A browser does not say when it lacks a character. It draws its box, which we can recognise. */
  #isBox(character: string, metrics: TextMetrics): boolean {
    const boxes = (this.#boxes ??= UNASSIGNED.map((sample) => ({
      metrics: summarize(this.#metricsOf(sample)),
      pixels: this.#pixelsOf(sample),
    })));
    const box = boxes[character.length - 1]!;
    if (summarize(metrics) !== box.metrics) return false;
    // Firefox writes the code point into the box, so there no two look alike.
    return boxes[0]!.pixels !== boxes[1]!.pixels || this.#pixelsOf(character) === box.pixels;
  }

  #metricsOf(text: string): TextMetrics {
    return this.#contextAt(MEASURING_SIZE).measureText(text);
  }

  #pixelsOf(text: string): string {
    const context = this.#contextAt(SAMPLE_SIZE);
    const { width, height } = context.canvas;
    context.clearRect(0, 0, width, height);
    context.fillText(text, SAMPLE_SIZE / 2, SAMPLE_SIZE * 1.5);
    return context.getImageData(0, 0, width, height).data.join();
  }

  #contextAt(size: number): OffscreenCanvasRenderingContext2D {
    const context = sharedContext()!;
    if (CanvasFont.#current?.font !== this || CanvasFont.#current.size !== size) {
      Object.assign(context, { lang: this.lang || 'inherit', font: this.css(size) });
      CanvasFont.#current = { font: this, size };
    }
    return context;
  }
}

function summarize(metrics: TextMetrics): string {
  const { width, actualBoundingBoxLeft, actualBoundingBoxRight, actualBoundingBoxAscent } = metrics;
  return [width, actualBoundingBoxLeft, actualBoundingBoxRight, actualBoundingBoxAscent].join();
}

const fonts = new BoundedCache<string, SystemFont>(32);

/** The `systemFonts` option for a page or a worker. */
export const systemFonts: SystemFonts = ({ fontStyle, fontWeight, lang }) => {
  const prefix = `${fontStyle} ${Math.round(fontWeight)}`;
  const key = `${prefix} ${lang}`;
  return fonts.get(key) ?? fonts.set(key, new CanvasFont(prefix, lang));
};
