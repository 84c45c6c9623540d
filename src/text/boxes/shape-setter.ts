import { alignLine, placeLine, type PlacedLine } from '../breaking/flow.js';
import { TOLERANCE } from '../breaking/line-breaker.js';
import type { Region } from './box-shape.js';
import type { Edge } from './edges.js';
import { inkOf, InkOverhang, type TextInk } from './ink.js';
import { isInsideWord, SeekingBreaker, type LineSetter, type LineArea } from './line-setter.js';

const ROUNDING = 1e-7;
/** After each so many bands that were skipped the stride doubles, so no contour takes long. */
const BANDS_PER_STRIDE = 256;

function insetOver(edges: readonly Edge[], top: number, bottom: number): number {
  let inset = 0;
  for (let i = 0; i < edges.length; i++) inset = Math.max(inset, edges[i]!.over(top, bottom));
  return inset;
}

/**
 * Sets lines between contours. A line's box and all its ink keep clear of them, and a band that is
 * too narrow for the next word stays empty.
 */
export class ShapeSetter implements LineSetter {
  readonly #setting: LineArea;
  readonly #region: Region;
  readonly #overhang: InkOverhang;
  readonly #byWords: SeekingBreaker;
  #byLetters: SeekingBreaker | undefined;
  /** The height of a line with nothing tall on it. */
  readonly #band: number;
  /** Set if every line is as high as a band, and has all its ink within that. */
  readonly #flatInk: TextInk | undefined;
  /** The widest band so far. */
  #widest = 0;
  #isEmpty = true;

  constructor(setting: LineArea, region: Region) {
    this.#setting = setting;
    this.#region = region;
    this.#overhang = new InkOverhang(setting.shaped, setting.scale);
    this.#byWords = new SeekingBreaker(setting, false);
    this.#band = setting.boxes.strut.above + setting.boxes.strut.below;
    const { shaped, scale, boxes } = setting;
    const ink = inkOf(shaped);
    const { above, below } = boxes.strut;
    const isFlat =
      boxes.isUniform && ink.above.most * scale <= above && ink.below.most * scale <= below;
    this.#flatInk = isFlat ? ink : undefined;
  }

  next(start: number, y: number): PlacedLine | undefined {
    const { shaped, height, breaksWords } = this.#setting;
    let line = isInsideWord(shaped, start)
      ? undefined
      : (this.#fitAtOnce(start, y) ?? this.#search(this.#byWords, start, y));
    if (!line && breaksWords && this.#mayBreakWordAt(start)) {
      line = this.#search((this.#byLetters ??= new SeekingBreaker(this.#setting, true)), start, y);
    }
    if (!line || line.y + line.height > height + TOLERANCE) return undefined;
    this.#isEmpty &&= line.width === 0;
    return line;
  }

  /** The short way, for the usual line: it runs one way, lies in its band, and fits at the first try. */
  #fitAtOnce(start: number, y: number): PlacedLine | undefined {
    const ink = this.#flatInk;
    const setting = this.#setting;
    const region = this.#region;
    const bottom = y + this.#band;
    if (!ink || y < region.top || bottom > region.bottom || bottom > setting.height)
      return undefined;
    const { shaped, scale } = setting;
    let left = insetOver(region.left, y, bottom);
    let room = setting.width - left - insetOver(region.right, y, bottom);
    if (room <= 0) return undefined;
    if (room > this.#widest) this.#widest = room;
    const content = this.#byWords.lineAt(start, room / scale + ROUNDING - TOLERANCE);
    const end = content.contentEnd;
    if (content.suffix || content.edges || !ink.runsOneWay(start, end)) return undefined;
    const isRightToLeft = shaped.levels && shaped.levels[start]! & 1;
    const pastStart = ink.overhangAt(ink.leading, start) * scale;
    const pastEnd = ink.overhangAt(ink.trailing, end) * scale;
    const pastLeft = isRightToLeft ? pastEnd : pastStart;
    const pastRight = isRightToLeft ? pastStart : pastEnd;
    if (region.left.length > 0) {
      left += pastLeft;
      room -= pastLeft;
    }
    if (region.right.length > 0) room -= pastRight;
    if (content.width * scale > room) return undefined;
    const line = placeLine(shaped, content, y, setting.boxes.strut, scale);
    alignLine(shaped, line, room, setting, scale);
    line.x += left;
    return line;
  }

  /** A word that has only come too late for the wide part of a shape goes on whole to the next box. */
  #mayBreakWordAt(start: number): boolean {
    const { shaped, scale, height } = this.#setting;
    const isEndless = height === Infinity && this.#region.bottom === Infinity;
    if (this.#isEmpty || isEndless || isInsideWord(shaped, start)) return true;
    return this.#byWords.lineAt(start, 0).width * scale > this.#widest;
  }

  /** Goes down a band at a time, so that lines stay on the grid of those in the next column. */
  #search(breaker: SeekingBreaker, start: number, from: number): PlacedLine | undefined {
    const band = this.#band;
    const lowest =
      Math.min(this.#setting.height + TOLERANCE, this.#region.bottom + ROUNDING) - band;
    for (let y = from, skipped = 0; y <= lowest; skipped++) {
      const line = this.#fit(breaker, start, y);
      if (line || this.#isSteadyFrom(y - band)) return line;
      y += Math.max(band, 1) * 2 ** Math.floor(skipped / BANDS_PER_STRIDE);
    }
    return undefined;
  }

  /** Where the contours no longer change, a word that does not fit in one band fits in none. */
  #isSteadyFrom(y: number): boolean {
    const isSteady = (edge: Edge) => y > edge.steadyFrom;
    return this.#region.left.every(isSteady) && this.#region.right.every(isSteady);
  }

  /**
   * The longest line that fits with its top at `y`. How high it is and where its ink reaches are
   * known only once it is broken, so it is first broken for the least band, and then shortened.
   */
  #fit(breaker: SeekingBreaker, start: number, y: number): PlacedLine | undefined {
    const setting = this.#setting;
    const { shaped, scale, boxes, width } = setting;
    const region = this.#region;
    const overhang = this.#overhang;
    const bandLeft = insetOver(region.left, y, y + this.#band);
    const bandRight = insetOver(region.right, y, y + this.#band);
    const bandRoom = width - bandLeft - bandRight;
    if (bandRoom <= 0 || y < region.top - ROUNDING) return undefined;
    this.#widest = Math.max(this.#widest, bandRoom);

    for (let limit = bandRoom / scale + ROUNDING; ;) {
      const content = breaker.lineAt(start, limit - TOLERANCE);
      if (content.width > limit + ROUNDING) return undefined;
      const line = placeLine(shaped, content, y, boxes.extentOf(content), scale);
      overhang.measure(line);
      const top = line.baseline - overhang.above;
      const bottom = line.baseline + overhang.below;
      const isInBand = top >= y - ROUNDING && bottom <= y + this.#band + ROUNDING;
      let left = isInBand ? bandLeft : insetOver(region.left, top, bottom);
      let right = isInBand ? bandRight : insetOver(region.right, top, bottom);
      // Ink may leave the box itself, as in any text.
      if (region.left.length > 0) left += overhang.left;
      if (region.right.length > 0) right += overhang.right;

      const room = width - left - right;
      const isInside = top >= region.top - ROUNDING && bottom <= region.bottom + ROUNDING;
      if (isInside && line.width <= room + TOLERANCE / 16) {
        alignLine(shaped, line, Math.max(room, line.width), setting, scale);
        line.x += left;
        return line;
      }
      limit = content.width - TOLERANCE;
    }
  }
}
