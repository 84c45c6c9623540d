// CSS Images 4 §3, from a computed gradient to what the shader needs.
import { split } from '../../common/split.js';
import { parseColor } from '../../paint/list/color.js';
import { amountOf, isAmount, positionOf } from '../browser/css-values.js';
import { Mode, type Gradient } from '../records/record-writer.js';
import type { Vec4 } from '../views/geometry.js';

const GRADIENT = /^(repeating-)?(linear|radial|conic)-gradient\((.*)\)$/s;
const COLOR = /^(rgba?|hsla?|hwb|(ok)?lab|(ok)?lch|color)\(/;
const INTERPOLATION = /(?:^| )(in \S+(?: \S+ hue)?)/;
/** The shader mixes in sRGB, so a mix in another space is drawn in this many steps. */
const STEPS = 8;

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
  const prelude = COLOR.test(parts[0]!) ? '' : parts.shift()!;
  const settings = prelude.replace(INTERPOLATION, '');
  // CSS Color 4 §12.1.
  const isLegacy = parts.every((part) => !COLOR.test(part) || part.startsWith('rgb'));
  const space = INTERPOLATION.exec(prelude)?.[1] ?? (isLegacy ? 'in srgb' : 'in oklab');
  const [form = '', position = ''] = settings.split(/(?:^| )at /);
  const words = split(form, ' ');
  const centre = positionOf(position, width, height);
  const { mode, geometry, length } =
    kind === 'linear'
      ? linear(words, width, height)
      : kind === 'radial'
        ? radial(words, centre, width, height)
        : conic(words, centre);
  return { mode, geometry, stops: stopsOf(parts, length, space), repeats: !!repeats };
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
function stopsOf(parts: readonly string[], length: number, space: string): Gradient['stops'] {
  const stops = parts.flatMap((part) => {
    const words = split(part, ' ');
    const color = COLOR.test(part) ? words.shift() : undefined;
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
  const mix = (from: string, to: string, share: number) =>
    `color-mix(${space}, ${from}, ${to} ${100 * share}%)`;
  const colors = stops.map(
    ({ color }, index) => color ?? mix(stops[index - 1]!.color!, stops[index + 1]!.color!, 0.5),
  );
  return stops.flatMap(({ offset }, index) => {
    const from = stops[index - 1]?.offset ?? offset;
    const count = space === 'in srgb' || from === offset ? 1 : STEPS;
    return Array.from({ length: count }, (_, step) => {
      const share = (step + 1) / count;
      const color = share < 1 ? mix(colors[index - 1]!, colors[index]!, share) : colors[index];
      return { offset: from + share * (offset - from), color: parseColor(color) };
    });
  });
}
