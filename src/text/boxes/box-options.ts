import type { TextAlign, VerticalAlign } from '../../text-style/options.js';
import { BoxShape } from './box-shape.js';

/** Lengths are in pixels. What is left out of the alignments and the scale is as in the text. */
export interface BoxOptions {
  width: number;
  /** Default: that of the text, up to `maxHeight`. */
  height?: number | undefined;
  /** A shape with heights in percent takes all of it. Default: no limit. */
  maxHeight?: number | undefined;
  shape?: BoxShape | undefined;
  textAlign?: TextAlign | undefined;
  verticalAlign?: VerticalAlign | undefined;
  fontScale?: number | undefined;
  /** Lowers the scale until all the rest of the text fits, with no word broken. */
  shrinkToFit?: boolean | undefined;
  /** 1 shrinks in steps of 10%, 2 of 1%, and so on up to 6. Each costs 3 more tries. Default 2. */
  fitPrecision?: number | undefined;
}

export const MAX_FIT_PRECISION = 6;

const TEXT_ALIGNS = ['start', 'end', 'left', 'right', 'center', 'justify'];
const VERTICAL_ALIGNS = ['top', 'middle', 'bottom'];

function refuse(name: keyof BoxOptions, expected: string, value: unknown): never {
  throw new TypeError(`The box option ${name} must be ${expected}, not ${String(value)}.`);
}

const isNumber = (value: unknown) => typeof value === 'number' && !Number.isNaN(value);

/**
 * A checked copy. Looking up what an object lacks is slow enough to cost as much as a box's lines,
 * so the caller's is read only once.
 */
export function checkedBox(box: BoxOptions): BoxOptions {
  const { width, height = Infinity, shape, textAlign, verticalAlign, fontScale, shrinkToFit } = box;
  const { maxHeight = Infinity } = box;
  const fitPrecision = shrinkToFit ? (box.fitPrecision ?? 2) : 2;
  if (!Number.isFinite(width)) refuse('width', 'a finite number', width);
  if (!isNumber(height)) refuse('height', 'a number', height);
  if (!isNumber(maxHeight)) refuse('maxHeight', 'a number', maxHeight);
  if (shape !== undefined && !(shape instanceof BoxShape)) refuse('shape', 'a BoxShape', shape);
  if (textAlign !== undefined && !TEXT_ALIGNS.includes(textAlign)) {
    refuse('textAlign', `one of ${TEXT_ALIGNS.join(', ')}`, textAlign);
  }
  if (verticalAlign !== undefined && !VERTICAL_ALIGNS.includes(verticalAlign)) {
    refuse('verticalAlign', `one of ${VERTICAL_ALIGNS.join(', ')}`, verticalAlign);
  }
  if (fontScale !== undefined && !(Number.isFinite(fontScale) && fontScale > 0)) {
    refuse('fontScale', 'a finite number above 0', fontScale);
  }
  if (!Number.isInteger(fitPrecision) || fitPrecision < 1 || fitPrecision > MAX_FIT_PRECISION) {
    refuse('fitPrecision', `a whole number from 1 to ${MAX_FIT_PRECISION}`, fitPrecision);
  }
  return {
    width,
    height,
    maxHeight,
    shape,
    textAlign,
    verticalAlign,
    fontScale,
    shrinkToFit,
    fitPrecision,
  };
}
