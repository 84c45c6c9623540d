// The gradients of text and of colour fonts, in the terms that every canvas and SVG renderer has.
import { compose, invert, mapRect, placing, rotation, type Matrix } from '../../common/matrix.js';
import { clamp } from '../../common/numbers.js';
import type { Rect } from '../../common/rects.js';
import type { ColorLine, GradientPaint } from '../../font/files/color-paints.js';
import { withFades } from '../canvas/canvas-styles.js';
import type { Color } from '../list/color.js';
import type { ColorStops, Gradient } from '../list/display-list.js';
import { gradientLine } from '../list/gradients.js';
import type { Ramp } from './figure.js';

/** A repeating line is written out, in at most about this many stops. */
const MAX_STOPS = 512;

export function textRamp(gradient: Gradient): Ramp {
  const { kind, angle, box } = gradient;
  const stops = withFades(gradient.stops).map(({ offset, color }) => ({
    offset: clamp(offset, 0, 1),
    color,
  }));
  const { x, y } = gradientLine(gradient);
  const own: Record<typeof kind, Matrix> = {
    linear: [2 * x, 2 * y, -2 * y, 2 * x, -x, -y],
    radial: [box.width / Math.SQRT2, 0, 0, box.height / Math.SQRT2, 0, 0],
    conic: rotation(((angle - 90) * Math.PI) / 180),
  };
  const center = placing(box.x + box.width / 2, box.y + box.height / 2);
  return { kind, stops, matrix: compose(center, own[kind]) };
}

/** One that is right all over `area`, into which `matrix` maps the paint. Undefined if it paints nothing. */
export function glyphRamp(paint: GradientPaint, matrix: Matrix, area: Rect): Ramp | undefined {
  if (paint.line.stops.length === 0) return undefined;
  const ramp =
    paint.kind === 'linear'
      ? linearRamp(paint, matrix, area)
      : paint.kind === 'radial'
        ? radialRamp(paint, matrix, area)
        : sweepRamp(paint, matrix);
  return ramp && invert(ramp.matrix) && ramp.matrix.every(Number.isFinite) ? ramp : undefined;
}

type PaintOf<Kind> = Extract<GradientPaint, { kind: Kind }>;

/** Colours are constant along the line from the first point to the third. */
function linearRamp({ line, points }: PaintOf<'linear'>, outer: Matrix, area: Rect) {
  const [x = 0, y = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0] = points;
  const matrix = compose(outer, [x1 - x, y1 - y, x2 - x, y2 - y, x, y]);
  const inverse = invert(matrix);
  if (!inverse) return undefined;
  const { x: from, width } = mapRect(inverse, area);
  const stops = stopsBetween(line, from, from + width);
  return { kind: 'linear', stops, matrix: compose(matrix, [width, 0, 0, 1, from, 0]) } as const;
}

/** Not all renderers take a first circle, so the ramp starts where the circles shrink to a point. */
function radialRamp({ line, from, to }: PaintOf<'radial'>, outer: Matrix, area: Rect) {
  const inverse = invert(outer);
  const [byX, byY] = [to[0] - from[0], to[1] - from[1]];
  const travel = Math.hypot(byX, byY);
  // Equal circles make a strip, which a long cone is like.
  const growth = to[2] - from[2] || travel / 100;
  if (!inverse || !growth) return undefined;
  const start = -from[2] / growth;
  const [x, y] = [from[0] + start * byX, from[1] + start * byY];
  const box = mapRect(compose(placing(-x, -y), inverse), area);
  const reach = Math.hypot(
    Math.max(-box.x, box.x + box.width),
    Math.max(-box.y, box.y + box.height),
  );
  // Far enough for a circle to hold the area or to have left it, or else for the colours to end.
  const toCover = reach / Math.max(Math.abs(Math.abs(growth) - travel), Math.abs(growth) / 20);
  const last = line.stops.at(growth > 0 ? -1 : 0)!.offset;
  const toLast = (last - start) * Math.sign(growth);
  const span = Math.sign(growth) * (line.extend === 'pad' && toLast > 0 ? toLast : toCover);
  const circle = placing(x + span * byX, y + span * byY, span * growth);
  const turned = rotation(Math.atan2(span * byY, span * byX));
  return {
    kind: 'radial',
    stops: stopsBetween(line, start, start + span),
    matrix: compose(outer, compose(circle, turned)),
    focus: -travel / Math.abs(growth),
  } as const;
}

function sweepRamp({ line, center, turns: [start, end] }: PaintOf<'sweep'>, outer: Matrix) {
  if (start === end && line.extend !== 'pad') return undefined;
  const sweep = end - start || 1e-6;
  const stops = stopsBetween(line, -start / sweep, (1 - start) / sweep);
  return { kind: 'conic', stops, matrix: compose(outer, center) } as const;
}

/** The part of a line between two offsets, stretched to run from 0 to 1. */
function stopsBetween(line: ColorLine, from: number, to: number): ColorStops {
  const stops = repeated(line, Math.min(from, to), Math.max(from, to)).map(({ offset, color }) => ({
    offset: (offset - from) / (to - from),
    color,
  }));
  if (from > to) stops.reverse();
  return [
    { offset: 0, color: colorAt(stops, 0) },
    ...stops.filter(({ offset }) => offset > 0 && offset <= 1),
    { offset: 1, color: colorAt(stops, 1) },
  ];
}

function repeated({ stops, extend }: ColorLine, from: number, to: number): ColorStops {
  const start = stops[0]!.offset;
  const period = stops.at(-1)!.offset - start;
  if (extend === 'pad' || period === 0) return stops;
  const first = Math.floor((from - start) / period);
  const length = Math.min(Math.ceil((to - start) / period) - first, MAX_STOPS / stops.length);
  return Array.from({ length: length >= 1 ? length : 1 }, (_, index) => {
    const turn = first + index;
    const isMirrored = extend === 'reflect' && turn % 2 !== 0;
    return (isMirrored ? stops.toReversed() : stops).map(({ offset, color }) => ({
      offset: turn * period + (isMirrored ? 2 * start + period - offset : offset),
      color,
    }));
  }).flat();
}

export function colorAt(stops: ColorStops, offset: number): Color {
  const index = stops.findIndex((stop) => stop.offset > offset);
  if (index <= 0) return stops.at(index)!.color;
  const [from, to] = [stops[index - 1]!, stops[index]!];
  const share = (offset - from.offset) / (to.offset - from.offset);
  const channel = (i: 0 | 1 | 2 | 3) => from.color[i] + (to.color[i] - from.color[i]) * share;
  return [channel(0), channel(1), channel(2), channel(3)];
}
