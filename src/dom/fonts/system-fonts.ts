// The browser's own fonts, as the last resort of a layout. A canvas measures them.
import { BoundedCache } from '../../font/bounded-cache.js';
import type { SystemFont, SystemFonts } from '../../font/system-font.js';

/** Text is measured at this size and scaled. Large enough that rounded advances do not matter. */
const MEASURING_SIZE = 200;
const SAMPLE_SIZE = 20;
/** No font has it, so it shows what the browser draws for a character that it lacks. */
const UNASSIGNED = '\u{10fffd}';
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
  #box: { metrics: string; pixels: string } | undefined;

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
    // A browser does not say when it lacks a character. It draws its box, which we can recognise.
    const box = (this.#box ??= {
      metrics: summarize(this.#metricsOf(UNASSIGNED)),
      pixels: this.#pixelsOf(UNASSIGNED),
    });
    const metrics = this.#metricsOf(text);
    const first = String.fromCodePoint(text.codePointAt(0)!);
    const looksLikeBox =
      summarize(first === text ? metrics : this.#metricsOf(first)) === box.metrics;
    if (looksLikeBox && this.#pixelsOf(first) === box.pixels) return MISSING;
    return metrics.width / MEASURING_SIZE;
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
