// How far the ink of a line leaves the line's box.
import type { Flow, PlacedLine } from '../flow.js';
import { piecesOf } from '../pieces.js';
import type { ShapedText } from '../shaped-text.js';
import { inkOf, type TextInk } from './ink.js';

/** Past the two ends of a line, and from its baseline. */
export interface Reach {
  left: number;
  right: number;
  above: number;
  below: number;
}

/** A stretch of a line that runs one way. */
interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly level: number;
  readonly x: number;
  readonly width: number;
}

/** Measures lines of one text at one scale. */
export class ReachMeter {
  readonly #flow: Flow;
  readonly #ink: TextInk;

  constructor(shaped: ShapedText, scale: number) {
    this.#flow = { shaped, scale } as Flow;
    this.#ink = inkOf(shaped);
  }

  /** The reach of a line that is not yet aligned. It is at least that of the line's own box. */
  of(line: PlacedLine): Reach {
    const { content, width } = line;
    const { start, contentEnd: end } = content;
    const above = line.baseline - line.y;
    const reach = { left: 0, right: 0, above, below: line.height - above };
    if (!content.suffix && this.#ink.runsOneWay(start, end)) {
      const level = this.#flow.shaped.levels?.[start] ?? 0;
      this.#extend(reach, this.#ink, { start, end, level, x: 0, width }, width);
    } else {
      for (const piece of piecesOf(this.#flow, line)) {
        this.#extend(reach, inkOf(piece.shaped), piece, width);
      }
    }
    return reach;
  }

  #extend(reach: Reach, ink: TextInk, stretch: Stretch, lineWidth: number): void {
    const { start, end, level, x, width } = stretch;
    const { scale } = this.#flow;
    const pastStart = ink.pastStart(start, end) * scale;
    const pastEnd = ink.pastEnd(start, end) * scale;
    const isRightToLeft = level % 2 === 1;
    const toRight = lineWidth - x - width;
    reach.left = Math.max(reach.left, (isRightToLeft ? pastEnd : pastStart) - x);
    reach.right = Math.max(reach.right, (isRightToLeft ? pastStart : pastEnd) - toRight);
    reach.above = ink.above.raise(reach.above / scale, start, end) * scale;
    reach.below = ink.below.raise(reach.below / scale, start, end) * scale;
  }
}
