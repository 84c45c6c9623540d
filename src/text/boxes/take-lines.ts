import type { VerticalAlign } from '../../text-style/options.js';
import type { PlacedLine } from '../breaking/flow.js';
import { TOLERANCE } from '../breaking/line-breaker.js';
import type { Region } from './box-shape.js';
import { isInsideWord, RectangleSetter, type LineArea } from './line-setter.js';
import { ShapeSetter } from './shape-setter.js';

/** As much of a text as one box took. */
export interface TakenLines {
  readonly setting: LineArea;
  readonly region: Region | undefined;
  readonly lines: PlacedLine[];
  readonly start: number;
  readonly end: number;
  /** The y of the last line's lower edge. */
  readonly bottom: number;
  /** How many lines end inside a word or overflow the box. */
  readonly cramped: number;
}

/** Sets lines from an offset on, the first at `top` or below, until the text or the room runs out. */
export function takeLines(
  setting: LineArea,
  region: Region | undefined,
  start: number,
  top = 0,
): TakenLines {
  const { shaped, width, scale } = setting;
  const setter = region ? new ShapeSetter(setting, region) : new RectangleSetter(setting);
  const lines: PlacedLine[] = [];
  const widest = width + TOLERANCE * scale;
  let end = start;
  let bottom = top;
  let cramped = 0;
  for (let line; end < shaped.text.length && (line = setter.next(end, bottom));) {
    lines.push(line);
    end = line.content.end;
    bottom = line.y + line.height;
    if (line.width > widest || isInsideWord(shaped, end)) cramped++;
  }
  // A box that has no room for one glyph does not keep the blank lines before it either.
  const isUseless = end < shaped.text.length && lines.every(isBlank);
  if (lines.length === 0 || (isUseless && !fitsAlone(setting, region, end))) {
    return { setting, region, lines: [], start, end: start, bottom: 0, cramped: 0 };
  }
  return { setting, region, lines, start, end, bottom, cramped };
}

const isBlank = ({ content }: PlacedLine) => content.contentEnd === content.start;

function fitsAlone(setting: LineArea, region: Region | undefined, start: number): boolean {
  const setter = region ? new ShapeSetter(setting, region) : new RectangleSetter(setting);
  return setter.next(start, 0) !== undefined;
}

/** The largest whole number below `high` that passes, given that `low` does. */
export function bisect(low: number, high: number, passes: (value: number) => boolean): number {
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Moves text down its box. In a shape that changes every line, so it is poured again from lower. */
export function alignVertically(poured: TakenLines, align: VerticalAlign): TakenLines {
  const { setting, region, lines, start } = poured;
  const floor = Math.min(setting.height, region?.bottom ?? Infinity);
  if (align === 'top' || floor === Infinity || lines.length === 0) return poured;
  if (!region) {
    const shift = Math.max(floor - poured.bottom, 0) / (align === 'middle' ? 2 : 1);
    const moved = lines.map((line) => ({
      ...line,
      y: line.y + shift,
      baseline: line.baseline + shift,
    }));
    return { ...poured, lines: moved, bottom: poured.bottom + shift };
  }
  const ceiling = Math.max(region.top, 0);
  let best = poured;
  bisect(0, Math.ceil(floor), (top) => {
    const lower = takeLines(setting, region, start, top);
    if (lower.end < poured.end || lower.cramped > poured.cramped) return false;
    if (align === 'middle' && lower.lines[0]!.y - ceiling > floor - lower.bottom) return false;
    best = lower;
    return true;
  });
  return best;
}
