// CSS Masking §5.1 and CSS Shapes §3.1: a computed `clip-path`, as a rounded rectangle or a polygon.
import { BoundedCache } from '../../common/bounded-cache.js';
import { grown } from '../../common/rect-math.js';
import { EVERYWHERE, NOWHERE, union, type Edges, type Point } from '../../common/rects.js';
import { split } from '../../common/split.js';
import { amountOf, fourOf, positionOf } from '../browser/css-values.js';
import { warnOfStyle } from '../browser/warnings.js';
import { rounded, type RoundedRect, type Vec4 } from './geometry.js';
import { isSet } from './look.js';
import type { ClipShape, View } from './view.js';

type Polygon = NonNullable<ClipShape['polygon']>;

/** A path is followed in steps of this many pixels, and its edges stray no further than this from it. */
const STEP = 0.25;
const MOST_STEPS = 4000;
const STRAY = 0.05;

export function clipPathOf(view: View): ClipShape {
  const { clipPath, clip = '' } = view.look.css;
  if (!isSet(clipPath)) return { shape: rounded(rectOf(clip, view)) };
  const [, kind, body = ''] = /^([a-z]+)\((.*)\)/s.exec(clipPath) ?? [];
  const reference = view.boxNamed(/[a-z]+-box$/.exec(clipPath)?.[0] ?? '');
  const box = reference.edges;
  if (!kind) return { shape: reference };
  if (kind === 'inset') return { shape: insetOf(body, box) };
  if (kind === 'circle' || kind === 'ellipse') return { shape: ellipseOf(kind, body, box) };
  if (kind === 'polygon' || kind === 'path') return polygonOf(kind, body, box);
  warnOfStyle(view.owner, 'clip-path', clipPath);
  return { shape: rounded(EVERYWHERE) };
}

/** The older `clip`. */
function rectOf(clip: string, { width, height }: View): Edges {
  const [top, right, bottom, left] = split(clip.slice(5, -1), ', ').map(parseFloat);
  const or = (value: number | undefined, auto: number) => (Number.isNaN(value) ? auto : value!);
  return [or(left, 0), or(top, 0), or(right, width), or(bottom, height)];
}

function insetOf(body: string, [left, top, right, bottom]: Edges): RoundedRect {
  const [width, height] = [right - left, bottom - top];
  const [sides = '', corners = '0'] = body.split(' round ');
  const [a, b, c, d] = fourOf(sides).map((side, index) =>
    amountOf(side, index % 2 ? width : height),
  );
  const [across = '', down = across] = corners.split(' / ');
  const radii = (list: string, size: number) =>
    fourOf(list).map((radius) => amountOf(radius, size)) as unknown as Vec4;
  const edges = [left + d!, top + a!, right - b!, bottom - c!] as const;
  return rounded(edges, radii(across, width), radii(down, height));
}

function ellipseOf(kind: string, body: string, [left, top, right, bottom]: Edges): RoundedRect {
  const [width, height] = [right - left, bottom - top];
  const [sizes = '', position = ''] = body.split(/(?:^| )at /);
  const [x, y] = positionOf(position, width, height);
  const [first = 'closest-side', second = 'closest-side'] = split(sizes, ' ');
  const radius = (value: string, whole: number, gaps: number[]): number =>
    value.endsWith('-side')
      ? (value === 'closest-side' ? Math.min : Math.max)(...gaps.map(Math.abs))
      : amountOf(value, whole);
  const isCircle = kind === 'circle';
  const rx = isCircle
    ? radius(first, Math.hypot(width, height) / Math.SQRT2, [x, width - x, y, height - y])
    : radius(first, width, [x, width - x]);
  const ry = isCircle ? rx : radius(second, height, [y, height - y]);
  const edges = [left + x - rx, top + y - ry, left + x + rx, top + y + ry] as const;
  return rounded(edges, [rx, rx, rx, rx], [ry, ry, ry, ry]);
}

function polygonOf(kind: string, body: string, [left, top, right, bottom]: Edges): ClipShape {
  const parts = split(body, ',');
  const isEvenOdd = parts[0]!.startsWith('evenodd');
  if (/^(evenodd|nonzero|round)/.test(parts[0]!)) parts.shift();
  const pointOf = (pair: string): Point => {
    const [x = '', y = ''] = split(pair, ' ');
    return { x: amountOf(x, right - left), y: amountOf(y, bottom - top) };
  };
  const outlines =
    kind === 'path' ? parts[0]!.slice(1, -1).split(/(?=M)/).map(flattened) : [parts.map(pointOf)];
  const edges = outlines.flatMap((points) =>
    points.map(({ x, y }, index): Vec4 => {
      const next = points[(index + 1) % points.length]!;
      return [left + x, top + y, left + next.x, top + next.y];
    }),
  );
  const bounds = edges.reduce<Edges>((all, [x, y]) => union(all, grown([x, y, x, y], 1)), NOWHERE);
  return { shape: rounded(bounds), polygon: { edges, isEvenOdd } };
}

const outlines = new BoundedCache<string, Point[]>(64);

/** Takes one subpath. A computed path has only absolute commands. */
function flattened(data: string): Point[] {
  const known = outlines.get(data);
  if (known) return known;
  const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  path.setAttribute('d', data);
  const length = path.getTotalLength();
  const count = Math.min(Math.ceil(length / STEP), MOST_STEPS);
  const points = Array.from({ length: count + 1 }, (_, step) =>
    path.getPointAtLength((length * step) / count || 0),
  );
  return outlines.set(data, [points[0]!, ...simplified(points)]);
}

/** Douglas and Peucker's: all but the first of the points that are needed to stay near the line. */
function simplified(points: readonly Point[]): Point[] {
  const [from, to] = [points[0]!, points.at(-1)!];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const chord = Math.hypot(dx, dy);
  const gaps = points.map(({ x, y }) =>
    chord > STRAY
      ? Math.abs((x - from.x) * dy - (y - from.y) * dx) / chord
      : Math.hypot(x - from.x, y - from.y),
  );
  const widest = gaps.indexOf(Math.max(...gaps));
  if (gaps[widest]! <= STRAY) return [to];
  return [...simplified(points.slice(0, widest + 1)), ...simplified(points.slice(widest))];
}

export function isInPolygon({ edges, isEvenOdd }: Polygon, { x, y }: Point): boolean {
  let winding = 0;
  for (const [x0, y0, x1, y1] of edges)
    if (y0 > y !== y1 > y && x0 + ((y - y0) / (y1 - y0)) * (x1 - x0) > x)
      winding += Math.sign(y1 - y0);
  return (isEvenOdd ? winding % 2 : winding) !== 0;
}
