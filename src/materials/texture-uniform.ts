/** A three.js `Texture`, which only a panel can draw. It is known by its shape, with no import. */
export interface ThreeTexture {
  readonly isTexture: true;
  readonly image: unknown;
  readonly version: number;
}

export type TextureSource =
  | HTMLImageElement
  | HTMLCanvasElement
  | HTMLVideoElement
  | ImageBitmap
  | ImageData
  | OffscreenCanvas
  | ThreeTexture;

/** What lies outside 0 to 1. */
export type TextureWrap = 'clamp' | 'repeat' | 'mirror';

/** `mipmap` is `linear`, with smaller copies for a picture that is shown much shrunk. */
export type TextureFilter = 'linear' | 'nearest' | 'mipmap';

export interface TextureOptions {
  readonly source: TextureSource;
  /** Defaults to `clamp`, or to a three.js texture's own. */
  readonly wrap?: TextureWrap | undefined;
  /** Defaults to `linear`, or to a three.js texture's own. */
  readonly filter?: TextureFilter | undefined;
}

/** A `sampler2D`. */
export type TextureUniform = TextureSource | TextureOptions;
