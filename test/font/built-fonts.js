// Fonts made for a test, with round numbers: 1000 units to the em, and every glyph a rectangle.
import * as opentype from '../../node_modules/opentype.js/dist/opentype.mjs';
import { readSfnt, sizeOfSfnt, writeSfnt } from '../../src/font/files/sfnt.ts';

export { opentype };

function box(name, unicode, advanceWidth) {
  const path = new opentype.Path();
  if (unicode !== 0x20) {
    path.moveTo(100, 0);
    for (const [x, y] of [
      [400, 0],
      [400, 700],
      [100, 700],
    ])
      path.lineTo(x, y);
    path.close();
  }
  return new opentype.Glyph({ name, unicode, advanceWidth, path });
}

/** Glyph 1 is the space, and `characters` follow. Each advances half an em. */
export function boxFont(characters, options = {}) {
  const glyphs = Array.from(` ${characters}`, (each, i) => box(`g${i}`, each.codePointAt(0), 500));
  return new opentype.Font({
    familyName: 'Boxes',
    styleName: 'Regular',
    unitsPerEm: 1000,
    ascender: 800,
    descender: -200,
    glyphs: [box('.notdef', undefined, 500), ...glyphs],
    ...options,
  });
}

export const bytesOfFont = (font) => new Uint8Array(font.toArrayBuffer());

/** The same font with a table added, given as 16-bit words. */
export function withTable(bytes, name, words) {
  const table = Uint8Array.from(words.flatMap((word) => [(word >> 8) & 255, word & 255]));
  const { flavor, tables } = readSfnt(bytes, 0);
  const sfnt = { flavor, tables: new Map(tables).set(name, table) };
  const result = new Uint8Array(sizeOfSfnt(sfnt));
  writeSfnt(sfnt, result);
  return result;
}

/** A legacy `kern` table of [left glyph, right glyph, value]. */
export const kernTable = (pairs) => [
  0,
  1,
  0,
  14 + 6 * pairs.length,
  1,
  pairs.length,
  0,
  0,
  0,
  ...pairs.flat(),
];

/** A GPOS table whose `kern` feature has one pair. */
export function gposTable(left, right, value) {
  const header = [1, 0, 10, 30, 44];
  const scripts = [1, 0x4446, 0x4c54, 8, 4, 0, 0, 0xffff, 1, 0];
  const features = [1, 0x6b65, 0x726e, 8, 0, 1, 0];
  const lookups = [1, 4, 2, 0, 1, 8];
  const pairs = [1, 18, 4, 0, 1, 12, 1, right, value, 1, 1, left];
  return [...header, ...scripts, ...features, ...lookups, ...pairs];
}

/** A TrueType collection of whole font files. */
export function collectionOf(files) {
  const bytes = new Uint8Array(files.reduce((size, file) => size + file.length + 4, 12));
  const view = new DataView(bytes.buffer);
  [0x74746366, 0x10000, files.length].forEach((word, i) => view.setUint32(4 * i, word));
  let start = 12 + 4 * files.length;
  files.forEach((file, i) => {
    view.setUint32(12 + 4 * i, start);
    bytes.set(file, start);
    for (let table = 0; table < view.getUint16(start + 4); table++) {
      const offset = start + 20 + 16 * table;
      view.setUint32(offset, view.getUint32(offset) + start);
    }
    start += file.length;
  });
  return bytes;
}
