import type { Corner } from './corners.js';
import { NO_OWNER, type Distances } from './distances.js';
import { turnCosine } from './edge.js';
import type { Point } from './grid.js';
import type { Region } from './region.js';

/** A mitre longer than this many times its outline's width is cut off. It is CSS's limit. */
export const MITRE_LIMIT = 4;
/** A cut is this many texels further out than the outline's width, which spares the tip itself. */
const CUT_CLEARANCE = 1.5;
/** More than a stored distance's rounding. At a tie the mitre wins, as it knows the nearer side. */
const TIE = 1e-4;

/** The join that carries a corner's two sides on until they meet. */
export class Mitre {
  /** The unit vector from the corner to the mitre's tip. */
  readonly #x: number;
  readonly #y: number;
  /** The distance to the tip, as a multiple of that to the sides. */
  readonly #ratio: number;
  readonly #isCut: boolean;

  constructor(private readonly corner: Corner) {
    const { from, to, sign } = corner;
    const cosine = turnCosine(from, to);
    const length = Math.sqrt(2 - 2 * cosine);
    this.#x = (from.dx - to.dx) / length;
    this.#y = (from.dy - to.dy) / length;
    this.#ratio = Math.sqrt(2 / (1 + cosine));
    // A notch's mitre lies in the ink, where no outline is drawn, and could only dent the far side.
    this.#isCut = sign < 0 || this.#ratio > MITRE_LIMIT;
  }

  /** Points that a field must contain to hold the mitre out to `spread`. */
  tips(spread: number): Point[] {
    const { from, to, sign } = this.corner;
    if (sign < 0) return [];
    const length = this.#isCut ? spread + CUT_CLEARANCE : spread * this.#ratio;
    const [x, y] = [to.x0 + this.#x * length, to.y0 + this.#y * length];
    if (!this.#isCut) return [[x, y]];
    return [from, to].map(({ dx, dy }) => [x + dy * spread, y - dx * spread]);
  }

  /** Outside the turn, replaces the distance to the corner with that to the farther side's line. */
  applyTo({ grid, values, owners }: Distances, region: Region, spread: number): void {
    const { from, to, fromIndex, toIndex, sign } = this.corner;
    const radius = this.#isCut ? Math.SQRT2 * (spread + CUT_CLEARANCE) : spread * this.#ratio;
    // A needle is spared less, or it would be drawn on past its tip.
    const spared = CUT_CLEARANCE * Math.min(1, (2 * MITRE_LIMIT) / this.#ratio);
    const clearance = this.#isCut ? spared : Infinity;
    region.aimBetween(from, to, radius);
    for (let row = region.firstRow; row <= region.lastRow; row++) {
      const y = row - region.y;
      for (
        let column = region.firstColumn(row), last = region.lastColumn(row);
        column <= last;
        column++
      ) {
        const x = column - region.x;
        const toFrom = sign * (x * from.dy - y * from.dx);
        const toTo = sign * (x * to.dy - y * to.dx);
        const toCut = x * this.#x + y * this.#y - clearance;
        const distance = Math.max(toFrom, toTo, toCut);
        const texel = row * grid.width + column;
        // This also passes over the texels that are on the other side of some other edge.
        if (distance > TIE - sign * values[texel]!) continue;
        values[texel] = -sign * distance;
        owners[texel] = distance === toCut ? NO_OWNER : distance === toFrom ? fromIndex : toIndex;
      }
    }
  }
}
