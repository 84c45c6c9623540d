// Packs a WOFF's tables again with Zopfli. Any browser inflates them, and they are 5% smaller.
import { inflateSync } from 'node:zlib';
import { zlibAsync } from '@gfx/zopfli';

const HEADER_SIZE = 44;
const ENTRY_SIZE = 20;
/** Where the header and an entry of the directory have these. */
const [FILE_LENGTH, TABLE_COUNT] = [8, 12];
const [OFFSET, PACKED_LENGTH, LENGTH] = [4, 8, 12];

/** The file must have no metadata and no private data. */
export async function smallWoff(bytes) {
  const woff = Buffer.from(bytes);
  const count = woff.readUInt16BE(TABLE_COUNT);
  const head = Buffer.from(woff.subarray(0, HEADER_SIZE + count * ENTRY_SIZE));
  const parts = [head];
  let end = head.length;
  for (let entry = HEADER_SIZE; entry < head.length; entry += ENTRY_SIZE) {
    const read = (field) => woff.readUInt32BE(entry + field);
    let table = woff.subarray(read(OFFSET), read(OFFSET) + read(PACKED_LENGTH));
    if (table.length < read(LENGTH)) {
      const packed = await zlibAsync(inflateSync(table), { numiterations: 15 });
      if (packed.length < table.length) table = packed;
    }
    head.writeUInt32BE(end, entry + OFFSET);
    head.writeUInt32BE(table.length, entry + PACKED_LENGTH);
    const padding = Buffer.alloc(-table.length & 3);
    parts.push(table, padding);
    end += table.length + padding.length;
  }
  head.writeUInt32BE(end, FILE_LENGTH);
  return Buffer.concat(parts);
}
