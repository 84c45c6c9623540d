// CSS 2 §10.8: the room that an inline child takes, and where it stands on its line. The amounts are Chromium's.
import type { SideLengths } from '../../../common/rects.js';
import type { FontDemand } from '../../../font/families/stack.js';
import type { InlineBox } from '../../../text-style/css-terms.js';
import type { InlineObject, SpanStyle, TextStyle } from '../../../text-style/options.js';
import { computeBaseStyle } from '../../../text/shaping/styles.js';
import { pixelsOf, resolvedSides, sidesOf } from '../../browser/css.js';
import type { Child } from './child-text.js';
import { lengthOf } from './read-font.js';

/** The margin box of an `<img>`, or of an `element` that the browser draws. */
export interface ImageObject extends InlineObject {
  readonly margin: SideLengths;
  readonly element?: Element | undefined;
}

/** The browser lays out in 64ths of a pixel. */
const snapped = (pixels: number) => Math.trunc(pixels * 64) / 64;

/** Margins, borders and padding. */
export const edgesOf = (css: CSSStyleDeclaration): SideLengths[] =>
  [resolvedSides(css, 'margin'), css.borderWidth, resolvedSides(css, 'padding')].map(sidesOf);

const across = (edges: readonly SideLengths[], side: number) =>
  edges.reduce((sum, sides) => sum + snapped(sides[side]!), 0);

/** A child's box and its place. `own` is its style, and `parent` that of the box around it. */
export function placeOf(
  { css, kind, pseudo }: Child,
  own: TextStyle,
  parent: SpanStyle,
): SpanStyle {
  const hasBox = css.display !== 'contents';
  const keyword = hasBox ? css.verticalAlign : '';
  const align = /^((text-)?(top|bottom)|middle)$/.exec(keyword)?.[0] as InlineBox['align'];
  const edges = hasBox && kind === 'text' ? edgesOf(css) : [];
  const isRightToLeft = css.direction === 'rtl';
  const [before, after] = isRightToLeft ? [1, 3] : [3, 1];
  const [x = 0, y = 0] = parent.offset ?? [];
  const isMoved = hasBox && css.position === 'relative';
  return {
    baselineShift: align ? 0 : (parent.baselineShift ?? 0) + snapped(riseOf(keyword, own, parent)),
    offset: isMoved ? [x + (pixelsOf(css.left) || 0), y + (pixelsOf(css.top) || 0)] : [x, y],
    box: {
      depth: (parent.box?.depth ?? -1) + 1,
      before: across(edges, before),
      after: across(edges, after),
      isRightToLeft,
      isBare:
        !isMoved &&
        !pseudo &&
        !edges.flat().some(Boolean) &&
        css.backgroundColor === 'rgba(0, 0, 0, 0)',
      align,
    },
  };
}

/** How far a `vertical-align` raises an element above the baseline of its parent. */
function riseOf(align: string, own: TextStyle, parent: TextStyle): number {
  if (align === 'super') return parent.fontSize! / 3 + 1;
  if (align === 'sub') return -parent.fontSize! / 5 - 1;
  return lengthOf(align, align.includes('%') ? lineHeightOf(own) : 0);
}

function lineHeightOf(style: TextStyle): number {
  if (style.lineHeight !== 'normal') return parseFloat(`${style.lineHeight}`);
  const demand: FontDemand = { pending: new Set(), errors: new Set() };
  const { metrics, fontSize } = computeBaseStyle(style, demand);
  const parts = [metrics.ascent, metrics.descent, metrics.lineGap];
  return parts.reduce((sum, part) => sum + Math.round(part * fontSize), 0);
}

/** An image that is not rendered has only the sizes that it was given. */
export function objectOf({ element, pseudo, css, kind }: Child): ImageObject {
  const image = kind === 'image' ? (element as HTMLImageElement) : undefined;
  const { naturalWidth = 0, naturalHeight = 0 } = image ?? {};
  const [width, height] = [pixelsOf(css.width), pixelsOf(css.height)];
  const ratio = naturalWidth / naturalHeight || 1;
  const edges = edgesOf(css).slice(0, css.boxSizing === 'border-box' ? 1 : 3);
  const outer = (inner: number, side: number) =>
    Math.max(inner + across(edges, side) + across(edges, side + 2), 0);
  return {
    width: outer(width >= 0 ? width : height * ratio || naturalWidth, 1),
    height: outer(height >= 0 ? height : width / ratio || naturalHeight, 0),
    margin: edges[0]!,
    source: image,
    element: image || pseudo ? undefined : element,
    alt: image?.alt ?? (pseudo ? '' : element.textContent),
  };
}
