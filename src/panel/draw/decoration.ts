// What CSS draws behind and in front of an element's content.
import type { Edges } from '../../common/rects.js';
import { split } from '../../common/split.js';
import { parseColor, WHITE, type Color } from '../../paint/list/color.js';
import type { PictureSource } from '../content/pictures.js';
import { CLEAR, type Border, type RecordWriter, type Tile } from '../records/record-writer.js';
import { amountOf, fourOf, positionOf } from '../views/css-values.js';
import { inset, outset, rounded, type RoundedRect } from '../views/geometry.js';
import { isSet, type Look } from '../views/look.js';
import { scrollbarsOf } from '../views/place.js';
import type { View } from '../views/view.js';
import { parseGradient } from './gradients.js';
import { fitted } from './replaced.js';

const THUMB: Color = [0.5, 0.5, 0.5, 0.7];
const CONTROL_BORDER: Border = { widths: [1, 1, 1, 1], colors: [[0.46, 0.46, 0.46, 1]] };
const DASHES: Partial<Record<string, number>> = { dashed: 4, dotted: 2 };

export function hasBackground({ background, border, css }: Look): boolean {
  return (
    background[3] > 0 || border.some(Boolean) || isSet(css.backgroundImage) || isSet(css.boxShadow)
  );
}

/** CSS Backgrounds §6.1.3: shadows, colour, images, inset shadows, and last the border. */
export function writeBackground(writer: RecordWriter, view: View, pictures: PictureSource): void {
  const { look } = view;
  const { css, background } = look;
  const border = borderOf(look);
  for (const edges of view.fragments ?? [view.shape.edges]) {
    const shape = look.shapeOf(edges);
    writeShadows(writer, look, shape, false);
    const isLayered = isSet(css.backgroundImage) || css.boxShadow.includes('inset');
    if (isLayered || !border) writer.fill(shape, background);
    if (isSet(css.backgroundImage)) writeImages(writer, look, shape, pictures);
    writeShadows(writer, look, inset(shape, look.border), true);
    if (border) writer.border(shape, border, isLayered ? CLEAR : background);
  }
}

function borderOf({ border: widths, css }: Look): Border | undefined {
  if (!widths.some(Boolean)) return undefined;
  // A control that the browser draws in its own way has this border in name only.
  if (css.borderWidth === '2px' && /^(in|out)set$/.test(css.borderStyle!)) return CONTROL_BORDER;
  const style = fourOf(css.borderStyle!)[widths.findIndex(Boolean)]!;
  return {
    widths,
    colors: fourOf(css.borderColor!).map((color) => parseColor(color)),
    dash: DASHES[style] ?? 0,
  };
}

function writeShadows(writer: RecordWriter, look: Look, box: RoundedRect, isInset: boolean): void {
  if (!isSet(look.css.boxShadow)) return;
  for (const shadow of split(look.css.boxShadow, ',').reverse()) {
    if (shadow.endsWith('inset') !== isInset) continue;
    const [color, ...lengths] = split(shadow, ' ');
    const [x = 0, y = 0, blur = 0, spread = 0] = lengths.map(parseFloat);
    const { edges, radiiX, radiiY } = outset(box, isInset ? -spread : spread);
    const shape = rounded([edges[0] + x, edges[1] + y, edges[2] + x, edges[3] + y], radiiX, radiiY);
    writer.shadow(box, { shape, color: parseColor(color), blur: blur / 2, isInset });
  }
}

function writeImages(
  writer: RecordWriter,
  look: Look,
  shape: RoundedRect,
  source: PictureSource,
): void {
  const area = inset(shape, look.border).edges;
  for (const [layer, image] of [...split(look.css.backgroundImage, ',').entries()].reverse()) {
    if (image.startsWith('url("')) {
      const picture = source.ofSource(image.slice(5, -2).replace(/\\(.)/g, '$1'), area);
      if (picture) writer.picture(shape, tileOf(look, layer, area, picture), picture);
    } else if (isSet(image)) {
      const tile = tileOf(look, layer, area);
      const [left, top, right, bottom] = tile.edges;
      const gradient = parseGradient(image, right - left, bottom - top);
      if (gradient) writer.gradient(shape, tile, gradient);
      else source.cannotDraw(`the background ${image.replace(/\(.*/s, '()')}`);
    }
  }
}

