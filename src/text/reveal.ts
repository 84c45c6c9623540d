// Turns a count of graphemes into the part of a text that shows.
import type { Reveal } from '../text-style/css-terms.js';
import { CUT, markAtOrBefore, nextMark } from './analysis/marks.js';
import type { TextLayout } from './text-layout.js';

const boundaries = new WeakMap<object, number[]>();

/** Where each grapheme of a text starts, and where the last ends. It is kept for as long as `owner` is. */
export function boundariesOf(text: string, owner: object): number[] {
  if (!boundaries.has(owner)) {
    const starts = Array.from(new Intl.Segmenter().segment(text), ({ index }) => index);
    boundaries.set(owner, [...starts, text.length]);
  }
  return boundaries.get(owner)!;
}

/** A ligature is one shape, so it fades in over all the graphemes that it stands for. */
export function revealOf(
  count: number,
  offsets: readonly number[],
  { shaped }: TextLayout,
): Reveal {
  let [first, last] = [Math.floor(count), Math.floor(count) + 1];
  const start = markAtOrBefore(shaped.marks, offsets[first]!, CUT);
  const end = nextMark(shaped.marks, offsets[first]!, CUT);
  while (offsets[first]! > start) first--;
  while (offsets[last]! < end) last++;
  return { start, end, opacity: (count - first) / (last - first) };
}
