// Takes: a glyph, with the size and the effects that it is drawn at.
// Gives: its distance field, made once and kept in an atlas.
import { BoundedCache } from '../common/bounded-cache.js';
import type { Font } from '../font/faces/font.js';
import { Atlas, type AtlasEntry, type AtlasOptions } from './atlas.js';
import { GRADE_COUNT, gradeFor, indexOfGrade, MIN_RESOLUTION, type Grade } from './grades.js';
import { gridAround } from './grid.js';
import { hairlineWidth, SAFE_WIDTH } from './hairlines.js';
import { msdfOf } from './msdf.js';
import { sdfOf } from './sdf.js';
import { shapeOf } from './shape.js';

/** `sdf` rounds the corners of outlines, and `msdf` keeps them sharp. */
export type FieldMode = 'sdf' | 'msdf';

const GENERATORS = { sdf: sdfOf, msdf: msdfOf };
/** A font has at most this many glyphs. */
const GLYPH_COUNT = 2 ** 16;
/** More than the atlases hold at once. */
const REMEMBERED_GLYPHS = 16_384;

/** The distance fields of every font's glyphs, made when first asked for. */
export class GlyphFields {
  /** 16 MB at most for `sdf`, about 5,000 Latin glyphs of body text, and 32 MB for `msdf`. */
  readonly atlases: Readonly<Record<FieldMode, Atlas>>;
  /** For each glyph, the resolution that its thinnest strokes need. */
  readonly #details = new BoundedCache<number, number>(REMEMBERED_GLYPHS);

  constructor(limits: Partial<Omit<AtlasOptions, 'channels'>> = {}) {
    this.atlases = {
      sdf: new Atlas({ pageSize: 1024, maxPages: 16, ...limits, channels: 1 }),
      msdf: new Atlas({ pageSize: 1024, maxPages: 8, ...limits, channels: 4 }),
    };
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
    const glyph = font.id * GLYPH_COUNT + glyphId;
    const detail = this.#details.get(glyph);
    if (detail === undefined) return undefined;
    return this.atlases[mode].get(keyOf(glyph, gradeFor(size, reach, detail)));
  }

  #add(font: Font, glyphId: number, size: number, mode: FieldMode, reach: number): AtlasEntry {
    const outline = font.outline(glyphId);
    const coarse = shapeOf(outline, MIN_RESOLUTION / font.unitsPerEm);
    const detail = (MIN_RESOLUTION * SAFE_WIDTH) / hairlineWidth(coarse.boundary);
    const glyph = font.id * GLYPH_COUNT + glyphId;
    this.#details.set(glyph, detail);

    const atlas = this.atlases[mode];
    const grade = gradeFor(size, reach, detail);
    const key = keyOf(glyph, grade);
    const known = atlas.get(key);
    if (known) return known;

    // A glyph many ems wide, such as an Arabic phrase ligature, gets a coarser field that fits.
    const { width, height } = gridAround(coarse.contours, 0);
    let extent = (Math.max(width, height) * grade.resolution) / MIN_RESOLUTION + 2 * grade.spread;
    for (let shrink = 1; ;) {
      shrink *= Math.min(1, (atlas.maxImageSize - 2) / extent);
      const [resolution, spread] = [grade.resolution * shrink, grade.spread * shrink];
      const shape =
        resolution === MIN_RESOLUTION ? coarse : shapeOf(outline, resolution / font.unitsPerEm);
      const image = GENERATORS[mode](shape, spread);
      // Mitres can make it larger than was foreseen.
      extent = Math.max(image.width, image.height);
      if (extent <= atlas.maxImageSize) return atlas.add(key, image, resolution, spread);
    }
  }
}

/** A number, since every glyph is looked up at every drawing. */
function keyOf(glyph: number, grade: Grade): number {
  return glyph * GRADE_COUNT + indexOfGrade(grade);
}
