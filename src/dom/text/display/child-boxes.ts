// What children have besides letters, for when the browser does not show it.
import type { Rect } from '../../../common/rects.js';
import { revealedAt } from '../../../text-style/appearance.js';
import type { Reveal } from '../../../text-style/css-terms.js';
import type { InlineObject } from '../../../text-style/options.js';
import type { TextLayout } from '../../../text/text-layout.js';
import type { Places } from '../../atomic/atomic-inlines.js';
import type { ImageObject } from '../styling/inline-boxes.js';
import type { StyledSource } from '../styling/styled-source.js';
import type { HighlightRect } from './highlights.js';

/** A typical font's ascent and descent, in ems. */
const ASCENT = 0.97;
const DESCENT = 0.24;

export function backgroundsOf(
  { markup, childStyles }: StyledSource,
  layout: TextLayout,
): HighlightRect[] {
  const { scale, lines } = layout;
  return (childStyles?.backgrounds ?? []).flatMap(({ color, radius, borderColors, ...box }) => {
    const size = box.fontSize * scale;
    const [start, end] = [markup.toClean(box.start), markup.toClean(box.end)];
    const rects = layout.rangeRects(start, end);
    return rects.flatMap(({ x, width, line }, index) => {
      // A box that wraps has its sides only where it starts and where it ends.
      const [opens, closes] = [index === 0, index === rects.length - 1];
      const isRightToLeft = lines[line]!.direction === 'rtl';
      const shows = [true, isRightToLeft ? opens : closes, true, isRightToLeft ? closes : opens];
      const border = box.border.map((side, at) => (shows[at] ? side * scale : 0));
      const [top = 0, right = 0, bottom = 0, left = 0] = box.padding.map((side, at) =>
        shows[at] ? side * scale + border[at]! : 0,
      );
      const whole = {
        x: x - left,
        y: lines[line]!.baseline - ASCENT * size - top,
        width: width + left + right,
        height: (ASCENT + DESCENT) * size + top + bottom,
        color,
        radius,
        outline: 0,
      };
      const sides = border.flatMap((thickness, at) => {
        const [place, length] = at % 2 ? (['x', 'width'] as const) : (['y', 'height'] as const);
        const shift = at === 1 || at === 2 ? whole[length] - thickness : 0;
        const color = borderColors[at] ?? borderColors[at - 2] ?? borderColors[0];
        return thickness && color
          ? { ...whole, [place]: whole[place] + shift, [length]: thickness, color, radius: 0 }
          : [];
      });
      return [whole, ...sides];
    });
  });
}

/** Where those that show of the elements that the browser draws belong, in a hidden text that is not scaled. */
export function placesOf(layout: TextLayout, area: Rect, reveal: Reveal | undefined): Places {
  const { scale } = layout;
  const top = layout.lines[0]?.y ?? 0;
  const pictures = inlinePicturesOf(layout);
  return new Map(
    layout.objects.flatMap(({ object, offset }, index) => {
      const { element } = object as ImageObject;
      const { x, y } = pictures[index]!;
      return element && revealedAt(reveal, offset) > 0
        ? [[element, { x: area.x + x / scale, y: area.y + (y - top) / scale }]]
        : [];
    }),
  );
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
