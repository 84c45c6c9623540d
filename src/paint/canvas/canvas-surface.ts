import { BoundedCache } from '../../common/bounded-cache.js';
import type { Rect } from '../../common/rects.js';
import { MITRE_LIMIT } from '../../field/mitres.js';
import { drawBrowserGlyph, keyOf } from '../list/browser-glyphs.js';
import type { Color } from '../list/color.js';
import {
  snap,
  snapBar,
  type Bar,
  type BitmapGlyph,
  type DisplayItem,
  type OutlineGlyph,
} from '../list/display-list.js';
import { edgePath, facePath, PATH_EM } from './canvas-paths.js';
import { cssColor } from './canvas-styles.js';

/** A recoloured bitmap has at most this many pixels to an em, its growth included. */
const MAX_BITMAP_SIZE = 1024;
/** The size at which a glyph is drawn to see whether it has colours. */
const PROBE_SIZE = 24;

const colored = new BoundedCache<string, boolean>(2000);
let bitmapCanvas: HTMLCanvasElement | undefined;

/** Whether an item shows colours of its own, as the face of an emoji does. */
export function isImage(item: DisplayItem): boolean {
  if (item.kind !== 'bitmap' || !item.paint.imageColor) return false;
  const key = keyOf(item, PROBE_SIZE);
  return colored.get(key) ?? colored.set(key, drawBrowserGlyph(item, PROBE_SIZE).isColored);
}

/** Sizes and clears a canvas, and resets its settings. */
function freshContext(canvas: HTMLCanvasElement, width: number, height: number) {
  if (canvas.height !== height) canvas.height = height;
  canvas.width = width;
  const context = canvas.getContext('2d');
  if (!context) throw new Error('the browser gave no 2D canvas');
  return context;
}

/** A cleared 2D canvas that shows one part of a text, and draws shapes there in a flat colour. */
export class CanvasSurface {
  readonly context: CanvasRenderingContext2D;

  /**
   * @param area The part that it shows, in whole pixels of its own.
   * @param pixelRatio The screen's pixels per CSS pixel.
   * @param scale Its own pixels per CSS pixel.
   */
  constructor(
    readonly canvas: HTMLCanvasElement,
    readonly area: Rect,
    readonly pixelRatio: number,
    readonly scale = pixelRatio,
  ) {
    this.context = freshContext(canvas, area.width, area.height);
  }

  /** Makes the context's coordinates units of `size` CSS pixels, from (x, y) of the text. */
  placeAt(x: number, y: number, size = 1): void {
    const { area, scale } = this;
    this.context.setTransform(
      size * scale,
      0,
      0,
      size * scale,
      x * scale - area.x,
      y * scale - area.y,
    );
  }

  /** Lays another surface on this one, at its place in the text. */
  lay({ canvas, area, scale }: CanvasSurface): void {
    this.placeAt(0, 0, 1 / scale);
    this.context.drawImage(canvas, area.x, area.y);
  }

  /** Draws the items grown by their paints, but with no gradient and no blur. */
  drawShapes(items: readonly DisplayItem[], color: Color): void {
    const { context } = this;
    context.fillStyle = context.strokeStyle = cssColor(color);
    context.miterLimit = MITRE_LIMIT;
    context.lineCap = 'round';
    for (const item of items) {
      if (item.kind === 'outline') this.#drawOutline(item);
      else if (item.kind === 'bar') this.#drawBar(item);
      else this.#drawBitmap(item, color);
    }
  }

  #drawOutline(glyph: OutlineGlyph): void {
    const unit = glyph.fontSize / PATH_EM;
    this.placeAt(glyph.x, snap(glyph.y, this.pixelRatio), unit);
    if (!glyph.paint.isStroke) this.context.fill(facePath(glyph));
    if (this.#prepareStroke(glyph, unit)) this.context.stroke(edgePath(glyph));
  }

  #drawBar(bar: Bar): void {
    const { x, y, width, height } = snapBar(bar, this.pixelRatio);
    this.placeAt(x, y);
    this.context.fillRect(0, 0, width, height);
    if (this.#prepareStroke(bar, 1)) this.context.strokeRect(0, 0, width, height);
  }

  /** Returns whether the item is grown at all. */
  #prepareStroke({ paint }: DisplayItem, unit: number): boolean {
    if (paint.grow <= 0) return false;
    this.context.lineWidth = (2 * paint.grow) / unit;
    // Blurred shapes are grown round, as they are for WebGL.
    this.context.lineJoin = paint.mode === 'msdf' && paint.blur === 0 ? 'miter' : 'round';
    return true;
  }

  #drawBitmap(glyph: BitmapGlyph, color: Color): void {
    const { context, pixelRatio, scale } = this;
    const { font, fontSize, paint } = glyph;
    const [x, y] = [snap(glyph.x, pixelRatio), snap(glyph.y, pixelRatio)];
    if (!font.image && paint.grow === 0 && paint.imageColor?.every((channel) => channel === 1)) {
      // The browser gives a letter the fill colour, and an emoji its own.
      this.placeAt(x, y, 1 / scale);
      this.canvas.lang = font.lang;
      context.font = font.css(fontSize * scale);
      context.direction = 'ltr';
      context.fillText(glyph.text, 0, 0);
      return;
    }
    const density = Math.min(scale, MAX_BITMAP_SIZE / (fontSize + 2 * paint.grow));
    const image = drawBrowserGlyph(glyph, fontSize * density, paint.grow * density, paint.isStroke);
    const { width, height } = image;
    const pixels = new ImageData(width, height);
    recolor(image.data, pixels.data, color, image.isColored ? paint.imageColor : undefined);
    bitmapCanvas ??= document.createElement('canvas');
    freshContext(bitmapCanvas, width, height).putImageData(pixels, 0, 0);
    this.placeAt(x, y, 1 / density);
    context.drawImage(bitmapCanvas, image.left, image.top);
  }
}

/** From premultiplied pixels to plain ones: times `tint` if there is one, or else all in `color`. */
function recolor(from: ArrayLike<number>, to: Uint8ClampedArray, color: Color, tint?: Color): void {
  for (let i = 0; i < to.length; i += 4) {
    const alpha = (to[i + 3] = from[i + 3]!);
    for (let channel = 0; channel < 3; channel++) {
      to[i + channel] =
        255 * (tint ? (tint[channel]! * from[i + channel]!) / alpha : color[channel]!);
    }
  }
}
