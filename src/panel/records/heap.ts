const ROW_BITS = 11;
/** The texels in a row of the texture. */
export const ROW = 1 << ROW_BITS;
/** Uploading this many texels that have not changed costs less than another call. */
const MAX_GAP = 256;

/** Declares a heap's sampler, and a function that reads a texel of it. */
export const heapGlsl = (sampler: string, reader: string): string => /* glsl */ `
uniform highp sampler2D ${sampler};

vec4 ${reader}(int address) {
  return texelFetch(${sampler}, ivec2(address & ${ROW - 1}, address >> ${ROW_BITS}), 0);
}
`;

export const HEAP_GLSL = heapGlsl('panelHeap', 'panelTexel');

/** Texels that lie side by side. */
export interface Stretch {
  readonly start: number;
  readonly count: number;
}

const NO_CHANGES: Stretch[] = [];

/** A growing list of vec4s, in which a block's content is put together. */
export class Texels {
  data = new Float32Array(1024);
  length = 0;

  clear(): this {
    this.length = 0;
    return this;
  }

  /** Adds texels to be filled in, and gives the index of their first float. */
  extend(count: number): number {
    const at = this.length * 4;
    this.length += count;
    if (this.length * 4 > this.data.length) {
      const larger = new Float32Array(this.length * 8);
      larger.set(this.data);
      this.data = larger;
    }
    return at;
  }

  push(x: number, y = 0, z = 0, w = 0): void {
    const at = this.extend(1);
    const { data } = this;
    data[at] = x;
    data[at + 1] = y;
    data[at + 2] = z;
    data[at + 3] = w;
  }

  add(...vectors: (readonly number[])[]): void {
    for (const vector of vectors) this.push(vector[0]!, vector[1], vector[2], vector[3]);
  }
}

/**
 * All that a panel's shaders read, for one float texture. Instances point into it, so one text can
 * be rewritten, or one box moved, with no other touched. Address 0 stands for nothing.
 */
export class Heap {
  /** Four floats to a texel, in whole rows. It is another array once it has grown. */
  data = new Float32Array(ROW * 4);
  #end = 1;
  #hasGrown = false;
  /** The free addresses, by capacity. */
  readonly #free = new Map<number, number[]>();
  /** Pairs of start and end: what has been written since the last upload. */
  #written: number[] | 'all' = 'all';

  allocate(capacity: number): number {
    const reused = this.#free.get(capacity)?.pop();
    if (reused) return reused;
    this.#end += capacity;
    if (this.#end * 4 > this.data.length) this.#grow();
    return this.#end - capacity;
  }

  free(address: number, capacity: number): void {
    if (!this.#free.get(capacity)?.push(address)) this.#free.set(capacity, [address]);
  }

  /** Only what differs from the present content is uploaded. */
  write(address: number, { data: source, length }: Texels): void {
    const { data } = this;
    let first = -1;
    let last = -1;
    for (let from = 0, to = address * 4; from < length * 4; from++, to++) {
      if (data[to] === source[from]) continue;
      data[to] = source[from]!;
      if (first < 0) first = to;
      last = to;
    }
    if (first < 0 || this.#written === 'all') return;
    // Past some number, many small uploads cost more than one of everything.
    if (this.#written.push(first >> 2, (last >> 2) + 1) > 256 + this.#end / 64)
      this.#written = 'all';
  }

  /** It grows in large steps while it is filled. Once that is over, this gives back most of what is left. */
  trim(): void {
    if (this.#hasGrown) this.#resize(Math.min(this.#end * 1.125, this.data.length / 4));
    this.#hasGrown = false;
  }

  /** What has been written since the last call: everything, or stretches that each lie in one row. */
  takeChanges(): 'all' | Stretch[] {
    const written = this.#written;
    if (written !== 'all' && written.length === 0) return NO_CHANGES;
    this.#written = [];
    return written === 'all' ? written : stretchesOf(written);
  }

  #grow(): void {
    this.#resize(this.#end * 2);
    this.#hasGrown = true;
  }

  #resize(texels: number): void {
    const data = new Float32Array(Math.ceil(texels / ROW) * ROW * 4);
    data.set(this.data.subarray(0, data.length));
    this.data = data;
    this.#written = 'all';
  }
}

function stretchesOf(ranges: readonly number[]): Stretch[] {
  const stretches: Stretch[] = [];
  // Sorted apart, the nth start and the nth end still leave the same gaps.
  const starts = Int32Array.from(ranges.filter((_, index) => index % 2 === 0)).sort();
  const ends = Int32Array.from(ranges.filter((_, index) => index % 2 === 1)).sort();
  for (let index = 0; index < starts.length; index++) {
    let start = starts[index]!;
    while (index + 1 < starts.length && starts[index + 1]! - ends[index]! <= MAX_GAP) index++;
    while (start < ends[index]!) {
      const end = Math.min(ends[index]!, (start | (ROW - 1)) + 1);
      stretches.push({ start, count: end - start });
      start = end;
    }
  }
  return stretches;
}

/** A stretch of the heap. It moves when its content outgrows it, or leaves most of it empty. */
export class Block {
  address = 0;
  #capacity = 0;

  constructor(readonly heap: Heap) {}

  set(texels: Texels): void {
    const { length } = texels;
    if (length > this.#capacity || length * 4 < this.#capacity) {
      this.free();
      if (length === 0) return;
      // Four sizes to an octave, so that freed blocks are soon of use again.
      const step = 1 << Math.max(0, 29 - Math.clz32(length));
      this.#capacity = Math.ceil(length / step) * step;
      this.address = this.heap.allocate(this.#capacity);
    }
    this.heap.write(this.address, texels);
  }

  free(): void {
    if (this.#capacity > 0) this.heap.free(this.address, this.#capacity);
    this.address = this.#capacity = 0;
  }
}
