import type { Font } from '../font/faces/font.js';
import type { Glyph } from '../font/families/glyph.js';
import type { FontError } from '../font/files/font-error.js';
import type { StyledText } from '../markup/styled-text.js';
import type { FlowOptions } from '../text-style/options.js';
import { validateReflow } from '../text-style/validate.js';
import type { CollapsedText } from './analysis/white-space.js';
import { emptyLineX, flowText, type Flow } from './breaking/flow.js';
import { widestParagraph, widestWord } from './breaking/intrinsic.js';
import { gapOf } from './breaking/justify.js';
import { glyphsOf } from './queries/place-glyphs.js';
import { placeObjects, type PlacedObject } from './queries/place-objects.js';
import {
  caretAt,
  hitTest,
  rangeRects,
  stepCaret,
  type Affinity,
  type Caret,
  type TextHit,
  type TextRect,
} from './queries/queries.js';
import type { ShapedText } from './shaping/shaped-text.js';

export interface TextLine {
  /** Its range of the text, with any trailing spaces and newline. */
  readonly start: number;
  readonly end: number;
  /** The top left corner of its box. */
  readonly x: number;
  readonly y: number;
  /** With any indent, and without trailing spaces. */
  readonly width: number;
  readonly height: number;
  /** The y of its baseline. */
  readonly baseline: number;
  /** That of its paragraph. */
  readonly direction: 'ltr' | 'rtl';
}

/** @internal What a layout shares with all its reflows. */
export interface PreparedText {
  readonly shaped: ShapedText;
  readonly collapsed: CollapsedText;
  /** Set when the text that was collapsed is the clean text of a source with styles. */
  readonly styled?: StyledText | undefined;
  /** Intrinsic widths, as they are first asked for. */
  readonly widths: { word?: number; grapheme?: number; paragraph?: number };
}

/**
 * Text set in lines. It never changes; `reflow` gives another. Lengths are pixels from the top
 * left of the box, and offsets are UTF-16 units of the string that was laid out, with any
 * markup in it.
 */
export class TextLayout {
  readonly #prepared: PreparedText;
  readonly #options: FlowOptions;
  readonly #flow: Flow;
  #lines: readonly TextLine[] | undefined;
  #objects: readonly PlacedObject[] | undefined;

  /** @internal */
  constructor(
    prepared: PreparedText,
    options: FlowOptions,
    flow = flowText(prepared.shaped, options),
  ) {
    this.#prepared = prepared;
    this.#options = options;
    this.#flow = flow;
  }

  /** That of the widest line, less trailing spaces. */
  get width(): number {
    return this.#flow.width;
  }

  /** @internal The same with the white space that takes room. */
  get usedWidth(): number {
    return this.#flow.usedWidth;
  }

  get height(): number {
    return this.#flow.height;
  }

  /** The y of the first line's baseline. 0 when there is no text. */
  get baseline(): number {
    return this.#flow.lines[0]?.baseline ?? 0;
  }

  /** The size of the text outside any span, after `fontScale`. */
  get fontSize(): number {
    return this.#prepared.shaped.style.fontSize * this.#flow.scale;
  }

  /** @internal How much larger it is than the text that it was shaped from. */
  get scale(): number {
    return this.fontSize / this.shaped.style.fontSize || 1;
  }

  /** The font that sets the height of a line. Undefined while no font has loaded. */
  get primaryFont(): Font | undefined {
    return this.#prepared.shaped.style.stack.primary;
  }

  /** @internal What every reflow of this text is made from. */
  get shaped(): ShapedText {
    return this.#prepared.shaped;
  }

