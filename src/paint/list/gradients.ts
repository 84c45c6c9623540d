import { unionOf } from '../../common/rect-math.js';
import type { Rect } from '../../common/rects.js';
import type { GlyphImage } from '../../field/atlas.js';
import type { TextGradient } from '../../text-style/appearance.js';
import type { TextLayout } from '../../text/text-layout.js';
import { parseColor, type Color } from './color.js';
import type { ColorStops, Gradient } from './display-list.js';

/** Texels in the image of a gradient's colours. */
export const RAMP_SIZE = 512;

const boxes = new WeakMap<TextLayout, Map<string, Rect | undefined>>();

/** Undefined if it has no stops, or the layout shows none of its range. */
export function placeGradient(
  { kind, angle, stops, start, end }: TextGradient,
  layout: TextLayout,
  current: Color,
): Gradient | undefined {
  let known = boxes.get(layout);
  if (!known) boxes.set(layout, (known = new Map<string, Rect | undefined>()));
  const key = `${start} ${end}`;
  if (!known.has(key)) known.set(key, boxAround(layout, start, end));
  const box = known.get(key);
  if (!box || stops.length === 0) return undefined;
  const colors = stops.map(({ offset, color }) => ({ offset, color: parseColor(color, current) }));
  return { kind, angle, stops: colors, box };
}

/** Only the lines that the range ends in are searched, since a text may have thousands. */
function boxAround(layout: TextLayout, start: number, end: number): Rect | undefined {
  const box = unionOf(
    layout.lines.flatMap((line): Rect[] => {
      if (line.end <= start || line.start >= end) return [];
      if (line.start >= start && line.end <= end) return [line];
      return layout.rangeRects(Math.max(start, line.start), Math.min(end, line.end));
    }),
  );
  return box && { ...box, width: Math.max(box.width, 1), height: Math.max(box.height, 1) };
}

/** From the centre of a linear gradient to its end. CSS Images 3 §3.1.1. */
export function gradientLine({ angle, box }: Gradient): { x: number; y: number } {
  const [x, y] = [Math.sin((angle * Math.PI) / 180), -Math.cos((angle * Math.PI) / 180)];
  const half = (Math.abs(box.width * x) + Math.abs(box.height * y)) / 2;
  return { x: x * half, y: y * half };
}

/** A gradient's colours from end to end, premultiplied. */
export function rampOf(stops: ColorStops): GlyphImage {
  const data = new Uint8ClampedArray(RAMP_SIZE * 4);
  let next = 0;
  for (let texel = 0; texel < RAMP_SIZE; texel++) {
    const offset = texel / (RAMP_SIZE - 1);
    while (next < stops.length && stops[next]!.offset <= offset) next++;
    const from = stops[Math.max(next - 1, 0)]!;
    const to = stops[next] ?? from;
    const share = to === from ? 0 : (offset - from.offset) / (to.offset - from.offset);
    const [weightFrom, weightTo] = [(1 - share) * from.color[3], share * to.color[3]];
    for (let channel = 0; channel < 3; channel++) {
      const mixed = from.color[channel]! * weightFrom + to.color[channel]! * weightTo;
      data[texel * 4 + channel] = 255 * mixed;
    }
    data[texel * 4 + 3] = 255 * (weightFrom + weightTo);
  }
  return { left: 0, top: 0, width: RAMP_SIZE, height: 1, data };
}
