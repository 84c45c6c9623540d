import { clamp } from '../../common/numbers.js';
import { unionOf } from '../../common/rect-math.js';
import { FAR, type Rect } from '../../common/rects.js';
import type { StyledText } from '../../markup/styled-text.js';
import type { DrawBatch } from '../../paint/list/ink.js';
import type { FilledBox } from '../../text/boxes/filled-box.js';
import type { Affinity } from '../../text/queries/queries.js';
import type { TextLine } from '../../text/text-layout.js';
import type { PlacedText } from '../text/display/placed-text.js';
import type { TextDisplay } from '../text/display/text-display.js';

/** A place in a box's text. */
export interface TextPosition {
  /** In `currentText`, which has the markup. */
  readonly index: number;
  /** In `cleanText`, which has not. */
  readonly unstyledIndex: number;
  readonly line: number;
}

/** A character, in the rectangle between its two sides and its line's top and bottom. */
export interface CharInfo extends TextPosition, Readonly<Rect> {
  /** The whole grapheme. */
  readonly text: string;
}

/** Where a cursor stands: from the top of its line, and as high. */
export interface CursorInfo extends TextPosition {
  readonly x: number;
  readonly y: number;
  readonly height: number;
}

/** A line of a box. Its `start` and `end` are in `cleanText`. */
export interface LineInfo extends TextLine {
  readonly text: string;
}

const NOT_OF_A_WORD = /[\s\u200b\ufffc]/;

/** What is not a number counts as 0, and infinities as far away. */
const finite = (value: number) => clamp(value || 0, -FAR, FAR);

/** Answers questions about what one box shows. Points are measured from its border box. */
export class BoxQueries {
  readonly #placed: PlacedText;
  readonly #styled: StyledText;

  constructor(
    readonly filled: FilledBox,
    private readonly display: TextDisplay,
  ) {
    this.#placed = display.placed!;
    this.#styled = display.styled!.markup;
  }

  get shownText(): string {
    return this.#styled.text.slice(this.filled.start, this.filled.end);
  }

  get textAfter(): string {
    return this.#styled.text.slice(this.filled.end);
  }

  lineInfo(index: number): LineInfo | undefined {
    const { layout, x, y } = this.#placed;
    const line = layout.lines[index];
    if (!line) return undefined;
    const text = this.#styled.text.slice(line.start, line.end);
    return { ...line, x: line.x + x, y: line.y + y, baseline: line.baseline + y, text };
  }

  charAt(x: number, y: number): CharInfo | undefined {
    const hit = this.#placed.hitTest(x, y, 0);
    if (!hit || hit.start === hit.end) return undefined;
    const { start, end } = hit;
    const [rect] = this.#placed.rangeRects(start, end);
    const text = this.#styled.text.slice(start, end);
    return { ...rect!, index: this.#styled.toSource(start), unstyledIndex: start, text };
  }

  cursorForIndex(index: number): CursorInfo {
    return this.cursorForUnstyledIndex(this.#unstyled(index));
  }

  cursorForUnstyledIndex(unstyledIndex: number, affinity?: Affinity): CursorInfo {
    const placed = this.#placed;
    const { layout } = placed;
    let caret = placed.caretAt(finite(unstyledIndex), affinity);
    // A newline at the very end starts no line that the box shows.
    if (caret.line > 0 && caret.line === layout.lines.length) {
      caret = placed.caretAt(layout.previousCaretOffset(caret.offset));
    }
    const { offset, ...place } = caret;
    return { ...place, index: this.#styled.toSource(offset), unstyledIndex: offset };
  }

  cursorForPoint(x: number, y: number): CursorInfo {
    const hit = this.#placed.hitTest(finite(x), finite(y));
    if (!hit) return this.cursorForUnstyledIndex(0);
    return this.cursorForUnstyledIndex(hit.caret, hit.caret > hit.start ? 'before' : 'after');
  }

  cursorForLine(index: number, x: number): CursorInfo {
    const last = this.#placed.layout.lines.length - 1;
    const line = this.lineInfo(clamp(Math.floor(finite(index)), 0, last));
    return this.cursorForPoint(x, line ? line.y + line.height / 2 : 0);
  }

  metaTagAt(indexOrX: number, y?: number): string {
    const offset = y === undefined ? this.#unstyled(indexOrX) : this.#offsetAt(indexOrX, y);
    const isInText = offset !== undefined && (y !== undefined || indexOrX >= 0);
    return (isInText ? this.#styled.rangeAt(offset, 'meta')?.parameter : undefined) ?? '';
  }

  wordAt(indexOrX: number, y?: number): string {
    const styled = this.#styled;
    const { text } = styled;
    const offset = y === undefined ? this.#unstyled(indexOrX) : this.#offsetAt(indexOrX, y);
    const isVisible = (at: number) => at >= 0 && at < text.length && !NOT_OF_A_WORD.test(text[at]!);
    if (offset === undefined || !isVisible(offset)) return '';
    // An index that comes before its character is inside a tag.
    if (y === undefined && !(indexOrX >= styled.toSource(offset))) return '';

    const hasNoTag = (at: number) => styled.toSource(at, 'before') >= styled.toSource(at, 'after');
    let [start, end] = [offset, offset + 1];
    while (isVisible(start - 1) && hasNoTag(start)) start--;
    while (isVisible(end) && hasNoTag(end)) end++;
    return text.slice(start, end).replaceAll('\u00ad', '');
  }

  #offsetAt(x: number, y: number): number | undefined {
    return this.charAt(x, y)?.unstyledIndex;
  }

  #unstyled(index: number): number {
    const { source } = this.#styled;
    return this.#styled.toClean(clamp(Math.floor(finite(index)), 0, source.length));
  }

  get drawBatches(): DrawBatch[] {
    const { x, y } = this.#placed;
    return this.display.canvas.batches().map(({ bounds, ...batch }) => ({
      ...batch,
      bounds: { ...bounds, x: bounds.x + x, y: bounds.y + y },
    }));
  }

  get drawBounds(): Rect | undefined {
    return unionOf(this.drawBatches.map(({ bounds }) => bounds));
  }
}
