import { BoundedCache } from '../font/bounded-cache.js';
import { detached } from './characters.js';

/** Some platforms take quadratic time over a long string, so they are given a window of it. */
const WINDOW = 512;
/** Boundaries this near the end of a window may depend on what follows it. */
const MARGIN = 64;
const MAX_CACHED_LENGTH = 64;

/** An `Intl.Segmenter` behind a cache, since each call to one costs microseconds. */
export class Segments {
  readonly #create: () => Intl.Segmenter;
  readonly #cache = new BoundedCache<string, readonly number[]>(8192);
  #segmenter: Intl.Segmenter | undefined;

  constructor(create: () => Intl.Segmenter) {
    this.#create = create;
  }

  /** The boundaries inside `text`, leaving out its start and end. */
  boundariesIn(text: string): readonly number[] {
    if (text.length > MAX_CACHED_LENGTH) return this.#find(text);
    return this.#cache.get(text) ?? this.#cache.set(detached(text), this.#find(text));
  }

  #find(text: string): number[] {
    const segmenter = (this.#segmenter ??= this.#create());
    const boundaries: number[] = [];
    for (let start = 0, size = WINDOW; ;) {
      const isLast = start + size >= text.length;
      for (const { index } of segmenter.segment(text.slice(start, start + size))) {
        if (!isLast && index > size - MARGIN) break;
        if (index > 0) boundaries.push(start + index);
      }
      if (isLast) return boundaries;
      const reached = boundaries.at(-1) ?? 0;
      size = reached > start ? WINDOW : size * 2;
      start = reached;
    }
  }
}
