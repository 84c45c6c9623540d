// Takes: a text.
// Gives: what Unicode says of each offset: graphemes, scripts, bidi levels and where lines may break.
//
// What is true at each offset of a text, as bits in an array one longer than the text.

/** A grapheme starts here. */
export const GRAPHEME = 1 << 0;
/** A line may start here. */
export const SOFT_BREAK = 1 << 1;
/** A line must start here. */
export const HARD_BREAK = 1 << 2;
/** A line that ends here shows a hyphen. */
export const HYPHEN = 1 << 3;
/** The glyphs of a cluster start here: one or more characters that shaping made inseparable. */
export const CLUSTER = 1 << 4;
/** The paragraph that this offset is in runs right to left. */
export const RTL_PARAGRAPH = 1 << 5;
/** Shaping starts afresh here. */
export const SPLIT = 1 << 6;
/** The glyphs on the two sides of this offset have changed each other. */
export const KERNED = 1 << 7;

/** Text can be cut here without tearing a grapheme or a ligature. */
export const CUT = GRAPHEME | CLUSTER;

/** The first offset after `offset` that has all of `bits`. The end of the text has them all. */
export function nextMark(marks: Uint8Array, offset: number, bits: number): number {
  const end = marks.length - 1;
  do offset++;
  while (offset < end && (marks[offset]! & bits) !== bits);
  return Math.min(offset, end);
}

/** The last offset up to `offset` that has all of `bits`, or 0. */
export function markAtOrBefore(marks: Uint8Array, offset: number, bits: number): number {
  while (offset > 0 && (marks[offset]! & bits) !== bits) offset--;
  return offset;
}
