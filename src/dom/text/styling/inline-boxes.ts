// CSS 2 §10.8: where an inline child stands on its line. The amounts are Chromium's.
import type { SideLengths } from '../../../common/rects.js';
import type { FontDemand } from '../../../font/families/stack.js';
import type { InlineObject, TextStyle } from '../../../text-style/options.js';
import { textExtent } from '../../../text/breaking/line-box.js';
import { computeBaseStyle } from '../../../text/shaping/styles.js';
import { pixelsOf, sidesOf } from '../../browser/css.js';

/** The margin box of an `<img>`. */
export interface ImageObject extends InlineObject {
  readonly margin: SideLengths;
}

/** How far `vertical-align` raises an element above the baseline of its parent. */
export function riseOf(
  { verticalAlign, lineHeight, fontSize }: CSSStyleDeclaration,
  parent: TextStyle,
): number {
  if (verticalAlign === 'super') return parent.fontSize! / 3 + 1;
  if (verticalAlign === 'sub') return -parent.fontSize! / 5 - 1;
  if (!verticalAlign.endsWith('%')) return pixelsOf(verticalAlign) || 0;
  const height = pixelsOf(lineHeight) || 1.2 * pixelsOf(fontSize);
  return (height * parseFloat(verticalAlign)) / 100 || 0;
}

export function imageObjectOf(
  image: HTMLImageElement,
  css: CSSStyleDeclaration,
  parent: TextStyle,
): ImageObject {
  const margin = sidesOf(css.margin);
  const size = sizeOf(image, css);
  const width = Math.max(size.width + margin[1] + margin[3], 0);
  const height = Math.max(size.height + margin[0] + margin[2], 0);
  const baseline = baselineOf(css.verticalAlign, height, parent);
  return { width, height, baseline, margin, source: image, alt: image.alt };
}

/** An image that is not rendered has only the sizes that it was given. */
function sizeOf({ naturalWidth, naturalHeight }: HTMLImageElement, css: CSSStyleDeclaration) {
  const [width, height] = [pixelsOf(css.width), pixelsOf(css.height)];
  const ratio = naturalWidth / naturalHeight || 1;
  const edges = css.boxSizing === 'border-box' ? [] : [css.padding, css.borderWidth].map(sidesOf);
  const across = (a: number, b: number) =>
    edges.reduce((sum, side) => sum + side[a]! + side[b]!, 0);
  return {
    width: across(1, 3) + (width >= 0 ? width : height * ratio || naturalWidth),
    height: across(0, 2) + (height >= 0 ? height : width / ratio || naturalHeight),
  };
}

/** `top` and `bottom` are taken from the parent's box, which is the line's unless something is taller. */
function baselineOf(align: string, height: number, parent: TextStyle): number {
  if (!/middle|top|bottom/.test(align)) return height;
  const demand: FontDemand = { pending: new Set(), errors: new Set() };
  const { metrics, fontSize, lineHeight } = computeBaseStyle(parent, demand);
  if (align === 'middle') return (height + metrics.xHeight * fontSize) / 2;
  const { above, below } = textExtent(metrics, fontSize);
  const leading = align.startsWith('text') ? 0 : parseFloat(`${lineHeight}`) - above - below || 0;
  const over = Math.floor(leading / 2);
  return align.endsWith('top') ? above + over : height - below - (leading - over);
}
