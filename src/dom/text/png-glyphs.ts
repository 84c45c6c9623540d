// Firefox refuses a web font's CBDT table, so there we decode its images ourselves.
import { BoundedCache } from '../../font/bounded-cache.js';
import { readColorBitmap } from '../../font/color-bitmaps.js';
import type { Font } from '../../font/font.js';
import { readSfnt, type Sfnt } from '../../font/sfnt.js';
import type { SystemFont } from '../../font/system-font.js';
import type { BrowserFont } from '../../paint/display-list.js';

/** A font that draws one glyph's image, whatever the text. Null if there is no sound image. */
type ImageFont = (SystemFont & BrowserFont) | null;

/** How many decoded images of one font are kept, at the least. */
const KEPT = 2000;

interface Images {
  readonly sfnt: Sfnt;
  readonly glyphs: BoundedCache<number, ImageFont | Promise<unknown>>;
}

const known = new WeakMap<Font, Images>();

/** A promise, which never rejects, while the image is being decoded. */
export function pngGlyph({ base }: Font, id: number): ImageFont | Promise<unknown> {
  if (!known.has(base)) {
    known.set(base, { sfnt: readSfnt(base.bytes(), 0), glyphs: new BoundedCache(KEPT) });
  }
  const { sfnt, glyphs } = known.get(base)!;
  const found = glyphs.get(id);
  if (found !== undefined) return found;
  const decoding = decode(sfnt, id, `png-${base.id}-${id}`).catch(() => null);
  return glyphs.set(
    id,
    decoding.then((font) => glyphs.set(id, font)),
  );
}

async function decode(sfnt: Sfnt, id: number, name: string): Promise<ImageFont> {
  const bitmap = readColorBitmap(sfnt, id);
  if (!bitmap) return null;
  const image = {
    source: await createImageBitmap(new Blob([bitmap.png.slice()])),
    box: bitmap.box,
  };
  return { lang: '', css: (size) => `${size}px ${name}`, measure: () => undefined, image };
}
