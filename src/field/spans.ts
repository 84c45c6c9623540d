/** A stretch of one axis, in texels. */
export interface Span {
  readonly start: number;
  readonly size: number;
}

/** Hands out the free stretches of one axis: a page's height, or a shelf's width. */
export class FreeSpans {
  readonly #gaps: { start: number; size: number }[] = [];

  constructor(length: number, taken: readonly Span[] = []) {
    let start = 0;
    for (const span of taken.toSorted((a, b) => a.start - b.start)) {
      if (span.start > start) this.#gaps.push({ start, size: span.start - start });
      start = span.start + span.size;
    }
    this.#gaps.push({ start, size: length - start });
  }

  /** The start of the first free stretch that is long enough, which is then no longer free. */
  take(size: number): number | undefined {
    const gap = this.#gaps.find((each) => each.size >= size);
    if (!gap) return undefined;
    gap.start += size;
    gap.size -= size;
    return gap.start - size;
  }
}
