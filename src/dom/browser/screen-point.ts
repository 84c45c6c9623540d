import type { Point } from '../../common/rects.js';
import { createPart } from './flat-tree.js';

const SIDE = 100;
const probes = new WeakMap<ShadowRoot, Element>();

/** Four points at the corners of a square. No other way tells the whole of an element's transform. */
function probeIn(shadow: ShadowRoot): Element {
  if (!probes.has(shadow)) {
    const probe = createPart('div', 'corners');
    for (const [x, y] of [
      [0, 0],
      [1, 0],
      [0, 1],
      [1, 1],
    ] as const) {
      probe.appendChild(createPart('div', '')).style.cssText =
        `left:${x * SIDE}px;top:${y * SIDE}px`;
    }
    probes.set(shadow, shadow.appendChild(probe));
  }
  return probes.get(shadow)!;
}

/** Where a point of the viewport lies in a host's padding box, through any transform or perspective. */
export function fromScreen(shadow: ShadowRoot, x: number, y: number): Point {
  const corners = Array.from(probeIn(shadow).children, (corner) => corner.getBoundingClientRect());
  const [a, b, c, d] = corners as [DOMRect, DOMRect, DOMRect, DOMRect];
  // The projective map that takes the unit square to those corners.
  const [sumX, sumY] = [a.x - b.x - c.x + d.x, a.y - b.y - c.y + d.y];
  const determinant = (b.x - d.x) * (c.y - d.y) - (c.x - d.x) * (b.y - d.y);
  const g = (sumX * (c.y - d.y) - sumY * (c.x - d.x)) / determinant;
  const h = (sumY * (b.x - d.x) - sumX * (b.y - d.y)) / determinant;
  const toScreen = new DOMMatrix([
    ...[b.x - a.x + g * b.x, b.y - a.y + g * b.y, 0, g],
    ...[c.x - a.x + h * c.x, c.y - a.y + h * c.y, 0, h],
    ...[0, 0, 1, 0],
    ...[a.x, a.y, 0, 1],
  ]);
  const point = toScreen.inverse().transformPoint({ x, y });
  return { x: (SIDE * point.x) / point.w, y: (SIDE * point.y) / point.w };
}
