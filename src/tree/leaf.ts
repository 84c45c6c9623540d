// Asks adapters about their content, and keeps their failures from spreading.
import { clamp } from '../common/numbers.js';
import type { Size } from '../common/rects.js';
import { rareOf, REPLACED, REPORTED, VERTICAL, type Box, type Content } from './box.js';
import { recordChange } from './changes.js';
import type { ComputedStyle } from './computed-style.js';
import type { AvailableSpace, MeasureRequest, MeasureResult } from './content-adapter.js';
import type { ProblemDetails } from './problem-details.js';
import { capped, type Length } from './values.js';

/** Sizes closer than this differ only by rounding. */
export const EPSILON = 1e-6;

/** The height of vertical lines does not depend on a width, so these take the place of one. */
export const SHORTEST_LINES = 0;
export const LONGEST_LINES = 1;

export const EMPTY: MeasureResult = { width: 0, height: 0 };

export function reportOnce(box: Box, details: ProblemDetails): void {
  if (box.traits & REPORTED) return;
  box.traits |= REPORTED;
  box.node.report(details);
}

/** A number from outside, or `fallback` if it is not finite or is below `min`. */
export function checked(box: Box, property: string, value: unknown, min = 0, fallback = 0): number {
  if (typeof value === 'number' && value >= min && Number.isFinite(value)) return capped(value);
  reportOnce(box, {
    kind: 'invalid-measure',
    property,
    value,
    expected: min < 0 ? 'a finite number' : 'a finite number of 0 or more',
    fallback: Number.isNaN(fallback) ? 'none' : String(fallback),
  });
  return fallback;
}

export function baselineIn(box: Box, result: MeasureResult, last: boolean): number {
  const baseline = (last ? result.lastBaseline : undefined) ?? result.baseline;
  return baseline == null ? NaN : checked(box, 'baseline', baseline, -Infinity, NaN);
}

/** A size in the box's own style, if it does not depend on the container. */
function ownSize(box: Box, length: Length, frame: number): number | undefined {
  if (typeof length !== 'number') return undefined;
  if (box.style.contentBox) return length;
  return box.style.percentEdges ? undefined : Math.max(0, length - frame);
}

/** A number settles its axis. */
export function requestFor(
  box: Box,
  width: AvailableSpace,
  height: AvailableSpace,
  needsBaseline = false,
): MeasureRequest {
  const { style } = box;
  const { frameWidth, frameHeight } = style.edges;
  const minWidth = ownSize(box, style.minWidth, frameWidth) ?? 0;
  const minHeight = ownSize(box, style.minHeight, frameHeight) ?? 0;
  return {
    width: typeof width === 'number' ? width : undefined,
    height: typeof height === 'number' ? height : undefined,
    availableWidth: width,
    availableHeight: height,
    minWidth,
    maxWidth: Math.max(minWidth, ownSize(box, style.maxWidth, frameWidth) ?? Infinity),
    minHeight,
    maxHeight: Math.max(minHeight, ownSize(box, style.maxHeight, frameHeight) ?? Infinity),
    needsBaseline,
  };
}

/** Whether two styles put the same questions to an adapter, so that its answers still hold. */
export function asksTheSame(a: ComputedStyle, b: ComputedStyle): boolean {
  const fields = ['height', 'minWidth', 'maxWidth', 'minHeight', 'maxHeight'] as const;
  const sameFrame = a.edges.sameInside(b.edges) && !a.percentEdges === !b.percentEdges;
  const same = (field: (typeof fields)[number]) =>
    a[field] === b[field] &&
    (typeof a[field] !== 'number' || (sameFrame && a.contentBox === b.contentBox));
  return fields.every(same);
}

/** Reads an answer while a failure can still be caught. A missing one lacks a size. */
export function copyOf(answer: MeasureResult | undefined): MeasureResult {
  const { width, height, baseline, lastBaseline } = Object(answer) as MeasureResult;
  return { width, height, baseline, lastBaseline };
}

function ask(box: Box, width: AvailableSpace, height: AvailableSpace, needsBaseline = false) {
  try {
    return copyOf(box.adapter!.measure(requestFor(box, width, height, needsBaseline)));
  } catch (cause) {
    reportOnce(box, { kind: 'adapter-error', cause });
    return EMPTY;
  }
}

/** Without the noise of adding and subtracting padding, which could push a word to the next line. */
function tidy(width: number): number {
  return Math.round(width * 1e9) / 1e9;
}

const isMaxContent = (box: Box, width: number) => Math.abs(width - box.maxContentWidth) < EPSILON;

/** The height to go with a question about width. Only vertical lines follow a stretched one. */
function settledHeight(box: Box, definite: number): AvailableSpace {
  if (box.traits & REPLACED) return 'max-content';
  if (box.traits & VERTICAL) return definite >= 0 ? tidy(definite) : 'max-content';
  const { height, edges } = box.style;
  if (typeof height !== 'number') return 'max-content';
  const { minHeight, maxHeight } = requestFor(box, 0, 0);
  const own = ownSize(box, height, edges.frameHeight);
  return own === undefined ? 'max-content' : clamp(own, minHeight, maxHeight);
}

export const leafContent: Content = {
  width(box, max, definite) {
    const height = settledHeight(box, definite);
    const longest = max || box.traits & VERTICAL;
    const result = ask(box, longest ? 'max-content' : 'min-content', height);
    if (max) {
      const natural = height === 'max-content' && !(box.traits & VERTICAL);
      box.maxContentHeight = natural ? checked(box, 'height', result.height) : NaN;
    }
    return checked(box, 'width', result.width);
  },

  height(box, width) {
    if (box.traits & VERTICAL) {
      const result = ask(
        box,
        'max-content',
        width === SHORTEST_LINES ? 'min-content' : 'max-content',
      );
      return checked(box, 'height', result.height);
    }
    if (isMaxContent(box, width) && box.maxContentHeight >= 0) return box.maxContentHeight;
    const settled = isMaxContent(box, width) ? box.maxContentWidth : tidy(width);
    return checked(box, 'height', ask(box, settled, 'max-content').height);
  },

  baseline(box, { width }, last) {
    const settled = isMaxContent(box, width) ? 'max-content' : tidy(width);
    return baselineIn(box, ask(box, settled, 'max-content', true), last);
  },

  arrange() {
    // A leaf has nothing to place.
  },
};

/** Tells the adapter its final size, and keeps the scale that it answers with. */
export function resizeContent(box: Box, { width, height }: Size): void {
  const before = box.rare?.scale;
  let answer;
  try {
    answer = box.adapter?.resize?.({ width, height }) ?? undefined;
  } catch (cause) {
    reportOnce(box, { kind: 'adapter-error', cause });
  }
  if (answer === undefined && !before) return;
  const axes = typeof answer === 'object' ? answer : { x: answer, y: answer, z: answer };
  const [x, y, z] = [axes.x, axes.y, axes.z].map((value = 1) =>
    checked(box, 'scale', value, -Infinity, 1),
  ) as [number, number, number];
  rareOf(box).scale = { x, y, z };
  if (x !== before?.x || y !== before.y || z !== before.z) recordChange(box);
}
