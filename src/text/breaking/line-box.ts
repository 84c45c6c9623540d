// CSS Inline 3 §5: how far a line reaches above and below its baseline. Lengths are rounded where
// Chromium rounds them, so that our lines fall on the browser's.
import { Font, type FontMetrics } from '../../font/faces/font.js';
import type { InlineObject, LeadingDistribution } from '../../text-style/options.js';
import type { Box, InlineBoxes } from '../shaping/inline-boxes.js';
import type { ShapedText } from '../shaping/shaped-text.js';
import type { ComputedStyle } from '../shaping/styles.js';
import type { BrokenLine } from './line-breaker.js';

export interface Extent {
  readonly above: number;
  readonly below: number;
  /** How far above the line's baseline is that of each box on it that has an `align`. */
  readonly rises?: ReadonlyMap<Box | undefined, number>;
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
  const kindOfRun = shaped.runs.map(({ start, style, font, fontSize }) => {
    const object = shaped.objects?.get(start);
    if (object) return kinds.push({ style, metrics: style.metrics, object }) - 1;
    // A fallback font counts only when the line height is left to the fonts.
    const counts = font instanceof Font && style.lineHeight === 'normal';
    const metrics = counts ? style.stack.metricsOf(font, fontSize) : style.metrics;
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
    const { style, runs, boxes } = shaped;
    this.#shaped = shaped;
    this.#scale = scale;
    this.#distribution = distribution;
    const strut = (this.strut = this.#extentOf(style, style.metrics));
    const [first] = runs;
    if (
      runs.length === 1 &&
      first!.font === style.stack.primary &&
      first!.style === style &&
      !boxes
    )
      return;

    const { kinds, kindOfRun } = boxesOf(shaped);
    const extents = kinds.map(({ style, metrics, object }) => {
      const own = object ? objectExtent(object, scale) : this.#extentOf(style, metrics);
      const whole = object && boxes ? own : union(this.#extentOf(style, style.metrics), own);
      const extent = raised(whole, style.baselineShift * scale);
      return style.strut && !boxes ? union(strut, extent) : extent;
    });
    this.#kindOfRun = kindOfRun;
    if (boxes || extents.some((extent) => extent !== strut)) this.#extents = extents;
  }

  /** Whether every line is as the strut. */
  get isUniform(): boolean {
    return !this.#extents;
  }

  extentOf(line: BrokenLine): Extent {
    const { start, end, contentEnd } = line;
    if (!this.#extents) return this.strut;
    const { runs, boxes } = this.#shaped;
    if (boxes) return this.#extentWithBoxes(boxes, line);
    let index = Math.min(this.#shaped.runIndexAt(start), runs.length - 1);
    // The newline after a span must not bring back the strut that the span does without.
    const limit = runs[index]!.style.strut ? end : contentEnd;
    let extent = this.#extents[this.#kindOfRun[index]!]!;
    while (++index < runs.length && runs[index]!.start < limit) {
      extent = union(extent, this.#extents[this.#kindOfRun[index]!]!);
    }
    return extent;
  }

  /** CSS 2 §10.8. A box with an `align` is placed as a whole, once all that is in it has been. */
  #extentWithBoxes(boxes: InlineBoxes, line: BrokenLine): Extent {
    const { runs, style: base } = this.#shaped;
    const scale = this.#scale;
    const sums = new Map<Box | undefined, Extent>([[undefined, this.strut]]);
    const add = (group: Box | undefined, extent: Extent) =>
      sums.set(group, union(sums.get(group) ?? extent, extent));
    const onLine = boxes.within(line);
    // A space that collapses at the line's end is not on it.
    const isGone = this.#shaped.wrappings.at(line.contentEnd).spaces === 'collapse';
    const end = isGone ? line.contentEnd : line.end;
    for (const [index, box] of onLine.entries()) {
      // Chromium does not raise a box that has left nothing on the line.
      const isLeftOut = box.isBare && box.start >= end && box.end > line.end && !onLine[index + 1];
      const placed =
        isLeftOut && this.#shaped.text.slice(end, line.end) === ' ' && box.start === end
          ? box.parent
          : box;
      const extent = this.#extentOf(box.style, box.style.metrics);
      if (!box.isObject)
        add(placed?.group, raised(extent, (placed?.style.baselineShift ?? 0) * scale));
    }
    for (
      let index = this.#shaped.runIndexAt(line.start);
      runs[index] && runs[index]!.start < end;
      index++
    )
      add(boxes.at(runs[index]!.start)?.group, this.#extents![this.#kindOfRun[index]!]!);

    const groups = onLine.filter((box) => box.align && sums.has(box));
    const rises = new Map<Box | undefined, number>();
    const isPinned = (box: Box) => box.align === 'top' || box.align === 'bottom';
    /** The box that one takes its place from. */
    const anchorOf = (box: Box) => {
      let anchor = box.parent?.group;
      while (anchor && isPinned(box) && !isPinned(anchor)) anchor = anchor.parent?.group;
      return anchor;
    };
    const settle = (anchor: Box | undefined): Extent => {
      let own = sums.get(anchor)!;
      const pinned = groups.filter((box) => isPinned(box) && anchorOf(box) === anchor);
      // In Chromium a box with edges counts where it stood before the one around it was moved.
      for (const box of onLine) {
        if (box.isBare || box.isObject || box.align || !pinned.includes(box.group!)) continue;
        const { style } = box;
        own = union(own, raised(this.#extentOf(style, style.metrics), style.baselineShift * scale));
      }
      let { above, below } = own;
      for (const box of pinned) {
        const height = sums.get(box)!.above + sums.get(box)!.below;
        if (height <= above + below) continue;
        above = box.align === 'top' ? own.above : height - own.below;
        below = height - above;
      }
      for (const box of pinned) {
        const extent = sums.get(box)!;
        const rise = box.align === 'top' ? above - extent.above : extent.below - below;
        rises.set(box, rise);
        add(anchor, raised(extent, rise));
      }
      return sums.get(anchor)!;
    };
    for (const box of groups.toReversed()) {
      const extent = settle(box);
      if (isPinned(box)) continue;
      const { metrics, fontSize, baselineShift } = box.parent?.style ?? base;
      const text = textExtent(metrics, fontSize * scale);
      const middle = (metrics.xHeight * fontSize * scale - extent.above + extent.below) / 2;
      const rise =
        baselineShift * scale +
        (box.align === 'middle'
          ? middle
          : box.align === 'text-top'
            ? text.above - extent.above
            : extent.below - text.below);
      rises.set(box, rise);
      add(anchorOf(box), raised(extent, rise));
    }
    const extent = settle(undefined);
    for (const box of groups) {
      // In Chromium even one at the top or the bottom moves with the boxes around it.
      const shift = isPinned(box) ? (box.parent?.style.baselineShift ?? 0) * scale : 0;
      rises.set(box, rises.get(box)! + shift + (rises.get(box.parent?.group) ?? 0));
    }
    return { ...extent, rises };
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
      distribution === 'half'
        ? Math.floor(Math.trunc(leading * 32) / 64)
        : distribution === 'above'
          ? leading
          : 0;
    return { above: above + over, below: height - above - over };
  }
}

function objectExtent({ height, baseline = height }: InlineObject, scale: number): Extent {
  return { above: baseline * scale, below: (height - baseline) * scale };
}

const raised = (extent: Extent, rise: number): Extent =>
  rise ? { above: extent.above + rise, below: extent.below - rise } : extent;

function union(a: Extent, b: Extent): Extent {
  if (a.above >= b.above && a.below >= b.below) return a;
  if (b.above >= a.above && b.below >= a.below) return b;
  return { above: Math.max(a.above, b.above), below: Math.max(a.below, b.below) };
}
