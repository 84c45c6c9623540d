// CSS Inline 3 §5: how far a line reaches above and below its baseline. Lengths are rounded where
// Chromium rounds them, so that our lines fall on the browser's.
import { Font, type FontMetrics } from '../../font/faces/font.js';
import type { InlineObject, LeadingDistribution } from '../../text-style/options.js';
import type { ShapedText } from '../shaping/shaped-text.js';
import type { ComputedStyle } from '../shaping/styles.js';
import type { BrokenLine } from './line-breaker.js';

export interface Extent {
  readonly above: number;
  readonly below: number;
}

/** The browser's unit of layout is 1/64 of a pixel. */
const toLayoutUnits = (pixels: number) => Math.floor(pixels * 64 + 1e-6) / 64;

/** The font's ascent and descent, with no leading. */
export function textExtent({ ascent, descent }: FontMetrics, fontSize: number): Extent {
  return { above: Math.round(ascent * fontSize), below: Math.round(descent * fontSize) };
}

/** The pairs of style and font in a text that bear on line heights, and which each run has. */
interface Boxes {
  readonly kinds: { style: ComputedStyle; metrics: FontMetrics; object?: InlineObject }[];
  readonly kindOfRun: number[];
}

const boxesByText = new WeakMap<ShapedText, Boxes>();

function boxesOf(shaped: ShapedText): Boxes {
  let boxes = boxesByText.get(shaped);
  if (boxes) return boxes;
  const kinds: Boxes['kinds'] = [];
  const indices = new Map<ComputedStyle, Map<FontMetrics, number>>();
  const kindOfRun = shaped.runs.map(({ start, style, font }) => {
    const object = shaped.objects?.get(start);
    if (object) return kinds.push({ style, metrics: style.metrics, object }) - 1;
    // A fallback font counts only when the line height is left to the fonts.
    const { metrics } = font instanceof Font && style.lineHeight === 'normal' ? font : style;
    let ofStyle = indices.get(style);
    if (!ofStyle) indices.set(style, (ofStyle = new Map<FontMetrics, number>()));
    let index = ofStyle.get(metrics);
    if (index === undefined) ofStyle.set(metrics, (index = kinds.push({ style, metrics }) - 1));
    return index;
  });
  boxesByText.set(shaped, (boxes = { kinds, kindOfRun }));
  return boxes;
}

/** Finds the extents of a text's lines, at one scale. */
export class LineBoxes {
  /** What every line has at least, unless its spans say otherwise. */
  readonly strut: Extent;
  readonly #shaped: ShapedText;
  readonly #scale: number;
  readonly #distribution: LeadingDistribution;
  readonly #kindOfRun: readonly number[] = [];
  /** By kind. Undefined when every line is as the strut, as in most text. */
  readonly #extents: readonly Extent[] | undefined;

  constructor(shaped: ShapedText, scale: number, distribution: LeadingDistribution) {
    const { style, runs } = shaped;
    this.#shaped = shaped;
    this.#scale = scale;
    this.#distribution = distribution;
    const strut = (this.strut = this.#extentOf(style, style.metrics));
    if (runs.length === 1 && runs[0]!.font === style.stack.primary && runs[0]!.style === style)
      return;

    const { kinds, kindOfRun } = boxesOf(shaped);
    const extents = kinds.map(({ style, metrics, object }) => {
      const own = object ? objectExtent(object, scale) : this.#extentOf(style, metrics);
      const { above, below } = union(this.#extentOf(style, style.metrics), own);
      const shift = style.baselineShift * scale;
      const extent = { above: above + shift, below: below - shift };
      return style.strut ? union(strut, extent) : extent;
    });
    this.#kindOfRun = kindOfRun;
    if (extents.some((extent) => extent !== strut)) this.#extents = extents;
  }

  extentOf({ start, end, contentEnd }: BrokenLine): Extent {
    if (!this.#extents) return this.strut;
    const { runs } = this.#shaped;
    let index = Math.min(this.#shaped.runIndexAt(start), runs.length - 1);
    // The newline after a span must not bring back the strut that the span does without.
    const limit = runs[index]!.style.strut ? end : contentEnd;
    let extent = this.#extents[this.#kindOfRun[index]!]!;
    while (++index < runs.length && runs[index]!.start < limit) {
      extent = union(extent, this.#extents[this.#kindOfRun[index]!]!);
    }
    return extent;
  }

  #extentOf({ fontSize, lineHeight }: ComputedStyle, metrics: FontMetrics): Extent {
    const size = fontSize * this.#scale;
    const { above, below } = textExtent(metrics, size);
    const height =
      lineHeight === 'normal'
        ? above + below + Math.round(metrics.lineGap * size)
        : toLayoutUnits(
            typeof lineHeight === 'number'
              ? lineHeight * size
              : parseFloat(lineHeight) * this.#scale,
          );
    const leading = height - above - below;
    const distribution = this.#distribution;
    const over =
      distribution === 'half' ? Math.floor(leading / 2) : distribution === 'above' ? leading : 0;
    return { above: above + over, below: height - above - over };
  }
}

function objectExtent({ height, baseline = height }: InlineObject, scale: number): Extent {
  return { above: baseline * scale, below: (height - baseline) * scale };
}

function union(a: Extent, b: Extent): Extent {
  if (a.above >= b.above && a.below >= b.below) return a;
  if (b.above >= a.above && b.below >= a.below) return b;
  return { above: Math.max(a.above, b.above), below: Math.max(a.below, b.below) };
}
