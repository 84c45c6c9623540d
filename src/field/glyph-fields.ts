import type { Font } from '../font/font.js';
import type { Outline } from '../font/outline.js';
import { Atlas, type AtlasEntry, type AtlasOptions } from './atlas.js';
import { generateSdf } from './sdf.js';

/** How far every field reaches from its glyph's edge, in texels. */
export const SPREAD = 8;

/** Texels per em. The least keeps hairlines whole; the most keeps corners sharp in a headline. */
const MIN_RESOLUTION = 64;
const MAX_RESOLUTION = 256;

/** 16 MB at most, which is about 5,000 Latin glyphs of body text. */
const DEFAULT_ATLAS: AtlasOptions = { channels: 1, pageSize: 1024, maxPages: 16 };

/** The distance fields of every font's glyphs, made when first asked for. */
export class GlyphFields {
  readonly atlas: Atlas;

  constructor(options = DEFAULT_ATLAS) {
    this.atlas = new Atlas(options);
  }

  /** A field fine enough to draw the glyph at `size` device pixels per em. */
  get(font: Font, glyphId: number, size: number): AtlasEntry {
    const wanted = 2 ** Math.ceil(Math.log2(size));
    const resolution = Math.min(Math.max(wanted, MIN_RESOLUTION), MAX_RESOLUTION);
    const key = `${font.id} ${glyphId} ${resolution}`;
    return this.atlas.get(key) ?? this.#add(key, font, glyphId, resolution);
  }

  #add(key: string, font: Font, glyphId: number, resolution: number): AtlasEntry {
    const outline = font.outline(glyphId);
    // A glyph many ems wide, such as an Arabic phrase ligature, gets a coarser field that fits.
    const room = this.atlas.maxImageSize - 2 * (SPREAD + 1);
    const scale = Math.min(resolution / font.unitsPerEm, room / extentOf(outline));
    const image = generateSdf(outline, { scale, spread: SPREAD });
    return this.atlas.add(key, image, scale * font.unitsPerEm);
  }
}

/** The longer side of the box around an outline's points. */
function extentOf({ coordinates }: Outline): number {
  const least = [Infinity, Infinity];
  const most = [-Infinity, -Infinity];
  coordinates.forEach((value, index) => {
    least[index % 2] = Math.min(least[index % 2]!, value);
    most[index % 2] = Math.max(most[index % 2]!, value);
  });
  return Math.max(0, most[0]! - least[0]!, most[1]! - least[1]!);
}
