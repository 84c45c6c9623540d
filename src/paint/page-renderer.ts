import { GlyphFields, SPREAD } from '../field/glyph-fields.js';
import type { Rect, Size } from '../tree/extensions.js';
import type { DisplayItem, DisplayList } from './display-list.js';
import { GlyphBitmaps } from './glyph-bitmaps.js';
import { GlyphProgram } from './glyph-program.js';
import { QuadBuffer, type Quad } from './quad-buffer.js';
import { packSheets } from './sheets.js';

/** A part of a display list to put on a canvas in the page. */
export interface Picture {
  readonly list: DisplayList;
  /** Device pixels per CSS pixel. */
  readonly pixelRatio: number;
  /** The part to show, in whole device pixels. No side may be longer than `SHEET_SIZE`. */
  readonly area: Rect;
  readonly canvas: HTMLCanvasElement;
}

/** How far past a glyph's edge its pixels may be tinted. */
const ANTIALIASING = 1;

const UNAVAILABLE = new Error('WebGL2 is not available');
const LOST = new Error('the WebGL2 context was lost');

/**
 * Draws all of a page's text with one WebGL2 context, since browsers allow a page only a few.
 * Pictures are drawn side by side in one call, then copied to their own 2D canvases, which stack,
 * clip and scroll as any element does.
 */
export class PageRenderer {
  /** Called when a lost context is back and `draw` works again. */
  onRestored: (() => void) | undefined;
  readonly #bitmaps = new GlyphBitmaps();
  readonly #quads = new QuadBuffer();
  readonly #canvas = document.createElement('canvas');
  #gl: WebGL2RenderingContext | null | undefined;
  #program: GlyphProgram | undefined;

  constructor(private readonly fields = new GlyphFields()) {
    fields.atlas.beforeEvict = this.#bitmaps.atlas.beforeEvict = () => this.#drawQuads();
    this.#canvas.addEventListener('webglcontextlost', (event) => {
      // Without this the browser never restores the context.
      event.preventDefault();
      this.#program = undefined;
    });
    this.#canvas.addEventListener('webglcontextrestored', () => this.onRestored?.());
  }

  /** Why nothing can be drawn at present, if that is so. */
  get problem(): Error | undefined {
    if (this.#gl === undefined)
      this.#gl = this.#canvas.getContext('webgl2', { antialias: false, depth: false });
    if (!this.#gl) return UNAVAILABLE;
    return this.#gl.isContextLost() ? LOST : undefined;
  }

  /** The whole device pixels that a list's ink touches, or undefined if it has none. */
  inkOf(list: DisplayList, pixelRatio: number): Rect | undefined {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const item of list) {
      const { entry, x, y, size, spread } = this.#quadFor(item, pixelRatio, 0, 0);
      if (entry.width === 0) continue;
      const scale = size / entry.resolution;
      left = Math.min(left, x + (entry.left + spread) * scale);
      top = Math.min(top, y + (entry.top + spread) * scale);
      right = Math.max(right, x + (entry.left + entry.width - spread) * scale);
      bottom = Math.max(bottom, y + (entry.top + entry.height - spread) * scale);
    }
    if (left > right) return undefined;
    // A browser may move a canvas to whole CSS pixels, and one that is already on them stays sharp.
    const step = Number.isInteger(pixelRatio) ? pixelRatio : 1;
    const outward = (edge: number): number => Math.ceil((edge + ANTIALIASING) / step) * step;
    const [x, y] = [-outward(-left), -outward(-top)];
    return { x, y, width: outward(right) - x, height: outward(bottom) - y };
  }

  /** Throws an error that names the cause if nothing can be drawn. */
  draw(pictures: readonly Picture[]): void {
    for (const sheet of packSheets(pictures, ({ area }) => area)) {
      this.#begin(sheet);
      for (const [picture, place] of sheet.places) this.#addQuads(picture, place);
      this.#drawQuads();
      for (const [{ canvas }, place] of sheet.places) this.#copy(place, canvas);
    }
  }

  #begin({ width, height }: Size): void {
    const canvas = this.#canvas;
    const { problem } = this;
    if (problem) throw problem;
    const gl = this.#gl!;
    this.#program ??= new GlyphProgram(gl, {
      fields: this.fields.atlas,
      bitmaps: this.#bitmaps.atlas,
    });
    // Copying costs by the size of the source, so the canvas shrinks as well as grows.
    if (canvas.width !== roundedUp(width)) canvas.width = roundedUp(width);
    if (canvas.height !== roundedUp(height)) canvas.height = roundedUp(height);
    gl.clear(gl.COLOR_BUFFER_BIT);
    this.#quads.count = 0;
  }

  #addQuads({ list, pixelRatio, area }: Picture, place: Rect): void {
    for (const item of list) {
      this.#quads.add(this.#quadFor(item, pixelRatio, place.x - area.x, place.y - area.y), place);
    }
  }

  #quadFor(item: DisplayItem, pixelRatio: number, offsetX: number, offsetY: number): Quad {
    const x = item.x * pixelRatio + offsetX;
    // As browsers do, keep baselines on whole pixels, which keeps horizontal strokes sharp.
    const y = Math.round(item.y * pixelRatio) + offsetY;
    const size = item.fontSize * pixelRatio;
    if (item.kind === 'outline') {
      const entry = this.fields.get(item.font, item.id, size);
      return { entry, x, y, size, color: item.color, spread: SPREAD };
    }
    const entry = this.#bitmaps.get(item, size);
    const color = this.#bitmaps.isColored(entry) ? ([1, 1, 1, item.color[3]] as const) : item.color;
    // Between two pixels a bitmap would blur.
    return { entry, x: Math.round(x), y, size, color, spread: 0 };
  }

  #drawQuads(): void {
    if (this.#quads.count > 0) this.#program?.draw(this.#quads);
    this.#quads.count = 0;
  }

  #copy({ x, y, width, height }: Rect, target: HTMLCanvasElement): void {
    if (target.width !== width) target.width = width;
    if (target.height !== height) target.height = height;
    const context = target.getContext('2d');
    if (!context) throw new Error('the browser gave no 2D canvas');
    context.clearRect(0, 0, width, height);
    context.drawImage(this.#canvas, x, y, width, height, 0, 0, width, height);
  }
}

/** Powers of two, so that small changes of size keep the drawing buffer. */
function roundedUp(size: number): number {
  return Math.max(256, 2 ** Math.ceil(Math.log2(size)));
}
