// Reads the points of contours and polygons.

/** Pixels, or a share of the box's width or height. */
export type ContourLength = number | `${number}px` | `${number}%`;

/** Points as text, such as `"80 0, 80 40%, 0 40%"`, or as a list. */
export type Contour =
  | string
  | readonly (
      | readonly [x: ContourLength, y: ContourLength]
      | { readonly x: ContourLength; readonly y: ContourLength }
    )[];

export interface Length {
  readonly value: number;
  readonly isPercent: boolean;
}

export interface Point<Coordinate = number> {
  readonly x: Coordinate;
  readonly y: Coordinate;
}

const LENGTH = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(px|%)?$/i;
/** Far beyond any box, and small enough that products of lengths stay exact to a pixel's fraction. */
const MAX_LENGTH = 1e9;

export const resolve = ({ value, isPercent }: Length, whole: number) =>
  isPercent ? (value * whole) / 100 : value;

function parseLength(given: unknown): Length {
  const [, digits, unit] = LENGTH.exec(String(given).trim()) ?? [];
  const value = Number(digits);
  if (Math.abs(value) <= MAX_LENGTH) return { value, isPercent: unit === '%' };
  throw new TypeError(`"${String(given)}" is not a length in pixels or percent`);
}

/** As in SVG, spaces and commas may stand in for each other. */
function pairsIn(text: string): string[][] {
  const groups = text.split(',').map((group) => group.split(/\s+/).filter(Boolean));
  const words = groups.flat();
  // In "1 2, 3, 4 5 6" the commas show that a number went astray, although the count is even.
  const odd = /,\s/.test(text) && groups.some(({ length }) => length > 1);
  const astray = odd ? groups.find(({ length }) => length % 2) : undefined;
  if (astray ?? words.length % 2) {
    const point = (astray ?? words.slice(-1)).join(' ');
    throw new TypeError(`"${point}" is not a point with an x and a y`);
  }
  return Array.from({ length: words.length / 2 }, (_, i) => words.slice(2 * i, 2 * i + 2));
}

function parsePoints(given: Contour): Point<Length>[] {
  const list: unknown = typeof given === 'string' ? pairsIn(given) : given;
  if (!Array.isArray(list)) throw new TypeError('it is neither text nor a list of points');
  return Array.from(list, (point: unknown, index) => {
    const { x, y } = Object(point) as Partial<Point<unknown>>;
    const pair = Array.isArray(point) ? (point as unknown[]) : [x, y];
    if (pair.length !== 2 || pair.includes(undefined)) {
      throw new TypeError(`point ${index + 1} does not have one x and one y`);
    }
    return { x: parseLength(pair[0]), y: parseLength(pair[1]) };
  });
}

/** The order of a point in pixels and one in percent depends on the box, so it is not checked. */
export function parseContour(given: Contour): Point<Length>[] {
  const points = parsePoints(given);
  const lowest = { pixels: -Infinity, percent: -Infinity };
  points.forEach(({ y }, index) => {
    const unit = y.isPercent ? 'percent' : 'pixels';
    if (y.value < lowest[unit]) {
      throw new TypeError(`point ${index + 1} lies above an earlier one, and they must run down`);
    }
    lowest[unit] = y.value;
  });
  return points;
}

export function parsePolygon(given: string): Point<Length>[] {
  const points = parsePoints(given);
  if (points.length < 3) throw new TypeError('a polygon needs three points or more');
  // Stretching an axis keeps a polygon convex, so one unit on each is as good as pixels.
  const hasOneUnit = (axis: 'x' | 'y') =>
    new Set(points.filter((point) => point[axis].value).map((point) => point[axis].isPercent))
      .size < 2;
  const plain = points.map(({ x, y }) => ({ x: x.value, y: y.value }));
  if (hasOneUnit('x') && hasOneUnit('y') && !isConvex(plain)) {
    throw new TypeError('the polygon is not convex, or has no area. Contours can be concave');
  }
  return points;
}

/** A convex polygon turns one way at every corner, and once round in all. */
function isConvex(points: readonly Point[]): boolean {
  const sides = points
    .map((point, i) => ({ x: point.x - points.at(i - 1)!.x, y: point.y - points.at(i - 1)!.y }))
    .filter(({ x, y }) => x !== 0 || y !== 0);
  const turns = sides.map((b, i) => {
    const a = sides.at(i - 1)!;
    return Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);
  });
  const total = turns.reduce((sum, turn) => sum + turn, 0);
  // Points that were rounded to a few digits stray a little from a straight side.
  const isCorner = (turn: number) => turn * Math.sign(total) > -0.02 && Math.abs(turn) < Math.PI;
  return Math.abs(Math.abs(total) - 2 * Math.PI) < 1e-6 && turns.every(isCorner);
}
