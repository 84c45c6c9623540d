// The pictures of a label's inline objects. Each goes into the atlas of bitmaps, as an emoji does.
import { BoundedCache } from '../common/bounded-cache.js';
import { messageOf, show } from '../common/messages.js';
import { isKind, isMedia, taintOf } from '../paint/gpu/source-status.js';
import { PLAIN } from '../paint/list/brush.js';
import { WHITE } from '../paint/list/color.js';
import type { BrowserFont, Layer } from '../paint/list/display-list.js';
import { revealedAt } from '../text-style/appearance.js';
import type { Reveal } from '../text-style/css-terms.js';
import type { TextLayout } from '../text/text-layout.js';

interface Picture {
  readonly id: number;
  state: CanvasImageSource | Promise<unknown> | Error;
}

export interface PictureUser {
  report(error: unknown): void;
  /** The promise never rejects. */
  waitFor(loading: Promise<unknown>): void;
}

const PAINT = { ...PLAIN, imageColor: WHITE };

const pictures = new BoundedCache<unknown, Picture>(256);
let pictureCount = 0;

async function fetchPicture(url: string): Promise<CanvasImageSource> {
  // Only an element can decode SVG, and a worker has none.
  if ('Image' in globalThis) return Object.assign(new Image(), { crossOrigin: '', src: url });
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return createImageBitmap(await response.blob());
}

async function decode(source: unknown): Promise<CanvasImageSource> {
  const media = typeof source === 'string' ? await fetchPicture(source) : source;
  if (!isMedia(media)) throw new TypeError('it is no URL, image, canvas or bitmap');
  if (isKind(media, 'ImageData')) return createImageBitmap(media);
  if (isKind(media, 'HTMLImageElement')) await media.decode();
  const problem = taintOf(media);
  if (problem) throw new Error(`it ${problem}`);
  return media;
}

function pictureOf(source: unknown): Picture {
  const known = pictures.get(source);
  if (known) return known;
  const picture: Picture = {
    id: pictureCount++,
    state: decode(source).then(
      (image) => (picture.state = image),
      (cause: unknown) => {
        const name = show(source).slice(0, 200);
        picture.state = new Error(`The picture ${name} cannot be drawn: ${messageOf(cause)}`, {
          cause,
        });
      },
    ),
  };
  return pictures.set(source, picture);
}

/** A layer for each picture that is there. One that is not keeps its space. */
export function pictureLayers(
  layout: TextLayout,
  reveal: Reveal | undefined,
  user: PictureUser,
): Layer[] {
  return layout.objects.flatMap(({ object, offset, x, y, width, height }): Layer | [] => {
    if (!object.source || !(width > 0 && height > 0)) return [];
    const { id, state } = pictureOf(object.source);
    if (state instanceof Promise) user.waitFor(state);
    else if (state instanceof Error) user.report(state);
    else if (revealedAt(reveal, offset) > 0) {
      const box = { x: 0, y: 0, width: width / height, height: 1 };
      const css = (size: number): string =>
        `${size}px picture-${id}-${Math.round(box.width * 1000)}`;
      const font: BrowserFont = { css, lang: '', image: { source: state, box } };
      const item = {
        kind: 'bitmap',
        x,
        y,
        fontSize: height,
        paint: PAINT,
        font,
        text: '',
      } as const;
      return { items: [item], opacity: revealedAt(reveal, offset) };
    }
    return [];
  });
}
