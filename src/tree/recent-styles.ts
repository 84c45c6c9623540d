type Input = Readonly<Record<string, unknown>>;

const SLOT_BITS = 10;

function hashOf(value: unknown): number {
  if (typeof value === 'number') return (value * 97) | 0;
  if (typeof value !== 'string') return 0;
  return value.length + value.charCodeAt(0) * 31 + (value.charCodeAt(value.length >> 1) << 9) || 0;
}

/**
 * Finds the style that was made of an equal input, by hash and without allocating, since this runs
 * for every node. A collision only costs the sharing.
 */
export class RecentStyles<Style extends { readonly input: Input }> {
  readonly #slots: Style[];

  /** Properties that are `ignored`, null or undefined do not count, and `create` is not given them. */
  constructor(
    empty: Style,
    private readonly create: (input: Input) => Style,
    private readonly ignored?: ReadonlySet<string>,
  ) {
    this.#slots = new Array<Style>(2 ** SLOT_BITS).fill(empty);
  }

  get(input: Input): Style {
    let hash = 0;
    let count = 0;
    for (const name in input) {
      const value = input[name];
      if (value == null || this.ignored?.has(name)) continue;
      hash = Math.imul(hash ^ (hashOf(value) + (name.length << 20)), 0x9e3779b1) ^ (hash >>> 15);
      count++;
    }
    const slot = hash >>> (32 - SLOT_BITS);
    const known = this.#slots[slot]!;
    if (isPartOf(known.input, input, count)) return known;
    return (this.#slots[slot] = this.create(this.#copy(input)));
  }

  #copy(input: Input): Input {
    const copy: Record<string, unknown> = {};
    for (const name in input) {
      if (input[name] != null && !this.ignored?.has(name)) copy[name] = input[name];
    }
    return copy;
  }
}

/** Whether `part` is exactly `count` of the properties of `whole`. */
function isPartOf(part: Input, whole: Input, count: number): boolean {
  for (const name in part) {
    if (part[name] !== whole[name]) return false;
    count--;
  }
  return count === 0;
}
