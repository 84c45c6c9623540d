// Firefox refuses a web font's CBDT table, so there we decode its images ourselves.
import { BoundedCache } from '../../common/bounded-cache.js';
import type { Font } from '../../font/faces/font.js';
import type { SystemFont } from '../../font/families/system-font.js';
import { readColorBitmap, type ColorBitmap } from '../../font/files/color-bitmaps.js';
import { readSfnt, type Sfnt } from '../../font/files/sfnt.js';
import type { BrowserFont } from '../list/display-list.js';

/** A font that draws one glyph's image, whatever the text. Null if there is no sound image. */
type ImageFont = (SystemFont & BrowserFont) | null;

/** How many decoded images of one font are kept, at the least. */
const KEPT = 2000;

interface Images {
  readonly sfnt: Sfnt | undefined;
  readonly glyphs: BoundedCache<number, ImageFont | Promise<unknown>>;
}

const known = new WeakMap<Font, Images>();

/** A promise, which never rejects, while the image is being decoded. */
export function pngGlyph({ base }: Font, id: number): ImageFont | Promise<unknown> {
  const { sfnt, glyphs } = imagesOf(base);
  const found = glyphs.get(id);
  if (found !== undefined) return found;
  const bitmap = sfnt && bitmapIn(sfnt, id);
  if (!bitmap) return glyphs.set(id, null);
  const css = (size: number): string => `${size}px png-${base.id}-${id}`;
  const decoding = createImageBitmap(new Blob([bitmap.png.slice()])).then(
    (source) => {
      const image = { source, box: bitmap.box };
      void glyphs.set(id, { lang: '', css, measure: () => undefined, image });
    },
    () => glyphs.set(id, null),
  );
  return glyphs.set(id, decoding);
}

function imagesOf(font: Font): Images {
  if (!known.has(font)) {
    const sfnt = readSfnt(font.bytes(), 0);
    const glyphs: Images['glyphs'] = new BoundedCache(KEPT);
    known.set(font, { sfnt: sfnt.tables.has('CBDT') ? sfnt : undefined, glyphs });
  }
  return known.get(font)!;
}

function bitmapIn(sfnt: Sfnt, id: number): ColorBitmap | undefined {
  try {
    return readColorBitmap(sfnt, id);
  } catch {
    // The tables are cut short, and the system's emoji stands in.
    return undefined;
  }
}
