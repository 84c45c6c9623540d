// Takes: an analysed text with its styles and fonts.
// Gives: runs of glyphs and their advances, which no change of width alters.
import { firstIndex } from '../../common/first-index.js';
import { Font } from '../../font/faces/font.js';
import type { FontDemand } from '../../font/families/stack.js';
import type { InlineObject, ParagraphOptions } from '../../text-style/options.js';
import { resolveLevels, type Levels } from '../analysis/bidi.js';
import { listBreaks, listContentEnds, listForced } from '../analysis/break-list.js';
import { loosened } from '../analysis/browser-breaks.js';
import { markGraphemes } from '../analysis/graphemes.js';
import { markHyphens } from '../analysis/hyphenation.js';
import { CLUSTER, HARD_BREAK, KERNED, SPLIT } from '../analysis/marks.js';
import { markOpportunities } from '../analysis/opportunities.js';
import { CURSIVE } from '../analysis/scripts.js';
import { tailorBreaks } from '../analysis/word-break.js';
import { Wrappings } from '../analysis/wrappings.js';
import { addAutospace, measureClusters, sumInPlace } from './advances.js';
import type { Fallback } from './fallback.js';
import { findObjects } from './find-objects.js';
import { Indents } from './indents.js';
import { InlineBoxes } from './inline-boxes.js';
import { itemize, type AnalyzedText, type Run } from './itemize.js';
import { trimPunctuation, type PunctuationTrims } from './punctuation.js';
import { shapeRuns } from './shape-runs.js';
import { unspaced, type ComputedStyle, type StyleRange, type TextStyles } from './styles.js';
import type { WordList } from './word-list.js';

/** What a text shares with the hyphens and ellipses that are added to it. */
export interface ShapingContext {
  readonly demand: FontDemand;
  readonly fallback: Fallback;
  /** How many faces of the text's fonts had neither arrived nor failed when it was shaped. */
  readonly awaitedFaces: number;
}

const HYPHEN_CHARACTER = 0x2010;

/** All that does not depend on the width. It is made once, and broken into lines many times. */
export class ShapedText implements AnalyzedText {
  readonly text: string;
  readonly marks: Uint8Array;
  readonly levels: Levels | undefined;
  readonly styles: readonly StyleRange[];
  /** The style of the text as a whole, under its spans. */
  readonly style: ComputedStyle;
  readonly options: ParagraphOptions;
  readonly context: ShapingContext;
  readonly objects: ReadonlyMap<number, InlineObject> | undefined;
  readonly indents: Indents | undefined;
  readonly wrappings: Wrappings;
  readonly boxes: InlineBoxes | undefined;
  readonly runs: readonly Run[];
  readonly words: WordList;
  readonly trims: PunctuationTrims | undefined;
  /** The advance of all the text before each offset. Tabs count for nothing here. */
  readonly pen: readonly number[];
  /** The same with the edges of boxes. */
  readonly linePen: readonly number[];
  /** Each offset at which a line may end, in order. The last is the end of the text. */
  readonly breaks: readonly number[];
  /** For each of those, where the line's content ends, before any white space that hangs. */
  readonly contentEnds: readonly number[];
  /** The indices of the breaks that are forced. */
  readonly forced: readonly number[];
  /** The offset of each tab. */
  readonly tabs: number[] = [];
  #inserts: Map<ComputedStyle, Map<string, ShapedText>> | undefined;

  constructor(
    text: string,
    { style, styles, styleOf }: TextStyles,
    options: ParagraphOptions,
    context: ShapingContext,
  ) {
    this.text = text;
    this.style = style;
    this.styles = styles;
    this.options = options;
    this.context = context;

    const marks = (this.marks = new Uint8Array(text.length + 1));
    markGraphemes(text, marks);
    this.wrappings = new Wrappings(options, text.length);
    this.#markBreaks();
    this.objects = findObjects(text, marks, options.spans);
    this.wrappings.removeForbidden(text, marks);
    this.boxes = InlineBoxes.of(marks, options.spans, styleOf!);
    this.indents = Indents.of(marks, options.spans);
    this.levels = resolveLevels(text, options, marks, context.demand);
    this.breaks = listBreaks(marks, this.wraps);
    this.forced = listForced(marks, this.breaks);
    this.contentEnds = listContentEnds(this);
    for (let at = text.indexOf('\t'); at >= 0; at = text.indexOf('\t', at + 1)) this.tabs.push(at);
    let advances;
    do {
      this.runs = itemize(this, context.fallback);
      this.words = shapeRuns(this, this.runs);
      advances = measureClusters(this, this.runs, this.words);
    } while (this.#splitLigaturesAtBreaks());
    this.trims = trimPunctuation(this, advances);
    addAutospace(this, advances);
    const pen = (this.pen = sumInPlace(advances));
    const edges = this.boxes?.edges;
    this.linePen = edges ? pen.map((advance, at) => advance + edges[at]!) : pen;
  }

  #markBreaks(): void {
    const { text, marks, options, wrappings } = this;
    const isStrict = options.lineBreak === 'strict';
    let tailored = isStrict ? text : '';
    for (const { start, end, value } of isStrict ? [] : wrappings.stretches)
      tailored += loosened(text.slice(start, end), value.lineBreak, this.styleAt(start).lang);
    markOpportunities(tailored, marks, isStrict);
    markHyphens(this, options, (offset) => this.styleAt(offset).lang);
    for (const stretch of wrappings.stretches) tailorBreaks(text, marks, stretch);
  }

