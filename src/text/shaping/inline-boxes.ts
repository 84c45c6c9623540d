// CSS Inline 3 §2: the boxes of inline elements, as a tree over a text.
import { firstIndex } from '../../common/first-index.js';
import type { InlineBox } from '../../text-style/css-terms.js';
import type { TextSpan } from '../../text-style/options.js';
import { HARD_BREAK, SPLIT } from '../analysis/marks.js';
import type { ComputedStyle } from './styles.js';

export interface Box extends InlineBox {
  readonly start: number;
  readonly end: number;
  readonly style: ComputedStyle;
  readonly isObject: boolean;
  /** Whether it goes with the text before its start. An empty one does, unless it opens a line or another box. */
  readonly trails: boolean;
  readonly parent: Box | undefined;
  /** The nearest, itself included, that has an `align`. A `baselineShift` counts from its baseline. */
  group: Box | undefined;
}

export class InlineBoxes {
  /** The room that edges take before each offset: with those that close there, less those that open. */
  readonly edges: number[] | undefined;
  /** By offset, the edges of the boxes there that trail. In `edges` they count as boxes that open. */
  readonly empties = new Map<number, number>();
  /** Each after its parent. */
  readonly #boxes: Box[] = [];

  /** Undefined if no span is a box. Marks where shaping has to stop. */
  static of(
    marks: Uint8Array,
    spans: readonly TextSpan[] | undefined,
    styleOf: (span: TextSpan) => ComputedStyle,
  ): InlineBoxes | undefined {
    return spans?.some(({ box }) => box) ? new InlineBoxes(marks, spans, styleOf) : undefined;
  }

  private constructor(
    marks: Uint8Array,
    spans: readonly TextSpan[],
    styleOf: (span: TextSpan) => ComputedStyle,
  ) {
    const open: Box[] = [];
    for (const span of spans) {
      if (!span.box) continue;
      const { start, end } = span;
      const { depth, align, before, after } = span.box;
      const parent = open[depth - 1];
      const leads =
        !start || marks[start]! & HARD_BREAK || (parent?.start === start && !parent.trails);
      const trails = start === end && !leads && !(span.direction && end < marks.length - 1);
      const box: Box = {
        ...span.box,
        start,
        end,
        style: styleOf(span),
        isObject: !!span.object,
        trails,
        parent,
        group: parent?.group,
      };
      if (align) box.group = box;
      this.#boxes.push((open[depth] = box));
      if (align ?? before) marks[start]! |= SPLIT;
      if (align ?? after) marks[end]! |= SPLIT;
      if (!before && !after) continue;
      const edges = (this.edges ??= new Array<number>(marks.length + 1).fill(0));
      edges[start + 1]! += before;
      edges[Math.max(end, start + 1)]! += after;
      if (trails) this.empties.set(start, (this.empties.get(start) ?? 0) + before + after);
    }
    this.edges?.forEach((_, at, edges) => (edges[at]! += edges[at - 1] ?? 0));
  }

  /** The innermost around the character at an offset. */
  at(offset: number): Box | undefined {
    const boxes = this.#boxes;
    let box = boxes[firstIndex(boxes.length, (i) => boxes[i]!.start > offset) - 1];
    while (box && box.end <= offset) box = box.parent;
    return box;
  }

  /** Those on a line, each after its parent. */
  within({ start, end }: { start: number; end: number }): Box[] {
    const boxes = this.#boxes;
    const found: Box[] = [];
    for (let box = this.at(start); box; box = box.parent) if (box.start < start) found.unshift(box);
    let index = firstIndex(boxes.length, (i) => boxes[i]!.start >= start);
    for (let box; (box = boxes[index++]) && box.start <= end;) {
      if (box.trails ? box.start > start : box.start < end) found.push(box);
    }
    return found;
  }
}