/** CSS Backgrounds §2.4 to §2.9. A gradient has no natural size. */
function tileOf(
  { css }: Look,
  layer: number,
  [left, top, right, bottom]: Edges,
  natural?: { width: number; height: number },
): Tile {
  const ofLayer = (list = ''): string => {
    const values = split(list, ',');
    return values[layer % values.length]!;
  };
  const room = { width: right - left, height: bottom - top };
  const size = ofLayer(css.backgroundSize);
  let { width, height } = natural ? fitted(natural, room, size) : room;
  const [across = 'auto', down = 'auto'] = /cover|contain/.test(size) ? [] : split(size, ' ');
  if (across !== 'auto') width = amountOf(across, room.width);
  if (down !== 'auto') height = amountOf(down, room.height);
  if (natural && across === 'auto') width = (height * natural.width) / natural.height;
  if (natural && down === 'auto') height = (width * natural.height) / natural.width;

  const [x, y] = positionOf(
    ofLayer(css.backgroundPosition),
    room.width - width,
    room.height - height,
  );
  const [repeatX, repeatY = repeatX] = ofLayer(css.backgroundRepeat).split(' ');
  return {
    edges: [left + x, top + y, left + x + width, top + y + height],
    repeatsX: repeatX !== 'no-repeat' && repeatX !== 'repeat-y',
    repeatsY: repeatY !== 'no-repeat' && repeatY !== 'repeat-x',
  };
}

export function writeOutline(writer: RecordWriter, view: View): void {
  const { outlineStyle, outlineWidth, outlineColor, outlineOffset } = view.look.css;
  if (!isSet(outlineStyle)) return;
  const offset = parseFloat(outlineOffset!);
  const color = parseColor(outlineColor);
  for (const edges of view.fragments ?? [view.shape.edges]) {
    const shape = view.look.shapeOf(edges);
    if (outlineStyle === 'auto') {
      // The browser's focus ring: a colour within white, so that it shows on any background.
      writeRing(writer, outset(shape, offset + 1), 1, WHITE);
      writeRing(writer, outset(shape, offset - 1), 2, color);
    } else {
      const width = parseFloat(outlineWidth!);
      writeRing(writer, outset(shape, offset), width, color, DASHES[outlineStyle]);
    }
  }
}

/** A line just outside a shape. */
export function writeRing(
  writer: RecordWriter,
  shape: RoundedRect,
  width: number,
  color: Color,
  dash = 0,
): void {
  const widths = [width, width, width, width] as const;
  if (width > 0) writer.border(outset(shape, width), { widths, colors: [color], dash });
}

/** The room for a bar that lies over the content, the gap round a thumb, and its least length. */
const OVERLAY = 8;
const GAP = 2;
const SHORTEST = 20;

/** Where the browser keeps no room for a bar, it shows only while the view `isScrolling`. */
export function writeScrollbars(writer: RecordWriter, view: View, isScrolling: boolean): void {
  const { element, look, scrollX, scrollY } = view;
  const { overflow, scrollbarColor = 'auto', scrollbarWidth } = look.css;
  if (!look.scrolls || scrollbarWidth === 'none') return;
  const [, roomRight, roomBottom, roomLeft] = scrollbarsOf(view);
  const [left, top, right, bottom] = inset(view.shape, look.border).edges;
  const [thumb = THUMB, track = CLEAR] =
    scrollbarColor === 'auto' ? [] : split(scrollbarColor, ' ').map((color) => parseColor(color));
  const [overflowX, overflowY = overflowX] = overflow.split(' ');

  const bar = (edges: Edges, axis: 0 | 1, offset: number, shown: number, whole: number): void => {
    writer.fill(rounded(edges), track);
    if (whole <= shown) return;
    const ends = [edges[0] + GAP, edges[1] + GAP, edges[2] - GAP, edges[3] - GAP];
    const room = ends[axis + 2]! - ends[axis]!;
    const length = Math.min(room, Math.max(SHORTEST, (room * shown) / whole));
    // A view that starts at its far end counts down from there.
    const share = offset / (whole - shown) + Number(offset < 0);
    ends[axis]! += (room - length) * share;
    ends[axis + 2] = ends[axis]! + length;
    writer.fill(rounded(ends as unknown as Edges, [OVERLAY, OVERLAY, OVERLAY, OVERLAY]), thumb);
  };
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = element;
  if (
    roomLeft ||
    roomRight ||
    (isScrolling && overflowY !== 'hidden' && scrollHeight > clientHeight)
  ) {
    const from = roomLeft ? left : right - (roomRight || OVERLAY);
    const edges = [from, top, roomLeft ? left + roomLeft : right, bottom - roomBottom] as const;
    bar(edges, 1, scrollY, clientHeight, scrollHeight);
  }
  if (roomBottom || (isScrolling && overflowX !== 'hidden' && scrollWidth > clientWidth)) {
    const from = bottom - (roomBottom || OVERLAY);
    const edges = [left + roomLeft, from, right - roomRight, bottom] as const;
    bar(edges, 0, scrollX, clientWidth, scrollWidth);
  }
}
