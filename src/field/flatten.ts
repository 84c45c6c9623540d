import { PathCommand, pointCountOf, type Outline } from '../font/faces/outline.js';
import { Edge, link } from './edge.js';

/** How far an edge may stray from its curve, in texels. */
const TOLERANCE = 0.03;
const MAX_STEPS = 64;
/** A point this near the one before it is dropped, since such an edge has no sure direction. */
const SHORTEST = 0.004;

/** An outline's contours as linked rings of edges, with y down. `scale` is texels per font unit. */
export function flatten({ commands, coordinates }: Outline, scale: number): Edge[] {
  const edges: Edge[] = [];
  let points: number[] = [];
  let at = 0;
  const x = (point: number): number => coordinates[at + 2 * point]! * scale;
  const y = (point: number): number => -coordinates[at + 2 * point + 1]! * scale;
  for (const command of commands) {
    if (command === PathCommand.Move) {
      addRing(edges, points);
      points = [];
    } else if (command === PathCommand.Quadratic) {
      addCurve(points, raise(x(-1), x(0), x(1)), raise(y(-1), y(0), y(1)));
    } else if (command === PathCommand.Cubic) {
      addCurve(points, [x(-1), x(0), x(1), x(2)], [y(-1), y(0), y(1), y(2)]);
    }
    at += 2 * pointCountOf(command);
    addPoint(points, x(-1), y(-1));
  }
  addRing(edges, points);
  return edges;
}

/** One coordinate of the four points of a cubic Bézier curve. */
type Cubic = readonly [number, number, number, number];

/** The cubic that traces a quadratic. */
function raise(start: number, control: number, end: number): Cubic {
  return [start, (start + 2 * control) / 3, (end + 2 * control) / 3, end];
}

function valueAt(c: Cubic, t: number): number {
  const s = 1 - t;
  return s * s * (s * c[0] + 3 * t * c[1]) + t * t * (3 * s * c[2] + t * c[3]);
}

/** Adds the inner points of a curve, as many as Wang's formula asks for. */
function addCurve(points: number[], x: Cubic, y: Cubic): void {
  const squaredBend = Math.max(
    (x[0] - 2 * x[1] + x[2]) ** 2 + (y[0] - 2 * y[1] + y[2]) ** 2,
    (x[1] - 2 * x[2] + x[3]) ** 2 + (y[1] - 2 * y[2] + y[3]) ** 2,
  );
  const needed = Math.sqrt((0.75 * Math.sqrt(squaredBend)) / TOLERANCE);
  const steps = Math.min(Math.ceil(needed), MAX_STEPS);
  for (let step = 1; step < steps; step++) {
    addPoint(points, valueAt(x, step / steps), valueAt(y, step / steps));
  }
}

function addPoint(points: number[], x: number, y: number): void {
  if (!endsNear(points, x, y)) points.push(x, y);
}

function endsNear(points: readonly number[], x: number, y: number): boolean {
  const end = points.length;
  return end > 0 && Math.abs(points[end - 2]! - x) + Math.abs(points[end - 1]! - y) < SHORTEST;
}

function addRing(edges: Edge[], points: number[]): void {
  while (endsNear(points, points[0]!, points[1]!)) points.length -= 2;
  if (points.length < 6) return;
  const first = edges.length;
  for (let i = 0; i < points.length; i += 2) {
    const next = (i + 2) % points.length;
    const edge = new Edge(points[i]!, points[i + 1]!, points[next]!, points[next + 1]!);
    if (i > 0) link(edges.at(-1)!, edge);
    edges.push(edge);
  }
  link(edges.at(-1)!, edges[first]!);
}
