// The rectangles under the glyphs: a selection, and the ranges that the user is at.
import type { Rect } from '../../../common/rects.js';
import { appearanceIn } from '../../../text-style/appearance.js';
import type { TextLayout } from '../../../text/text-layout.js';
import { px } from '../../browser/css.js';
import { createPart } from '../../browser/flat-tree.js';
import {
  defaultHighlight,
  type HighlightRequest,
  type HighlightStyle,
} from '../state/highlighter.js';
import type { TextState } from '../state/text-state.js';
import type { StyledSource } from '../styling/styled-source.js';
import { warnOfUnsupported } from '../styling/unsupported-css.js';

/** Measured from the top left of the content box. */
export interface HighlightRect extends Rect {
  readonly color: string;
  readonly radius: number;
  readonly outline: number;
  /** The URL of an image to stretch over it. */
  readonly image?: string;
  readonly opacity?: number;
}

export function colorAt({ markup: { appearances }, color }: StyledSource, offset: number): string {
  return appearanceIn(appearances, offset).color ?? color;
}

/** What the element's highlighter makes of a request. */
export function styleFor(state: TextState, request: HighlightRequest): HighlightStyle | null {
  try {
    const style = state.element.highlighter?.(request);
    if (style !== undefined) return style;
  } catch (error) {
    state.reportFailureOf('highlighter', error);
  }
  return defaultHighlight(request);
}

export function rectsOf(
  layout: TextLayout,
  { start, end }: { start: number; end: number },
  { color, radius = 0, outline = 0, padding = 0 }: HighlightStyle,
): HighlightRect[] {
  return layout.rangeRects(start, end).map(({ x, y, width, height }) => {
    return { x: x - padding, y, width: width + 2 * padding, height, color, radius, outline };
  });
}

export function imagesOf(pictures: readonly (Rect & { source?: unknown })[]): HighlightRect[] {
  return pictures.flatMap(({ source, ...rect }) =>
    source instanceof HTMLImageElement && source.currentSrc
      ? { ...rect, color: 'transparent', radius: 0, outline: 0, image: source.currentSrc }
      : [],
  );
}

/** The same text, with its children's backgrounds as faint as they are, and cut off at an offset. */
export function withBackgroundsUpTo(styled: StyledSource, limit: number): StyledSource {
  const { childStyles, markup } = styled;
  if (!childStyles) return styled;
  const last = limit < markup.text.length ? markup.toSource(limit, 'before') : Infinity;
  const backgrounds = childStyles.backgrounds.map((background) => {
    const { start, end, color } = background;
    const { opacity = 1 } = childStyles.appearances.find(
      (each) => each.start === start && each.end === end,
    )!.appearance;
    const faded = opacity < 1 ? `rgb(from ${color} r g b / calc(alpha * ${opacity}))` : color;
    return { ...background, end: Math.min(end, last), color: faded };
  });
  return { ...styled, childStyles: { ...childStyles, backgrounds } };
}

/** Of a child's box we draw only the colour, where the browser does not show it. */
export function warnOfUnshownBoxes({ children }: StyledSource): void {
  for (const { element, css } of children?.children ?? []) {
    for (const name of ['background-image', 'box-shadow']) {
      if (css.getPropertyValue(name).includes('(') && css.backgroundClip !== 'text')
        warnOfUnsupported(element, `${name} on an inline child of this text`);
    }
  }
}

/** For a renderer that draws only filled rectangles: a ring is its four sides. */
export function fillsOf({ outline: side, ...rect }: HighlightRect): (Rect & { color: string })[] {
  if (!side) return [rect];
  const { x, y, width, height, color } = rect;
  return [
    ...[y - side, y + height].map((y) => ({
      x: x - side,
      y,
      width: width + 2 * side,
      height: side,
      color,
    })),
    ...[x - side, x + width].map((x) => ({ x, y, width: side, height, color })),
  ];
}

/** Shows highlights in the page as plain boxes, so that moving one draws no glyph again. */
export class HighlightLayer {
  readonly element = createPart('div', 'highlights');

  show(area: Rect, rects: readonly HighlightRect[]): void {
    const { element } = this;
    Object.assign(element.style, { left: px(area.x), top: px(area.y) });
    const boxes = [...element.children] as HTMLElement[];
    for (const box of boxes.splice(rects.length)) box.remove();
    rects.forEach(({ x, y, width, height, color, radius, outline, image, opacity = 1 }, index) => {
      const { style } = boxes[index] ?? element.appendChild(document.createElement('div'));
      Object.assign(style, {
        left: px(x),
        top: px(y),
        width: px(width),
        height: px(height),
        opacity,
        borderRadius: px(radius),
        backgroundColor: outline ? '' : color,
        backgroundImage: image ? `url(${JSON.stringify(image)})` : '',
        outline: outline ? `${px(outline)} solid ${color}` : '',
      });
    });
  }
}
