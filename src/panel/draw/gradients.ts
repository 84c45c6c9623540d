// CSS Images 4 §3, from a computed gradient to what the shader needs.
import { split } from '../../common/split.js';
import { parseColor, type Color } from '../../paint/list/color.js';
import { Mode, type Gradient } from '../records/record-writer.js';
import { amountOf, isAmount, positionOf } from '../views/css-values.js';
import type { Vec4 } from '../views/geometry.js';

const GRADIENT = /^(repeating-)?(linear|radial|conic)-gradient\((.*)\)$/s;
const COLOR = /^(rgba?|hsla?|hwb|(ok)?lab|(ok)?lch|color)\(/;
const INTERPOLATION = /(^| )in \S+( \S+ hue)?/;

interface Shape {
  readonly mode: number;
  readonly geometry: Vec4;
  /** What 100% stands for. */
  readonly length: number;
}

/** Gives undefined for any other kind of image. */
export function parseGradient(css: string, width: number, height: number): Gradient | undefined {
  const [, repeats, kind, body] = GRADIENT.exec(css) ?? [];
  if (!body) return undefined;
  const parts = split(body, ',');
  const settings = COLOR.test(parts[0]!) ? '' : parts.shift()!.replace(INTERPOLATION, '');
  const [form = '', position = ''] = settings.split(/(?:^| )at /);
  const words = split(form, ' ');
  const centre = positionOf(position, width, height);
  const { mode, geometry, length } =
    kind === 'linear'
      ? linear(words, width, height)
      : kind === 'radial'
        ? radial(words, centre, width, height)
        : conic(words, centre);
  return { mode, geometry, stops: stopsOf(parts, length), repeats: !!repeats };
}

function linear(words: readonly string[], width: number, height: number): Shape {
  const towards = (less: string, more: string) =>
    Number(words.includes(more)) - Number(words.includes(less));
  // Towards a corner, the line is at right angles to the diagonal between the two beside it.
  const angle =
    words[0] === 'to'
      ? Math.atan2(towards('left', 'right') * height, towards('bottom', 'top') * width)
      : (amountOf(words[0] ?? '180deg', 360) * Math.PI) / 180;
  const [x, y] = [Math.sin(angle), -Math.cos(angle)];
  const length = Math.abs(width * x) + Math.abs(height * y);
  return { mode: Mode.Linear, geometry: [width / 2, height / 2, x * length, y * length], length };
}

function radial(words: string[], [x, y]: [number, number], width: number, height: number): Shape {
  const sizes = words.filter(isAmount).map((size, axis) => amountOf(size, axis ? height : width));
  const extent = words.find((word) => /-(side|corner)$/.test(word)) ?? 'farthest-corner';
  const pick = extent.startsWith('closest') ? Math.min : Math.max;
  const across = pick(Math.abs(x), Math.abs(width - x));
  const down = pick(Math.abs(y), Math.abs(height - y));
  const toCorner = extent.endsWith('corner');
  const automatic = words.includes('circle')
    ? [toCorner ? Math.hypot(across, down) : pick(across, down)]
    : [across, down].map((radius) => radius * (toCorner ? Math.SQRT2 : 1));
  const [length = 0, other = length] = (sizes.length > 0 ? sizes : automatic).map((radius) =>
    Math.max(radius, 1e-3),
  );
  return { mode: Mode.Radial, geometry: [x, y, length, other], length };
}

function conic([, from = '0']: readonly string[], [x, y]: [number, number]): Shape {
  return { mode: Mode.Conic, geometry: [x, y, amountOf(from, 360) / 360, 0], length: 360 };
}

/** §3.5.3. A hint becomes a stop of the colour halfway between its neighbours. */
function stopsOf(parts: readonly string[], length: number): Gradient['stops'] {
  const stops = parts.flatMap((part) => {
    const words = split(part, ' ');
    const color = COLOR.test(part) ? parseColor(words.shift()) : undefined;
    const offsets = words.map((word) => amountOf(word, length) / length);
    return (offsets.length > 0 ? offsets : [NaN]).map((offset) => ({ offset, color }));
  });
  if (Number.isNaN(stops[0]!.offset)) stops[0]!.offset = 0;
  if (Number.isNaN(stops.at(-1)!.offset)) stops.at(-1)!.offset = 1;
  let known = 0;
  stops.forEach((stop, index) => {
    if (Number.isNaN(stop.offset)) return;
    const from = stops[known]!.offset;
    stop.offset = Math.max(stop.offset, from);
    for (let between = known + 1; between < index; between++)
      stops[between]!.offset = from + ((stop.offset - from) * (between - known)) / (index - known);
    known = index;
  });
  return stops.map(({ offset, color }, index) => ({
    offset,
    color: color ?? halfway(stops[index - 1]!.color!, stops[index + 1]!.color!),
  }));
}

function halfway(a: Color, b: Color): Color {
  const alpha = a[3] + b[3];
  const mixed = (channel: 0 | 1 | 2) => (a[channel] * a[3] + b[channel] * b[3]) / (alpha || 1);
  return [mixed(0), mixed(1), mixed(2), alpha / 2];
}
