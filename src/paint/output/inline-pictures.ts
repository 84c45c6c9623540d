// The pictures of inline objects. Nothing is fetched, since neither function can wait.
import { messageOf } from '../../common/messages.js';
import type { InlineObject } from '../../text-style/options.js';
import type { PlacedObject } from '../../text/queries/place-objects.js';
import { imageOf } from './canvas-painter.js';
import { warnOnce, type Caller } from './options.js';
import type { Context, SpareCanvases } from './spare-canvases.js';

/** What an image, a canvas or a bitmap may have, in a browser or in Node. */
interface Source {
  readonly complete?: boolean;
  readonly naturalWidth?: number;
  readonly width?: number;
  readonly height?: number;
  readonly src?: unknown;
  toDataURL?(): string;
}

const DATA_URL = /^data:image\/(png|jpeg|gif|webp|avif|svg\+xml)[;,]/i;
const PNG_URL = /^data:image\/png;base64,/i;
const SIGNATURES = { png: '\x89PNG', jpeg: '\xff\xd8\xff', gif: 'GIF8', webp: 'RIFF' };

const files = /* @__PURE__ */ new WeakMap<InlineObject, Uint8Array>();

export function dataUrlOf(bytes: Uint8Array, type = 'png'): string {
  return `data:image/${type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}

/** Gives what `use` gives. If that throws, it warns that the object's room is left empty. */
function attempt<Result>(caller: Caller, { alt, source }: InlineObject, use: () => Result) {
  try {
    const { complete, naturalWidth } = source as Source;
    if (complete === false || naturalWidth === 0) throw new Error('it has not loaded');
    return use();
  } catch (error) {
    const name = typeof source === 'string' ? source.slice(0, 80) : alt;
    const picture = name ? `The picture "${name}"` : 'A picture';
    warnOnce(caller, `${picture} is left out: ${messageOf(error).replace(/\.$/, '')}.`);
    return undefined;
  }
}

/** The context is in the layout's coordinates. */
export function drawObject(context: Context, placed: PlacedObject, spares?: SpareCanvases): void {
  const { object, x, y, width, height } = placed;
  const { source } = object;
  if (!source) return;
  attempt('drawText', object, () => {
    if (typeof source !== 'string') {
      return context.drawImage(source as CanvasImageSource, x, y, width, height);
    }
    if (!PNG_URL.test(source) || !spares)
      throw new Error('give a loaded image in place of its URL');
    if (!files.has(object)) {
      files.set(
        object,
        Uint8Array.from(atob(source.replace(PNG_URL, '')), (c) => c.charCodeAt(0)),
      );
    }
    const image = imageOf(files.get(object)!, spares);
    if (image) context.drawImage(image.canvas, x, y, width, height);
  });
}

/** A data URL of the object's picture, if it has one that can be read. */
export function embedObject(object: InlineObject): string | undefined {
  const { source } = object;
  if (!source) return undefined;
  return attempt('textToSvg', object, () => {
    const url = typeof source === 'string' ? source : urlOf(source);
    if (DATA_URL.test(url)) return url;
    throw new Error(
      'the SVG holds all that it shows, so give a data URL, a canvas or a loaded image',
    );
  });
}

function urlOf(source: Source): string {
  const { src } = source;
  if (source.toDataURL) return source.toDataURL();
  if (typeof src === 'string' && DATA_URL.test(src)) return src;
  // An image in Node keeps the file that it was loaded from.
  if (src instanceof Uint8Array) {
    const opening = String.fromCharCode(...src.subarray(0, 4));
    const found = Object.entries(SIGNATURES).find(([, signature]) => opening.startsWith(signature));
    if (found) return dataUrlOf(src, found[0]);
  }
  const canvas = (globalThis as { document?: Document }).document?.createElement('canvas');
  if (!canvas) return '';
  Object.assign(canvas, { width: source.width, height: source.height });
  canvas
    .getContext('2d')!
    .drawImage(source as CanvasImageSource, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL();
}
