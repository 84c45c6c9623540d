// Sorts as three sorts transparent objects: by `renderOrder`, then from far to near, then as they came.
// Ten thousand labels are sorted in every frame, so it is a radix sort, in arrays that are kept.

const BITS = 11;
const MASK = (1 << BITS) - 1;

const float = new Float32Array(1);
const bits = new Int32Array(float.buffer);
const starts = new Uint32Array(1 << BITS);

/** A whole number that goes up with a float, when it is read with no sign. */
function keyOf(value: number): number {
  float[0] = value + 0;
  return (bits[0]! ^ ((bits[0]! >> 31) | (1 << 31))) >>> 0;
}

export class DepthOrder {
  length = 0;
  #depths = new Uint32Array(64);
  #renderOrders = new Uint32Array(64);
  #indices = new Uint32Array(0);
  #spare = new Uint32Array(0);

  /** `z` is in the camera's space, where further is less. */
  add(z: number, renderOrder: number): void {
    if (this.length === this.#depths.length) {
      this.#depths = doubled(this.#depths);
      this.#renderOrders = doubled(this.#renderOrders);
    }
    this.#depths[this.length] = keyOf(z);
    this.#renderOrders[this.length++] = keyOf(renderOrder);
  }

  /** The first `length` numbers say which to draw in turn. They are good until the next call. */
  sort(): Uint32Array {
    if (this.#indices.length < this.length) {
      this.#indices = new Uint32Array(this.#depths.length);
      this.#spare = new Uint32Array(this.#depths.length);
    }
    for (let index = 0; index < this.length; index++) this.#indices[index] = index;
    for (const keys of [this.#depths, this.#renderOrders]) {
      if (this.#isSortedBy(keys)) continue;
      for (let shift = 0; shift < 32; shift += BITS) this.#sortByDigit(keys, shift);
    }
    return this.#indices;
  }

  #isSortedBy(keys: Uint32Array): boolean {
    const indices = this.#indices;
    for (let at = 1; at < this.length; at++)
      if (keys[indices[at]!]! < keys[indices[at - 1]!]!) return false;
    return true;
  }

  #sortByDigit(keys: Uint32Array, shift: number): void {
    const [from, to, { length }] = [this.#indices, this.#spare, this];
    starts.fill(0);
    for (let index = 0; index < length; index++) starts[(keys[index]! >>> shift) & MASK]!++;
    for (let digit = 0, sum = 0; digit <= MASK; digit++) {
      const count = starts[digit]!;
      starts[digit] = sum;
      sum += count;
    }
    for (let at = 0; at < length; at++)
      to[starts[(keys[from[at]!]! >>> shift) & MASK]!++] = from[at]!;
    [this.#indices, this.#spare] = [to, from];
  }
}

function doubled(array: Uint32Array): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(2 * array.length);
  larger.set(array);
  return larger;
}
