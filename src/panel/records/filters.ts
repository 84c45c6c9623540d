// Filter Effects §13.1: the filter functions that change each pixel by itself, as matrices.
import { split } from '../../common/split.js';
import type { Vec4 } from '../views/geometry.js';

/** A row for each of red, green and blue: its share of the three, and what is added. */
export type ColorMatrix = readonly [Vec4, Vec4, Vec4];

type Rows = readonly (readonly number[])[];

const matrixFrom = (entry: (row: number, column: number) => number): ColorMatrix =>
  [0, 1, 2].map((row) =>
    [0, 1, 2, 3].map((column) => entry(row, column)),
  ) as unknown as ColorMatrix;

const linear = (slope: number, intercept = 0): ColorMatrix =>
  matrixFrom((row, column) => (column === 3 ? intercept : row === column ? slope : 0));

/** A share of the way from no change to `rows`. */
const towards = (rows: Rows, share: number): ColorMatrix =>
  matrixFrom((row, column) => share * (rows[row]![column] ?? 0) + (row === column ? 1 - share : 0));

const LUMINANCE = [0.2126, 0.7152, 0.0722];
const GREY = [LUMINANCE, LUMINANCE, LUMINANCE];
const SEPIA = [
  [0.393, 0.769, 0.189],
  [0.349, 0.686, 0.168],
  [0.272, 0.534, 0.131],
];
const QUARTER_TURN = [
  [-0.213, -0.715, 0.928],
  [0.143, 0.14, -0.283],
  [-0.787, 0.715, 0.072],
];

const FUNCTIONS: Partial<Record<string, (amount: number) => ColorMatrix>> = {
  brightness: (amount) => linear(amount),
  contrast: (amount) => linear(amount, (1 - amount) / 2),
  invert: (amount) => linear(1 - 2 * amount, amount),
  grayscale: (amount) => towards(GREY, amount),
  saturate: (amount) => towards(GREY, 1 - amount),
  sepia: (amount) => towards(SEPIA, amount),
  'hue-rotate'(degrees) {
    const angle = (degrees * Math.PI) / 180;
    const faded = towards(GREY, 1 - Math.cos(angle));
    return matrixFrom(
      (row, column) => faded[row]![column]! + Math.sin(angle) * (QUARTER_TURN[row]![column] ?? 0),
    );
  },
};

/** The matrix that applies `inner` and then `outer`. */
export const after = (outer: ColorMatrix, inner: ColorMatrix): ColorMatrix =>
  matrixFrom((row, column) =>
    inner.reduce(
      (sum, weights, index) => sum + outer[row]![index]! * weights[column]!,
      column === 3 ? outer[row]![3] : 0,
    ),
  );

/** Takes a computed `filter`. `left` is the first function that needs a second pass, if any. */
export function readFilter(filter: string): {
  matrix: ColorMatrix;
  opacity: number;
  left?: string;
} {
  const result: ReturnType<typeof readFilter> = { matrix: linear(1), opacity: 1 };
  for (const each of split(filter, ' ')) {
    const [name = '', argument = ''] = each.split('(');
    const amount = parseFloat(argument);
    const matrix = FUNCTIONS[name]?.(amount);
    if (matrix) result.matrix = after(matrix, result.matrix);
    else if (name === 'opacity') result.opacity *= amount;
    else if (amount !== 0) result.left ??= each;
  }
  return result;
}
