// Takes: a font's URL, bytes or opentype.js object.
// Gives: a `Font`, which has metrics and outlines, and which HarfBuzz can shape with.
import { decodeFont } from '../files/decode.js';
import { FontError } from '../files/font-error.js';
import { isOpenTypeFont, kerningOf, sfntOf, type OpenTypeFont } from '../files/opentype.js';
import { readBytes } from '../files/read.js';
import { repair } from '../files/repair.js';
import { checkTables, MAX_FONT_BYTES } from '../files/sfnt.js';
import { bidiLibrary } from './bidi-library.js';
import { Face } from './face.js';
import { Font } from './font.js';
import { loadHarfBuzz } from './harfbuzz.js';

/** A URL (in Node also a path), the bytes of a font file, or an opentype.js `Font`. */
export type FontSource = string | URL | ArrayBuffer | ArrayBufferView | Blob | OpenTypeFont;

export interface LoadFontOptions {
  /** Which font of a collection to take. Default 0. */
  index?: number;
}

/**
 * Loads a TTF, OTF, WOFF or WOFF2 font, or one font of a collection.
 * Rejects with a `FontError` that names the URL and the cause.
 */
export async function loadFont(source: FontSource, options: LoadFontOptions = {}): Promise<Font> {
  const [font] = await Promise.all([loadFontAlone(source, options), bidiLibrary.load()]);
  return font;
}

/** The same, without what only right-to-left text needs. */
export async function loadFontAlone(
  source: FontSource,
  options: LoadFontOptions = {},
): Promise<Font> {
  try {
    const [sfnt] = await Promise.all([
      isOpenTypeFont(source)
        ? sfntOf(source)
        : bytesOf(source).then((bytes) => decodeFont(bytes, options.index ?? 0)),
      loadHarfBuzz(),
    ]);
    checkTables(sfnt);
    return new Font(new Face(repair(sfnt), isOpenTypeFont(source) ? kerningOf(source) : undefined));
  } catch (error) {
    throw new FontError(isUrl(source) ? String(source) : undefined, error);
  }
}

const isUrl = (source: unknown) => typeof source === 'string' || source instanceof URL;

async function bytesOf(source: FontSource): Promise<Uint8Array> {
  if (isUrl(source)) return readBytes(source, MAX_FONT_BYTES);
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  throw new TypeError('expected a URL, the bytes of a font file or an opentype.js Font');
}
