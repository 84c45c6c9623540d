// The OpenType COLR table, versions 0 and 1, with the first palette of CPAL. Lengths are font units with
// y up. A variable font is read at its default.
import { firstIndex } from '../../common/first-index.js';
import { compose, placing, rotation, type Matrix } from '../../common/matrix.js';
import type { Rect } from '../../common/rects.js';
import { viewOf, type Sfnt } from './sfnt.js';

/** Each channel is from 0 to 1. */
type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export interface ColorLine {
  readonly extend: 'pad' | 'repeat' | 'reflect';
  /** In order. Their offsets may lie outside 0 to 1. */
  readonly stops: readonly { readonly offset: number; readonly color: Rgba }[];
}

export type Circle = readonly [x: number, y: number, radius: number];

export type GradientPaint = { readonly line: ColorLine } & (
  | { readonly kind: 'linear'; readonly points: readonly number[] }
  | { readonly kind: 'radial'; readonly from: Circle; readonly to: Circle }
  | { readonly kind: 'sweep'; readonly center: Matrix; readonly turns: readonly [number, number] }
);

export type ColorPaint =
  | GradientPaint
  | { readonly kind: 'solid'; readonly color: Rgba }
  | { readonly kind: 'layers'; readonly layers: readonly ColorPaint[] }
  | { readonly kind: 'glyph'; readonly id: number; readonly paint: ColorPaint }
  | { readonly kind: 'clip'; readonly box: Rect; readonly paint: ColorPaint }
  | { readonly kind: 'transform'; readonly matrix: Matrix; readonly paint: ColorPaint }
  | {
      readonly kind: 'composite';
      /** The specification's number. */
      readonly mode: number;
      readonly source: ColorPaint;
      readonly backdrop: ColorPaint;
    };

const FOREGROUND = 0xffff;
const EXTENDS = ['pad', 'repeat', 'reflect'] as const;
const MAX_DEPTH = 64;
/** Paints may be shared, so a small table can ask for any amount of work. A paint or a stop costs 1. */
const MAX_COST = 50_000;
/** Each needs canvases of its own. */
const COMPOSITE_COST = 100;
/** Some modes draw their operands twice. */
const MAX_COMPOSITE_DEPTH = 6;

/** Undefined if the glyph has none. It throws if the tables are damaged. */
export function readColorPaint(
  { tables }: Sfnt,
  glyph: number,
  foreground: () => Rgba,
): ColorPaint | undefined {
  const [paints, palettes] = [tables.get('COLR'), tables.get('CPAL')];
  if (!paints) return undefined;
  const reader = new PaintReader(viewOf(paints), palettes && viewOf(palettes), foreground);
  return reader.graphOf(glyph) ?? reader.layersOf(glyph);
}

class PaintReader {
  #cost = 0;
  #depth = 0;
  #compositeDepth = 0;

  constructor(
    private readonly view: DataView,
    private readonly palettes: DataView | undefined,
    private readonly foreground: () => Rgba,
  ) {}

  /** Version 0. */
  layersOf(glyph: number): ColorPaint | undefined {
    const { view } = this;
    const record = this.#find(view.getUint32(4), view.getUint16(2), 6, glyph);
    if (record === undefined) return undefined;
    const first = view.getUint32(8) + 4 * view.getUint16(record + 2);
    const layers = Array.from({ length: view.getUint16(record + 4) }, (_, index): ColorPaint => {
      const color = this.#color(view.getUint16(first + 4 * index + 2), 1);
      return {
        kind: 'glyph',
        id: view.getUint16(first + 4 * index),
        paint: { kind: 'solid', color },
      };
    });
    return { kind: 'layers', layers };
  }

  /** Version 1. */
  graphOf(glyph: number): ColorPaint | undefined {
    const { view } = this;
    const list = view.getUint16(0) > 0 && view.getUint32(14);
    const record = list && this.#find(list + 4, view.getUint32(list), 6, glyph);
    if (!list || !record) return undefined;
    const paint = this.#paintAt(list + view.getUint32(record + 2));
    const clips = view.getUint32(22);
    const clip = clips && this.#find(clips + 5, view.getUint32(clips + 1), 7, glyph, 2);
    if (!clip) return paint;
    const [x = 0, y = 0, right = 0, top = 0] = this.#words(clips + this.#offset(clip + 4) + 1, 4);
    return { kind: 'clip', box: { x, y, width: right - x, height: top - y }, paint };
  }

