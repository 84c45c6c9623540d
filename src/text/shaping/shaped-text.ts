// Takes: an analysed text with its styles and fonts.
// Gives: runs of glyphs and their advances, which no change of width alters.
import { firstIndex } from '../../common/lists.js';
import type { FontDemand } from '../../font/families/stack.js';
import type { InlineObject, ParagraphOptions } from '../../text-style/options.js';
import { resolveLevels } from '../analysis/bidi.js';
import { listBreaks, listContentEnds, listForced } from '../analysis/break-list.js';
import { markGraphemes } from '../analysis/graphemes.js';
import { markHyphens } from '../analysis/hyphenation.js';
import { CLUSTER, SPLIT } from '../analysis/marks.js';
import { markOpportunities } from '../analysis/opportunities.js';
import { applyWordBreak } from '../analysis/word-break.js';
import { measureClusters, sumInPlace } from './advances.js';
import type { Fallback } from './fallback.js';
import { findObjects } from './find-objects.js';
import { Indents } from './indents.js';
import { itemize, type AnalyzedText, type Run } from './itemize.js';
import { trimPunctuation, type PunctuationTrims } from './punctuation.js';
import { shapeRuns } from './shape-runs.js';
import type { ComputedStyle, StyleRange } from './styles.js';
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
  readonly levels: Uint8Array | undefined;
  readonly styles: readonly StyleRange[];
  /** The style of the text as a whole, under its spans. */
  readonly style: ComputedStyle;
  readonly options: ParagraphOptions;
  readonly context: ShapingContext;
  readonly objects: ReadonlyMap<number, InlineObject> | undefined;
  readonly indents: Indents | undefined;
  readonly runs: readonly Run[];
  readonly words: WordList;
  readonly trims: PunctuationTrims | undefined;
  /** The advance of all the text before each offset. Tabs count for nothing here. */
  readonly pen: readonly number[];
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
    { style, styles }: { style: ComputedStyle; styles: readonly StyleRange[] },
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
    markOpportunities(text, marks, options.lineBreak === 'strict');
    const { wordBreak = 'normal' } = options;
    if (wordBreak !== 'normal') applyWordBreak(text, marks, wordBreak);
    markHyphens(text, marks, options, (offset) => this.styleAt(offset).lang);
    this.objects = findObjects(text, marks, options.spans);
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
    this.trims = trimPunctuation(text, this.runs, advances);
    this.pen = sumInPlace(advances);
  }

  styleAt(offset: number): ComputedStyle {
    const { styles } = this;
    return styles[firstIndex(styles.length - 1, (i) => styles[i]!.end > offset)]!.style;
  }

  /** The index of the run that holds an offset. */
  runIndexAt(offset: number): number {
    return firstIndex(this.runs.length, (i) => this.runs[i]!.end > offset);
  }

  /** The room before the first character of a line. */
  indentAt(lineStart: number): number {
    return this.indents ? this.indents.before(lineStart, this.pen) : 0;
  }

  get wraps(): boolean {
    return this.options.whiteSpace !== 'nowrap' && this.options.whiteSpace !== 'pre';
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
    const style = this.styleAt(offset - 1);
    return this.insert(style.stack.primary?.face.has(HYPHEN_CHARACTER) ? '\u2010' : '-', style);
  }

  /** A line cannot end inside a glyph, so shaping must stop there. True if it has to be redone. */
  #splitLigaturesAtBreaks(): boolean {
    const { marks } = this;
    let isInside = false;
    for (const offset of this.breaks) {
      if (marks[offset]! & CLUSTER) continue;
      marks[offset]! |= SPLIT;
      isInside = true;
    }
    if (!isInside) return false;
    for (let offset = 0; offset < marks.length; offset++) marks[offset]! &= ~CLUSTER;
    return true;
  }
}
