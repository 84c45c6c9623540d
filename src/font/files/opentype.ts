// Fonts that the user parsed, built or edited with opentype.js. We never import that library.
import type { PairKerning } from './kerning.js';
import type { ParsedTables } from './layout-tables.js';
import { readSfnt, type Sfnt } from './sfnt.js';

/** What we use of an opentype.js `Font`. */
export interface OpenTypeFont {
  toArrayBuffer(): ArrayBuffer;
  getKerningValue(left: number, right: number): number;
}

interface Internals extends OpenTypeFont {
  tables: ParsedTables;
  kerningPairs?: object;
  position?: { defaultKerningTables?: unknown };
}

/** opentype.js throws on most real fonts' GSUB, and writes outlines that variations do not fit. */
const UNWRITTEN = ['gsub', 'fvar', 'gvar', 'avar', 'cvar', 'stat'];

export function isOpenTypeFont(source: unknown): source is OpenTypeFont {
  return typeof (source as Partial<OpenTypeFont> | null)?.toArrayBuffer === 'function';
}

/** The object keeps no file, so we have it write one, and add the substitutions that it parsed. */
export async function sfntOf(source: OpenTypeFont): Promise<Sfnt> {
  const { tables: parsed } = source as Internals;
  const writable = Object.entries(parsed).filter(([name]) => !UNWRITTEN.includes(name));
  const view = Object.create(source, {
    tables: { value: Object.fromEntries(writable) },
  }) as Internals;
  const { flavor, tables } = readSfnt(new Uint8Array(view.toArrayBuffer()), 0);
  const { writeLayoutTables } = await import('./layout-tables.js');
  return { flavor, tables: new Map([...tables, ...writeLayoutTables(parsed)]) };
}

/** opentype.js reads kerning but does not write it, so we ask the object for each pair. */
export function kerningOf(source: OpenTypeFont): PairKerning | undefined {
  const { kerningPairs, position } = source as Internals;
  if (!kerningPairs && !position?.defaultKerningTables) return undefined;
  return (left, right) => source.getKerningValue(left, right) || 0;
}
