// Takes: a shaped text and a width.
// Gives: its lines, broken, aligned and stacked.
import type { FlowOptions, TextAlign } from '../../text-style/options.js';
import { HARD_BREAK, RTL_PARAGRAPH } from '../analysis/marks.js';
import type { ShapedText } from '../shaping/shaped-text.js';
import { unspaced } from '../shaping/styles.js';
import type { LineImprover } from './balance.js';
import { countGaps } from './justify.js';
import { LineBoxes, textExtent, type Extent } from './line-box.js';
import { LineBreaker, TOLERANCE, type BrokenLine } from './line-breaker.js';

declare module '../../text-style/options.js' {
  interface FlowOptions {
    /** @internal For `text-wrap-style`, whose code only a page that uses it fetches. */
    improveLines?: LineImprover | undefined;
  }
}

/** A line in its place. Lengths are final pixels. */
export interface PlacedLine {
  readonly content: BrokenLine;
  readonly isRightToLeft: boolean;
  readonly height: number;
  readonly rises: Extent['rises'];
  x: number;
  y: number;
  width: number;
  baseline: number;
  /** The room that justification shares out among the line's gaps. */
  slack: number;
}

/** Shaped text set in a box. */
export interface Flow {
  readonly shaped: ShapedText;
  readonly scale: number;
  readonly lines: readonly PlacedLine[];
  /** The offset at which its text starts. A box that continues another has only the rest. */
  readonly start: number;
  readonly width: number;
  /** The same with the white space that takes room. */
  readonly usedWidth: number;
  readonly height: number;
  /** The height of a line with nothing on it. */
  readonly emptyLineHeight: number;
}

export function flowText(shaped: ShapedText, options: FlowOptions): Flow {
  const scale = options.fontScale ?? 1;
  const boxes = new LineBoxes(shaped, scale, options.leadingDistribution ?? 'half');
  const lines = stackLines(shaped, breakLines(shaped, options, scale), boxes, scale);
  const [width, usedWidth] = alignLines(shaped, lines, options, scale);
  const height = alignBlock(shaped, lines, options, scale);
  return {
    shaped,
    scale,
    lines,
    start: 0,
    width,
    usedWidth,
    height,
    emptyLineHeight: boxes.strut.above + boxes.strut.below,
  };
}

function breakLines(shaped: ShapedText, options: FlowOptions, scale: number): BrokenLine[] {
  const { maxLines = Infinity, ellipsis = '…', improveLines, textAlign = 'start' } = options;
  const width = Math.max(options.width ?? Infinity, 0) / scale;
  const breaker = new LineBreaker(shaped, shaped.wraps && options.overflowWrap !== 'normal');
  breaker.isExact = textAlign !== 'start';
  let lines = breaker.take(maxLines, width);
  const { isDone } = breaker;
  if (improveLines && width < Infinity) {
    const isJustified = textAlign === 'justify';
    lines = improveLines({ shaped, breaker, lines, width, isJustified });
  }
  if (maxLines === Infinity) return lines;

  return lines.map((line, index) => {
    const hasMore = index === lines.length - 1 && !isDone;
    if (!hasMore && (line.width <= width + TOLERANCE || options.cut === 'clamp')) return line;
    const mark = shaped.insert(ellipsis, unspaced(shaped.style), isRightToLeft(shaped, line));
    return { ...breaker.truncate(line, width, mark), whole: options.cut && line };
  });
}

const isRightToLeft = ({ marks }: ShapedText, { start }: BrokenLine) =>
  (marks[start]! & RTL_PARAGRAPH) !== 0;

function stackLines(
  shaped: ShapedText,
  lines: readonly BrokenLine[],
  boxes: LineBoxes,
  scale: number,
): PlacedLine[] {
  let bottom = 0;
  return lines.map((content) => {
    const line = placeLine(
      shaped,
      content,
      bottom,
      boxes.extentOf(content.whole ?? content),
      scale,
    );
    bottom += line.height;
    return line;
  });
}

/** A line with its top at `y`, not yet aligned. */
export function placeLine(
  shaped: ShapedText,
  content: BrokenLine,
  y: number,
  { above, below, rises }: Extent,
  scale: number,
): PlacedLine {
  return {
    content,
    isRightToLeft: isRightToLeft(shaped, content),
    height: above + below,
    rises,
    x: 0,
    y,
    width: content.width * scale,
    baseline: y + above,
    slack: 0,
  };
}

