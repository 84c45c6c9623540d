import type { SpanStyle } from './options.js';

/** A value over a range of a text. */
export interface Layer<Value> {
  readonly start: number;
  readonly end: number;
  readonly value: Value | undefined;
}

/** Lays one value over another. It must be associative. */
export type Merge<Value> = (under: Value, over: Value) => Value;

/**
 * Merges the layers that cover each offset of a walk through a text, later ones on top. They are
 * the leaves of a tree of partial merges, so each edge takes logarithmic time however many overlap.
 */
export class Cascade<Value> {
  readonly #layers: readonly Layer<Value>[];
  readonly #merge: Merge<Value>;
  readonly #tree: (Value | undefined)[];
  /** The indices of the layers that have yet to start, and to end: the next one last. */
  readonly #starting: number[];
  readonly #ending: number[];

  constructor(layers: readonly Layer<Value>[], merge: Merge<Value>) {
    this.#layers = layers;
    this.#merge = merge;
    this.#tree = new Array<undefined>(2 << (32 - Math.clz32(layers.length))).fill(undefined);
    const indices = [...layers.keys()].filter((i) => layers[i]!.start < layers[i]!.end);
    this.#starting = indices.toSorted((a, b) => layers[b]!.start - layers[a]!.start);
    this.#ending = indices.sort((a, b) => layers[b]!.end - layers[a]!.end);
  }

  /** The merged value at an offset. Offsets must not go down. */
  at(offset: number): Value | undefined {
    const layers = this.#layers;
    while (this.#ending.length && layers[this.#ending.at(-1)!]!.end <= offset) {
      this.set(this.#ending.pop()!, undefined);
    }
    while (this.#starting.length && layers[this.#starting.at(-1)!]!.start <= offset) {
      const index = this.#starting.pop()!;
      if (layers[index]!.end > offset) this.set(index, layers[index]!.value);
    }
    return this.#tree[1];
  }

  /** The first offset after the current one at which a layer starts or ends. */
  get nextEdge(): number {
    const start = this.#layers[this.#starting.at(-1) ?? this.#layers.length]?.start;
    const end = this.#layers[this.#ending.at(-1) ?? this.#layers.length]?.end;
    return Math.min(start ?? Infinity, end ?? Infinity);
  }

  /** Gives another value to a layer that covers the current offset. */
  set(index: number, value: Value | undefined): void {
    const tree = this.#tree;
    let node = tree.length / 2 + index;
    if (tree[node] === value) return;
    for (tree[node] = value; (node >>= 1);) {
      const under = tree[2 * node];
      const over = tree[2 * node + 1];
      tree[node] =
        under === undefined ? over : over === undefined ? under : this.#merge(under, over);
    }
  }
}

/** Cuts a text at every edge of its layers, into stretches that each have one merged value. */
export function flatten<Value>(
  layers: readonly Layer<Value>[],
  length: number,
  merge: Merge<Value>,
): Layer<Value>[] {
  const cascade = new Cascade(layers, merge);
  const stretches: Layer<Value>[] = [];
  let end = 0;
  do {
    const start = end;
    const value = cascade.at(start);
    end = Math.min(cascade.nextEdge, length);
    stretches.push({ start, end, value });
  } while (end < length);
  return stretches;
}

/** What a style leaves out shows through it, and so do the axes and features it does not name. */
export function overlayStyle<Under extends SpanStyle>(under: Under, over: SpanStyle): Under {
  const merged = { ...under } as Record<string, unknown>;
  for (const key in over) {
    const value = over[key as keyof SpanStyle];
    if (value === undefined) continue;
    const isByTag = key === 'fontVariations' || key === 'fontFeatures';
    merged[key] = isByTag && !over.fontTraits ? { ...under[key], ...over[key] } : value;
  }
  return merged as Under;
}
