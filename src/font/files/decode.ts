// Takes: the bytes of a font file, in any format.
// Gives: its tables, unpacked and checked.
import { reasonOf } from './font-error.js';
import { decompress } from './read.js';
import { checkSize, readSfnt, sliceOf, tagAt, viewOf, type Sfnt } from './sfnt.js';

/** Unpacks a font file of any format, which its first bytes tell. */
export async function decodeFont(bytes: Uint8Array, index: number): Promise<Sfnt> {
  checkSize(bytes.length);
  switch (tagAt(bytes, 0)) {
    case '\0\x01\0\0':
    case 'OTTO':
    case 'true':
    case 'ttcf':
      return readSfnt(bytes, index);
    case 'wOFF':
      if (index !== 0) throw new RangeError(`it has no font at index ${index}; the last is 0`);
      return decodeWoff(bytes);
    case 'wOF2':
      return readSfnt(await decodeWoff2(bytes), index);
    default:
      throw new Error(describeNonFont(bytes));
  }
}

function describeNonFont(bytes: Uint8Array): string {
  if (bytes.length === 0) return 'the file is empty';
  const opening = new TextDecoder().decode(bytes.slice(0, 256)).trimStart();
  return opening.startsWith('<')
    ? 'the file is an HTML or XML page, not a font'
    : 'the file is not a TTF, OTF, WOFF or WOFF2 font';
}

/** Both WOFF versions state their own length and their unpacked size at the same places. */
function readWoffHeader(bytes: Uint8Array): { file: Uint8Array; header: DataView } {
  const header = viewOf(sliceOf(bytes, 0, 44));
  checkSize(header.getUint32(16));
  return { file: sliceOf(bytes, 0, header.getUint32(8)), header };
}

function damaged(cause: unknown): never {
  throw new Error(`its compressed data is damaged (${reasonOf(cause)})`, { cause });
}

/** WOFF 1.0 §5: each table is stored as it is, or deflated by itself. */
async function decodeWoff(bytes: Uint8Array): Promise<Sfnt> {
  const { file, header } = readWoffHeader(bytes);
  const entries = Array.from({ length: header.getUint16(12) }, (_, i) => {
    const record = sliceOf(file, 44 + i * 20, 20);
    const view = viewOf(record);
    const stored = sliceOf(file, view.getUint32(4), view.getUint32(8));
    return { name: tagAt(record, 0), stored, size: view.getUint32(12) };
  });
  checkSize(entries.reduce((total, { size }) => total + size, 0));
  const tables = entries.map(async ({ name, stored, size }) => {
    if (stored.length === size) return [name, stored] as const;
    return [name, await decompress(stored, new DecompressionStream('deflate'), size)] as const;
  });
  return { flavor: header.getUint32(4), tables: new Map(await Promise.all(tables).catch(damaged)) };
}

async function decodeWoff2(bytes: Uint8Array): Promise<Uint8Array> {
  const { file } = readWoffHeader(bytes);
  // The package's own types do not resolve under Node's rules.
  const library: { woff2Decode: unknown } = await import('woff-lib/woff2/decode');
  const woff2Decode = library.woff2Decode as (file: Uint8Array) => Promise<Uint8Array>;
  return woff2Decode(file).catch(damaged);
}
