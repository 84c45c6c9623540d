import { TOLERANCE } from './breaking/line-breaker.js';
import type { TextLayout } from './text-layout.js';

export interface FontSizeRange {
  minFontSize: number;
  maxFontSize: number;
}

/** Sizes are tried in steps of this many pixels, so that a resize reuses glyphs already drawn. */
const STEP = 0.25;

/**
 * Chooses a font size for a box, without shaping again. It works in two phases with a cache each.
 * `preferred` depends on the width alone and `fitted` never changes it, so a parent that takes its
 * height from the text cannot shrink the text in a loop.
 */
export class TextFitter {
  readonly #layout: TextLayout;
  readonly #min: number;
  readonly #max: number;
  #preferred: { width: number | undefined; layout: TextLayout } | undefined;
  #fitted: { preferred: TextLayout; height: number; layout: TextLayout } | undefined;

  constructor(layout: TextLayout, { minFontSize, maxFontSize }: FontSizeRange) {
    if (!(minFontSize > 0 && maxFontSize >= minFontSize && maxFontSize < Infinity)) {
      throw new RangeError(
        `Font sizes from ${minFontSize} to ${maxFontSize} are not a range: ` +
          'the minimum must be above 0, and the maximum finite and no smaller.',
      );
    }
    this.#layout = layout;
    this.#min = minFontSize;
    this.#max = maxFontSize;
  }

  /** The width of the longest word at the smallest size. */
  get minContentWidth(): number {
    return (this.#layout.minContentWidth * this.#min) / this.#layout.fontSize || 0;
  }

  /** The width of the unwrapped text at the largest size. */
  get maxContentWidth(): number {
    return (this.#layout.maxContentWidth * this.#max) / this.#layout.fontSize || 0;
  }

  /** The largest size at which no word is broken or overflows, and `maxLines` cuts nothing. */
  preferred(width?: number): TextLayout {
    if (!this.#preferred || this.#preferred.width !== width) {
      const room = (width ?? Infinity) + TOLERANCE;
      const fits = (layout: TextLayout) => layout.minContentWidth <= room && !layout.truncated;
      this.#preferred = { width, layout: this.#largest(this.#max, { width }, fits) };
    }
    return this.#preferred.layout;
  }

  /** The preferred size, or the largest below it at which the text is no taller than `height`. */
  fitted(width: number | undefined, height: number): TextLayout {
    const preferred = this.preferred(width);
    if (this.#fitted?.preferred !== preferred || this.#fitted.height !== height) {
      const fits = (layout: TextLayout) => layout.height <= height + TOLERANCE;
      const layout = this.#largest(preferred.fontSize, { width, height }, fits);
      this.#fitted = { preferred, height, layout };
    }
    return this.#fitted.layout;
  }

  /** Bisects for the largest size up to `max` that fits. Gives the minimum if none does. */
  #largest(
    max: number,
    box: { width: number | undefined; height?: number },
    fits: (layout: TextLayout) => boolean,
  ): TextLayout {
    const shapedFontSize = this.#layout.shaped.style.fontSize;
    const at = (size: number) =>
      this.#layout.reflow({
        height: undefined,
        ...box,
        fontScale: size / (shapedFontSize || size),
      });
    const largest = at(max);
    if (fits(largest)) return largest;
    let best: TextLayout | undefined;
    for (let low = 0, high = Math.ceil((max - this.#min) / STEP); high - low > 1;) {
      const middle = Math.floor((low + high) / 2);
      const layout = at(this.#min + middle * STEP);
      if (fits(layout)) [low, best] = [middle, layout];
      else high = middle;
    }
    return best ?? at(this.#min);
  }
}
