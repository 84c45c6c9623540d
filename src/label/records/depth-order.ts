/** Items that a key has room for, beside the 32 bits of a depth. */
const MOST = 2 ** 21;

const float = new Float32Array(1);
const bits = new Int32Array(float.buffer);

/**
 * Sorts as three sorts transparent objects: by `renderOrder`, then from far to near, then as they came.
 * The depth and the index are packed in one number, which a typed array sorts several times as fast.
 */
export class DepthOrder<Item> {
  #keys = new Float64Array(64);
  readonly #items: Item[] = [];
  readonly #renderOrders: number[] = [];
  #isInOrder = true;
  #hasRenderOrders = false;

  /** `z` is in the camera's space, where further is less. */
  add(item: Item, z: number, renderOrder: number): void {
    const index = this.#items.push(item) - 1;
    if (index === this.#keys.length) {
      const keys = new Float64Array(2 * index);
      keys.set(this.#keys);
      this.#keys = keys;
    }
    float[0] = z + 0;
    // The bits of a negative float count up as it goes down.
    const depth = bits[0]! < 0 ? ~(bits[0]! & 0x7fffffff) : bits[0]!;
    const key = (this.#keys[index] = (depth + 2 ** 31) * MOST + index);
    this.#renderOrders.push(renderOrder);
    if (index > 0 && key < this.#keys[index - 1]!) this.#isInOrder = false;
    if (renderOrder !== this.#renderOrders[0]) this.#hasRenderOrders = true;
  }

  /** Gives the items in order, and starts again. */
  take(): Item[] {
    const items = this.#items.splice(0);
    const renderOrders = this.#renderOrders.splice(0);
    const [isInOrder, hasRenderOrders] = [this.#isInOrder, this.#hasRenderOrders];
    this.#isInOrder = true;
    this.#hasRenderOrders = false;
    if (isInOrder && !hasRenderOrders) return items;

    const keys = this.#keys.subarray(0, items.length).sort();
    const indices = items.map((_, at) => keys[at]! - Math.floor(keys[at]! / MOST) * MOST);
    if (hasRenderOrders) indices.sort((a, b) => renderOrders[a]! - renderOrders[b]!);
    return indices.map((index) => items[index]!);
  }
}
