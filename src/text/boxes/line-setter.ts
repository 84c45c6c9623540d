import { CUT, HARD_BREAK, nextMark, SOFT_BREAK } from '../analysis/marks.js';
import { alignLine, placeLine, type Alignment, type PlacedLine } from '../breaking/flow.js';
import type { LineBoxes } from '../breaking/line-box.js';
import { LineBreaker, TOLERANCE, type BrokenLine } from '../breaking/line-breaker.js';
import type { ShapedText } from '../shaping/shaped-text.js';

/** One text at one scale, and the rectangle that its lines go in. */
export interface LineArea extends Alignment {
  readonly shaped: ShapedText;
  readonly scale: number;
  readonly boxes: LineBoxes;
  readonly breaksWords: boolean;
  readonly width: number;
  readonly height: number;
}

/** Finds the place of one line after another. */
export interface LineSetter {
  /** The line that starts at an offset, at `y` or below. Undefined if the box has no room for it. */
  next(start: number, y: number): PlacedLine | undefined;
}

/** Whether a line that starts or ends at an offset has only a part of a word. */
export function isInsideWord({ marks, text }: ShapedText, offset: number): boolean {
  return offset > 0 && offset < text.length && !(marks[offset]! & (SOFT_BREAK | HARD_BREAK));
}

/** Breaks a line at any offset, and saves the search when that is where the last one ended. */
export class SeekingBreaker {
  readonly #breaker: LineBreaker;
  #position = 0;
  /** What an indent in percent is of. */
  readonly #boxWidth: number;

  constructor({ shaped, width, scale, textAlign }: LineArea, breaksWords: boolean) {
    this.#breaker = new LineBreaker(shaped, breaksWords);
    this.#breaker.isExact = textAlign !== 'start';
    this.#boxWidth = width / scale;
  }

  lineAt(start: number, width: number): BrokenLine {
    if (start !== this.#position) this.#breaker.resumeAt(start);
    const line = this.#breaker.next(width, this.#boxWidth);
    this.#position = line.end;
    return line;
  }
}

/** Sets the lines of a plain layout, for as long as they fit. */
export class RectangleSetter implements LineSetter {
  readonly #breaker: SeekingBreaker;

  constructor(private readonly setting: LineArea) {
    this.#breaker = new SeekingBreaker(setting, setting.breaksWords);
  }

  next(start: number, y: number): PlacedLine | undefined {
    const { shaped, scale, boxes, breaksWords, width, height } = this.setting;
    const room = width / scale;
    const content = this.#breaker.lineAt(start, room);
    if (content.width > room + TOLERANCE) {
      // Text that must not break overflows as in CSS, unless not even its first glyph would fit.
      const first = shaped.pen[nextMark(shaped.marks, start, CUT)]! - shaped.pen[start]!;
      if (breaksWords || first > room) return undefined;
    }
    const line = placeLine(shaped, content, y, boxes.extentOf(content), scale);
    if (y + line.height > height + TOLERANCE) return undefined;
    alignLine(shaped, line, width, this.setting, scale);
    return line;
  }
}