  styleAt(offset: number): ComputedStyle {
    const { styles } = this;
    return styles[firstIndex(styles.length - 1, (i) => styles[i]!.end > offset)]!.style;
  }

  /** The index of the run that holds an offset. */
  runIndexAt(offset: number): number {
    return firstIndex(this.runs.length, (i) => this.runs[i]!.end > offset);
  }

  /** The room before the first character of a line, in a box of a width. */
  indentAt(lineStart: number, boxWidth = 0): number {
    const { textIndent = 0, indentRule: rule } = this.options;
    const ofSpans = this.indents ? this.indents.before(lineStart, this.pen) : 0;
    if (!rule) return lineStart ? ofSpans : ofSpans + textIndent;
    const isFirst = lineStart === 0 || (rule.eachLine && !!(this.marks[lineStart]! & HARD_BREAK));
    const share = boxWidth < Infinity ? rule.share * boxWidth : 0;
    return isFirst === rule.hanging ? ofSpans : ofSpans + textIndent + share;
  }

  /** The room of the empty boxes that a line which ends at an offset takes along, whether they fit or not. */
  emptyBoxesAt(offset: number): number {
    return this.boxes?.empties.get(offset) ?? 0;
  }

  /** The room that the edges of boxes take after the last character of a line. */
  closingEdges(contentEnd: number, end: number): number {
    const edges = this.boxes?.edges;
    return edges ? edges[end]! - (edges[contentEnd - 1] ?? 0) + this.emptyBoxesAt(end) : 0;
  }

  get wraps(): boolean {
    return this.wrappings.wraps;
  }

  /** The advance of the whole text. */
  get width(): number {
    return this.pen[this.text.length]!;
  }

  /** A short text that layout adds, such as an ellipsis. */
  insert(text: string, style: ComputedStyle, rightToLeft = false): ShapedText {
    this.#inserts ??= new Map();
    if (!this.#inserts.has(style)) this.#inserts.set(style, new Map());
    const inserts = this.#inserts.get(style)!;
    const direction = rightToLeft ? 'rtl' : 'ltr';
    if (!inserts.has(direction + text)) {
      const styles = [{ end: text.length, style }];
      inserts.set(
        direction + text,
        new ShapedText(text, { style, styles }, { direction }, this.context),
      );
    }
    return inserts.get(direction + text)!;
  }

  /** The hyphen for a line that ends at an offset. */
  hyphenAt(offset: number): ShapedText {
    const style = unspaced(this.styleAt(offset - 1));
    const usual = style.stack.primary?.face.has(HYPHEN_CHARACTER) ? '\u2010' : '-';
    return this.insert(this.wrappings.at(offset - 1).hyphen ?? usual, style);
  }

  /** Whether a line may end inside a ligature, as in a browser. Only under CSS, and not in a script that joins. */
  partsLigatureAt(offset: number): boolean {
    const { font, script } = this.runs[this.runIndexAt(offset)]!;
    return !!this.options.wrapping && font instanceof Font && !CURSIVE.has(script);
  }

  /** Any other ligature must not span a break. True if shaping has to be redone. */
  #splitLigaturesAtBreaks(): boolean {
    const { marks } = this;
    let isInside = false;
    for (const offset of this.breaks) {
      if (marks[offset]! & CLUSTER || this.partsLigatureAt(offset)) continue;
      marks[offset]! |= SPLIT;
      isInside = true;
    }
    if (!isInside) return false;
    for (let offset = 0; offset < marks.length; offset++) marks[offset]! &= ~(CLUSTER | KERNED);
    return true;
  }
}
