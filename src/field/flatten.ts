import { PathCommand, pointCountOf, type Outline } from '../font/outline.js';

/** A closed shape as `x0, y0, x1, y1, …`. The last point joins the first. */
export type Polygon = number[];

/** How far a polygon may stray from its curve, in texels. */
const TOLERANCE = 0.03;
const MAX_STEPS = 64;

/** An outline's contours as polygons, in texels with y down. `scale` is texels per font unit. */
export function flatten({ commands, coordinates }: Outline, scale: number): Polygon[] {
  const polygons: Polygon[] = [];
  let polygon: Polygon = [];
  let at = 0;
  for (const command of commands) {
    if (command === PathCommand.Move) polygons.push((polygon = []));
    const points = polygon.slice(-2);
    for (const end = at + 2 * pointCountOf(command); at < end; at += 2) {
      points.push(coordinates[at]! * scale, -coordinates[at + 1]! * scale);
    }
    if (command >= PathCommand.Quadratic) addCurve(polygon, points);
    addPoint(polygon, points.at(-2)!, points.at(-1)!);
  }
  for (const points of polygons) {
    if (points[0] === points.at(-2) && points[1] === points.at(-1)) points.length -= 2;
  }
  return polygons.filter((points) => points.length >= 6);
}

function addPoint(polygon: Polygon, x: number, y: number): void {
  if (x !== polygon.at(-2) || y !== polygon.at(-1)) polygon.push(x, y);
}

/** Adds the inner points of a Bézier curve of any degree. */
function addCurve(polygon: Polygon, controls: readonly number[]): void {
  const steps = stepsFor(controls);
  for (let step = 1; step < steps; step++) {
    // De Casteljau's algorithm.
    const points = controls.slice();
    for (let count = points.length - 2; count > 0; count -= 2) {
      for (let i = 0; i < count; i++) points[i]! += ((points[i + 2]! - points[i]!) * step) / steps;
    }
    addPoint(polygon, points[0]!, points[1]!);
  }
}

/** Wang's formula: how many equal steps keep a curve within the tolerance. */
function stepsFor(controls: readonly number[]): number {
  const degree = controls.length / 2 - 1;
  const bendAt = (i: number): number => controls[i]! - 2 * controls[i + 2]! + controls[i + 4]!;
  let bend = 0;
  for (let i = 0; i + 4 < controls.length; i += 2) {
    bend = Math.max(bend, Math.hypot(bendAt(i), bendAt(i + 1)));
  }
  const steps = Math.sqrt((degree * (degree - 1) * bend) / (8 * TOLERANCE));
  return Math.min(Math.ceil(steps), MAX_STEPS);
}