  /** @internal What another layout of the same text is made from. */
  get parts(): { prepared: PreparedText; options: FlowOptions } {
    return { prepared: this.#prepared, options: this.#options };
  }

  /** As in CSS, empty text has none, and a newline at the very end starts none. */
  get lines(): readonly TextLine[] {
    // A tag between two lines goes with the second, so that the lines leave none of the source out.
    const { length } = this.#prepared.shaped.text;
    const toSource = (offset: number) =>
      this.#toSource(offset, offset < length ? 'before' : 'after');
    return (this.#lines ??= this.#flow.lines.map((line) => ({
      start: toSource(line.content.start),
      end: toSource(line.content.end),
      x: line.x,
      y: line.y,
      width: line.width,
      height: line.height,
      baseline: line.baseline,
      direction: line.isRightToLeft ? 'rtl' : 'ltr',
    })));
  }

  /** With `markup` or `styles`: the text without its markup, and the ranges, colours and links. */
  get styled(): StyledText | undefined {
    return this.#prepared.styled;
  }

  /** The inline objects that show, line by line and from left to right. They have no glyphs. */
  get objects(): readonly PlacedObject[] {
    return (this.#objects ??= this.#flow.lines
      .flatMap((line) => placeObjects(this.#flow, line))
      .map((placed) => ({ ...placed, offset: this.#toSource(placed.offset) })));
  }

  /** Whether `maxLines` cut anything. */
  get truncated(): boolean {
    return this.#flow.lines.some((line) => line.content.isTruncated);
  }

  /** The least width at which no word is broken or overflows. */
  get minContentWidth(): number {
    const { shaped, widths } = this.#prepared;
    const breaksAnywhere = this.#options.overflowWrap === 'anywhere' && shaped.wraps;
    const width = breaksAnywhere
      ? (widths.grapheme ??= widestWord(shaped, true))
      : (widths.word ??= widestWord(shaped, false));
    return width * this.#flow.scale;
  }

  /** The least width at which nothing wraps. */
  get maxContentWidth(): number {
    const { shaped, widths } = this.#prepared;
    return (widths.paragraph ??= widestParagraph(shaped)) * this.#flow.scale;
  }

  /**
   * Set if the text needs faces of a family that were not loaded, and has made do without them.
   * Reading it fetches them. It never rejects; lay the text out again when it resolves.
   */
  get pendingFonts(): Promise<unknown> | undefined {
    const { pending } = this.#prepared.shaped.context.demand;
    return pending.size ? Promise.all(Array.from(pending, (face) => face.load())) : undefined;
  }

  /** Why faces that the text needs could not be loaded. */
  get fontErrors(): FontError[] {
    return [...this.#prepared.shaped.context.demand.errors];
  }

  /** The graphemes that no font has, each once. They show as missing-glyph boxes. */
  get missingCharacters(): string[] {
    return [...(this.#prepared.shaped.context.fallback.missing ?? [])];
  }

  /** The same text with some options changed. `undefined` resets one. Nothing is shaped again. */
  reflow(options: FlowOptions): TextLayout {
    validateReflow(options, this.#options);
    return new TextLayout(this.#prepared, { ...this.#options, ...options });
  }

  /**
   * The glyphs of the lines from `startLine` up to `endLine`, each from left to right. Trailing
   * spaces, tabs and control characters have none.
   */
  *glyphs(startLine = 0, endLine = Infinity): Generator<Glyph, void, undefined> {
    const end = Math.min(endLine, this.#flow.lines.length);
    for (let index = Math.max(startLine, 0); index < end; index++) yield* this.glyphsOn(index);
  }

  /** @internal */
  glyphsOn(lineIndex: number): Glyph[] {
    const { collapsed, styled } = this.#prepared;
    const toSource = styled ? (offset: number) => this.#toSource(offset) : collapsed.toSource;
    const line = this.#flow.lines[lineIndex];
    return line ? glyphsOf(this.#flow, line, toSource) : [];
  }

  /** @internal What justification adds at each gap of a line. */
  gapOn(lineIndex: number): number {
    const line = this.#flow.lines[lineIndex];
    return line ? gapOf(this.#flow.shaped, line) : 0;
  }

  /** The grapheme nearest a point on the line at that height, unless past `maxDistance`. */
  hitTest(x: number, y: number, maxDistance = Infinity): TextHit | undefined {
    const hit = hitTest(this.#flow, x, y);
    if (!hit || !(hit.distance <= maxDistance)) return undefined;
    const start = this.#toSource(hit.start);
    const end = Math.max(this.#toSource(hit.end, 'before'), start);
    return { ...hit, start, end, caret: hit.caret === hit.start ? start : end };
  }

  /**
   * A rectangle for each unbroken stretch of a range, line by line and from left to right.
   * Trailing spaces are left out, and an empty line gets a thin one.
   */
  rangeRects(start: number, end: number): TextRect[] {
    return rangeRects(this.#flow, this.#fromSource(start), this.#fromSource(end));
  }

  /** The caret at an offset, which is moved back to a grapheme boundary of the visible text. */
  caretAt(offset: number, affinity: Affinity = 'after'): Caret {
    const flow = this.#flow;
    const caret = caretAt(
      flow,
      this.#fromSource(offset),
      affinity,
      emptyLineX(flow, this.#options),
    );
    return { ...caret, offset: this.#toSource(caret.offset) };
  }

  /** The offset one grapheme further on. */
  nextCaretOffset(offset: number): number {
    return this.#step(offset, 1);
  }

  /** The offset one grapheme back. */
  previousCaretOffset(offset: number): number {
    return this.#step(offset, -1);
  }

  /** Graphemes that styles add, such as list markers, have no offset of their own to stop at. */
  #step(offset: number, step: 1 | -1): number {
    let at = this.#fromSource(offset);
    const from = this.#toSource(at);
    for (let next; (next = stepCaret(this.#flow, at, step)) !== at;) {
      if (this.#toSource((at = next)) !== from) break;
    }
    return this.#toSource(at);
  }

  #toSource(offset: number, side?: Affinity): number {
    const { collapsed, styled } = this.#prepared;
    const clean = collapsed.toSource(offset);
    return styled ? styled.toSource(clean, side) : clean;
  }

  #fromSource(offset: number): number {
    const { collapsed, styled } = this.#prepared;
    const whole = Math.max(Math.floor(offset) || 0, 0);
    return Math.min(collapsed.fromSource(styled?.toClean(whole) ?? whole), collapsed.text.length);
  }
}
