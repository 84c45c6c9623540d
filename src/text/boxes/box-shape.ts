import { Arc, Polyline, sidesOf, type Edge } from './edges.js';
import { parseContour, parsePolygon, resolve } from './points.js';
import type { Contour, Length, Point } from './points.js';

export interface BoxShapeOptions {
  /** Points from the top down. Each x is a distance from the left side of the box. */
  leftContour?: Contour | undefined;
  /** The same, with each x a distance from the right side. */
  rightContour?: Contour | undefined;
  /** `circle`, `ellipse`, or a convex `polygon(x y, x y, …)`. */
  shape?: string | undefined;
}

/** @internal A shape in a box of one size. */
export interface Region {
  readonly left: readonly Edge[];
  readonly right: readonly Edge[];
  /** The heights between which it is open. */
  readonly top: number;
  readonly bottom: number;
}

type Figure = 'circle' | 'ellipse' | readonly Point<Length>[];

function parseFigure(shape: unknown): Figure | undefined {
  const text = String(shape).trim().toLowerCase();
  if (text === '' || text === 'none') return undefined;
  if (/^circle(\(\s*\))?$/.test(text)) return 'circle';
  if (/^ellipse(\(\s*\))?$/.test(text)) return 'ellipse';
  const points = /^polygon\((.*)\)$/s.exec(text)?.[1];
  if (points === undefined) throw new TypeError('it is not circle, ellipse or polygon(…)');
  return parsePolygon(points);
}

/** Says which option a fault is in. */
function parse<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw new TypeError(`The ${name} is malformed: ${(cause as Error).message}.`, { cause });
  }
}

/** Where text may go in a box of any size: inside all the contours and the shape that it is given. */
export class BoxShape {
  readonly #left: readonly Point<Length>[];
  readonly #right: readonly Point<Length>[];
  readonly #figure: Figure | undefined;

  /** Throws a `TypeError` that names what is malformed. */
  constructor({ leftContour, rightContour, shape }: BoxShapeOptions = {}) {
    this.#left = parse('left contour', () => parseContour(leftContour ?? []));
    this.#right = parse('right contour', () => parseContour(rightContour ?? []));
    this.#figure = parse('shape', () => parseFigure(shape ?? ''));
  }

  /** @internal Whether it is a circle or an ellipse, which are as high as wide unless told. */
  get isRound(): boolean {
    return typeof this.#figure === 'string';
  }

  /** @internal Whether it stretches with the height of its box. */
  get followsHeight(): boolean {
    const corners = typeof this.#figure === 'object' ? this.#figure : [];
    const stretches = ({ y }: Point<Length>) => y.isPercent && y.value !== 0;
    return this.isRound || [this.#left, this.#right, corners].some((list) => list.some(stretches));
  }

  /** @internal The least width at which some text would be as free as in a plain box of `width`. */
  widthAround(width: number): number {
    let [pixels, percent] = [0, 0];
    for (const contour of [this.#left, this.#right]) {
      const most = (isPercent: boolean) =>
        contour.reduce(
          (max, { x }) => (x.isPercent === isPercent ? Math.max(max, x.value) : max),
          0,
        );
      pixels += most(false);
      percent += most(true);
    }
    return (width + pixels) / (percent < 100 ? 1 - percent / 100 : 1);
  }

  /** @internal Undefined if it is the whole box. */
  in(width: number, height: number): Region | undefined {
    const inPixels = (points: readonly Point<Length>[]): Point[] =>
      points.map(({ x, y }) => ({ x: resolve(x, width), y: y.value && resolve(y, height) }));
    const [left, right] = [this.#left, this.#right].map((points): Edge[] =>
      points.length > 0 ? [new Polyline(inPixels(points))] : [],
    ) as [Edge[], Edge[]];
    const figure = this.#figure;
    if (!figure) {
      const isPlain = left.length + right.length === 0;
      return isPlain ? undefined : { left, right, top: -Infinity, bottom: Infinity };
    }
    if (typeof figure === 'string') {
      const center = { x: width / 2, y: height / 2 };
      const least = Math.min(center.x, center.y);
      const radius = figure === 'circle' ? { x: least, y: least } : center;
      const arc = new Arc(center, radius);
      const [top, bottom] = [center.y - radius.y, center.y + radius.y];
      return { left: [...left, arc], right: [...right, arc], top, bottom };
    }
    const corners = inPixels(figure);
    const sides = sidesOf(corners, width);
    const top = corners.reduce((highest, { y }) => Math.min(highest, y), Infinity);
    const bottom = sides[0].steadyFrom;
    return { left: [...left, sides[0]], right: [...right, sides[1]], top, bottom };
  }
}
