import { firstIndex } from '../common/first-index.js';

/** A text made from stretches of a source, in order, with the way between their offsets. */
export class RewrittenText {
  text = '';
  /** For each stretch: its start in the text, and its range in the source. */
  readonly #starts: number[] = [];
  readonly #sourceStarts: number[] = [];
  readonly #sourceEnds: number[] = [];

  constructor(readonly source: string) {}

  /** Adds a stretch of the source, or other text that stands for it. */
  add(from: number, to: number, text = this.source.slice(from, to)): void {
    if (!text) return;
    this.#starts.push(this.text.length);
    this.#sourceStarts.push(from);
    this.#sourceEnds.push(to);
    this.text += text;
  }

  /** Where the character after an offset starts in the source, or where the one before it ends. */
  toSource(offset: number, side: 'before' | 'after'): number {
    const character =
      side === 'after' ? Math.max(offset, 0) : Math.min(offset, this.text.length) - 1;
    if (character < 0) return 0;
    if (!(character < this.text.length)) return this.source.length;
    const index = firstIndex(this.#starts.length, (i) => this.#starts[i]! > character) - 1;
    const within = character - this.#starts[index]! + (side === 'after' ? 0 : 1);
    if (this.#isOneToOne(index)) return this.#sourceStarts[index]! + within;
    return side === 'after' ? this.#sourceStarts[index]! : this.#sourceEnds[index]!;
  }

  /** An offset inside what was left out gives that of the next character kept. */
  fromSource(offset: number): number {
    const index = firstIndex(this.#starts.length, (i) => this.#sourceEnds[i]! > offset);
    if (index === this.#starts.length) return this.text.length;
    const within = this.#isOneToOne(index) ? Math.max(offset - this.#sourceStarts[index]!, 0) : 0;
    return this.#starts[index]! + within;
  }

  #isOneToOne(index: number): boolean {
    const length = (this.#starts[index + 1] ?? this.text.length) - this.#starts[index]!;
    return length === this.#sourceEnds[index]! - this.#sourceStarts[index]!;
  }
}
