// DEFLATE, RFC 1951. The platform's `DecompressionStream` is asynchronous, and drawing cannot wait. The
// libraries for it build tables as they load, which bundlers would keep even for those who draw nothing.

/** A canonical Huffman code: how many codes have each length, and the symbols in the order of their codes. */
interface Code {
  readonly counts: Uint16Array;
  readonly symbols: readonly number[];
}

const LONGEST_CODE = 15;
const END_OF_BLOCK = 256;
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

class BitReader {
  #position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  bits(count: number): number {
    let value = 0;
    for (let bit = 0; bit < count; bit++, this.#position++) {
      const byte = this.bytes[this.#position >> 3];
      if (byte === undefined) throw new RangeError('its compressed data is cut short');
      value |= ((byte >> (this.#position & 7)) & 1) << bit;
    }
    return value;
  }

  skipToByte(): void {
    this.bits(-this.#position & 7);
  }

  symbol({ counts, symbols }: Code): number {
    for (let length = 1, rank = 0, first = 0; length <= LONGEST_CODE; length++) {
      rank = 2 * rank + this.bits(1);
      if (rank < counts[length]!) return symbols[first + rank]!;
      rank -= counts[length]!;
      first += counts[length]!;
    }
    throw new RangeError('its compressed data is damaged');
  }
}

function codeOf(lengths: readonly number[]): Code {
  const counts = new Uint16Array(LONGEST_CODE + 1);
  for (const length of lengths) counts[length]!++;
  const used = [...lengths.keys()].filter((symbol) => lengths[symbol]! > 0);
  return { counts, symbols: used.sort((a, b) => lengths[a]! - lengths[b]!) };
}

/** §3.2.6. */
function fixedCodes(): [literals: Code, distances: Code] {
  const lengthOf = (symbol: number) => (symbol < 144 || symbol > 279 ? 8 : symbol < 256 ? 9 : 7);
  const literals = Array.from({ length: 288 }, (_, symbol) => lengthOf(symbol));
  return [codeOf(literals), codeOf(new Array<number>(30).fill(5))];
}

/** §3.2.7. */
function readCodes(input: BitReader): [literals: Code, distances: Code] {
  const [literals, distances, given] = [input.bits(5) + 257, input.bits(5) + 1, input.bits(4) + 4];
  const ownLengths = LENGTH_ORDER.map(() => 0);
  for (const symbol of LENGTH_ORDER.slice(0, given)) ownLengths[symbol] = input.bits(3);
  const code = codeOf(ownLengths);
  const lengths: number[] = [];
  const repeat = (length: number, times: number) => {
    while (times-- > 0) lengths.push(length);
  };
  while (lengths.length < literals + distances) {
    const symbol = input.symbol(code);
    if (symbol < 16) lengths.push(symbol);
    else if (symbol === 16) repeat(lengths.at(-1) ?? 0, 3 + input.bits(2));
    else repeat(0, symbol === 17 ? 3 + input.bits(3) : 11 + input.bits(7));
  }
  return [codeOf(lengths.slice(0, literals)), codeOf(lengths.slice(literals))];
}

/** §3.2.5: after each `step` codes, a code takes one more extra bit. */
function readAmount(input: BitReader, code: number, step: number): number {
  const extra = Math.floor(code / step) - 1;
  return extra < 1 ? code : ((step + (code % step)) << extra) + input.bits(extra);
}

/** The first `size` bytes of what was compressed. It throws a `RangeError` if there are fewer. */
export function inflate(bytes: Uint8Array, size: number): Uint8Array {
  const input = new BitReader(bytes);
  const output = new Uint8Array(size);
  let at = 0;
  while (at < size) {
    const type = input.bits(3) >> 1;
    if (type === 0) {
      input.skipToByte();
      const [length] = [input.bits(16), input.bits(16)];
      for (let left = length; left > 0; left--) output[at++] = input.bits(8);
      continue;
    }
    const [literals, distances] = type === 1 ? fixedCodes() : readCodes(input);
    for (let symbol; at < size && (symbol = input.symbol(literals)) !== END_OF_BLOCK;) {
      if (symbol < END_OF_BLOCK) {
        output[at++] = symbol;
        continue;
      }
      const length = symbol === 285 ? 258 : 3 + readAmount(input, symbol - 257, 4);
      const distance = 1 + readAmount(input, input.symbol(distances), 2);
      if (distance > at) throw new RangeError('its compressed data is damaged');
      for (const end = at + length; at < end; at++) output[at] = output[at - distance]!;
    }
  }
  return output;
}
