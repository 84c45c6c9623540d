// A box's background colour and images, each within its clip.
import type { Edges, Size } from '../../common/rects.js';
import { split } from '../../common/split.js';
import { amountOf, positionOf, urlOf } from '../browser/css-values.js';
import { warnOfStyle } from '../browser/warnings.js';
import type { PictureSource } from '../content/pictures.js';
import type { RecordWriter, Tile } from '../records/record-writer.js';
import type { RoundedRect } from '../views/geometry.js';
import { isSet } from '../views/look.js';
import type { View } from '../views/view.js';
import { parseGradient } from './gradients.js';
import { fitted, styleOf } from './replaced.js';

/** The size, position and repeat of one image. */
type Layout = readonly [size: string, position: string, repeat: string];

export function writeLayers(
  writer: RecordWriter,
  view: View,
  shape: RoundedRect,
  source: PictureSource,
): void {
  const { background, css } = view.look;
  if (isSet(css.maskImage) && writeStencil(writer, view, shape, source)) return;
  const images = split(css.backgroundImage, ',');
  for (let layer = images.length - 1; layer >= 0; layer--) {
    const ofLayer = (list = ''): string => {
      const values = split(list, ',');
      return values[layer % values.length]!;
    };
    // The text draws that itself.
    if (ofLayer(css.backgroundClip) === 'text') continue;
    const clip = view.boxNamed(ofLayer(css.backgroundClip), shape);
    if (layer === images.length - 1) writer.fill(clip, background);
    const image = images[layer]!;
    if (!isSet(image)) continue;
    const area = view.boxNamed(ofLayer(css.backgroundOrigin), shape).edges;
    const layout = [css.backgroundSize, css.backgroundPosition, css.backgroundRepeat].map(ofLayer);
    const tileFor = (natural?: Size) => tileOf(layout as unknown as Layout, area, natural);
    const url = urlOf(image);
    if (url) {
      const picture = source.ofSource(url, area);
      if (picture) writer.picture(clip, tileFor(picture), picture, styleOf(view));
      continue;
    }
    const tile = tileFor();
    const [left, top, right, bottom] = tile.edges;
    const gradient = parseGradient(image, right - left, bottom - top);
    if (gradient) writer.gradient(clip, tile, gradient);
    else warnOfStyle(view.owner, 'background-image', image);
  }
}

/** An icon: a picture as the mask of an empty box of one colour. Returns whether it is that. */
function writeStencil(
  writer: RecordWriter,
  view: View,
  shape: RoundedRect,
  source: PictureSource,
): boolean {
  const { look } = view;
  const { maskImage, maskSize = '', maskPosition = '', maskRepeat = '' } = look.css;
  if (!isStencil(view)) return false;
  const picture = source.ofSource(urlOf(maskImage)!, shape.edges);
  const tile = picture && tileOf([maskSize, maskPosition, maskRepeat], shape.edges, picture);
  if (tile) writer.picture(shape, tile, picture, { stencil: look.background });
  return true;
}

export function isStencil(view: View): boolean {
  const { maskImage, backgroundImage } = view.look.css;
  const isEmpty = view.children.length + view.texts.length === 0 && !view.ownText;
  return (
    isEmpty && !isSet(backgroundImage) && split(maskImage, ',').length === 1 && !!urlOf(maskImage)
  );
}

/** CSS Backgrounds §2.4 to §2.9. A gradient has no natural size. */
function tileOf(
  [size, position, repeat]: Layout,
  [left, top, right, bottom]: Edges,
  natural?: Size,
): Tile {
  const room = { width: right - left, height: bottom - top };
  let { width, height } = natural ? fitted(natural, room, size) : room;
  const [across = 'auto', down = 'auto'] = /cover|contain/.test(size) ? [] : split(size, ' ');
  if (across !== 'auto') width = amountOf(across, room.width);
  if (down !== 'auto') height = amountOf(down, room.height);
  if (natural && across === 'auto') width = (height * natural.width) / natural.height;
  if (natural && down === 'auto') height = (width * natural.height) / natural.width;

  const [repeatX, repeatY = repeatX] = repeat.split(' ');
  if (repeatX === 'round') width = room.width / Math.max(1, Math.round(room.width / width));
  if (repeatY === 'round') height = room.height / Math.max(1, Math.round(room.height / height));
  const [x, y] = positionOf(position, room.width - width, room.height - height);
  return {
    edges: [left + x, top + y, left + x + width, top + y + height],
    repeatsX: repeatX !== 'no-repeat' && repeatX !== 'repeat-y',
    repeatsY: repeatY !== 'no-repeat' && repeatY !== 'repeat-x',
  };
}
