// Takes: a text layout, and boxes with sizes and shapes.
// Gives: each box's share of the text, set in lines that keep within its shape.
import { LineBoxes } from '../breaking/line-box.js';
import { TextLayout } from '../text-layout.js';
import { checkedBox, type BoxOptions } from './box-options.js';
import { FilledBox, offsetInSource } from './filled-box.js';
import { alignVertically, bisect, takeLines, type TakenLines } from './take-lines.js';

export interface FilledBoxes {
  readonly boxes: readonly FilledBox[];
  /** The range of the text that no box had room for. */
  readonly leftover: { readonly start: number; readonly end: number };
}

/** A shape that does not hold its text at this many times a rectangle's height never will. */
const MAX_GROWTH = 64;

/** Runs a text through boxes, each going on where the last one stopped. Nothing is shaped again. */
export function fillBoxes(text: TextLayout, boxes: readonly BoxOptions[]): FilledBoxes {
  if (!(text instanceof TextLayout)) throw new TypeError('The text must come from layoutText.');
  let next = 0;
  const filled = boxes.map((options) => {
    const box = fillBox(text, next, checkedBox(options));
    next = box.next;
    return box;
  });
  const end = offsetInSource(text, text.shaped.text.length);
  return { boxes: filled, leftover: { start: offsetInSource(text, next), end } };
}

/** `start` is an offset in the shaped text. */
export function fillBox(text: TextLayout, start: number, box: BoxOptions): FilledBox {
  const { shaped } = text;
  const base = text.parts.options;
  const { shape, textAlign = base.textAlign ?? 'start', fontScale = base.fontScale ?? 1 } = box;
  const { overflowWrap = 'break-word', leadingDistribution = 'half', textAlignLast } = base;
  const width = Math.max(box.width, 0);
  const breaksWords = shaped.wraps && overflowWrap !== 'normal';
  const pourIn = (
    height: number,
    scale = fontScale,
    region = shape?.in(width, height),
  ): TakenLines => {
    const boxes = new LineBoxes(shaped, scale, leadingDistribution);
    return takeLines(
      { shaped, scale, boxes, textAlign, textAlignLast, breaksWords, width, height },
      region,
      start,
    );
  };

  const height = settleHeight(box, pourIn);
  const limit = height ?? Math.max(box.maxHeight ?? Infinity, 0);
  let poured = pourIn(limit);
  if (box.shrinkToFit && !fits(poured)) {
    const steps = 10 ** (box.fitPrecision ?? 2);
    const shrunk = (step: number) => pourIn(limit, (fontScale * step) / steps, poured.region);
    poured = shrunk(bisect(1, steps, (step) => fits(shrunk(step))));
  }
  if (height !== undefined) {
    poured = alignVertically(poured, box.verticalAlign ?? base.verticalAlign ?? 'top');
  }
  const { scale } = poured.setting;
  const options = { width, textAlign, fontScale: scale, overflowWrap, leadingDistribution };
  return new FilledBox(text, poured, options, height ?? poured.bottom);
}

const holdsAll = ({ end, setting }: TakenLines) => end === setting.shaped.text.length;
const fits = (poured: TakenLines) => holdsAll(poured) && poured.cramped === 0;

/** The height of a box, unless that follows from its lines. */
function settleHeight(box: BoxOptions, pourIn: (height: number) => TakenLines): number | undefined {
  const { width, height = Infinity, maxHeight = Infinity, shape } = box;
  const given = Math.min(height === Infinity && shape?.isRound ? width : height, maxHeight);
  if (height === Infinity && !shape?.followsHeight) return undefined;
  if (given < Infinity) return Math.max(given, 0);

  // Percentages of a height that nothing sets: the shape grows until it holds the text.
  const { setting, start } = pourIn(0);
  const least = Math.ceil(takeLines({ ...setting, height: Infinity }, undefined, start).bottom);
  for (let enough = least; enough > 0 && enough <= least * MAX_GROWTH; enough *= 2) {
    if (holdsAll(pourIn(enough))) return bisect(least - 1, enough, (h) => !holdsAll(pourIn(h))) + 1;
  }
  return least;
}
