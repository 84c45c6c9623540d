// The container that TrueType and OpenType fonts share: a directory of named tables.

/** The largest font we take, after decompression. The largest CJK collections are about half. */
export const MAX_FONT_BYTES = 256 * 2 ** 20;

export interface Sfnt {
  /** The first four bytes, which tell the kind of outlines. */
  readonly flavor: number;
  readonly tables: ReadonlyMap<string, Uint8Array>;
}

const HEADER_SIZE = 12;
const RECORD_SIZE = 16;
const REQUIRED_TABLES = ['cmap', 'head', 'hhea', 'hmtx', 'maxp'];

export const viewOf = (bytes: Uint8Array) =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export const tagAt = (bytes: Uint8Array, offset: number) =>
  String.fromCharCode(...bytes.subarray(offset, offset + 4));

export function checkSize(size: number): void {
  if (size > MAX_FONT_BYTES) {
    const megabytes = (bytes: number) => `${Math.ceil(bytes / 2 ** 20)} MB`;
    throw new RangeError(
      `it holds ${megabytes(size)}, and the limit is ${megabytes(MAX_FONT_BYTES)}`,
    );
  }
}

/** A part of a file, which must be all there. */
export function sliceOf(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  if (offset + length > bytes.length) {
    throw new Error(
      `the file is truncated: it has ${bytes.length} bytes, and needs at least ${offset + length}`,
    );
  }
  return bytes.subarray(offset, offset + length);
}

/** Reads a font, or one font of a collection. */
export function readSfnt(bytes: Uint8Array, index: number): Sfnt {
  const isCollection = tagAt(bytes, 0) === 'ttcf';
  const count = isCollection ? viewOf(sliceOf(bytes, 8, 4)).getUint32(0) : 1;
  if (!Number.isInteger(index) || index < 0 || index >= count) {
    throw new RangeError(`it has no font at index ${index}; the last is ${count - 1}`);
  }
  const start = isCollection ? viewOf(sliceOf(bytes, HEADER_SIZE + 4 * index, 4)).getUint32(0) : 0;
  const header = viewOf(sliceOf(bytes, start, HEADER_SIZE));
  const tables = new Map<string, Uint8Array>();
  for (let i = 0; i < header.getUint16(4); i++) {
    const record = sliceOf(bytes, start + HEADER_SIZE + i * RECORD_SIZE, RECORD_SIZE);
    const view = viewOf(record);
    tables.set(tagAt(record, 0), sliceOf(bytes, view.getUint32(8), view.getUint32(12)));
  }
  return { flavor: header.getUint32(0), tables };
}

export function checkTables({ tables }: Sfnt): void {
  const absent = REQUIRED_TABLES.find((name) => !tables.get(name)?.length);
  if (absent) throw new Error(`the font is damaged: it has no "${absent}" table`);
  const head = tables.get('head')!;
  if (head.length < 54 || viewOf(head).getUint32(12) !== 0x5f0f3cf5) {
    throw new Error('the font is damaged: its "head" table is not valid');
  }
  if (!['glyf', 'CFF ', 'CFF2', 'CBDT', 'sbix'].some((name) => tables.has(name))) {
    throw new Error('the font has neither outlines nor colour bitmaps');
  }
}

const padded = (length: number) => Math.ceil(length / 4) * 4;

export function sizeOfSfnt({ tables }: Sfnt): number {
  let size = HEADER_SIZE;
  for (const table of tables.values()) size += RECORD_SIZE + padded(table.length);
  return size;
}

/** Writes a font file into `sizeOfSfnt` bytes. Checksums stay zero: no renderer reads them. */
export function writeSfnt({ flavor, tables }: Sfnt, bytes: Uint8Array): void {
  const view = viewOf(bytes.fill(0));
  const power = Math.floor(Math.log2(tables.size));
  view.setUint32(0, flavor);
  view.setUint16(4, tables.size);
  view.setUint16(6, RECORD_SIZE << power);
  view.setUint16(8, power);
  view.setUint16(10, tables.size * RECORD_SIZE - (RECORD_SIZE << power));
  let offset = HEADER_SIZE + tables.size * RECORD_SIZE;
  [...tables.keys()].sort().forEach((name, i) => {
    const table = tables.get(name)!;
    const record = HEADER_SIZE + i * RECORD_SIZE;
    for (let j = 0; j < 4; j++) bytes[record + j] = name.charCodeAt(j);
    view.setUint32(record + 8, offset);
    view.setUint32(record + 12, table.length);
    bytes.set(table, offset);
    offset += padded(table.length);
  });
}
