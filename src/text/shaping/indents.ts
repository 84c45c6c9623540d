import { firstIndex } from '../../common/first-index.js';
import { flatten, type Layer } from '../../text-style/cascade.js';
import type { TextSpan } from '../../text-style/options.js';
import { SOFT_BREAK } from '../analysis/marks.js';

/** The room that spans leave at the start of lines. */
export class Indents {
  readonly #stretches: readonly Layer<number>[];
  /** The end of each marker that hangs in an indent, by its start. */
  readonly #markerEnds = new Map<number, number>();

  /** Undefined if no span has an indent. */
  static of(marks: Uint8Array, spans: readonly TextSpan[] = []): Indents | undefined {
    return spans.some(({ indent }) => indent) ? new Indents(marks, spans) : undefined;
  }

  private constructor(marks: Uint8Array, spans: readonly TextSpan[]) {
    const length = marks.length - 1;
    const layers = spans.flatMap(({ start, end, indent }) =>
      indent === undefined ? [] : { start, end, value: indent },
    );
    this.#stretches = flatten(layers, length, (_under, over) => over);
    for (const { start, end, hanging } of spans) {
      if (!hanging || start < 0) continue;
      const markerEnd = Math.min(start + hanging, end, length);
      this.#markerEnds.set(start, Math.max(markerEnd, start));
      // A marker stays with the first word.
      for (let at = start + 1; at <= markerEnd; at++) marks[at]! &= ~SOFT_BREAK;
    }
  }

  /** Where the marker of a line ends: at its start, if it has none. */
  markerEnd(lineStart: number): number {
    return this.#markerEnds.get(lineStart) ?? lineStart;
  }

  /** The room before a line's first character. A marker too wide to hang pushes the text along. */
  before(lineStart: number, pen: readonly number[]): number {
    const stretches = this.#stretches;
    const index = firstIndex(stretches.length - 1, (i) => stretches[i]!.end > lineStart);
    const marker = pen[this.markerEnd(lineStart)]! - pen[lineStart]!;
    return Math.max((stretches[index]!.value ?? 0) - marker, 0);
  }
}
