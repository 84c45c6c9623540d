// Follows what a material's texture is made from: whether it can be drawn, and when it changes.
import type { TextureSource, ThreeTexture } from '../../materials/texture-uniform.js';
import { isKind, isMedia, isThreeTexture, statusOf, taintOf } from './source-status.js';
import type { SourceStatus } from './source-status.js';

const EVENTS = ['load', 'error', 'loadeddata', 'emptied', 'playing', 'seeked', 'resize'];

const known = new WeakMap<TextureSource, WatchedSource>();
/** The videos and three.js textures in use. They change with no event. */
const polled = new Set<WatchedSource>();

export function watchedSourceOf(source: TextureSource): WatchedSource {
  if (!known.has(source)) known.set(source, new WatchedSource(source));
  return known.get(source)!;
}

/** A panel calls this for each render, since the window has no frames in an immersive session. */
export function pollSources(): void {
  for (const source of polled) source.poll();
}

export class WatchedSource {
  /** Goes up when the pixels may be others. */
  version = 0;
  /** Each frees a GPU texture. They are called once no text uses the source. */
  readonly releases = new Set<() => void>();
  readonly #users = new Set<() => void>();
  /** Kept until the source changes. Any other status is read afresh each time. */
  #status: SourceStatus | undefined;
  /** Whether a page may read its pixels. Asking is slow, so a canvas or a video is asked once. */
  #isReadable = false;
  #bitmapCopy: OffscreenCanvas | undefined;
  #listening: AbortController | undefined;
  #polledImage: unknown;
  #polledTime = '';
  #frame = 0;
  #nextChange: Promise<void> | undefined;
  #endWait: (() => void) | undefined;

  constructor(readonly source: TextureSource) {}

  get threeTexture(): ThreeTexture | undefined {
    return isThreeTexture(this.source) ? this.source : undefined;
  }

  /** What to upload. Undefined for a three.js texture that is not of an image, canvas or video. */
  get media(): TexImageSource | undefined {
    const image = this.#image;
    return this.#bitmapCopy ?? (isMedia(image) ? image : undefined);
  }

  get status(): SourceStatus {
    if (this.#status) return this.#status;
    const status = statusOf(this.source, this.media);
    return status === 'ready' ? (this.#status = this.#read()) : status;
  }

  /** For an image on its way. It resolves when that has come or failed, or is no longer wanted. */
  get loading(): Promise<void> | undefined {
    const image = this.#image;
    if (!isKind(image, 'HTMLImageElement') || image.loading === 'lazy') return undefined;
    if (this.status !== 'loading') return undefined;
    return (this.#nextChange ??= new Promise((resolve) => (this.#endWait = resolve)));
  }

  /** Calls `user` at each change. */
  hold(user: () => void): void {
    const isFirst = this.#users.size === 0;
    this.#users.add(user);
    if (!isFirst) return;
    this.#status = undefined;
    this.#listen();
    this.#takeTime();
    if (this.threeTexture || isKind(this.source, 'HTMLVideoElement')) polled.add(this);
    this.#followPlayback();
  }

  release(user: () => void): void {
    if (!this.#users.delete(user) || this.#users.size > 0) return;
    this.#listening?.abort();
    this.#isReadable = false;
    polled.delete(this);
    for (const release of [...this.releases]) release();
    this.#stopWaiting();
  }

  /** Has it checked and uploaded again. */
  refresh(): void {
    const image = this.#image;
    // A video that seeks or loops has no frame for a moment, and its last one stays.
    const isBetweenFrames = isKind(image, 'HTMLVideoElement') && image.seeking && !image.error;
    if (isBetweenFrames && this.#status === 'ready') return;
    this.version++;
    this.#status = undefined;
    this.#notify();
    this.#stopWaiting();
  }

  /** For a renderer that could not use it. That holds until it changes. */
  fail(problem: string): void {
    this.#status = { problem };
    this.#notify();
  }

  poll(): void {
    if (this.#image !== this.#polledImage) this.#listen();
    else if (!this.#takeTime()) return;
    this.refresh();
  }

  get #image(): unknown {
    return this.threeTexture ? this.threeTexture.image : this.source;
  }

  /** Returns whether a video's time or a three.js texture's version has moved on. */
  #takeTime(): boolean {
    const [image, before] = [this.#image, this.#polledTime];
    const time = isKind(image, 'HTMLVideoElement') ? image.currentTime : 0;
    this.#polledTime = `${this.threeTexture?.version ?? 0} ${time}`;
    return this.#polledTime !== before;
  }

  #read(): SourceStatus {
    const { media } = this;
    const problem = media && !this.#isReadable && taintOf(media);
    if (problem) return { problem };
    this.#isReadable = true;
    if (isKind(media, 'ImageBitmap')) this.#bitmapCopy = copyOf(media);
    return 'ready';
  }

  #listen(): void {
    const image = this.#image;
    if (image !== this.#polledImage) this.#bitmapCopy = undefined;
    this.#polledImage = image;
    this.#isReadable = false;
    this.#listening?.abort();
    if (!isKind(image, 'HTMLImageElement') && !isKind(image, 'HTMLVideoElement')) return;
    // The error of a <source> does not bubble.
    const options = { capture: true, signal: (this.#listening = new AbortController()).signal };
    for (const type of EVENTS) image.addEventListener(type, this.#changed, options);
  }

  readonly #changed = ({ type, target }: Event): void => {
    this.#isReadable = false;
    this.refresh();
    this.#followPlayback();
    // A video gives up only after the error of its last <source>.
    if (type === 'error' && target !== this.#image) setTimeout(() => this.refresh());
  };

  #followPlayback(): void {
    const image = this.#image;
    if (this.#frame || !isKind(image, 'HTMLVideoElement') || image.paused) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      if (this.#users.size === 0) return;
      if (this.status === 'ready') this.poll();
      this.#followPlayback();
    });
  }

  #notify(): void {
    for (const user of [...this.#users]) user();
  }

  #stopWaiting(): void {
    this.#endWait?.();
    this.#nextChange = this.#endWait = undefined;
  }
}

/** WebGL takes a bitmap's alpha as it finds it, multiplied in or not, and a bitmap can be closed. */
function copyOf(bitmap: ImageBitmap): OffscreenCanvas {
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext('2d', { willReadFrequently: true })!.drawImage(bitmap, 0, 0);
  return canvas;
}
