// What children have besides letters, for when the browser does not show it.
import type { Rect } from '../../../common/rects.js';
import type { InlineObject } from '../../../text-style/options.js';
import type { TextLayout } from '../../../text/text-layout.js';
import type { ImageObject } from '../styling/inline-boxes.js';
import type { StyledSource } from '../styling/styled-source.js';
import type { HighlightRect } from './highlights.js';

/** A typical font's ascent and descent, and the most padding that a space has room for, in ems. */
const ASCENT = 0.97;
const DESCENT = 0.24;
const MAX_PADDING = 0.1;

export function backgroundsOf(
  { markup, childStyles }: StyledSource,
  layout: TextLayout,
): HighlightRect[] {
  const { scale } = layout;
  return (childStyles?.backgrounds ?? []).flatMap(({ start, end, color, radius, ...lengths }) => {
    const size = lengths.fontSize * scale;
    const padding = Math.min(lengths.padding * scale, MAX_PADDING * size);
    return layout
      .rangeRects(markup.toClean(start), markup.toClean(end))
      .map(({ x, width, line }) => ({
        x: x - padding,
        y: layout.lines[line]!.baseline - ASCENT * size,
        width: width + 2 * padding,
        height: (ASCENT + DESCENT) * size,
        color,
        radius,
        outline: 0,
      }));
  });
}

export type PlacedPicture = Rect & Pick<InlineObject, 'source'>;

/** The inline objects of a layout, within their margins. */
export function inlinePicturesOf(layout: TextLayout): PlacedPicture[] {
  const { scale } = layout;
  return layout.objects.map(({ object, x, y, width, height }) => {
    const { margin = [0, 0, 0, 0] } = object as Partial<ImageObject>;
    const [top = 0, right = 0, bottom = 0, left = 0] = margin.map((side) => side * scale);
    const size = { width: width - left - right, height: height - top - bottom };
    return { source: object.source, x: x + left, y: y + top, ...size };
  });
}

export function imagesOf(layout: TextLayout): HighlightRect[] {
  return inlinePicturesOf(layout).flatMap(({ source, ...rect }) =>
    source instanceof HTMLImageElement && source.currentSrc
      ? { ...rect, color: 'transparent', radius: 0, outline: 0, image: source.currentSrc }
      : [],
  );
}
