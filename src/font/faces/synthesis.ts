// Bold and italic for families that lack them. As in browsers, advances stay as they are.
import { PathCommand, pointCountOf, type Outline } from './outline.js';

/** The tangent of the 14° that CSS gives `oblique`. */
const SLANT = 0.25;

/** How far each edge moves out, in ems. Browsers use 1/48 for small text and 1/64 for large. */
const BOLD_OFFSET = 1 / 56;

/** How many offsets the point of a sharp corner may move. */
const MITER_LIMIT = 2;

export function slant({ coordinates }: Outline): void {
  for (let i = 0; i < coordinates.length; i += 2) coordinates[i]! += coordinates[i + 1]! * SLANT;
}

/** Moves every edge of the control polygon outwards, and each point to where its edges meet. */
export function embolden(outline: Outline, unitsPerEm: number): void {
  const contours = splitContours(outline);
  // TrueType fills to the right of a contour and CFF to the left. The total area tells which.
  const area = contours.reduce((total, contour) => total + signedArea(contour), 0);
  const offset = Math.sign(area) * BOLD_OFFSET * unitsPerEm;
  for (const contour of contours) {
    const original = contour.slice();
    for (let i = 0; i < contour.length; i += 2) {
      const [backX, backY] = directionFrom(original, i, -2);
      const [onX, onY] = directionFrom(original, i, 2);
      // The sum of the two edges' right-hand normals.
      const [x, y] = [onY - backY, backX - onX];
      const length = Math.hypot(x, y);
      if (length < 1e-6) continue;
      const distance = offset * Math.min(2 / length, MITER_LIMIT);
      contour[i]! += (x / length) * distance;
      contour[i + 1]! += (y / length) * distance;
    }
  }
}

function splitContours({ commands, coordinates }: Outline): Float32Array[] {
  const starts: number[] = [];
  let offset = 0;
  for (const command of commands) {
    if (command === PathCommand.Move) starts.push(offset);
    offset += 2 * pointCountOf(command);
  }
  return starts.map((start, i) => coordinates.subarray(start, starts[i + 1]));
}

function signedArea(points: Float32Array): number {
  let area = 0;
  for (let i = 2; i < points.length; i += 2) {
    area += points[i - 2]! * points[i + 1]! - points[i]! * points[i - 1]!;
  }
  return area / 2;
}

/** The unit vector from a point to the nearest different one, going round by `step`. */
function directionFrom(points: Float32Array, from: number, step: number): [number, number] {
  const next = (i: number) => (i + step + points.length) % points.length;
  for (let i = next(from); i !== from; i = next(i)) {
    const [x, y] = [points[i]! - points[from]!, points[i + 1]! - points[from + 1]!];
    const length = Math.hypot(x, y);
    if (length > 0) return [x / length, y / length];
  }
  return [0, 0];
}
