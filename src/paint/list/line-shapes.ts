// `text-decoration-style`: the bars, dots and waves that a line is made of. The amounts are Chromium's.
import type { Rect } from '../../common/rects.js';
import type { TextDecoration } from '../../text-style/appearance.js';
import { dotAt, wavePart, type ShapeGlyph, type Wave } from './line-glyphs.js';
import type { DecorationKind, LinePlace } from './line-places.js';

export type Span = readonly [from: number, to: number];

/** Its pattern starts at `left`, whatever part of it is drawn. */
interface Line extends LinePlace {
  readonly kind: DecorationKind;
  readonly decoration: TextDecoration;
  readonly left: number;
  readonly right: number;
}

/** Dots that are no thicker than this, in pixels, are square. */
const THICKEST_SQUARE = 3;

const styleOf = ({ decoration }: Line) => decoration.css?.style;

/** The top of each solid bar. */
function topsOf(line: Line): number[] {
  const { kind, top, thickness } = line;
  if (styleOf(line) !== 'double') return [top];
  const step = kind === 'strikethrough' ? Math.floor(thickness + 1) : thickness + 1;
  return [top, top + (kind === 'overline' ? -step : step)];
}

function waveOf({ kind, top, thickness }: Line): Wave & { readonly axis: number } {
  const shift = { underline: 1, overline: -1, strikethrough: 0 }[kind] * (thickness + 1);
  return {
    thickness,
    length: 1 + 2 * Math.round(2 * thickness + 0.5),
    pull: 0.5 + Math.round(3 * thickness + 0.5),
    axis: top + shift + 0.5,
  };
}

/** The heights between which a line has ink, less a fringe that may touch a glyph. */
export function bandOf(line: Line): Span {
  const { thickness } = line;
  if (styleOf(line) === 'wavy') {
    const { axis, pull } = waveOf(line);
    // The curve rises to √3 / 6 of the height of its control points.
    const reach = (pull * Math.sqrt(3)) / 6 + thickness / 2;
    return [Math.floor(axis - reach) + 0.5, Math.ceil(axis + reach) - 0.5];
  }
  const tops = topsOf(line);
  return [Math.min(...tops) + 0.5, Math.max(...tops) + thickness - 0.5];
}

/** What is drawn of a line within a span. */
export function shapesOf(line: Line, span: Span): (Rect | ShapeGlyph)[] {
  const style = styleOf(line);
  if (style === 'wavy') return wavesOf(line, span);
  if (style === 'dotted' || style === 'dashed') return dashesOf(line, span, style === 'dotted');
  const height = Math.floor(line.thickness);
  return topsOf(line).map((y) => ({ x: span[0], y, width: span[1] - span[0], height }));
}

function wavesOf(line: Line, [from, to]: Span): ShapeGlyph[] {
  const wave = waveOf(line);
  const { length, axis } = wave;
  const parts: ShapeGlyph[] = [];
  for (
    let index = Math.floor((from - line.left) / length);
    line.left + index * length < to;
    index++
  ) {
    const x = line.left + index * length;
    parts.push(...wavePart(wave, x, axis, (from - x) / length, (to - x) / length));
  }
  return parts;
}

function dashesOf(line: Line, [from, to]: Span, isDotted: boolean): (Rect | ShapeGlyph)[] {
  const size = Math.round(line.thickness);
  const isRound = isDotted && size > THICKEST_SQUARE;
  const left = Math.floor(line.left);
  const dash = isDotted ? size : size * (size < 3 ? 3 : 2);
  const usualGap = isDotted || size >= 3 ? size : 2 * size;
  const gap =
    isDotted && !isRound ? size : fittingGap(Math.floor(line.right) - left, dash, usualGap);
  const y = Math.floor(line.top + line.thickness / 2) - Math.floor(size / 2);
  const period = dash + gap;
  const shapes: (Rect | ShapeGlyph)[] = [];
  for (let x = left + Math.floor((from - left) / period) * period; x < to; x += period) {
    const [start, end] = [Math.max(x, from), Math.min(x + dash, to)];
    if (!isRound && end > start) shapes.push({ x: start, y, width: end - start, height: size });
    if (isRound && x + size / 2 >= from && x + size / 2 < to) shapes.push(dotAt(x, y, size));
  }
  return shapes;
}

/** The gap nearest to the usual one with which a line starts and ends on a whole dash. */
function fittingGap(length: number, dash: number, usual: number): number {
  if (length <= 2 * dash) return 0;
  const fewer = Math.max(Math.floor((length + usual) / (dash + usual)), 2);
  const [wide, narrow] = [fewer, fewer + 1].map(
    (count) => (length - count * dash) / (count - 1),
  ) as [number, number];
  return narrow <= 0 || Math.abs(wide - usual) < Math.abs(narrow - usual) ? wide : narrow;
}
