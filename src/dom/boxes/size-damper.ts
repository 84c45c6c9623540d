let update = 0;

/** Starts every seesaw afresh. */
export function restSeesaws(): void {
  update++;
}

/** Turns that honest convergence can take. */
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

  damp(size: number): number {
    if (this.#update !== update) {
      this.#update = update;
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
