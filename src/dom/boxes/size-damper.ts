export interface UpdateCounter {
  /** Goes up by one at the end of each update. */
  readonly updateCount: number;
}

/** How often a size may change direction on its way to a stable value. */
const MAX_TURNS = 3;

/**
 * Steadies a size that keeps going up and down within one update. Content that keeps a ratio does
 * that in a scroller: the scrollbar narrows it, so it fits, so the scrollbar goes. A browser keeps the
 * scrollbar, and holding on to the larger size has the same effect.
 */
export class SizeDamper {
  #update = -1;
  #last = 0;
  #direction = 0;
  #turns = 0;

  constructor(private readonly updates: UpdateCounter) {}

  damp(size: number): number {
    const { updateCount } = this.updates;
    if (this.#update !== updateCount) {
      this.#update = updateCount;
      this.#direction = this.#turns = 0;
    } else if (size !== this.#last) {
      const direction = Math.sign(size - this.#last);
      if (direction < 0 && this.#turns >= MAX_TURNS) return this.#last;
      if (direction !== this.#direction) this.#turns++;
      this.#direction = direction;
    }
    return (this.#last = size);
  }
}
