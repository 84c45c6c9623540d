import { firstIndex } from '../../common/lists.js';
import { trimEnd } from '../analysis/break-list.js';
import { CUT, HYPHEN, markAtOrBefore, nextMark } from '../analysis/marks.js';
import { kerningBefore } from '../shaping/advances.js';
import type { ShapedText } from '../shaping/shaped-text.js';
import { Ruler } from './ruler.js';

/** The text of one line. Widths here are before any `fontScale`. */
export interface BrokenLine {
  readonly start: number;
  /** Past any trailing white space and newline: the start of the next line. */
  readonly end: number;
  readonly contentEnd: number;
  /** Of the content and the suffix. */
  readonly width: number;
  /** A hyphen or an ellipsis. */
  readonly suffix: ShapedText | undefined;
  readonly isTruncated: boolean;
}

/** A line may be this much too wide, as in Chromium, so rounding never wraps text at its own width. */
export const TOLERANCE = 1 / 64 + 1e-9;

/** In ems. A line with more room than this fits whatever kerning its end has lost. */
const MAX_KERNING = 0.15;

/** Breaks lines greedily, one at a time. Each may have its own width. */
export class LineBreaker {
  readonly #shaped: ShapedText;
  readonly #ruler: Ruler;
  readonly #breaksWords: boolean;
  #position = 0;
  /** The first of the text's breaks that lies after the position. */
  #nextBreak = 0;
  #nextForced = 0;

  constructor(shaped: ShapedText, breaksWords: boolean) {
    this.#shaped = shaped;
    this.#ruler = new Ruler(shaped);
    this.#breaksWords = breaksWords;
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

  /** Takes as much as fits, and always something. */
  next(width: number): BrokenLine {
    const shaped = this.#shaped;
    const { breaks, contentEnds, marks } = shaped;
    const limit = width + TOLERANCE;
    const start = this.#position;
    const ruler = this.#ruler.startAt(start);
    const first = this.#nextBreak;

    while (shaped.forced[this.#nextForced]! < first) this.#nextForced++;
    const last = shaped.forced[this.#nextForced]!;

    let chosen = this.#lastFitting(first, last, limit);
    const blank = chosen < last ? shaped.trims?.atEnd.get(breaks[chosen + 1]!) : undefined;
    if (blank !== undefined && ruler.to(breaks[chosen + 1]!) - blank <= limit) {
      this.#nextBreak = chosen + 2;
      const line = this.#take(breaks[chosen + 1]!, breaks[chosen + 1]!, undefined);
      return { ...line, width: line.width - blank };
    }
    while (chosen >= first && !this.#canEndAt(chosen, limit)) chosen--;
    if (chosen < first) {
      chosen = first;
      const wordEnd = contentEnds[first]!;
      const cut = this.#breaksWords ? this.#cutWord(start, wordEnd, limit) : wordEnd;
      if (cut < wordEnd) return this.#take(cut, cut, undefined);
      // White space after a word that overflows still hangs on its line.
      while (contentEnds[chosen + 1] === contentEnds[first]) chosen++;
    }
    const end = breaks[chosen]!;
    this.#nextBreak = chosen + 1;
    const hyphen = marks[end]! & HYPHEN ? shaped.hyphenAt(end) : undefined;
    return this.#take(end, Math.max(contentEnds[chosen]!, start), hyphen);
  }

  /** Drops graphemes from the end of a line until an ellipsis fits after it. */
  truncate(line: BrokenLine, width: number, ellipsis: ShapedText): BrokenLine {
    const { start } = line;
    const ruler = this.#ruler.startAt(start);
    const limit = width + TOLERANCE - ellipsis.width;
    const cut = this.#lastCut(start, line.contentEnd, limit);
    const contentEnd = ruler.to(cut) > limit ? start : trimEnd(this.#shaped.text, start, cut);
    return {
      start,
      end: contentEnd,
      contentEnd,
      width: ruler.to(contentEnd) + ellipsis.width,
      suffix: ellipsis,
      isTruncated: true,
    };
  }

  /** The last break from `first` to `last` that fits, or the one before them. */
  #lastFitting(first: number, last: number, limit: number): number {
    const { contentEnds } = this.#shaped;
    let fits = first - 1;
    // Strides double until one goes too far, and then halve.
    for (
      let stride = 8, isGrowing = true;
      stride > 0;
      stride = isGrowing ? stride << 1 : stride >> 1
    ) {
      const index = fits + stride;
      const end = index <= last ? Math.max(contentEnds[index]!, this.#position) : -1;
      if (end >= 0 && this.#ruler.to(end) <= limit) fits = index;
      else isGrowing = false;
    }
    return fits;
  }

  /** A line that ends inside a word needs room for its hyphen, and for the kerning that it loses. */
  #canEndAt(index: number, limit: number): boolean {
    const shaped = this.#shaped;
    const end = shaped.breaks[index]!;
    if (shaped.contentEnds[index] !== end || end === shaped.text.length) return true;
    const room = limit - this.#ruler.to(end) - this.#hyphenWidth(end);
    return room > MAX_KERNING * shaped.style.fontSize || room >= kerningBefore(shaped, end);
  }

  #hyphenWidth(end: number): number {
    return this.#shaped.marks[end]! & HYPHEN ? this.#shaped.hyphenAt(end).width : 0;
  }

  /** A soft hyphen stays with the letter before it, so both go down if the hyphen does not fit. */
  #cutWord(start: number, end: number, limit: number): number {
    const { marks, text } = this.#shaped;
    const cut = this.#lastCut(start, end, limit);
    const hyphen = this.#hyphenWidth(end);
    if (!hyphen || this.#ruler.to(end) + hyphen <= limit) return cut;
    const lastLetter = markAtOrBefore(marks, end - (text[end - 1] === '\u00ad' ? 2 : 1), CUT);
    return cut <= lastLetter ? cut : lastLetter > start ? lastLetter : end;
  }

  /** The last place up to `end` where text can be cut and fit, or else the first place. */
  #lastCut(start: number, end: number, limit: number): number {
    const { marks } = this.#shaped;
    let cut = Math.min(nextMark(marks, start, CUT), end);
    while (cut < end) {
      const next = Math.min(nextMark(marks, cut, CUT), end);
      if (this.#ruler.to(next) > limit) break;
      cut = next;
    }
    return cut;
  }

  #take(end: number, contentEnd: number, suffix: ShapedText | undefined): BrokenLine {
    const start = this.#position;
    const width = this.#ruler.to(contentEnd) + (suffix?.width ?? 0);
    this.#position = end;
    return { start, end, contentEnd, width, suffix, isTruncated: false };
  }
}
