// The build puts this in place of woff-lib's own Brotli step (see scripts/text-dependencies.mjs).
import { decompress } from './read.js';
import { checkSize } from './sfnt.js';

interface Woff2Header {
  uncompressedSize: number;
  tables: { origLength: number }[];
}

function platformBrotli(): DecompressionStream | undefined {
  try {
    return new DecompressionStream('brotli' as CompressionFormat);
  } catch {
    return undefined;
  }
}

/** Unpacks the tables of a WOFF2 file, and never more bytes than its header declares. */
export async function unpackTables(bytes: Uint8Array, header: Woff2Header): Promise<Uint8Array> {
  const size = header.uncompressedSize;
  checkSize(size);
  checkSize(header.tables.reduce((total, table) => total + table.origLength, 0));
  const platform = platformBrotli();
  if (platform) return decompress(bytes, platform, size);
  const library = await import('brotli/decompress');
  return library.decompress(bytes, size);
}
