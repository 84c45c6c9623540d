import { Atlas, type AtlasEntry, type AtlasOptions } from '../../field/atlas.js';
import { GlyphFields } from '../../field/glyph-fields.js';
import { extentOf } from '../../font/faces/extents.js';
import { drawBrowserGlyph, keyOf, measureInk } from '../list/browser-glyphs.js';
import type { BitmapGlyph, ColorStops, OutlineGlyph } from '../list/display-list.js';
import { BLUR_REACH } from '../list/effects.js';
import { rampOf } from '../list/gradients.js';
import { drawSoftImage } from './soft-images.js';

/** A blurred image has this many texels to a standard deviation, unless the screen has fewer. */
const TEXELS_PER_DEVIATION = 3;
const MAX_SOFT_RESOLUTION = 512;
/** The most texels that a blurred shape is grown by. More would be slow to make. */
const MAX_SOFT_GROWTH = 32;
/** Texels that an image may need beyond its ink, for rounding. */
const SLACK = 12;

/** Rounds to within about 2%, so that effects of nearly one size share their images. */
const roughly = (ems: number): number => 2 ** (Math.round(16 * Math.log2(ems)) / 16);

/** Every image that the shaders read, each made when it is first asked for. */
export class GlyphImages {
  /** By the names of the shaders' samplers. 16, 32 and 16 MB at most. */
  readonly atlases: Readonly<Record<'gfFields' | 'gfMultiFields' | 'gfBitmaps', Atlas>>;
  readonly #fields: GlyphFields;
  readonly #colored = new WeakSet<AtlasEntry>();
  readonly #rampKeys = new WeakMap<ColorStops, string>();

  constructor(limits: Partial<Omit<AtlasOptions, 'channels'>> = {}) {
    const { atlases } = (this.#fields = new GlyphFields(limits));
    const gfBitmaps = new Atlas({ pageSize: 1024, maxPages: 4, ...limits, channels: 4 });
    this.atlases = { gfFields: atlases.sdf, gfMultiFields: atlases.msdf, gfBitmaps };
  }

  /** A blurred image if the glyph's paint has a blur, or else its field or its bitmap. */
  get(glyph: OutlineGlyph | BitmapGlyph, pixelRatio: number): AtlasEntry {
    return this.#image(glyph, glyph.fontSize * pixelRatio, true)!;
  }

  /** Whether `get` would have nothing to make. */
  has(glyph: OutlineGlyph | BitmapGlyph, pixelRatio: number): boolean {
    return !!this.#image(glyph, glyph.fontSize * pixelRatio, false);
  }

  /** Whether a bitmap has colours of its own, as an emoji does. */
  isColored(entry: AtlasEntry): boolean {
    return this.#colored.has(entry);
  }

  ramp(stops: ColorStops): AtlasEntry {
    const atlas = this.atlases.gfBitmaps;
    let key = this.#rampKeys.get(stops);
    if (!key) this.#rampKeys.set(stops, (key = JSON.stringify(stops)));
    return atlas.get(key) ?? atlas.add(key, rampOf(stops), 1);
  }

  #image(glyph: OutlineGlyph | BitmapGlyph, size: number, makes: boolean): AtlasEntry | undefined {
    const { paint, fontSize } = glyph;
    if (paint.blur > 0) return this.#soft(glyph, size, makes);
    if (glyph.kind === 'bitmap') return this.#bitmap(glyph, size, makes);
    const outward = paint.shading?.padding ?? paint.grow;
    // A pixel more leaves room for antialiasing.
    const reach = outward > 0 ? outward / fontSize + 1 / Math.max(size, 8) : 0;
    return makes
      ? this.#fields.get(glyph.font, glyph.id, size, paint.mode, reach)
      : this.#fields.find(glyph.font, glyph.id, size, paint.mode, reach);
  }

  #bitmap(glyph: BitmapGlyph, size: number, makes: boolean): AtlasEntry | undefined {
    const atlas = this.atlases.gfBitmaps;
    const grow = glyph.paint.grow / glyph.fontSize;
    const key = `${grow} ${glyph.paint.isStroke} ${keyOf(glyph, size)}`;
    const known = atlas.get(key);
    if (known || !makes) return known;
    const resolution = Math.min(
      size,
      largestFit(glyph, glyph.paint.isStroke ? 2 * grow : grow, atlas),
    );
    const image = drawBrowserGlyph(glyph, resolution, grow * resolution, glyph.paint.isStroke);
    const entry = atlas.add(key, image, resolution);
    if (image.isColored) this.#colored.add(entry);
    return entry;
  }

  #soft(glyph: OutlineGlyph | BitmapGlyph, size: number, makes: boolean): AtlasEntry | undefined {
    const atlas = this.atlases.gfFields;
    const grow = roughly(glyph.paint.grow / glyph.fontSize);
    const blur = roughly(glyph.paint.blur / glyph.fontSize);
    const wanted = Math.min(
      TEXELS_PER_DEVIATION / blur,
      2 ** Math.ceil(Math.log2(2 * size)),
      MAX_SOFT_GROWTH / grow,
      MAX_SOFT_RESOLUTION,
    );
    const name = glyph.kind === 'bitmap' ? keyOf(glyph, 1) : `${glyph.font.id} ${glyph.id}`;
    const key = `soft ${wanted} ${grow} ${blur} ${name}`;
    const known = atlas.get(key);
    if (known || !makes) return known;
    const resolution = Math.min(wanted, largestFit(glyph, grow + blur * BLUR_REACH, atlas));
    return atlas.add(key, drawSoftImage(glyph, { resolution, grow, blur }), resolution);
  }
}

/** The most texels per em at which a glyph fits a page, with `margin` ems around it. */
function largestFit(glyph: OutlineGlyph | BitmapGlyph, margin: number, atlas: Atlas): number {
  const sample = 100;
  const isBitmap = glyph.kind === 'bitmap';
  const ink = isBitmap ? measureInk(glyph, sample) : extentOf(glyph.font, glyph.id);
  const ems = Math.max(ink?.width ?? 0, ink?.height ?? 0) / (isBitmap ? sample : 1);
  return (atlas.maxImageSize - SLACK) / (ems + 2 * margin);
}

/** The page and every three.js panel share these. */
export const glyphImages = new GlyphImages();
