// A stroke, an outline, a shadow and a glow are each a copy of the shape: moved, grown and blurred.
import { clamp } from '../../common/numbers.js';
import type { Appearance, TextLength } from '../../text-style/appearance.js';
import { Depth } from './layers.js';

/** Lengths are pixels, and `blur` is a standard deviation. */
export interface Effect {
  readonly depth: number;
  readonly color: string | undefined;
  readonly x: number;
  readonly y: number;
  readonly grow: number;
  readonly blur: number;
  readonly isStroke?: boolean;
}

/** A Gaussian blur has faded out this many standard deviations from an edge. */
export const BLUR_REACH = 3;

/** In ems. Wider effects are narrowed to it, since fields reach only so far. */
const MAX_WIDTH = 6;
/** The share of a glow's radius that thickens the shape. Blur alone leaves thin strokes faint. */
const GLOW_BODY = 0.16;

export function effectsOf(appearance: Appearance, fontSize: number): Effect[] {
  const { outline, shadows, glow, stroke } = appearance;
  if (!outline && !shadows && !glow && !stroke) return [];
  const pixels = (length: TextLength): number => {
    const value = typeof length === 'number' ? length : parseFloat(length) * fontSize;
    return Number.isFinite(value) ? value : 0;
  };
  const width = (length: TextLength = 0): number => clamp(pixels(length), 0, MAX_WIDTH * fontSize);

  const effects: Effect[] = [];
  const half = width(stroke?.width) / 2;
  if (half > 0) {
    const depth = stroke!.isUnder ? Depth.StrokeUnderFill : Depth.Stroke;
    effects.push({ depth, color: stroke!.color, x: 0, y: 0, grow: half, blur: 0, isStroke: true });
  }
  // An outline goes around a stroke. As in Chromium, a stroke alone casts no shadow.
  const thickness = width(outline?.width);
  const edge = thickness && half + thickness;
  if (edge > 0) {
    effects.push({ depth: Depth.Outline, color: outline?.color, x: 0, y: 0, grow: edge, blur: 0 });
  }
  const radius = width(glow?.radius);
  if (radius > 0) {
    const [grow, blur] = [edge + radius * GLOW_BODY, (radius * (1 - GLOW_BODY)) / BLUR_REACH];
    effects.push({ depth: Depth.Glow, color: glow?.color, x: 0, y: 0, grow, blur });
  }
  shadows?.forEach(({ x, y, blur, color }, index) => {
    const depth = Depth.FirstShadow - index;
    effects.push({ depth, color, x: pixels(x), y: pixels(y), grow: edge, blur: width(blur) / 2 });
  });
  return effects;
}
