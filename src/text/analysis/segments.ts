import { BoundedCache } from '../../common/bounded-cache.js';
import { detached } from './characters.js';

/** Some platforms take quadratic time over a long string, so they are given a window of it. */
const WINDOW = 512;
/** Boundaries this near the end of a window may depend on what follows it. */
const MARGIN = 64;
/** Longer text seldom comes again. */
const MAX_CACHED_LENGTH = 16;

/** Gives the offsets at which segments start. */
type Splitter = (text: string) => number[];

export function splitterOf(segmenter: Intl.Segmenter): Splitter {
  return (text) => Array.from(segmenter.segment(text), ({ index }) => index);
}

interface BreakIterator {
  adoptText(text: string): void;
  next(): number;
}

/** V8's older interface to the same dictionary makes no object a word, and is several times as fast. */
export function wordSplitter(): Splitter {
  const { v8BreakIterator: Iterator } = Intl as {
    v8BreakIterator?: new (locale: string, options: { type: 'word' }) => BreakIterator;
  };
  if (!Iterator) return splitterOf(new Intl.Segmenter('th', { granularity: 'word' }));
  const iterator = new Iterator('th', { type: 'word' });
  return (text) => {
    const starts = [];
    iterator.adoptText(text);
    for (let at = 0; at >= 0 && at < text.length; at = iterator.next()) starts.push(at);
    return starts;
  };
}

/** A segmenter behind a cache, since each call to one costs microseconds. */
export class Segments {
  readonly #create: () => Splitter;
  readonly #cache = new BoundedCache<string, readonly number[]>(8192);
  #splitter: Splitter | undefined;

  constructor(create: () => Splitter) {
    this.#create = create;
  }

  /** The boundaries inside `text`, leaving out its start and end. */
  boundariesIn(text: string): readonly number[] {
    if (text.length > MAX_CACHED_LENGTH) return this.#find(text);
    return this.#cache.get(text) ?? this.#cache.set(detached(text), this.#find(text));
  }

  #find(text: string): number[] {
    const split = (this.#splitter ??= this.#create());
    const boundaries: number[] = [];
    for (let start = 0, size = WINDOW; ;) {
      const isLast = start + size >= text.length;
      for (const index of split(text.slice(start, start + size))) {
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
