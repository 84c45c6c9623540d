// What CSS draws behind and in front of an element's content.
import type { Edges } from '../../common/rects.js';
import { split } from '../../common/split.js';
import { multiply, parseColor, WHITE, type Color } from '../../paint/list/color.js';
import { fourOf } from '../browser/css-values.js';
import { OnDemand } from '../browser/on-demand.js';
import { warnOfStyle } from '../browser/warnings.js';
import type { PictureSource } from '../content/pictures.js';
import { CLEAR, type Border, type RecordWriter } from '../records/record-writer.js';
import { inset, outset, rounded, type RoundedRect } from '../views/geometry.js';
import { isControl, isThemed } from '../views/kinds.js';
import { isSet, type Look } from '../views/look.js';
import { scrollbarsOf } from '../views/place.js';
import type { View } from '../views/view.js';
import { writeLayers } from './background-layers.js';

const THUMB: Color = [0.5, 0.5, 0.5, 0.7];
/** A groove is half its colour and half a darker one. */
const HALF_SHADED: Color = [0.8, 0.8, 0.8, 1];
const DASHES: Partial<Record<string, number>> = { dashed: 4, dotted: 2 };

const CONTROL_CORNERS = [2, 2, 2, 2] as const;

const borderImages = new OnDemand('border-image', () => import('./border-image.js'));

export function hasBackground({ background, border, css }: Look): boolean {
  return (
    background[3] > 0 ||
    border.some(Boolean) ||
    [css.backgroundImage, css.boxShadow, css.borderImageSource].some(isSet)
  );
}

/** Whether its background colour covers its whole border box. */
export function isFilled(view: View): boolean {
  const { backgroundClip, maskImage } = view.look.css;
  return backgroundClip.endsWith('border-box') && !isSet(maskImage) && !isThemed(view);
}

/** A control that the browser draws in its own way has this border in name only. */
function hasControlBorder({ look: { css }, element, css: { appearance } }: View): boolean {
  if (css.borderWidth === '2px') return /^(in|out)set$/.test(css.borderStyle!);
  const isUsual =
    css.borderWidth === '1px' && /^rgb\((118, 118, 118|0, 0, 0)\)$/.test(css.borderColor!);
  return isUsual && css.borderRadius === '0px' && isControl(element) && appearance !== 'none';
}

/** CSS Backgrounds §6.1.3: shadows, colour, images, inset shadows, and last the border. */
export function writeBackground(writer: RecordWriter, view: View, pictures: PictureSource): void {
  const { look } = view;
  const { css, background } = look;
  const isFramed = isSet(css.borderImageSource);
  const border = isFramed ? undefined : borderOf(view);
  const isPlain = isFilled(view) && !isSet(css.backgroundImage) && !css.boxShadow.includes('inset');
  const legend = legendOf(view);
  const top = Math.max(0, Math.floor(((legend?.height ?? 0) - look.border[0]) / 2));
  for (const edges of view.fragments ?? [[0, top, view.width, view.height] as const]) {
    const shape = hasControlBorder(view) ? rounded(edges, CONTROL_CORNERS) : look.shapeOf(edges);
    writeShadows(writer, look, shape, false);
    if (isThemed(view)) return;
    if (!isPlain || !border || legend) writeLayers(writer, view, shape, pictures);
    writeShadows(writer, look, inset(shape, look.border), true);
    if (border && legend) writeBrokenBorder(writer, shape, border, legend);
    else if (border) writer.border(shape, border, isPlain ? background : CLEAR);
    if (isFramed)
      borderImages.get(pictures.repaint)?.writeBorderImage(writer, view, edges, pictures);
  }
}

/** HTML §15.3.12: the top border of a fieldset passes through the middle of its legend, and leaves it a gap. */
function legendOf({ element, children }: View): View | undefined {
  if (element.localName !== 'fieldset') return undefined;
  const legend = children.find((child) => child.element.localName === 'legend');
  return legend?.look.isRendered && legend.y < 1 && legend.look.css.position !== 'absolute'
    ? legend
    : undefined;
}

function writeBrokenBorder(
  writer: RecordWriter,
  shape: RoundedRect,
  border: Border,
  legend: View,
): void {
  const [left, top, right, bottom] = shape.edges;
  const [from, to] = [legend.x, legend.x + legend.width];
  const parts = [
    [left, top, from, bottom],
    [from, top + border.widths[0] + 1, to, bottom],
    [to, top, right, bottom],
  ] as const;
  for (const part of parts) writer.border(shape, border, CLEAR, part);
}

function borderOf(view: View): Border | undefined {
  const { look, owner } = view;
  const { border: widths, css } = look;
  if (!widths.some(Boolean)) return undefined;
  if (hasControlBorder(view))
    return {
      widths: [1, 1, 1, 1],
      colors: [[0.46, 0.46, 0.46, owner.matches(':disabled') ? 0.3 : 1]],
    };
  const style = fourOf(css.borderStyle!)[widths.findIndex(Boolean)]!;
  // At one or two pixels, the other styles look nearly solid.
  if (style !== 'solid' && !DASHES[style] && Math.max(...widths) > 2)
    warnOfStyle(owner, 'border-style', style);
  const shade = /groove|ridge/.test(style) ? HALF_SHADED : WHITE;
  return {
    widths,
    colors: fourOf(css.borderColor!).map((color) => multiply(parseColor(color), shade)),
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
