// Says whether the source of a material's texture can be drawn, and if not, why.
import { messageOf } from '../../common/messages.js';
import type { TextureSource, ThreeTexture } from '../../materials/texture-uniform.js';

/** A `problem` completes a sentence that starts with the uniform's name. */
export type SourceStatus = 'ready' | 'loading' | { readonly problem: string };

interface MediaKinds {
  HTMLImageElement: HTMLImageElement;
  HTMLCanvasElement: HTMLCanvasElement;
  HTMLVideoElement: HTMLVideoElement;
  ImageBitmap: ImageBitmap;
  ImageData: ImageData;
  OffscreenCanvas: OffscreenCanvas;
}

const MEDIA = /^(HTML(Image|Canvas|Video)Element|Image(Bitmap|Data)|OffscreenCanvas)$/;

const NOT_2D = [
  'isCubeTexture',
  'isData3DTexture',
  'isDataArrayTexture',
  'isCompressedArrayTexture',
];

/** Unlike `instanceof`, this also knows the objects of another frame. */
export const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice(8, -1);

export const isKind = <Kind extends keyof MediaKinds>(
  value: unknown,
  kind: Kind,
): value is MediaKinds[Kind] => kindOf(value) === kind;

export const isMedia = (value: unknown): value is MediaKinds[keyof MediaKinds] =>
  MEDIA.test(kindOf(value));

export const isThreeTexture = (value: unknown): value is ThreeTexture =>
  'isTexture' in Object(value);

export function sizeOf(media: TexImageSource): [width: number, height: number] {
  if (isKind(media, 'HTMLImageElement')) return [media.naturalWidth, media.naturalHeight];
  if (isKind(media, 'HTMLVideoElement')) return [media.videoWidth, media.videoHeight];
  const { width, height } = media as ImageData;
  return [width, height];
}

/** `media` is the source itself, or the image of a three.js texture. */
export function statusOf(source: TextureSource, media: TexImageSource | undefined): SourceStatus {
  if (NOT_2D.some((flag) => flag in source))
    return { problem: 'is a cube, array or 3D texture, and a material takes only 2D ones' };
  if (!media) return threeStatusOf(source as ThreeTexture);
  if (isKind(media, 'HTMLImageElement')) return imageStatusOf(media);
  if (isKind(media, 'HTMLVideoElement')) return videoStatusOf(media);
  if (!sizeOf(media).includes(0)) return 'ready';
  const what = isKind(media, 'ImageBitmap') ? 'a closed ImageBitmap' : 'a canvas with no pixels';
  return { problem: `is ${what}` };
}

function threeStatusOf(texture: ThreeTexture): SourceStatus {
  const { isRenderTargetTexture, image, version } = texture as ThreeTexture & {
    isRenderTargetTexture?: boolean;
  };
  if (isRenderTargetTexture || 'isExternalTexture' in texture) return 'ready';
  if (version > 0 && image) return 'ready';
  // A loader gives its texture at once, and fills it later.
  const hasData = !!(image as { data?: unknown } | null)?.data;
  return hasData ? { problem: 'is a three.js texture whose needsUpdate was never set' } : 'loading';
}

function imageStatusOf(image: HTMLImageElement): SourceStatus {
  if (!image.complete) {
    const isStuck = image.loading === 'lazy' && !image.isConnected;
    return isStuck ? { problem: 'is a lazy image outside the page, which never loads' } : 'loading';
  }
  if (!sizeOf(image).includes(0)) return 'ready';
  const url = (image.currentSrc || image.src).slice(0, 200);
  return {
    problem: `is an image ${url ? `that did not load or has no size: ${url}` : 'with no src'}`,
  };
}

function videoStatusOf(video: HTMLVideoElement): SourceStatus {
  const { error, src, srcObject } = video;
  if (error)
    return { problem: `is a video that did not load: ${error.message || `code ${error.code}`}` };
  if (video.readyState >= video.HAVE_CURRENT_DATA)
    return sizeOf(video).includes(0) ? { problem: 'is a video with no picture' } : 'ready';
  if (src || srcObject) return 'loading';
  if (!video.querySelector('source')) return { problem: 'is a video with no source' };
  return video.networkState === video.NETWORK_NO_SOURCE
    ? { problem: 'is a video of which no <source> loaded' }
    : 'loading';
}

export function uploadProblemOf(error: unknown): string {
  return (error as Error | undefined)?.name === 'SecurityError'
    ? 'has pixels from another origin. Load them with CORS, and set crossOrigin'
    : `could not be read: ${messageOf(error)}`;
}

/** WebGL refuses what would taint a canvas. */
export function taintOf(media: TexImageSource): string | undefined {
  if (isKind(media, 'ImageData')) return undefined;
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  try {
    context.drawImage(media, 0, 0);
    context.getImageData(0, 0, 1, 1);
    return undefined;
  } catch (error) {
    return uploadProblemOf(error);
  }
}
