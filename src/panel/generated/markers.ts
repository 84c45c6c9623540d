// CSS Lists §3. A bullet is a shape and no glyph. Its size and place are those that Chromium gives it.
import { unquote } from '../../dom/generated/content.js';
import { formatCounter } from '../../dom/generated/counter-styles.js';
import { ordinalOf } from '../../dom/generated/counters.js';
import { warnOfStyle } from '../browser/warnings.js';
import { urlOf } from '../browser/css-values.js';
import { fontMetrics } from '../browser/font-metrics.js';
import { icon } from '../stand-ins/blocks.js';
import { at, box, copyOf, TEXT_CSS, type Sketch } from '../stand-ins/sketch.js';
import { clientToOwner, rectsOfText } from '../views/measure.js';
import type { View } from '../views/view.js';
import { contentOf, imageOf, isCounted, isNothing } from './pseudos.js';

/** Between an outside bullet or image and its item. */
const GAP = 7;

const BULLETS: Partial<Record<string, string>> = {
  disc: 'border-radius:50%;background:currentcolor',
  circle: 'border-radius:50%;box-shadow:0 0 0 0.5px,inset 0 0 0 0.5px',
  square: 'background:currentcolor',
};
const TRIANGLES: Partial<Record<string, string>> = {
  open: 'M0 1.68L12 22.32L24 1.68Z',
  ltr: 'M0 0L20.64 12L0 24Z',
  rtl: 'M24 0L3.36 12L24 24Z',
};

/** The marker as an inline box, with the room that it takes on the first line. */
export function markerOf(view: View): Sketch | undefined {
  const css = getComputedStyle(view.element, '::marker');
  const children = contentFor(view, css);
  const own = 'display:inline;white-space:pre;unicode-bidi:isolate;text-indent:0';
  return children && { name: '::marker', css: copyOf(css, TEXT_CSS) + own, children };
}

export const markerKeyOf = (view: View): string => JSON.stringify(markerOf(view) ?? '');

function contentFor(view: View, css: CSSStyleDeclaration): Sketch['children'] {
  const { listStyleType: type, listStyleImage, listStylePosition, direction } = view.css;
  if (css.content === 'none') return undefined;
  if (!isNothing(css.content)) return contentOf(view, '::marker', css);
  const image = urlOf(listStyleImage);
  if (image) return [{ ...imageOf(image), css: `margin-inline-end:${GAP}px` }];
  if (type === 'none') return undefined;
  if (type.startsWith('"')) return [unquote(type)];
  const isInside = listStylePosition === 'inside';
  const { size, ascent } = fontMetrics(css);
  /** A box that stands on the baseline, and leaves the line as high as it was. */
  const room = (width: number, shape: Sketch) =>
    box(`display:inline-block;position:relative;height:0;width:${width}px`, shape);

  if (type.startsWith('disclosure-')) {
    const side = 0.66 * size;
    const outline = TRIANGLES[type.endsWith('open') ? 'open' : direction]!;
    const place = at(direction === 'rtl' ? 0.4 * size : 0, -side, side, side);
    return [room(side + 0.4 * size, icon(place, outline, `fill:${css.color}`))];
  }
  const bullet = BULLETS[type];
  if (!bullet)
    return [
      `${formatCounter(ordinalOf(view, isCounted), type, () => warnOfStyle(view.element, 'list-style-type', type))}. `,
    ];
  const whole = Math.round(ascent);
  const offset = Math.floor((whole * 2) / 3);
  const side = Math.floor((offset + 1) / 2);
  const top = Math.floor((3 * (whole - offset)) / 2) - whole;
  const width = isInside ? side + 1 + size : offset + GAP;
  return [room(width, box(at(direction === 'rtl' ? width - side : 0, top, side, side) + bullet))];
}

/** Beside the item's first line, in a frame of its own. */
export function outsideMarkerOf(view: View): Sketch[] {
  const marker = markerOf(view);
  if (!marker) return [];
  const { direction } = view.css;
  const side = direction === 'rtl' ? `left:${view.width}px` : 'right:100%';
  // The line's baseline is the foot of a box that is taller than anything on it.
  const strut = box('display:inline-block;height:1000px');
  const line = `position:absolute;${side};top:${baselineOf(view) - 1000}px;white-space:pre;direction:${direction}`;
  return [{ name: '::marker frame', css: at(0, 0, 0, 0), children: [box(line, marker, strut)] }];
}

function baselineOf(item: View): number {
  const first = firstText(item);
  const [rect] = first ? rectsOfText(first.node, 0, first.node.length, clientToOwner(item)) : [];
  if (rect) return rect[1] + fontMetrics(first!.view.css).ascent;
  const { ascent, descent, drop } = fontMetrics(item.css);
  const lineHeight = parseFloat(item.css.lineHeight) || ascent + descent;
  return item.boxNamed('content-box').edges[1] + lineHeight / 2 + drop;
}

function firstText(view: View): { view: View; node: Text } | undefined {
  const [node] = view.texts;
  for (const child of view.children) {
    if (node && node.compareDocumentPosition(child.element) & Node.DOCUMENT_POSITION_FOLLOWING)
      break;
    const found = !child.standIn && child.look.css.position !== 'absolute' && firstText(child);
    if (found) return found;
  }
  return node && { view, node };
}
