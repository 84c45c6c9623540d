// How far glyphs stick out of the boxes that layout gives them, as an italic f does on both sides.
import { firstIndex } from '../../common/first-index.js';
import { extentOf, recordedExtentOf } from '../../font/faces/extents.js';
import { Font } from '../../font/faces/font.js';
import { CUT, nextMark } from '../analysis/marks.js';
import type { Flow, PlacedLine } from '../breaking/flow.js';
import { piecesOf } from '../queries/pieces.js';
import { scaleOf } from '../shaping/advances.js';
import type { Run } from '../shaping/itemize.js';
import type { ShapedText } from '../shaping/shaped-text.js';

/** Finds the largest of any range of values in a few steps, by going from each to the next larger. */
class RangeMaximum {
  readonly most: number = 0;
  readonly #values: Float32Array;
  readonly #nextLarger: Int32Array;

  constructor(values: Float32Array) {
    this.#values = values;
    const nextLarger = (this.#nextLarger = new Int32Array(values.length));
    for (let at = values.length - 1; at >= 0; at--) {
      let next = at + 1;
      while (next < values.length && values[next]! <= values[at]!) next = nextLarger[next]!;
      nextLarger[at] = next;
      this.most = Math.max(this.most, values[at]!);
    }
  }

  mostIn(start: number, end: number): number {
    if (start >= end) return -Infinity;
    let at = start;
    while (this.#nextLarger[at]! < end) at = this.#nextLarger[at]!;
    return this.#values[at]!;
  }
}

/** The ink of each grapheme or ligature of a text, in flat arrays so that a line costs a few reads. */
export class TextInk {
  /** From the baseline, by the offset at which a grapheme starts. */
  readonly above: RangeMaximum;
  readonly below: RangeMaximum;
  /** By offset: how far the ink of the text after it reaches back past it. */
  readonly leading: Float32Array;
  /** By offset: how far the ink of the text before it reaches on past it. */
  readonly trailing: Float32Array;
  /** A bit for each offset at which either is not 0. Unlike them, it stays in the processor's cache. */
  readonly #hasAny: Uint8Array;
  /** The offsets at which the bidi level changes. */
  readonly #turns: readonly number[];

  constructor(shaped: ShapedText) {
    const { runs } = shaped;
    const perOffset = () => new Float32Array(shaped.text.length + 1);
    this.leading = perOffset();
    this.trailing = perOffset();
    this.#turns = runs
      .filter((run, i) => i && run.level !== runs[i - 1]!.level)
      .map((run) => run.start);
    const heights = { above: perOffset(), below: perOffset() };
    for (const run of runs) if (run.font instanceof Font) this.#add(shaped, run, run.font, heights);
    this.#carryOver(shaped.pen);
    const hasAny = (this.#hasAny = new Uint8Array((shaped.text.length >> 3) + 1));
    for (let at = 0; at <= shaped.text.length; at++)
      if (this.leading[at]! > 0 || this.trailing[at]! > 0) hasAny[at >> 3]! |= 1 << (at & 7);
    this.above = new RangeMaximum(heights.above);
    this.below = new RangeMaximum(heights.below);
  }

  /** The value at an offset of `leading` or of `trailing`. */
  overhangAt(side: Float32Array, offset: number): number {
    return this.#hasAny[offset >> 3]! & (1 << (offset & 7)) ? side[offset]! : 0;
  }

  runsOneWay(start: number, end: number): boolean {
    const turns = this.#turns;
    if (turns.length === 0) return true;
    return (turns[firstIndex(turns.length, (i) => turns[i]! > start)] ?? end) >= end;
  }

  /** Ink may reach past its neighbours as well, where those are narrow. */
  #carryOver(pen: readonly number[]): void {
    const { leading, trailing } = this;
    for (let at = 1, back = pen.length - 2; back >= 0; at++, back--) {
      trailing[at] = Math.max(trailing[at]!, trailing[at - 1]! - (pen[at]! - pen[at - 1]!));
      leading[back] = Math.max(leading[back]!, leading[back + 1]! - (pen[back + 1]! - pen[back]!));
    }
  }

  /** Glyphs stand side by side from the left of their grapheme, and any spacing is at its right. */
  #add(
    { words, marks, pen, trims }: ShapedText,
    run: Run,
    font: Font,
    heights: Record<'above' | 'below', Float32Array>,
  ): void {
    const { fontSize } = run;
    const { baselineShift } = run.style;
    const unit = scaleOf(run);
    const isRightToLeft = run.level % 2 === 1;
    const glyphs = words.glyphsIn(run.start, run.end);
    for (let from = run.start, until, next = 0; from < run.end; from = until) {
      until = nextMark(marks, from, CUT);
      const first = next;
      while (next < glyphs.length && glyphs[next]!.cluster < until) next++;
      let [x, left, top, right, bottom] = [0, 0, 0, 0, 0];
      for (let i = first; i < next; i++) {
        const { id, advance, offsetX, offsetY } = glyphs[isRightToLeft ? first + next - 1 - i : i]!;
        const ink = (font.isColorGlyph(id) ? recordedExtentOf : extentOf)(font, id);
        if (ink) {
          const inkLeft = x + offsetX * unit + ink.x * fontSize;
          const inkTop = baselineShift + offsetY * unit - ink.y * fontSize;
          left = Math.min(left, inkLeft);
          right = Math.max(right, inkLeft + ink.width * fontSize);
          top = Math.max(top, inkTop);
          bottom = Math.min(bottom, inkTop - ink.height * fontSize);
        }
        x += advance * unit;
      }
      const width = pen[until]! - pen[from]! + (trims?.atStart.get(from) ?? 0);
      const [pastLeft, pastRight] = [-left, right - width];
      this.leading[from] = isRightToLeft ? pastRight : pastLeft;
      this.trailing[until] = isRightToLeft ? pastLeft : pastRight;
      heights.above[from] = top;
      heights.below[from] = -bottom;
    }
  }
}

const inkByText = new WeakMap<ShapedText, TextInk>();

export function inkOf(shaped: ShapedText): TextInk {
  let ink = inkByText.get(shaped);
  if (!ink) inkByText.set(shaped, (ink = new TextInk(shaped)));
  return ink;
}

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
    const { start, contentEnd: end, suffix, edges } = line.content;
    this.left = this.right = 0;
    this.above = line.baseline - line.y;
    this.below = line.height - this.above;
    if (!suffix && !edges && this.#ink.runsOneWay(start, end)) {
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
