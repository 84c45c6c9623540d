import type { Font } from '../font/font.js';
import type { Outline } from '../font/outline.js';
import { Atlas, type AtlasEntry, type AtlasOptions } from './atlas.js';
import { generateMsdf } from './msdf.js';
import { generateSdf } from './sdf.js';

/** `sdf` rounds the corners of outlines, and `msdf` keeps them sharp. */
export type FieldMode = 'sdf' | 'msdf';

/** How far a field for a glyph's face reaches from its edge, in texels. */
export const SPREAD = 8;
/** A field that must reach further than this many texels gets larger texels. */
const MAX_SPREAD = 32;
/** No field reaches further than this many ems. */
export const MAX_REACH = 8;

/** Texels per em. The least keeps hairlines whole; the most keeps corners sharp in a headline. */
const MIN_RESOLUTION = 64;
const MAX_RESOLUTION = 256;

/** The distance fields of every font's glyphs, made when first asked for. */
export class GlyphFields {
  /** 16 MB at most for `sdf`, about 5,000 Latin glyphs of body text, and 32 MB for `msdf`. */
  readonly atlases: Readonly<Record<FieldMode, Atlas>>;

  constructor(limits: Partial<Omit<AtlasOptions, 'channels'>> = {}) {
    this.atlases = {
      sdf: new Atlas({ pageSize: 1024, maxPages: 16, ...limits, channels: 1 }),
      msdf: new Atlas({ pageSize: 1024, maxPages: 8, ...limits, channels: 4 }),
    };
  }

  get atlas(): Atlas {
    return this.atlases.sdf;
  }

  /**
   * A field fine enough to draw the glyph at `size` device pixels per em. For an effect, `reach` is
   * how many ems from the edge it must tell distances. Such a field may be too coarse for the face.
   */
  get(font: Font, glyphId: number, size: number, mode: FieldMode = 'sdf', reach = 0): AtlasEntry {
    return (
      this.find(font, glyphId, size, mode, reach) ?? this.#add(font, glyphId, size, mode, reach)
    );
  }

  /** What `get` would give, if that field has been made. */
  find(
    font: Font,
    glyphId: number,
    size: number,
    mode: FieldMode = 'sdf',
    reach = 0,
  ): AtlasEntry | undefined {
    return this.atlases[mode].get(`${font.id} ${glyphId} ${gradeFor(size, reach).join()}`);
  }

  #add(font: Font, glyphId: number, size: number, mode: FieldMode, reach: number): AtlasEntry {
    const [resolution, spread] = gradeFor(size, reach);
    const atlas = this.atlases[mode];
    const outline = font.outline(glyphId);
    // A glyph many ems wide, such as an Arabic phrase ligature, gets a coarser field that fits.
    const room = atlas.maxImageSize - 2 * (spread + 1);
    const scale = Math.min(resolution / font.unitsPerEm, room / extentOf(outline));
    const image = (mode === 'sdf' ? generateSdf : generateMsdf)(outline, { scale, spread });
    const key = `${font.id} ${glyphId} ${resolution},${spread}`;
    return atlas.add(key, image, scale * font.unitsPerEm, spread);
  }
}

function gradeFor(size: number, reach: number): [resolution: number, spread: number] {
  const stepUp = (value: number): number => 2 ** Math.ceil(Math.log2(value));
  const ems = stepUp(Math.min(reach, MAX_REACH));
  const wanted = Math.min(Math.max(stepUp(size), MIN_RESOLUTION), MAX_RESOLUTION);
  const resolution = Math.min(wanted, MAX_SPREAD / ems);
  return [resolution, Math.max(SPREAD, ems * resolution)];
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
