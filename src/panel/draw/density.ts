// How fine a text's glyph images are made, in screen pixels to one of its own. Panels and labels go by it.
import { clamp } from '../../common/numbers.js';

/** A text may be this much larger on the screen than it was made for. */
const SLACK = 1.25;
/** A text stays fine for this many milliseconds, since another camera may still be near it. */
export const STAY = 3000;

/** `least`, doubled until it serves a text that is seen at the `needed` density, or reaches `most`. */
export function densityFor(needed: number, least: number, most: number): number {
  // Most texts are small, and a group asks for each in every frame.
  if (needed <= least * SLACK) return least;
  return clamp(least * 2 ** Math.ceil(Math.log2(needed / SLACK / least)) || 0, least, most);
}
