// Uploads the textures of materials. The page and the panels both use this, and so sample alike.
import type { TextureFilter, TextureWrap } from '../../materials/texture-uniform.js';
import { clearGlErrors, takeGlError } from './gl-errors.js';
import { isKind, sizeOf, uploadProblemOf } from './source-status.js';
import type { WatchedSource } from './watched-source.js';

export interface Sampling {
  readonly wrapS: TextureWrap;
  readonly wrapT: TextureWrap;
  readonly minFilter: TextureFilter;
  readonly magFilter: TextureFilter;
}

interface Upload {
  readonly texture: WebGLTexture;
  version: number;
  size: string;
}

const WRAPS = { clamp: 'CLAMP_TO_EDGE', repeat: 'REPEAT', mirror: 'MIRRORED_REPEAT' } as const;
const FILTERS = { linear: 'LINEAR', nearest: 'NEAREST', mipmap: 'LINEAR_MIPMAP_LINEAR' } as const;

const byContext = new WeakMap<WebGL2RenderingContext, MaterialTextures>();

export function materialTexturesOf(gl: WebGL2RenderingContext): MaterialTextures {
  if (!byContext.has(gl)) byContext.set(gl, new MaterialTextures(gl));
  return byContext.get(gl)!;
}

/** The textures in one context: top row first, sRGB, with alpha not multiplied in. */
export class MaterialTextures {
  readonly #sources = new Map<WatchedSource, { uploads: Map<string, Upload>; free: () => void }>();

  constructor(private readonly gl: WebGL2RenderingContext) {
    gl.canvas.addEventListener('webglcontextlost', () => this.clear());
  }

  /** Up to date, unless the source fails, which it is told. It leaves the context's state as it was. */
  textureOf(source: WatchedSource, sampling: Sampling): WebGLTexture | null {
    const { gl } = this;
    if (source.status !== 'ready') return null;
    const uploads = this.#uploadsOf(source);
    const key = Object.values(sampling).join();
    if (!uploads.has(key)) uploads.set(key, { texture: gl.createTexture(), version: -1, size: '' });
    const upload = uploads.get(key)!;
    if (upload.version === source.version) return upload.texture;
    const problem = withTexture(gl, upload.texture, () => this.#upload(upload, source, sampling));
    if (!problem) upload.version = source.version;
    else if (!gl.isContextLost()) source.fail(problem);
    return upload.texture;
  }

  clear(): void {
    for (const { free } of [...this.#sources.values()]) free();
  }

  #uploadsOf(source: WatchedSource): Map<string, Upload> {
    if (!this.#sources.has(source)) {
      const uploads = new Map<string, Upload>();
      const free = (): void => {
        for (const { texture } of uploads.values()) this.gl.deleteTexture(texture);
        this.#sources.delete(source);
        source.releases.delete(free);
      };
      this.#sources.set(source, { uploads, free });
      source.releases.add(free);
    }
    return this.#sources.get(source)!.uploads;
  }

  /** Returns what went wrong, if anything did. */
  #upload(upload: Upload, source: WatchedSource, sampling: Sampling): string | undefined {
    const { gl } = this;
    const target = gl.TEXTURE_2D;
    const media = source.media!;
    if (isKind(media, 'HTMLVideoElement') && media.seeking && upload.size) return undefined;
    const sides = sizeOf(media);
    const size = sides.join(' × ');
    // Asking for errors waits for the GPU, so a video is not asked at every frame.
    const isNewSize = size !== upload.size;
    if (isNewSize) {
      const longest = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number;
      if (Math.max(...sides) > longest)
        return `is ${size} pixels, and this GPU takes at most ${longest} a side`;
      clearGlErrors(gl);
      gl.texParameteri(target, gl.TEXTURE_WRAP_S, gl[WRAPS[sampling.wrapS]]);
      gl.texParameteri(target, gl.TEXTURE_WRAP_T, gl[WRAPS[sampling.wrapT]]);
      gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl[FILTERS[sampling.minFilter]]);
      const isSharp = sampling.magFilter === 'nearest';
      gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, isSharp ? gl.NEAREST : gl.LINEAR);
    }
    try {
      gl.texImage2D(target, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, media);
    } catch (error) {
      return uploadProblemOf(error);
    }
    if (sampling.minFilter === 'mipmap') gl.generateMipmap(target);
    const error = isNewSize && takeGlError(gl);
    if (error) return `could not be uploaded: WebGL gave ${error}`;
    upload.size = size;
    return undefined;
  }
}

/** three.js remembers the state that it last set, so that is put back afterwards. */
function withTexture<Result>(
  gl: WebGL2RenderingContext,
  texture: WebGLTexture,
  work: () => Result,
): Result {
  const unpacking = [
    [gl.UNPACK_FLIP_Y_WEBGL, 0],
    [gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, 0],
    [gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.BROWSER_DEFAULT_WEBGL],
  ] as const;
  const bound = gl.getParameter(gl.TEXTURE_BINDING_2D) as WebGLTexture | null;
  const before = unpacking.map(([name]) => [name, gl.getParameter(name) as number] as const);
  gl.bindTexture(gl.TEXTURE_2D, texture);
  for (const [name, value] of unpacking) gl.pixelStorei(name, value);
  const result = work();
  for (const [name, value] of before) gl.pixelStorei(name, value);
  gl.bindTexture(gl.TEXTURE_2D, bound);
  return result;
}
