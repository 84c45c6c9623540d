// Takes: what only the browser decodes in a panel: images, videos, canvases and SVG.
// Gives: pictures that a host can make textures of.
import { BoundedCache } from '../../common/bounded-cache.js';
import { isEmpty, sameSize, type Edges, type Size } from '../../common/rects.js';
import { naturalSize } from '../../dom/browser/pictures.js';
import { scheduler } from '../../dom/update/page.js';
import { OnDemand } from '../browser/on-demand.js';

/** The longest side of a texture. Every WebGL2 device in use takes this. */
const MAX_SIDE = 4096;
/** Vector images are drawn this much finer than they lie in the panel, up to a limit. */
const VECTOR_DENSITY = 4;
const MAX_VECTOR_SIDE = 2048;

const NO_CORS = 'a picture from another origin that does not allow it by CORS';

const svgCode = new OnDemand('SVG', () => import('../svg/inline-svg.js'));

/** An image that lives for as long as something holds it. Its size is the natural one. */
export class Picture implements Size {
  readonly width: number;
  readonly height: number;
  /** Goes up when the source may show something else. */
  version = 0;
  /** Set by the host, to free the texture that it has made of the picture. */
  onDropped: (() => void) | undefined;
  #holds = 0;

  constructor(
    readonly source: HTMLCanvasElement | HTMLVideoElement,
    size: Size,
  ) {
    ({ width: this.width, height: this.height } = size);
  }

  /** The size of its texture. A copy may be finer or coarser than the natural size. */
  get texels(): Size {
    return this.source instanceof HTMLVideoElement ? this : this.source;
  }

  get isHeld(): boolean {
    return this.#holds > 0;
  }

  hold(): void {
    this.#holds++;
  }

  release(): void {
    this.#holds--;
  }
}

/** Pictures for one element. They are undefined until loaded, and then it is painted again. */
export interface PictureSource {
  /** Takes an element, or what an inline object of a text shows. */
  ofSource(source: Element | CanvasImageSource | string, area: Edges): Picture | undefined;
  cannotDraw(what: string): void;
  readonly repaint: () => void;
}

export interface PictureClient {
  repaint(): void;
  cannotDraw(what: string): void;
}

/** An image's file, fetched so that WebGL may read it. */
interface Download {
  readonly image: HTMLImageElement;
  readonly done: Promise<unknown>;
}

type Key = string | object;

export class Pictures {
  readonly #pictures = new Map<Key, Picture>();
  readonly #downloads = new Map<string, Download>();
  readonly #loaded = new BoundedCache<string, HTMLImageElement>(8);
  /** The videos and canvases, each with the time of the frame that it last showed. */
  readonly #live = new Map<Element, { client: PictureClient; time: number }>();
  #hasDropped = false;

  sourceFor(client: PictureClient): PictureSource {
    return {
      ofSource: (source, area) => {
        if (isEmpty(area)) return undefined;
        if (typeof source === 'string') return this.#ofUrl(source, area, client);
        if (source instanceof Element) return this.#ofElement(source, area, client);
        return (
          this.#pictures.get(source) ?? this.#copy(source, source, sizeOf(area), vectorSide(area))
        );
      },
      cannotDraw: (what) => client.cannotDraw(what),
      repaint: () => client.repaint(),
    };
  }

  /** Has the next draw show the present frame of each video and canvas. */
  advance(): void {
    for (const [element, live] of this.#live) {
      const picture = this.#pictures.get(element)!;
      // A canvas does not tell when it is drawn on.
      const isVideo = element instanceof HTMLVideoElement;
      const time = isVideo && !element.seeking ? element.currentTime : NaN;
      if (!sameSize(picture, naturalSize(element))) live.client.repaint();
      else if (time !== live.time) picture.version++;
      live.time = time;
    }
  }

  /** Frees the pictures that nothing holds. Returns whether any has gone since the last call. */
  sweep(): boolean {
    for (const [key, picture] of this.#pictures) if (!picture.isHeld) this.#drop(key);
    const hasDropped = this.#hasDropped;
    this.#hasDropped = false;
    return hasDropped;
  }

  #drop(key: Key): void {
    this.#pictures.get(key)?.onDropped?.();
    this.#hasDropped = this.#pictures.delete(key) || this.#hasDropped;
    if (key instanceof Element) this.#live.delete(key);
  }

