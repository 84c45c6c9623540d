import type { FlowOptions } from '../../text-style/options.js';
import { TextLayout } from '../text-layout.js';
import type { Region } from './box-shape.js';
import type { Edge } from './edges.js';
import type { TakenLines } from './take-lines.js';

/** One box with its share of a text. */
export class FilledBox {
  /** Its lines, from the top left of the box. Offsets are those of the whole text. */
  readonly layout: TextLayout;
  /** Its range of the text, which is empty if nothing fitted. */
  readonly start: number;
  readonly end: number;
  /** The scale that was asked for, or less if the text shrank to fit. */
  readonly fontScale: number;
  /** The height that it was given or that its shape took, or else that of its text. */
  readonly height: number;
  /** @internal Where the next box goes on, in the shaped text. */
  readonly next: number;
  readonly #region: Region | undefined;

  /** @internal */
  constructor(text: TextLayout, poured: TakenLines, options: FlowOptions, height: number) {
    const { setting, lines, start, end } = poured;
    const { shaped, scale, boxes } = setting;
    const { prepared } = text.parts;
    let width = 0;
    for (const line of lines) width = Math.max(width, line.width);
    this.layout = new TextLayout(prepared, options, {
      shaped,
      scale,
      lines,
      start,
      width,
      usedWidth: width,
      height: poured.bottom - (lines[0]?.y ?? 0),
      emptyLineHeight: boxes.strut.above + boxes.strut.below,
    });
    this.start = offsetInSource(text, start);
    this.end = offsetInSource(text, end);
    this.fontScale = scale;
    this.height = height;
    this.next = end;
    this.#region = poured.region;
  }

  /** How far text keeps from the left side of the box at a height. */
  leftContourAt(y: number): number {
    return insetAt(this.#region?.left, y);
  }

  /** How far text keeps from the right side of the box at a height. */
  rightContourAt(y: number): number {
    return insetAt(this.#region?.right, y);
  }
}

const insetAt = (edges: readonly Edge[] = [], y: number) =>
  Math.max(0, ...edges.map((edge) => edge.at(y)));

/** Collapsed space and markup go with the text after them, so that none of the source is left out. */
export function offsetInSource(text: TextLayout, offset: number): number {
  const { collapsed, styled } = text.parts.prepared;
  const isEnd = offset === collapsed.text.length;
  if (isEnd && styled) return styled.source.length;
  if (offset === 0 && !isEnd) return 0;
  const clean = collapsed.toSource(offset);
  return styled ? styled.toSource(clean, 'before') : clean;
}
