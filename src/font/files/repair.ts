// Changes to a font's tables, where HarfBuzz would otherwise read it wrongly or not at all.
import { viewOf, type Sfnt } from './sfnt.js';

const FLAVOR_CFF = 0x4f54544f;
const PLATFORM_MACINTOSH = 1;
const LANGUAGE_TURKISH = 18;

export function repair(sfnt: Sfnt): Sfnt {
  const tables = new Map(sfnt.tables);
  // With both kinds of outline, the flavor says which counts. HarfBuzz always takes `glyf`.
  if (sfnt.flavor === FLAVOR_CFF && tables.has('CFF ')) {
    tables.delete('glyf');
    tables.delete('loca');
  }
  const pairs = readMacintoshMap(tables.get('cmap')!);
  if (pairs) tables.set('cmap', writeUnicodeMap(pairs));
  return { flavor: sfnt.flavor, tables };
}

/** Code points and their glyphs, if the font has a Mac OS Roman character map and no other kind. */
function readMacintoshMap(cmap: Uint8Array): [number, number][] | undefined {
  const view = viewOf(cmap);
  const at = (offset: number) => (offset + 2 <= cmap.length ? view.getUint16(offset) : 0);
  const records = Array.from({ length: at(2) }, (_, i) => 4 + 8 * i);
  if (records.some((record) => at(record) !== PLATFORM_MACINTOSH)) return undefined;
  const roman = records.find((record) => at(record + 2) === 0);
  if (roman === undefined) return undefined;
  const start = at(roman + 4) * 0x10000 + at(roman + 6);
  const format = at(start);
  if (format !== 0 && format !== 6) return undefined;

  const codes = Uint8Array.from({ length: 256 }, (_, code) => code);
  const characters = Array.from(new TextDecoder('macintosh').decode(codes));
  if (at(start + 4) === LANGUAGE_TURKISH) characters.splice(0xda, 6, ...Array.from('ĞğİıŞş'));
  const glyphOf = (code: number) => {
    if (format === 0) return cmap[start + 6 + code] ?? 0;
    const index = code - at(start + 6);
    return index >= 0 && index < at(start + 8) ? at(start + 10 + 2 * index) : 0;
  };
  return characters
    .map((character, code): [number, number] => [character.charCodeAt(0), glyphOf(code)])
    .sort(([a], [b]) => a - b);
}

/** A `cmap` table with one subtable, of format 12. */
export function writeUnicodeMap(pairs: [number, number][]): Uint8Array {
  const header = [1, (3 << 16) | 10, 12, 12 << 16, 16 + 12 * pairs.length, 0, pairs.length];
  const words = [
    ...header,
    ...pairs.flatMap(([codePoint, glyph]) => [codePoint, codePoint, glyph]),
  ];
  const table = new Uint8Array(4 * words.length);
  words.forEach((word, i) => viewOf(table).setUint32(4 * i, word));
  return table;
}
