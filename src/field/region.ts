import { JOIN_GAP } from './boundary.js';
import { turnSine, type Edge } from './edge.js';
import type { Grid } from './grid.js';

/** The points between two parallel lines: in each row, columns `first` to `last`, plus a slope. */
class Band {
  first = 0.5;
  last = 0.5;
  slope = 0.5;

  /** The points that are `from` to `to` beyond (x, y) in the direction (dx, dy). */
  set(x: number, y: number, dx: number, dy: number, from: number, to: number): void {
    // A level band is tilted imperceptibly, and then has either all of a row or none.
    const perDx = 1 / (Math.abs(dx) < 1e-9 ? 1e-9 : dx);
    this.slope = -dy * perDx;
    this.first = x - y * this.slope + Math.min(from * perDx, to * perDx);
    this.last = x - y * this.slope + Math.max(from * perDx, to * perDx);
  }
}

/**
 * The texels that may be nearest to one edge or one vertex, row by row. The nearest point of a
 * boundary is either square across an edge or a vertex on the outside of a turn, so these regions
 * find exact distances while visiting each texel only a few times. One object is aimed at each in
 * turn.
 */
export class Region {
  firstRow = 0;
  lastRow = 0;
  /** The edge's start or the vertex, in columns and rows. */
  x = 0.5;
  y = 0.5;
  #left = 0.5;
  #right = 0.5;
  readonly #a = new Band();
  readonly #b = new Band();

  constructor(private readonly grid: Grid) {}

  firstColumn(row: number): number {
    const a = this.#a.first + this.#a.slope * row;
    const b = this.#b.first + this.#b.slope * row;
    const most = a > b ? a : b;
    return (
      Math.ceil(most < this.#left ? this.#left : most > this.#right ? this.#right + 1 : most) | 0
    );
  }

  lastColumn(row: number): number {
    const a = this.#a.last + this.#a.slope * row;
    const b = this.#b.last + this.#b.slope * row;
    const least = a < b ? a : b;
    return Math.floor(least > this.#right ? this.#right : least < -1 ? -1 : least) | 0;
  }

  /** The rectangle that reaches `radius` to either side of an edge. */
  aimBeside(edge: Edge, radius: number): void {
    const { dx, dy, length } = edge;
    this.#moveTo(edge, Infinity);
    this.#a.set(this.x, this.y, dx, dy, -JOIN_GAP, length + JOIN_GAP);
    this.#b.set(this.x, this.y, -dy, dx, -radius, radius);
    const margin = Math.abs(dx) * radius + JOIN_GAP;
    this.#setRows(Math.min(0, dy * length) - margin, Math.max(0, dy * length) + margin);
  }

  /** The wedge that is past the end of `from` and before the start of `to`, out to `radius`. */
  aimBetween(from: Edge, to: Edge, radius: number): void {
    this.#moveTo(to, radius);
    this.#a.set(this.x, this.y, from.dx, from.dy, 0, radius);
    this.#b.set(this.x, this.y, to.dx, to.dy, -radius, 0);
    // The wedge's sides are square to the edges, on the outside of the turn.
    const outward = turnSine(from, to) > 0 ? -radius : radius;
    const [side0, side1] = [from.dx * outward, to.dx * outward];
    this.#setRows(
      from.dy < 0 && to.dy > 0 ? -radius : Math.min(0, side0, side1),
      from.dy > 0 && to.dy < 0 ? radius : Math.max(0, side0, side1),
    );
  }

  #moveTo({ x0, y0 }: Edge, radius: number): void {
    this.x = x0 - this.grid.left - 0.5;
    this.y = y0 - this.grid.top - 0.5;
    this.#left = Math.max(0, this.x - radius);
    this.#right = Math.min(this.grid.width - 1, this.x + radius);
  }

  #setRows(above: number, below: number): void {
    this.firstRow = Math.max(0, Math.ceil(this.y + above)) | 0;
    this.lastRow = Math.min(this.grid.height - 1, Math.floor(this.y + below)) | 0;
  }
}
