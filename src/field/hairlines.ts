import { forNearPairs, turnCosine, type Edge } from './edge.js';

/** A stroke or a gap narrower than this many texels can fall between them, and then breaks up. */
export const SAFE_WIDTH = 1.5;
/** A gap that closes a little shows less than a stroke that breaks, so it counts as wider. */
const GAP_ALLOWANCE = 1.5;
/** Two edges are the sides of a stroke if they are within 14° of opposite. */
const OPPOSITE_COSINE = -0.97;
/** A narrow place shorter than this many texels is a tip or a near touch, and is not missed. */
const LEAST_LENGTH = 4;

/** The width of the thinnest strokes or gaps of a boundary, or Infinity if all are safe. */
export function hairlineWidth(boundary: readonly Edge[]): number {
  const narrows: { width: number; length: number }[] = [];
  forNearPairs(boundary, SAFE_WIDTH, (a, b) => {
    if (turnCosine(a, b) > OPPOSITE_COSINE) return;
    // The stretch of `a` that faces `b`.
    const from = Math.max(0, a.along(b.x1, b.y1));
    const to = Math.min(a.length, a.along(b.x0, b.y0));
    const middle = (from + to) / 2;
    const across = b.across(a.x0 + a.dx * middle, a.y0 + a.dy * middle);
    const width = across > 0 ? across : -across * GAP_ALLOWANCE;
    if (to > from && width < SAFE_WIDTH) narrows.push({ width, length: to - from });
  });
  let total = 0;
  narrows.sort((a, b) => a.width - b.width);
  return narrows.find(({ length }) => (total += length) >= LEAST_LENGTH)?.width ?? Infinity;
}
