import { Atlas, type AtlasEntry, type GlyphImage } from '../field/atlas.js';
import type { BitmapGlyph } from './display-list.js';

/** Larger glyphs are drawn at this many pixels per em and scaled up. */
const MAX_RESOLUTION = 512;

/** The browser's own drawings of the glyphs that we have no outline for, premultiplied. */
export class GlyphBitmaps {
  /** 16 MB at most. */
  readonly atlas = new Atlas({ channels: 4, pageSize: 1024, maxPages: 4 });
  readonly #colored = new WeakSet<AtlasEntry>();
  #context: CanvasRenderingContext2D | undefined;

  /** A bitmap of the glyph at `size` device pixels per em. It is white unless `isColored`. */
  get(glyph: BitmapGlyph, size: number): AtlasEntry {
    const resolution = Math.min(size, MAX_RESOLUTION);
    const key = `${glyph.font.css(resolution)}\n${glyph.font.lang}\n${glyph.text}`;
    return this.atlas.get(key) ?? this.#add(key, glyph, resolution);
  }

  /** Whether the bitmap has colours of its own, as an emoji does, and must not be tinted. */
  isColored(entry: AtlasEntry): boolean {
    return this.#colored.has(entry);
  }

  #add(key: string, glyph: BitmapGlyph, resolution: number): AtlasEntry {
    const ink = this.#prepare(glyph, resolution).measureText(glyph.text);
    const left = Math.floor(-ink.actualBoundingBoxLeft) - 1;
    const top = Math.floor(-ink.actualBoundingBoxAscent) - 1;
    const width = Math.max(1, Math.ceil(ink.actualBoundingBoxRight) + 1 - left);
    const height = Math.max(1, Math.ceil(ink.actualBoundingBoxDescent) + 1 - top);
    if (Math.max(width, height) > this.atlas.maxImageSize)
      return this.#add(key, glyph, resolution / 2);

    // Resizing clears the canvas and its settings.
    Object.assign(this.#context!.canvas, { width, height });
    const context = this.#prepare(glyph, resolution);
    context.fillText(glyph.text, -left, -top);
    const { data } = context.getImageData(0, 0, width, height);
    const colored = premultiply(data);
    const image: GlyphImage = { left, top, width, height, data };
    const entry = this.atlas.add(key, image, resolution);
    if (colored) this.#colored.add(entry);
    return entry;
  }

  #prepare({ font }: BitmapGlyph, resolution: number): CanvasRenderingContext2D {
    const context = (this.#context ??= document
      .createElement('canvas')
      .getContext('2d', { willReadFrequently: true })!);
    context.canvas.lang = font.lang;
    context.font = font.css(resolution);
    context.textAlign = 'left';
    context.fillStyle = '#fff';
    return context;
  }
}

/** Multiplies colour by alpha in place. Returns whether any visible pixel was other than white. */
function premultiply(pixels: Uint8ClampedArray): boolean {
  let colored = false;
  for (let i = 0; i < pixels.length; i += 4) {
    const alpha = pixels[i + 3]!;
    for (let channel = i; channel < i + 3; channel++) {
      colored ||= alpha > 127 && pixels[channel]! < 250;
      pixels[channel] = (pixels[channel]! * alpha) / 255;
    }
  }
  return colored;
}