  /** Among sorted records that each open with their first glyph, and have their last at `lastAt`. */
  #find(start: number, count: number, size: number, glyph: number, lastAt = 0): number | undefined {
    const { view } = this;
    if (start + count * size > view.byteLength) throw new RangeError('its table is cut short');
    const index = firstIndex(count, (i) => view.getUint16(start + i * size + lastAt) >= glyph);
    const record = start + index * size;
    return index < count && view.getUint16(record) <= glyph ? record : undefined;
  }

  #paintAt(at: number): ColorPaint {
    this.#spend(1);
    if (++this.#depth > MAX_DEPTH) throw new RangeError('its paints go round in a circle');
    const paint = this.#read(at, this.view.getUint8(at));
    this.#depth--;
    return paint;
  }

  /** The format after most is its variable twin, which only has more at its end. */
  #read(at: number, format: number): ColorPaint {
    const { view } = this;
    if (format === 1) return this.#layersAt(at);
    if (format === 2 || format === 3) return { kind: 'solid', color: this.#colorAt(at + 1) };
    if (format >= 4 && format <= 9) return this.#gradientAt(at, format);
    if (format === 11)
      return this.graphOf(view.getUint16(at + 1)) ?? { kind: 'layers', layers: [] };
    if (format === 32) return this.#compositeAt(at);
    if (format < 1 || format > 32) throw new RangeError(`it has a paint of format ${format}`);
    const paint = this.#paintAt(at + this.#offset(at + 1));
    if (format === 10) return { kind: 'glyph', id: view.getUint16(at + 4), paint };
    return { kind: 'transform', matrix: this.#matrixAt(at, format & ~1), paint };
  }

  #layersAt(at: number): ColorPaint {
    const { view } = this;
    const list = view.getUint32(18);
    const first = list + 4 + 4 * view.getUint32(at + 2);
    const layers = Array.from({ length: view.getUint8(at + 1) }, (_, index) =>
      this.#paintAt(list + view.getUint32(first + 4 * index)),
    );
    return { kind: 'layers', layers };
  }

  #compositeAt(at: number): ColorPaint {
    this.#spend(++this.#compositeDepth > MAX_COMPOSITE_DEPTH ? Infinity : COMPOSITE_COST);
    const source = this.#paintAt(at + this.#offset(at + 1));
    const backdrop = this.#paintAt(at + this.#offset(at + 5));
    this.#compositeDepth--;
    return { kind: 'composite', mode: this.view.getUint8(at + 4), source, backdrop };
  }

  #gradientAt(at: number, format: number): GradientPaint {
    const line = this.#lineAt(at + this.#offset(at + 1), format % 2 === 0 ? 6 : 10);
    if (format < 6) return { kind: 'linear', line, points: this.#words(at + 4, 6) };
    const circleAt = (start: number): Circle => {
      const [x = 0, y = 0, radius = 0] = this.#words(start, 3);
      return [x, y, radius & 0xffff];
    };
    if (format < 8) return { kind: 'radial', line, from: circleAt(at + 4), to: circleAt(at + 10) };
    const [x, y] = circleAt(at + 4);
    const turnsAt = (start: number) => (this.#fraction(start) + 1) / 2;
    return {
      kind: 'sweep',
      line,
      center: placing(x, y),
      turns: [turnsAt(at + 8), turnsAt(at + 10)],
    };
  }

  #lineAt(at: number, stopSize: number): ColorLine {
    const stops = Array.from({ length: this.view.getUint16(at + 1) }, (_, index) => {
      const stop = at + 3 + index * stopSize;
      return { offset: this.#fraction(stop), color: this.#colorAt(stop + 2) };
    });
    const extend = EXTENDS[this.view.getUint8(at)] ?? 'pad';
    return { extend, stops: stops.sort((a, b) => a.offset - b.offset) };
  }

  #matrixAt(at: number, format: number): Matrix {
    if (format === 12) {
      const start = at + this.#offset(at + 4);
      const fixed = (index: number) => this.view.getInt32(start + 4 * index) / 0x10000;
      return [fixed(0), fixed(1), fixed(2), fixed(3), fixed(4), fixed(5)];
    }
    if (format === 14) return placing(this.view.getInt16(at + 4), this.view.getInt16(at + 6));
    // Scale, uniform scale, rotation and skew, each followed by the same around a centre.
    const kind = format & ~2;
    const count = kind === 16 || kind === 28 ? 2 : 1;
    const [first, last] = [this.#fraction(at + 4), this.#fraction(at + 2 + 2 * count)];
    let matrix: Matrix = [first, 0, 0, last, 0, 0];
    if (kind === 24) matrix = rotation(first * Math.PI);
    if (kind === 28) matrix = [1, Math.tan(last * Math.PI), -Math.tan(first * Math.PI), 1, 0, 0];
    if (format === kind) return matrix;
    const [x = 0, y = 0] = this.#words(at + 4 + 2 * count, 2);
    return compose(placing(x, y), compose(matrix, placing(-x, -y)));
  }

  #colorAt(at: number): Rgba {
    return this.#color(this.view.getUint16(at), Math.min(Math.max(this.#fraction(at + 2), 0), 1));
  }

  #color(index: number, alpha: number): Rgba {
    this.#spend(1);
    if (index === FOREGROUND) {
      const [red, green, blue] = this.foreground();
      return [red, green, blue, alpha];
    }
    const { palettes } = this;
    if (!palettes || index >= palettes.getUint16(2))
      throw new RangeError('its palette lacks a colour');
    const record = palettes.getUint32(8) + 4 * (palettes.getUint16(12) + index);
    const channel = (offset: number) => palettes.getUint8(record + offset) / 255;
    return [channel(2), channel(1), channel(0), channel(3) * alpha];
  }

  #spend(cost: number): void {
    if ((this.#cost += cost) > MAX_COST) throw new RangeError('it has too many paints');
  }

  #words(at: number, length: number): number[] {
    return Array.from({ length }, (_, index) => this.view.getInt16(at + 2 * index));
  }

  #offset(at: number): number {
    return (this.view.getUint16(at) << 8) | this.view.getUint8(at + 2);
  }

  #fraction(at: number): number {
    return this.view.getInt16(at) / 0x4000;
  }
}
