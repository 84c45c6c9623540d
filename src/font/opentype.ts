// Fonts that the user parsed, built or edited with opentype.js. We never import that library.
import type { PairKerning } from './kerning.js';

/** What we use of an opentype.js `Font`. */
export interface OpenTypeFont {
  toArrayBuffer(): ArrayBuffer;
  getKerningValue(left: number, right: number): number;
}

export function isOpenTypeFont(source: unknown): source is OpenTypeFont {
  return typeof (source as Partial<OpenTypeFont> | null)?.toArrayBuffer === 'function';
}

export function serialize(font: OpenTypeFont): Uint8Array {
  return new Uint8Array(font.toArrayBuffer());
}

/** opentype.js reads kerning but does not write it, so we ask the object for each pair. */
export function kerningOf(font: OpenTypeFont): PairKerning {
  return (left, right) => font.getKerningValue(left, right) || 0;
}
