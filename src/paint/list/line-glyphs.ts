// A wave and a dot are glyphs of small fonts of their own. So every renderer draws them, sharp at any
// size and with all the effects of the text.
import { BoundedCache } from '../../common/bounded-cache.js';
import { clamp } from '../../common/numbers.js';
import type { Font } from '../../font/faces/font.js';
import type { FontGlyph } from '../../font/families/glyph.js';
import { PathCommand, type Outline } from '../../font/faces/outline.js';

export type ShapeGlyph = Pick<FontGlyph, 'font' | 'id' | 'x' | 'y' | 'fontSize'>;

/** One period is a cubic curve whose control points lie `pull` below and above its middle. In pixels. */
export interface Wave {
  readonly length: number;
  readonly pull: number;
  readonly thickness: number;
}

/** In ems, with y down. */
type Polygon = (readonly [x: number, y: number])[];

const UNITS_PER_EM = 1000;
/** A period can be cut at this many places, and a curve has this many corners. */
const STEPS = 32;
/** In pixels. Parts overlap, or antialiasing would leave a pale seam between them. */
const OVERLAP = 0.15;

const fonts = new BoundedCache<string, Font>(64);
/** Those of real fonts count up from 0. */
let nextId = -1;

function outlineOf(polygon: Polygon): Outline {
  const points = [...polygon, polygon[0]!];
  return {
    commands: Uint8Array.from(points, (_, index) => (index ? PathCommand.Line : PathCommand.Move)),
    coordinates: Float32Array.from(
      points.flatMap(([x, y]) => [x * UNITS_PER_EM, -y * UNITS_PER_EM]),
    ),
  };
}

/** It has all that drawing asks of a font. As a synthetic one, it is measured by its outlines. */
function fontOf(key: string, polygonOf: (id: number) => Polygon): Font {
  const known = fonts.get(key);
  if (known) return known;
  const font: Pick<Font, 'id' | 'unitsPerEm' | 'syntheticBold' | 'outline'> = {
    id: nextId--,
    unitsPerEm: UNITS_PER_EM,
    syntheticBold: true,
    outline: (id) => outlineOf(polygonOf(id)),
  };
  return fonts.set(key, font as Font);
}

/** A disc in the square whose top left corner is (x, y). */
export function dotAt(x: number, y: number, size: number): ShapeGlyph {
  const font = fontOf('dot', () =>
    Array.from({ length: STEPS }, (_, step) => {
      const angle = (2 * Math.PI * step) / STEPS;
      return [(1 + Math.cos(angle)) / 2, (1 + Math.sin(angle)) / 2];
    }),
  );
  return { font, id: 0, x, y, fontSize: size };
}

/** What lies between two shares of the period that starts at (x, y), if anything does. */
export function wavePart(wave: Wave, x: number, y: number, from: number, to: number): ShapeGlyph[] {
  const [first = 0, last = 0] = [from, to].map((share) => Math.round(clamp(share, 0, 1) * STEPS));
  if (first >= last) return [];
  // Glyphs are drawn on whole pixels, so the rest is in the outline.
  const drop = Math.round((y - Math.floor(y)) * 8) / 8;
  const font = fontOf(`${wave.thickness} ${drop}`, (id) =>
    wavePolygon(wave, drop, Math.floor(id / (STEPS + 1)), id % (STEPS + 1)),
  );
  return [{ font, id: first * (STEPS + 1) + last, x, y: Math.floor(y), fontSize: wave.length }];
}

function wavePolygon(wave: Wave, drop: number, first: number, last: number): Polygon {
  const { length } = wave;
  const [upper, lower] = [-1, 1].map((side) => {
    const edge = edgeOf(wave, side);
    return Array.from({ length: last - first + 1 }, (_, index) => {
      const step = first + index;
      const x = (step * length) / STEPS + (step === first ? -OVERLAP : step === last ? OVERLAP : 0);
      return [x / length, (edge(x) + drop) / length] as const;
    });
  }) as [Polygon, Polygon];
  return [...upper, ...lower.reverse()];
}

/** The y at each x of the edge that a round pen leaves: the upper for a `side` of -1, the lower for 1. */
function edgeOf({ length, pull, thickness }: Wave, side: number): (x: number) => number {
  const samples = 8 * STEPS;
  const path = Array.from({ length: 3 * samples }, (_, index) => {
    const t = (index % samples) / samples;
    const period = Math.floor(index / samples) - 1;
    return [
      length * (period + 1.5 * t * (1 - t) + t ** 3),
      3 * pull * t * (1 - t) * (1 - 2 * t),
    ] as const;
  });
  return (x) => {
    let farthest = -Infinity;
    for (const [penX, penY] of path) {
      const square = (thickness / 2) ** 2 - (x - penX) ** 2;
      if (square >= 0) farthest = Math.max(farthest, side * penY + Math.sqrt(square));
    }
    return side * farthest;
  };
}
