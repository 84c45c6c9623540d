import { firstIndex } from '../../common/first-index.js';
import type { OverflowWrap } from '../../text-style/options.js';
import { trimEnd } from '../analysis/break-list.js';
import {
  CLUSTER,
  GRAPHEME,
  HARD_BREAK,
  HYPHEN,
  KERNED,
  markAtOrBefore,
  nextMark,
} from '../analysis/marks.js';
import type { ShapedText } from '../shaping/shaped-text.js';
import { edgesOf, excessOf, headOf, mayCutAt, type LineEdge } from './line-edges.js';
import { Ruler } from './ruler.js';

/** The text of one line. Widths here are before any `fontScale`. */
export interface BrokenLine {
  readonly start: number;
  /** Past any trailing white space and newline: the start of the next line. */
  readonly end: number;
  readonly contentEnd: number;
  /** Of the indent, the content and the suffix. */
  readonly width: number;
  readonly indent: number;
  /** Of the white space before a forced break, which takes room as far as there is any. */
  readonly trailing: number;
  readonly edges: readonly LineEdge[] | undefined;
  /** A hyphen or an ellipsis. */
  readonly suffix: ShapedText | undefined;
  readonly isTruncated: boolean;
  /** The line before it was cut, if that is to give its height. */
  readonly whole?: BrokenLine;
}

/** A line may be this much too wide, as in Chromium, so rounding never wraps text at its own width. */
export const TOLERANCE = 1 / 64 + 1e-9;

/** Breaks lines greedily, one at a time. Each may have its own width. */
export class LineBreaker {
  /** Whether a line's last letter loses its kerning with the space after it. Aligned text needs that. */
  isExact = false;
  readonly #shaped: ShapedText;
  readonly #ruler: Ruler;
  readonly #breaksWords: boolean;
  /** The values by which a span has a word broken that is too long. */
  readonly #cuts: readonly OverflowWrap[];
  /** Whether the text has nothing but words and spaces to go by. */
  readonly #isPlain: boolean;
  #position = 0;
  #indent = 0;
  /** The first of the text's breaks that lies after the position. */
  #nextBreak = 0;
  #nextForced = 0;
  /** How many breaks the last line passed. */
  #lastCount = 8;

  constructor(
    shaped: ShapedText,
    breaksWords: boolean,
    cuts: readonly OverflowWrap[] = ['break-word', 'anywhere'],
  ) {
    this.#shaped = shaped;
    this.#ruler = new Ruler(shaped);
    this.#breaksWords = breaksWords;
    this.#cuts = cuts;
    this.#isPlain = !shaped.boxes && !shaped.trims && !shaped.wrappings.base.autospace;
  }

  get isDone(): boolean {
    return this.#position >= this.#shaped.text.length;
  }

