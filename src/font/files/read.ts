/** The little of Node that we use. Asking `process` for it keeps bundlers from seeing an import. */
interface NodeProcess {
  getBuiltinModule?(name: 'fs/promises'): { readFile(path: string | URL): Promise<Uint8Array> };
}

const files = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.('fs/promises');

/** Fetches a URL. In Node, paths and `file:` URLs are read from disk. */
export async function readBytes(url: string | URL, limit = Infinity): Promise<Uint8Array> {
  const address = String(url);
  if (files && address.startsWith('file:')) return files.readFile(new URL(address));
  if (files && !('location' in globalThis) && !/^[a-z][a-z\d+.-]+:/i.test(address)) {
    return files.readFile(address);
  }
  const response = await fetch(address);
  if (!response.ok) {
    throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  }
  return response.body ? readStream(response.body, limit) : new Uint8Array();
}

/** Collects a stream, and stops as soon as it passes `limit` bytes. */
export async function readStream(
  stream: ReadableStream<Uint8Array>,
  limit: number,
): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    length += next.value.length;
    if (length > limit) {
      await reader.cancel();
      throw new RangeError(`the data runs past its limit of ${limit} bytes`);
    }
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Runs bytes through one of the platform's decompressors. */
export function decompress(
  bytes: Uint8Array,
  decompressor: DecompressionStream,
  limit: number,
): Promise<Uint8Array> {
  return readStream(new Blob([bytes.slice()]).stream().pipeThrough(decompressor), limit);
}
