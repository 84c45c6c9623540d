// SVG has no conic gradient, so one is made of wedges.
import { invert, mapPoint } from '../../common/matrix.js';
import { edgesOf, type Point, type Rect } from '../../common/rects.js';
import type { Ramp } from '../figures/figure.js';
import { colorAt } from '../figures/ramps.js';
import { fillOf } from './svg-values.js';
import { element, numberText, type Xml } from './xml.js';

/** And one more at each stop. */
const WEDGES = 180;
/** In turns. */
const OVERLAP = 1 / 24;

/**
 * The ground would show between antialiased wedges. Not every renderer can turn that off, so opaque ones
 * also reach under the next few. They end at `bounds`, since resvg drops what is far larger than the SVG.
 */
export function wedgesOf({ matrix, stops }: Ramp, bounds: Rect): Xml {
  const inverse = invert(matrix);
  const [left, top, right, bottom] = edgesOf(bounds);
  const corners = [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
  const box = inverse ? corners.map((corner) => mapPoint(inverse, corner)) : [];
  const even = Array.from({ length: WEDGES + 1 }, (_, index) => index / WEDGES);
  const edges = [...new Set([...even, ...stops.map(({ offset }) => offset)])].sort((a, b) => a - b);
  const overlap = stops.every(({ color }) => color[3] === 1) ? OVERLAP : 0;
  const wedges = edges.slice(1).flatMap((to, index) => {
    const from = edges[index]!;
    const wedge = halfOf(halfOf(box, from), Math.min(to + overlap, 1) - 0.5);
    if (wedge.length < 3) return [];
    const points = wedge
      .map((point) => mapPoint(matrix, point))
      .flatMap(({ x, y }) => [x, y].map(numberText))
      .join(' ');
    return element('polygon', { points, ...fillOf(colorAt(stops, (from + to) / 2)) });
  });
  return element('g', { 'shape-rendering': 'crispEdges' }, wedges);
}

/** The part of a convex polygon that lies in the half turn which starts at `turns`. */
function halfOf(polygon: readonly Point[], turns: number): Point[] {
  const [cos, sin] = [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];
  const depthOf = ({ x, y }: Point) => cos * y - sin * x;
  return polygon.flatMap((to, index) => {
    const from = polygon.at(index - 1)!;
    const kept = depthOf(to) >= 0 ? [to] : [];
    if (depthOf(from) >= 0 === depthOf(to) >= 0) return kept;
    const share = depthOf(from) / (depthOf(from) - depthOf(to));
    return [{ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }, ...kept];
  });
}
