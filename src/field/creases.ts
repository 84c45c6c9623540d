import { turnsSharply, type Corners, type RunPlace } from './corners.js';
import { NO_OWNER, type Distances } from './distances.js';
import type { Edge } from './edge.js';

/** Creases are kept this many texels into the ink. Deeper ones bear on no edge that is drawn. */
const DEPTH = 2.5;
/** How far the median between two texels may stray from what their edges allow, in texels. */
const CLASH_TOLERANCE = 0.05;

/** From a texel to the neighbours that follow it. The other four reach it the same way. */
const STEPS = [
  [1, 0],
  [-1, 1],
  [0, 1],
  [1, 1],
] as const;

/** Red, green and blue, less the texel's distance. Their median is always 0. */
export type Offsets = [number, number, number];

/**
 * From each corner runs a crease, where the distance stops following one side and follows the
 * other. Filtering would round it off. So a texel beside it also holds the distance to the far side,
 * in that side's channel: each channel is then flat across the crease, and their median folds there.
 */
export class Creases {
  /** By texel. One that has none has its distance in all three channels. */
  readonly offsets: (Offsets | undefined)[];
  /** Those that have had offsets. */
  readonly texels: number[] = [];

  constructor(
    private readonly distances: Distances,
    private readonly boundary: readonly Edge[],
    private readonly places: Corners['places'],
  ) {
    this.offsets = new Array<undefined>(distances.values.length);
    for (const [x, y] of STEPS) this.#findAcross(x, y);
    for (const [x, y] of STEPS) this.#removeClashes(x, y);
  }

  /** Looks for a crease between each texel and the one that is (x, y) from it. */
  #findAcross(x: number, y: number): void {
    const { grid, values, owners } = this.distances;
    const step = y * grid.width + x;
    for (let row = 0; row < grid.height - y; row++) {
      const end = (row + 1) * grid.width - Math.max(x, 0);
      for (let p = row * grid.width - Math.min(x, 0); p < end; p++) {
        const a = owners[p]!;
        const b = owners[p + step]!;
        if (a === b || a === NO_OWNER || b === NO_OWNER) continue;
        if (!turnsSharply(this.boundary[a]!, this.boundary[b]!)) continue;
        if (values[p]! > DEPTH && values[p + step]! > DEPTH) continue;
        this.#split(p, p + step, x, y);
        this.#split(p + step, p, -x, -y);
      }
    }
  }

  /** If the edge of texel `p` leads into a corner and that of `q` out of it, marks them both. */
  #split(p: number, q: number, x: number, y: number): void {
    const { values, owners } = this.distances;
    const from = this.places[owners[p]!];
    const to = this.places[owners[q]!];
    if (!from || !to || !leadsInto(from, to)) return;
    const toFarSide = this.#extend(q, -x, -y) - values[p]!;
    const toNearSide = this.#extend(p, x, y) - values[q]!;
    // Both are above their texels' own distances at a point of ink, and both below at a notch.
    if (toFarSide * toNearSide < -CLASH_TOLERANCE) return;
    const sign = Math.sign(toFarSide + toNearSide);
    this.#offer(p, to.behind.toChannel, toFarSide, sign);
    this.#offer(q, from.ahead.fromChannel, toNearSide, sign);
  }

  /** The distance at (x, y) from a texel, if it went on following that texel's edge. */
  #extend(texel: number, x: number, y: number): number {
    const { values, owners } = this.distances;
    const owner = owners[texel]!;
    if (owner === NO_OWNER) return values[texel]!;
    const { dx, dy } = this.boundary[owner]!;
    return values[texel]! + y * dx - x * dy;
  }

  /** The nearer crease keeps a channel that two want, and only one channel may lie to each side. */
  #offer(texel: number, channel: number, offset: number, sign: number): void {
    if (offset * sign <= 0) return;
    if (!this.offsets[texel]) this.texels.push(texel);
    const offsets = (this.offsets[texel] ??= [0, 0, 0]);
    for (let other = 0; other < 3; other++) {
      const isRival = offsets[other]! * sign > 0 || (other === channel && offsets[other] !== 0);
      if (!isRival) continue;
      if (Math.abs(offsets[other]!) <= Math.abs(offset)) return;
      offsets[other] = 0;
    }
    offsets[channel] = offset;
  }

  /**
   * Where the creases of unrelated corners meet, the median may fold where the shape does not and
   * draw a speck. The texel that is farther from the edge then gives up its offsets.
   */
  #removeClashes(x: number, y: number): void {
    const { grid, values } = this.distances;
    for (const p of this.texels) {
      const q = p + y * grid.width + x;
      const first = this.offsets[p];
      const second = this.offsets[q];
      if (!first || !second) continue;
      const plain = (values[p]! + values[q]!) / 2;
      const fold = median(first[0] + second[0], first[1] + second[1], first[2] + second[2]) / 2;
      const allowed =
        median(plain, this.#extend(p, x / 2, y / 2), this.#extend(q, -x / 2, -y / 2)) - plain;
      if (Math.abs(fold - median(0, fold, allowed)) <= CLASH_TOLERANCE) continue;
      this.offsets[Math.abs(values[p]!) > Math.abs(values[q]!) ? p : q] = undefined;
    }
  }
}

function leadsInto(from: RunPlace, to: RunPlace): boolean {
  if (from.ahead !== to.behind && from.ahead.twin !== to.behind) return false;
  // The one run of a teardrop both ends and starts at its corner.
  return from.behind !== to.behind || from.rank > to.rank;
}

function median(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}