  #ofElement(element: Element, area: Edges, client: PictureClient): Picture | undefined {
    if (element instanceof HTMLImageElement) return this.#ofImage(element, area, client);
    if (element instanceof SVGSVGElement) return this.#ofSvg(element, area, client);
    if (element instanceof HTMLCanvasElement) return this.#ofLive(element, client);
    if (!(element instanceof HTMLVideoElement)) return refuse(client, 'this element');
    const showsPoster = element.poster && element.played.length === 0 && !element.currentTime;
    if (showsPoster && element.paused) return this.#ofUrl(element.poster, area, client);
    return element.readyState < element.HAVE_CURRENT_DATA
      ? this.#pictures.get(element)
      : this.#ofLive(element, client);
  }

  #ofImage(image: HTMLImageElement, area: Edges, client: PictureClient): Picture | undefined {
    // A lazy image waits to come into sight, and the panel's element never does.
    const url = image.currentSrc || image.src;
    if (!url || (image.complete && image.naturalWidth === 0)) return undefined;
    const isAtHand = image.complete && !image.srcset && image.src === url;
    return this.#ofUrl(url, area, client, isAtHand ? image : undefined);
  }

  #ofUrl(url: string, area: Edges, client: PictureClient, atHand?: HTMLImageElement) {
    const isVector = /^data:image\/svg|\.svgz?([?#]|$)/i.test(url);
    const side = isVector ? vectorSide(area) : 0;
    const key = `${side} ${url}`;
    const known = this.#pictures.get(key);
    if (known) return known;
    const image = atHand && isReadable(atHand) ? atHand : this.#download(url, client);
    if (!image) return undefined;
    return this.#copy(key, image, naturalSize(image) ?? sizeOf(area), side);
  }

  /** A copy is in sRGB, and stays as it is for a renderer that comes later. */
  #copy(key: Key, image: CanvasImageSource, size: Size, side: number): Picture {
    const longest = Math.max(size.width, size.height);
    const context = createContext(size, (side || Math.min(longest, MAX_SIDE)) / longest);
    context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
    return this.#add(key, context.canvas, size);
  }

  /** Gives the image once it is there. */
  #download(url: string, client: PictureClient): HTMLImageElement | undefined {
    const loaded = this.#loaded.get(url);
    if (loaded) return loaded;
    let download = this.#downloads.get(url);
    if (!download) {
      const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src: url });
      const done = new Promise((resolve) => (image.onload = image.onerror = resolve));
      this.#downloads.set(url, (download = { image, done }));
    }
    const { image, done } = download;
    if (!image.complete) {
      scheduler.waitFor(done.then(() => client.repaint()));
      return undefined;
    }
    if (image.naturalWidth > 0) {
      this.#downloads.delete(url);
      return this.#loaded.set(url, image);
    }
    const isForeign = /^http/.test(url) && new URL(url).origin !== location.origin;
    client.cannotDraw(isForeign ? NO_CORS : `${url.slice(0, 200)}, which did not load`);
    return undefined;
  }

  #ofSvg(svg: SVGSVGElement, area: Edges, client: PictureClient): Picture | undefined {
    const code = svgCode.get(() => client.repaint());
    if (!code) return undefined;
    const size = sizeOf(area);
    const key = `${size.width} ${size.height} ${code.svgKeyOf(svg)}`;
    const known = this.#pictures.get(key);
    if (known) return known;
    const context = createContext(size, vectorSide(area) / Math.max(size.width, size.height));
    for (const left of code.drawSvg(svg, context, size)) client.cannotDraw(`the ${left} in it`);
    return this.#add(key, context.canvas, size);
  }

  #ofLive(element: HTMLCanvasElement | HTMLVideoElement, client: PictureClient) {
    const size = naturalSize(element);
    const known = this.#pictures.get(element);
    if (known && sameSize(known, size)) return known;
    this.#drop(element);
    if (!size) return undefined;
    if (!isReadable(element)) return refuse(client, NO_CORS);
    this.#live.set(element, { client, time: NaN });
    return this.#add(element, element, size);
  }

  #add(key: Key, source: Picture['source'], size: Size): Picture {
    const picture = new Picture(source, size);
    this.#pictures.set(key, picture);
    return picture;
  }
}

function refuse(client: PictureClient, what: string): Picture | undefined {
  client.cannotDraw(what);
  return undefined;
}

function sizeOf([left, top, right, bottom]: Edges): Size {
  return { width: right - left, height: bottom - top };
}

/** A power of two, so that a box that changes size seldom needs a new drawing. */
function vectorSide(area: Edges): number {
  const { width, height } = sizeOf(area);
  const wanted = Math.max(width, height, 1) * VECTOR_DENSITY;
  return Math.min(2 ** Math.ceil(Math.log2(wanted)), MAX_VECTOR_SIDE);
}

function createContext({ width, height }: Size, scale: number): CanvasRenderingContext2D {
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(width * scale));
  canvas.height = Math.max(1, Math.round(height * scale));
  return canvas.getContext('2d', { willReadFrequently: true })!;
}

/** WebGL refuses what would taint a canvas. */
function isReadable(source: CanvasImageSource): boolean {
  const context = createContext({ width: 1, height: 1 }, 1);
  try {
    context.drawImage(source, 0, 0);
    context.getImageData(0, 0, 1, 1);
    return true;
  } catch {
    return false;
  }
}
