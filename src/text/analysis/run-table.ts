import { firstIndex } from '../../common/first-index.js';

const BMP = 0x10000;

/**
 * A number for each code point, stored as runs. The build puts one in the place of linebreak's trie,
 * which with its decompressor is three times the download.
 */
export class RunTable {
  readonly #ends: number[] = [];
  readonly #common = new Uint16Array(BMP);

  constructor(
    private readonly values: readonly number[],
    lengths: readonly number[],
  ) {
    let start = 0;
    lengths.forEach((length, run) => {
      this.#common.fill(values[run]!, start, (start += length));
      this.#ends.push(start);
    });
  }

  get(codePoint: number): number {
    if (codePoint < BMP) return this.#common[codePoint]!;
    return this.values[firstIndex(this.#ends.length - 1, (run) => this.#ends[run]! > codePoint)]!;
  }
}