  /** Makes the next line start at an offset, to try a line again or to go on in another box. */
  resumeAt(offset: number): void {
    const { breaks, forced } = this.#shaped;
    this.#position = offset;
    const next = (this.#nextBreak = firstIndex(breaks.length, (i) => breaks[i]! > offset));
    this.#nextForced = firstIndex(forced.length, (i) => forced[i]! >= next);
  }

  /** The next lines, up to a number. */
  take(most: number, width: number, boxWidth = width): BrokenLine[] {
    const lines: BrokenLine[] = [];
    while (!this.isDone && lines.length + 1 <= most) lines.push(this.next(width, boxWidth));
    return lines;
  }

  /** Takes as much as fits, and always something. An indent in percent is of `boxWidth`. */
  next(width: number, boxWidth = width): BrokenLine {
    const start = this.#position;
    this.#startAt(start, boxWidth);
    while (this.#shaped.forced[this.#nextForced]! < this.#nextBreak) this.#nextForced++;
    const limit = width + TOLERANCE;
    const line = (this.#isPlain && this.#fitPlain(start, limit)) || this.#fit(start, limit);
    this.#position = line.end;
    return line;
  }

  /** The line from an offset to the break of an index, whether it fits or not. */
  lineBetween(start: number, index: number, boxWidth: number): BrokenLine {
    this.#startAt(start, boxWidth);
    return this.#lineTo(start, index);
  }

  #startAt(start: number, boxWidth: number): void {
    this.#indent = this.#shaped.indentAt(start, boxWidth);
    this.#ruler.startAt(start, this.#indent);
  }

  /** The short way, for a line that runs from one space to another. */
  #fitPlain(start: number, limit: number): BrokenLine | undefined {
    const { breaks, contentEnds, forced, marks } = this.#shaped;
    if (start > 0 && contentEnds[this.#nextBreak - 1]! >= start) return undefined;
    if (start > 0 && breaks[this.#nextBreak - 1] !== start) return undefined;
    const last = forced[this.#nextForced]!;
    const chosen = this.#lastFitting(this.#nextBreak, last, limit);
    if (chosen < this.#nextBreak || chosen === last) return undefined;
    const end = breaks[chosen]!;
    const contentEnd = contentEnds[chosen]!;
    if (contentEnd === end || contentEnd < start || (this.isExact && marks[contentEnd]! & KERNED))
      return undefined;
    this.#nextBreak = chosen + 1;
    return {
      start,
      end,
      contentEnd,
      width: this.#ruler.to(contentEnd),
      indent: this.#indent,
      trailing: 0,
      edges: undefined,
      suffix: undefined,
      isTruncated: false,
    };
  }

  #fit(start: number, limit: number): BrokenLine {
    const shaped = this.#shaped;
    const { breaks, contentEnds } = shaped;
    const first = this.#nextBreak;
    const last = shaped.forced[this.#nextForced]!;
    const head = headOf(shaped, start, breaks[last]!);
    const room = head ? limit - excessOf(shaped, head) : limit;

    let chosen = this.#lastFitting(first, last, room);
    const blank = chosen < last ? shaped.trims?.atEnd.get(breaks[chosen + 1]!) : undefined;
    if (blank !== undefined && this.#ruler.to(breaks[chosen + 1]!) - blank <= room) {
      this.#nextBreak = chosen + 2;
      const line = this.#lineTo(start, chosen + 1);
      return { ...line, width: line.width - blank };
    }
    // The space that `text-autospace` adds goes at a line's end.
    if (chosen < last && shaped.wrappings.base.autospace) chosen++;
    // A line may also need room for a hyphen, a box's edge, or the kerning that it loses.
    for (; chosen >= first; chosen--) {
      const line = this.#lineTo(start, chosen);
      this.#nextBreak = chosen + 1;
      if (line.width <= limit || (shaped.boxes?.edges && this.#edgesHang(line, limit))) return line;
    }
    this.#nextBreak = chosen = first;
    const cut = this.#cutWord(start, contentEnds[first]!, limit, room);
    if (cut) return cut;
    // White space after a word that overflows still hangs on its line.
    while (contentEnds[chosen + 1] === contentEnds[first]) chosen++;
    this.#nextBreak = chosen + 1;
    return this.#lineTo(start, chosen);
  }

  /** Drops graphemes from the end of a line until an ellipsis fits after it. */
  truncate(line: BrokenLine, width: number, ellipsis: ShapedText): BrokenLine {
    const { start } = line;
    const shaped = this.#shaped;
    const ruler = this.#ruler.startAt(start, (this.#indent = line.indent));
    const limit = width + TOLERANCE - ellipsis.width;
    const cut = this.#lastCut(
      start,
      line.contentEnd,
      limit,
      (at) => !!(shaped.marks[at]! & CLUSTER),
    );
    const end = ruler.to(cut) > limit ? start : trimEnd(shaped, start, cut);
    return { ...this.#line(start, end, end, ellipsis), trailing: 0, isTruncated: true };
  }

  /** The last break from `first` to `last` that fits, or the one before them. */
  #lastFitting(first: number, last: number, limit: number): number {
    const { contentEnds, marks } = this.#shaped;
    const ruler = this.#ruler;
    const start = this.#position;
    // A line has about as many words as the one before it, so the search starts there.
    let fits = Math.min(first + this.#lastCount, last);
    while (fits >= first && ruler.to(Math.max(contentEnds[fits]!, start)) > limit) fits--;
    for (; fits < last; fits++) {
      const end = Math.max(contentEnds[fits + 1]!, start);
      if ((marks[end]! & CLUSTER ? ruler.to(end) : this.#reach(end)) > limit) break;
    }
    // Going back over a tab measures the line again.
    this.#lastCount = this.#shaped.tabs.length > 0 ? 0 : Math.max(fits - first, 0);
    return fits;
  }

  /** Empty boxes at the end of a line hang, and so do the edges after a space that does. */
  #edgesHang(line: BrokenLine, limit: number): boolean {
    const { contentEnd, end } = line;
    let { width } = line;
    for (const box of this.#shaped.boxes!.within(line)) {
      if (box.start > contentEnd || box.start === end) width -= box.before;
      if ((box.end > contentEnd || box.start === end) && box.end <= end) width -= box.after;
    }
    return width <= limit;
  }

  /** The least that a line up to an offset takes. The part of a ligature is known only once it is shaped. */
  #reach(offset: number): number {
    return this.#ruler.to(markAtOrBefore(this.#shaped.marks, offset, CLUSTER));
  }

  /** The part that fits of a word that does not, if it may be cut. */
  #cutWord(start: number, end: number, limit: number, room: number): BrokenLine | undefined {
    const shaped = this.#shaped;
    const { marks, text, wrappings } = shaped;
    if (
      !shaped.wraps ||
      (!this.#breaksWords && wrappings.stretches.length === 1 && !wrappings.at(0).overflowWrap)
    )
      return undefined;
    const mayCut = (at: number) => {
      const goesByNext = !wrappings.at(at - 1).wraps && text[at - 1] !== ' ';
      const { wraps, overflowWrap } = wrappings.at(goesByNext ? at : at - 1);
      const isAllowed = overflowWrap ? this.#cuts.includes(overflowWrap) : this.#breaksWords;
      // Chromium gives a soft hyphen a line of its own, which we do only for its CSS.
      const partsHyphen = text[at] === '\u00ad' && !shaped.options.wrapping;
      return wraps && isAllowed && !partsHyphen && mayCutAt(shaped, at);
    };
    const before = (at: number) => markAtOrBefore(marks, at - 1, GRAPHEME);
    let cut = this.#lastCut(start, end, room, mayCut);
    if (cut === end) {
      if (this.#lineTo(start, this.#nextBreak).width <= limit + this.#excessAt(start, end))
        return undefined;
      // A soft hyphen stays with the letter before it, so both go down if the hyphen does not fit.
      cut = before(text[end - 1] === '\u00ad' ? end - 1 : end);
      if (cut <= start) cut = before(end);
      if (cut <= start || !mayCut(cut)) return undefined;
    }
    for (; ; cut = before(cut)) {
      const line = this.#line(start, cut, cut, undefined);
      if (line.width <= limit || before(cut) <= start || !mayCut(before(cut))) return line;
    }
  }

  /** A word is as wide as `minContentWidth` has it, so the kerning that it loses never cuts it. */
  #excessAt(start: number, end: number): number {
    let excess = 0;
    for (const edge of edgesOf(this.#shaped, start, end, this.isExact) ?? [])
      excess += excessOf(this.#shaped, edge);
    return Math.max(excess, 0);
  }

  /** The last place up to `end` where text can be cut and fit, or else the first place. */
  #lastCut(start: number, end: number, limit: number, mayCut: (at: number) => boolean): number {
    const { marks } = this.#shaped;
    let cut = start;
    for (let next = start; next < end;) {
      next = Math.min(nextMark(marks, next, GRAPHEME), end);
      if (next < end && !mayCut(next)) continue;
      if (cut > start && this.#reach(next) > limit) break;
      cut = next;
    }
    return Math.max(cut, Math.min(start, end));
  }

  #lineTo(start: number, index: number): BrokenLine {
    const shaped = this.#shaped;
    const end = shaped.breaks[index]!;
    const hyphen = shaped.marks[end]! & HYPHEN ? shaped.hyphenAt(end) : undefined;
    return this.#line(start, end, Math.max(shaped.contentEnds[index]!, start), hyphen);
  }

  #line(
    start: number,
    end: number,
    contentEnd: number,
    suffix: ShapedText | undefined,
  ): BrokenLine {
    const shaped = this.#shaped;
    const isLast = end === shaped.text.length || shaped.marks[end]! & HARD_BREAK;
    const edges = edgesOf(
      shaped,
      start,
      contentEnd,
      contentEnd === end || (this.isExact && !isLast),
    );
    let width = this.#ruler.toContentEnd(contentEnd, end);
    const trailing = isLast ? this.#ruler.toContentEnd(end, end) - width : 0;
    if (edges) for (const edge of edges) width += excessOf(shaped, edge);
    if (suffix) width += suffix.width;
    const indent = this.#indent;
    return { start, end, contentEnd, width, indent, trailing, edges, suffix, isTruncated: false };
  }
}
