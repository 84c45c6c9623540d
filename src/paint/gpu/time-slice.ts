// Making hundreds of fields at once would hold up the page, so it is spread over several tasks.
import type { BitmapGlyph, OutlineGlyph, Picture } from '../list/display-list.js';
import type { GlyphImages } from './glyph-images.js';

/** In milliseconds. It leaves room for the rest of an update in a task of 50. */
const LENGTH = 12;

export interface MissingImage {
  readonly glyph: OutlineGlyph | BitmapGlyph;
  readonly pixelRatio: number;
}

/** The glyphs of some pictures that have no image yet, each once. */
export function missingImagesOf(pictures: readonly Picture[], images: GlyphImages): MissingImage[] {
  const missing = new Map<string, MissingImage>();
  for (const { list, pixelRatio } of pictures) {
    for (const glyph of list.flatMap(({ items, cutouts }) => items.concat(cutouts ?? []))) {
      if (glyph.kind === 'bar' || images.has(glyph, pixelRatio)) continue;
      const name = glyph.kind === 'bitmap' ? glyph.text : `${glyph.font.id} ${glyph.id}`;
      const { grow, blur } = glyph.paint;
      missing.set(`${name} ${glyph.fontSize} ${grow} ${blur}`, { glyph, pixelRatio });
    }
  }
  return [...missing.values()];
}

/** The time that one task may spend on new images. Images that exist cost none of it. */
export class TimeSlice {
  #spent = 0;
  #made = 0;

  /** It makes `leastImages` however long they take. */
  constructor(
    private readonly images: GlyphImages,
    private readonly leastImages = 1,
  ) {}

  /** Makes as many images as there is time for, and removes them. Returns whether that was all. */
  makeImages(missing: MissingImage[]): boolean {
    for (; missing.length > 0; missing.pop()) {
      const { glyph, pixelRatio } = missing.at(-1)!;
      if (this.images.has(glyph, pixelRatio)) continue;
      if (this.#spent > LENGTH && this.#made >= this.leastImages) return false;
      const start = performance.now();
      this.images.get(glyph, pixelRatio);
      this.#spent += performance.now() - start;
      this.#made++;
    }
    return true;
  }
}
