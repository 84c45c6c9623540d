// Outlines for the tests, and ways to read a field and the exact shape that it stands for.
import { PathCommand } from '../../src/font/faces/outline.ts';

/** Polygons, with y down as in the field. */
export function outlineOf(...polygons) {
  const closed = polygons.map((points) => [...points, points[0]]);
  return {
    commands: Uint8Array.from(
      closed.flatMap((points) => points.map((_, i) => (i ? PathCommand.Line : PathCommand.Move))),
    ),
    coordinates: Float32Array.from(closed.flat().flatMap(([x, y]) => [x, -y])),
  };
}

export const box = (left, top, right, bottom) => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

/** Turns points about the origin, then moves them. */
export function placed(points, angle, byX = 0, byY = 0) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(([x, y]) => [x * cos - y * sin + byX, x * sin + y * cos + byY]);
}

/** An outline for the browser to draw, with y down. */
export function pathOf({ commands, coordinates }, scale) {
  const path = new Path2D();
  const values = Array.from(coordinates, (value, i) => value * scale * (i % 2 ? -1 : 1));
  for (const command of commands) {
    const method = ['moveTo', 'lineTo', 'quadraticCurveTo', 'bezierCurveTo'][command];
    path[method](...values.splice(0, 2 * Math.max(command, 1)));
  }
  return path;
}

export const median = (a, b, c) => Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));

/** The distance at a point, as a shader reads it: filtered, then the median if there are colours. */
export function distanceAt({ left, top, width, height, data }, spread, x, y) {
  const [u, v] = [x - left - 0.5, y - top - 0.5];
  const [column, row] = [Math.floor(u), Math.floor(v)];
  if (column < 0 || row < 0 || column >= width - 1 || row >= height - 1) return -spread;
  const channels = data.length / (width * height);
  const first = (row * width + column) * channels;
  const inRow = (at) => data[at] + (data[at + channels] - data[at]) * (u - column);
  const read = (at) => inRow(at) + (inRow(at + width * channels) - inRow(at)) * (v - row);
  const level =
    channels === 1 ? read(first) : median(read(first), read(first + 1), read(first + 2));
  return (level / 127.5 - 1) * spread;
}

/** An entry's texels, copied out of its page. */
export function imageOf({ page, x, y, left, top, width, height }, { pageSize, channels }) {
  const data = new Uint8Array(width * height * channels);
  for (let row = 0; row < height; row++) {
    const start = ((y + row) * pageSize + x) * channels;
    data.set(page.data.subarray(start, start + width * channels), row * width * channels);
  }
  return { left, top, width, height, data };
}