/** What aligning a line goes by. */
export type Alignment = Pick<FlowOptions, 'textAlign' | 'textAlignLast'>;

/** CSS Text 3 §4.1.2: white space before a forced break hangs only where it does not fit. */
function trailingOf({ wraps }: ShapedText, line: PlacedLine, room: number, scale: number): number {
  const trailing = line.content.trailing * scale;
  return trailing && wraps ? Math.max(Math.min(trailing, room - line.width), 0) : trailing;
}

/** Sets each line's x. Gives the widest, and the same with the white space that takes room. */
function alignLines(
  shaped: ShapedText,
  lines: PlacedLine[],
  options: FlowOptions,
  scale: number,
): [width: number, usedWidth: number] {
  const given = Math.max(options.width ?? Infinity, 0);
  let [width, used] = [0, 0];
  for (const line of lines) {
    if (given < Infinity) alignLine(shaped, line, given, options, scale);
    width = Math.max(width, line.width);
    used = Math.max(used, line.width + trailingOf(shaped, line, given, scale));
  }
  if (given < Infinity) return [width, used];
  for (const line of lines) alignLine(shaped, line, used, options, scale);
  return [options.textAlignLast === 'justify' ? used : width, used];
}

/** Sets a line's x within a room that starts at 0, and justifies it. */
export function alignLine(
  shaped: ShapedText,
  line: PlacedLine,
  room: number,
  { textAlign = 'start', textAlignLast }: Alignment,
  scale: number,
): void {
  const { content, isRightToLeft } = line;
  if (textAlign === 'start' && !textAlignLast && !isRightToLeft) return;
  const { start, end, contentEnd, isTruncated } = content;
  const isLast = end === shaped.text.length || shaped.marks[end]! & HARD_BREAK;
  const align = isLast
    ? (textAlignLast ?? (textAlign === 'justify' ? 'start' : textAlign))
    : textAlign;
  const trailing = trailingOf(shaped, line, room, scale);
  let spare = room - line.width - trailing;
  if (
    align === 'justify' &&
    spare > 0 &&
    !isTruncated &&
    countGaps(shaped, content, start, contentEnd)
  ) {
    line.slack = spare;
    line.width = room - trailing;
    spare = 0;
  }
  // CSS Text 3 §6.1: a line that overflows does so at its end.
  line.x = spare * shareOnLeft(spare < 0 ? 'start' : align, isRightToLeft) || 0;
  if (isRightToLeft) line.x += trailing;
}

/** Where a line with nothing on it would stand after the last one. */
export function emptyLineX({ shaped, lines, width }: Flow, options: FlowOptions): number {
  const room = Number.isFinite(options.width) ? options.width! : width;
  const isRightToLeft = lines.at(-1)?.isRightToLeft ?? shaped.options.direction === 'rtl';
  return room * shareOnLeft(options.textAlign ?? 'start', isRightToLeft);
}

function shareOnLeft(align: TextAlign, isRightToLeft: boolean): number {
  if (align === 'center') return 0.5;
  if (align === 'left' || align === 'right') return align === 'left' ? 0 : 1;
  return (align === 'end') === isRightToLeft ? 0 : 1;
}

/** Trims the block's edges and aligns it vertically. Returns its height. */
function alignBlock(
  { style }: ShapedText,
  lines: PlacedLine[],
  options: FlowOptions,
  scale: number,
): number {
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return 0;
  const { overEdge = 'leading', verticalAlign = 'top' } = options;
  // Chromium does not trim a last line that a clamp just allows.
  const isJustWhole = options.cut && lines.length === options.maxLines && !last.content.isTruncated;
  const underEdge = isJustWhole ? 'leading' : (options.underEdge ?? 'leading');
  const size = style.fontSize * scale;
  const text = textExtent(style.metrics, size);
  const over = {
    text: text.above,
    cap: style.metrics.capHeight * size,
    ex: style.metrics.xHeight * size,
  };
  const top = overEdge === 'leading' ? 0 : first.baseline - over[overEdge];
  const bottom =
    underEdge === 'leading'
      ? last.y + last.height
      : last.baseline + (underEdge === 'text' ? text.below : 0);

  const height = bottom - top;
  const spare = Number.isFinite(options.height) ? options.height! - height : 0;
  const shift = spare * { top: 0, middle: 0.5, bottom: 1 }[verticalAlign] - top;
  for (let i = 0; shift && i < lines.length; i++) {
    lines[i]!.y += shift;
    lines[i]!.baseline += shift;
  }
  return height;
}
