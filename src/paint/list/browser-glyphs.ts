// The browser's own drawings of the glyphs that we have no outline for.
import { BoundedCache } from '../../common/bounded-cache.js';
import { inflate, rectFrom, roundOut, scaleRect } from '../../common/rect-math.js';
import type { Rect } from '../../common/rects.js';
import type { GlyphImage } from '../../field/atlas.js';
import { MITRE_LIMIT } from '../../field/mitres.js';
import type { BitmapGlyph } from './display-list.js';

type BrowserGlyph = Pick<BitmapGlyph, 'font' | 'text'>;
type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** How many copies of an emoji stand in a ring to thicken it. */
const STAMPS = 24;

const inks = new BoundedCache<string, Rect>(2000);
let shared: Context | undefined;

export function keyOf({ font, text }: BrowserGlyph, size: number): string {
  return `${font.css(size)}\n${font.lang}\n${text}`;
}

/** Where a context has no `lang`, only an element can tell it the language. A worker has none. */
function createContext(): Context {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  if ('lang' in context || !('document' in globalThis)) return context;
  return document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
}

function contextFor({ font }: BrowserGlyph, size: number): Context {
  shared ??= createContext();
  if ('lang' in shared) shared.lang = font.lang || 'inherit';
  else Object.assign(shared.canvas, { lang: font.lang });
  shared.font = font.css(size);
  shared.textRendering = font.isUnhinted ? 'geometricPrecision' : 'auto';
  shared.textAlign = 'left';
  shared.fillStyle = shared.strokeStyle = '#fff';
  return shared;
}

/** In pixels from the glyph's origin, with one to spare for hinting. */
export function measureInk(glyph: BrowserGlyph, size: number): Rect {
  if (glyph.font.image) return inflate(scaleRect(glyph.font.image.box, size), 1);
  const key = keyOf(glyph, size);
  const known = inks.get(key);
  if (known) return known;
  const ink = contextFor(glyph, size).measureText(glyph.text);
  const [left, top] = [-ink.actualBoundingBoxLeft, -ink.actualBoundingBoxAscent];
  const box = rectFrom(left, top, ink.actualBoundingBoxRight, ink.actualBoundingBoxDescent);
  return inks.set(key, inflate(box, 1));
}

export function hasInk(glyph: BrowserGlyph): boolean {
  return inflate(measureInk(glyph, 100), -1).width > 0;
}

/** Premultiplied RGBA. It is white, unless it has colours of its own as an emoji does. */
export function drawBrowserGlyph(
  glyph: BrowserGlyph,
  size: number,
  grow = 0,
  isStroke = false,
): GlyphImage & { isColored: boolean } {
  const box = roundOut(inflate(measureInk(glyph, size), isStroke ? 2 * grow : grow), 1);
  const [width, height] = [Math.max(box.width, 1), Math.max(box.height, 1)];
  // Resizing clears the canvas and its settings.
  Object.assign(contextFor(glyph, size).canvas, { width, height });
  const context = contextFor(glyph, size);
  const read = () => context.getImageData(0, 0, width, height).data;
  const stamp = (x: number, y: number): void => fill(context, glyph, size, x - box.x, y - box.y);
  stamp(0, 0);
  let data = read();
  const isColored = premultiply(data);
  if (grow > 0) {
    context.lineWidth = 2 * grow;
    if (isStroke) context.clearRect(0, 0, width, height);
    context.lineJoin = isStroke ? 'miter' : 'round';
    context.miterLimit = MITRE_LIMIT;
    if (!glyph.font.image && !(isStroke && isColored))
      context.strokeText(glyph.text, -box.x, -box.y);
    // An emoji has no outline to stroke.
    for (let index = 0; isColored && !isStroke && index < STAMPS; index++) {
      const angle = (2 * Math.PI * index) / STAMPS;
      stamp(grow * Math.cos(angle), grow * Math.sin(angle));
    }
    premultiply((data = read()));
  }
  return { left: box.x, top: box.y, width, height, data, isColored };
}

function fill(
  context: Context,
  { font: { image }, text }: BrowserGlyph,
  size: number,
  x: number,
  y: number,
): void {
  if (!image) return context.fillText(text, x, y);
  const box = scaleRect(image.box, size);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image.source, x + box.x, y + box.y, box.width, box.height);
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
