// V8 gives each fractional field of an object an allocation of its own. For a box that would double
// the memory and triple the work of the garbage collector, so its numbers live in a typed array.

/** Few enough that one survivor does not hold much of a dead tree's memory. */
const RECORDS_PER_CHUNK = 32;
const RECORD_LENGTH = 17;

let chunk = new Float64Array(0);
let used = 0;

/** Up to 17 numbers, all NaN at first. `pack` names them. */
export class Packed {
  readonly numbers: Float64Array;
  readonly offset: number;

  constructor() {
    if (used === chunk.length) {
      chunk = new Float64Array(RECORDS_PER_CHUNK * RECORD_LENGTH).fill(NaN);
      used = 0;
    }
    this.numbers = chunk;
    this.offset = used;
    used += RECORD_LENGTH;
  }
}

/** Makes fields that were declared with `declare` read and write the packed numbers. */
export function pack<Type extends Packed>(prototype: Type, names: (keyof Type)[]): void {
  names.forEach((name, index) => {
    Object.defineProperty(prototype, name, {
      get(this: Packed) {
        return this.numbers[this.offset + index];
      },
      set(this: Packed, value: number) {
        this.numbers[this.offset + index] = value;
      },
    });
  });
}
