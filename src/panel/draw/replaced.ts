// Images, videos, canvases and inline SVG, in their boxes.
import type { Size } from '../../common/rects.js';
import { sidesOf } from '../../dom/browser/css.js';
import { positionOf } from '../browser/css-values.js';
import type { PictureSource } from '../content/pictures.js';
import type { PictureStyle, RecordWriter } from '../records/record-writer.js';
import { inset } from '../views/geometry.js';
import type { View } from '../views/view.js';

/** CSS Images §4.5. */
export function fitted(natural: Size, room: Size, fit: string): Size {
  if (fit === 'fill') return room;
  const scales = [room.width / natural.width, room.height / natural.height];
  const scaleFor: Partial<Record<string, number>> = {
    contain: Math.min(...scales),
    cover: Math.max(...scales),
    'scale-down': Math.min(1, ...scales),
  };
  const scale = scaleFor[fit] ?? 1;
  return { width: natural.width * scale, height: natural.height * scale };
}

export const styleOf = ({ css }: View): PictureStyle => ({
  isPixelated: /pixelated|crisp/.test(css.imageRendering),
});

export function writeReplaced(writer: RecordWriter, view: View, source: PictureSource): void {
  const { element, look } = view;
  const { padding = '', objectFit = 'fill', objectPosition = '' } = look.css;
  const shape = inset(inset(view.shape, look.border), sidesOf(padding));
  const picture = source.ofSource(element, shape.edges);
  if (!picture) return;
  const [left, top, right, bottom] = shape.edges;
  const room = { width: right - left, height: bottom - top };
  // With `srcset`, an image's size in CSS pixels is not its file's.
  const natural =
    element instanceof HTMLImageElement && element.srcset && element.naturalWidth
      ? { width: element.naturalWidth, height: element.naturalHeight }
      : picture;
  const { width, height } = fitted(
    natural,
    room,
    element instanceof SVGElement ? 'fill' : objectFit,
  );
  const [x, y] = positionOf(objectPosition, room.width - width, room.height - height);
  writer.picture(
    shape,
    { edges: [left + x, top + y, left + x + width, top + y + height] },
    picture,
    styleOf(view),
  );
}
