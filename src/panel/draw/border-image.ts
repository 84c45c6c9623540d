// CSS Backgrounds §5: a picture or a gradient in nine slices, as the frame of a box.
import type { Edges, SideLengths, Size } from '../../common/rects.js';
import { amountOf, fourOf, urlOf } from '../browser/css-values.js';
import { warnOfStyle } from '../browser/warnings.js';
import type { PictureSource } from '../content/pictures.js';
import type { RecordWriter, Slices, Tile } from '../records/record-writer.js';
import { inset, rounded } from '../views/geometry.js';
import type { View } from '../views/view.js';
import { parseGradient } from './gradients.js';
import { styleOf } from './replaced.js';

const isNumber = (value: string): boolean => !Number.isNaN(Number(value));

const sidesFrom = (list: string, read: (value: string, side: number) => number): SideLengths =>
  fourOf(list).map(read) as unknown as SideLengths;

const sizeOf = ([left, top, right, bottom]: Edges): Size => ({
  width: right - left,
  height: bottom - top,
});

/** The length that a percentage on a side is of. */
const across = ({ width, height }: Size, side: number): number => (side % 2 ? width : height);

export function writeBorderImage(
  writer: RecordWriter,
  view: View,
  box: Edges,
  source: PictureSource,
): void {
  const { css, border } = view.look;
  const outsets = sidesFrom(css.borderImageOutset!, (value, side) =>
    isNumber(value) ? -Number(value) * border[side]! : -parseFloat(value),
  );
  const area = inset(rounded(box), outsets);
  const tileFor = (image: Size): Tile => ({
    edges: [0, 0, image.width, image.height],
    slices: slicesOf(view, area.edges, image),
  });
  const url = urlOf(css.borderImageSource);
  if (url) {
    const picture = source.ofSource(url, area.edges);
    if (picture) writer.picture(area, tileFor(picture), picture, styleOf(view));
    return;
  }
  const size = sizeOf(area.edges);
  const gradient = parseGradient(css.borderImageSource, size.width, size.height);
  if (gradient) writer.gradient(area, tileFor(size), gradient);
  else warnOfStyle(view.owner, 'border-image-source', css.borderImageSource);
}

function slicesOf({ look: { css, border }, owner }: View, area: Edges, image: Size): Slices {
  const room = sizeOf(area);
  const cuts = sidesFrom(css.borderImageSlice!.replace('fill', ''), (value, side) =>
    Math.min(amountOf(value, across(image, side)), across(image, side)),
  );
  const wanted = sidesFrom(css.borderImageWidth!, (value, side) => {
    if (value === 'auto') return cuts[side]!;
    return isNumber(value) ? Number(value) * border[side]! : amountOf(value, across(room, side));
  });
  // §5.3: opposite sides that would overlap shrink all four alike.
  const fit = Math.min(
    1,
    room.width / (wanted[1] + wanted[3]),
    room.height / (wanted[0] + wanted[2]),
  );
  const widths = wanted.map((width) => width * fit) as unknown as SideLengths;
  const inner = inset(rounded(area), widths).edges;
  const source = inset(rounded([0, 0, image.width, image.height]), cuts).edges;

  const [repeatX, repeatY = repeatX] = css.borderImageRepeat!.split(' ') as [string, string?];
  if (repeatX === 'space' || repeatY === 'space')
    warnOfStyle(owner, 'border-image-repeat', 'space');
  /** §5.6: a side keeps its slice's proportions, and the middle is scaled as the first side is. */
  const periods = (repeat: string, axis: keyof Size, first: number, last: number) => {
    const length = sizeOf(inner)[axis];
    const [before, after] = [first, last].map((side) => widths[side]! / cuts[side]!) as [
      number,
      number,
    ];
    const middle = [before, after].find((scale) => scale > 0 && scale < Infinity) ?? 1;
    return [before, middle, after].map((scale) => {
      const period = scale * sizeOf(source)[axis];
      if (repeat === 'stretch' || !(period > 0 && period < Infinity)) return length;
      return repeat === 'repeat' ? period : length / Math.max(1, Math.round(length / period));
    }) as [number, number, number];
  };
  return {
    inner,
    source,
    periodsX: periods(repeatX, 'width', 0, 2),
    periodsY: periods(repeatY, 'height', 3, 1),
    isCentred: [repeatX === 'repeat', repeatY === 'repeat'],
    isFilled: css.borderImageSlice!.includes('fill'),
  };
}
