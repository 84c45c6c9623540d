import type { Flow, PlacedLine } from '../breaking/flow.js';
import { piecesOf } from '../queries/pieces.js';
import type { ShapedText } from '../shaping/shaped-text.js';
import { inkOf, type TextInk } from './ink.js';

/** How far the ink of a line leaves the line's box. One is reused for all lines of a text. */
export class InkOverhang {
  /** Past the two ends of the line. */
  left = 0;
  right = 0;
  /** From its baseline, and at least as far as its box. */
  above = 0;
  below = 0;
  readonly #flow: Flow;
  readonly #ink: TextInk;

  constructor(shaped: ShapedText, scale: number) {
    this.#flow = { shaped, scale } as Flow;
    this.#ink = inkOf(shaped);
  }

  /** Takes the measures of a line that is not yet aligned. */
  measure(line: PlacedLine): void {
    const { start, contentEnd: end, suffix } = line.content;
    this.left = this.right = 0;
    this.above = line.baseline - line.y;
    this.below = line.height - this.above;
    if (!suffix && this.#ink.runsOneWay(start, end)) {
      return this.#extend(this.#ink, start, end, this.#flow.shaped.levels?.[start] ?? 0, 0, 0);
    }
    for (const { shaped, start, end, level, x, width } of piecesOf(this.#flow, line)) {
      this.#extend(inkOf(shaped), start, end, level, x, line.width - x - width);
    }
  }

  /** Takes in a range that runs one way, at some distances from the ends of the line. */
  #extend(
    ink: TextInk,
    start: number,
    end: number,
    level: number,
    toLeft: number,
    toRight: number,
  ): void {
    const { scale } = this.#flow;
    const pastStart = ink.leading[start]! * scale;
    const pastEnd = ink.trailing[end]! * scale;
    const isRightToLeft = level % 2 === 1;
    this.left = Math.max(this.left, (isRightToLeft ? pastEnd : pastStart) - toLeft);
    this.right = Math.max(this.right, (isRightToLeft ? pastStart : pastEnd) - toRight);
    if (ink.above.most * scale > this.above) {
      this.above = Math.max(this.above, ink.above.mostIn(start, end) * scale);
    }
    if (ink.below.most * scale > this.below) {
      this.below = Math.max(this.below, ink.below.mostIn(start, end) * scale);
    }
  }
}
