import { firstIndex } from '../../common/first-index.js';
import { flatten, type Layer } from '../../text-style/cascade.js';
import type { Wrapping } from '../../text-style/css-terms.js';
import type { ParagraphOptions } from '../../text-style/options.js';
import { HYPHEN, SOFT_BREAK } from './marks.js';

function wrappingOf(options: ParagraphOptions): Wrapping {
  const { whiteSpace, wordBreak, hyphens, tabSize } = options;
  return { wraps: whiteSpace !== 'nowrap' && whiteSpace !== 'pre', wordBreak, hyphens, tabSize };
}

/** How each stretch of a text wraps. Nearly every text has one stretch. */
export class Wrappings {
  readonly stretches: readonly (Layer<Wrapping> & { value: Wrapping })[];
  readonly base: Wrapping;
  /** Whether any of it does. */
  readonly wraps: boolean;
  /** Outer ones first. */
  readonly #layers: Layer<Wrapping>[] = [];

  constructor(options: ParagraphOptions, length: number) {
    const base = (this.base = options.wrapping ?? wrappingOf(options));
    const layers = this.#layers;
    for (const { start, end, wrapping } of options.spans ?? [])
      if (wrapping && start < end) layers.push({ start, end, value: wrapping });
    this.stretches = layers.length
      ? flatten(layers, length, (_, over) => over).map((at) => ({ ...at, value: at.value ?? base }))
      : [{ start: 0, end: length, value: base }];
    this.wraps = base.wraps || layers.some(({ value }) => value!.wraps);
  }

  at(offset: number): Wrapping {
    const { stretches } = this;
    const last = stretches.length - 1;
    return stretches[last && firstIndex(last, (i) => stretches[i]!.end > offset)]!.value;
  }

  /** Whether a space takes room at the end of a line that has wrapped, as a letter would. */
  keepsSpaceAt(offset: number): boolean {
    const { spaces, wraps } = this.at(offset);
    return this.wraps && (wraps ? spaces === 'break-spaces' : spaces === 'preserve');
  }

  /**
   * Where only a part wraps, a break stays if the text on either side, or the box around both, does.
   * In Chromium none follows a space that does not wrap.
   */
  removeForbidden(text: string, marks: Uint8Array): void {
    if (!this.wraps || this.#layers.length === 0) return;
    const allowed = new Uint8Array(marks.length).fill(+this.base.wraps);
    for (const { start, end, value } of this.#layers) {
      if (!value!.wraps && text.startsWith('  ', start - 1)) marks[start]! |= SOFT_BREAK;
      if (value!.wraps) allowed.fill(1, start + allowed[start + 1]!, end + 1);
      else allowed.fill(0, start + 1, end + +(text[end - 1] === ' '));
    }
    for (let at = 1; at < marks.length - 1; at++)
      if (!allowed[at]) marks[at]! &= ~(SOFT_BREAK | HYPHEN);
  }
}
