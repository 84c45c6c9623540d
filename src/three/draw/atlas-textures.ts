import {
  Box2,
  DataArrayTexture,
  DataTexture,
  LinearFilter,
  RedFormat,
  RGBAFormat,
  Vector2,
  Vector3,
  type WebGLRenderer,
} from 'three';
import type { Atlas } from '../../field/atlas.js';
import type { AtlasPage } from '../../field/atlas-page.js';
import { glyphImages } from '../../paint/gpu/glyph-images.js';

/** An atlas as a texture array. Each renderer is sent only the rows that it lacks. */
class AtlasTexture {
  #texture: DataArrayTexture | undefined;
  #layers = -1;
  /** The version of each page in each context. A renderer has new `properties` after a lost one. */
  #versions = new WeakMap<object, WeakMap<AtlasPage, number>>();

  constructor(private readonly atlas: Atlas) {}

  textureFor(renderer: WebGLRenderer): DataArrayTexture {
    const { pages } = this.atlas;
    if (pages.length > this.#layers) this.#allocate();
    let versions = this.#versions.get(renderer.properties);
    if (!versions) this.#versions.set(renderer.properties, (versions = new WeakMap()));
    for (const page of pages) {
      const version = versions.get(page) ?? -1;
      if (version !== page.version) this.#upload(renderer, page, version);
      versions.set(page, page.version);
    }
    return this.#texture!;
  }

  dispose(): void {
    this.#texture?.dispose();
    this.#texture = undefined;
    this.#layers = -1;
    this.#versions = new WeakMap();
  }

  #allocate(): void {
    const { pages, options } = this.atlas;
    this.dispose();
    this.#layers = pages.length && 2 ** Math.ceil(Math.log2(pages.length));
    // Until the atlas has a page, the shader still needs a complete texture.
    const side = pages.length > 0 ? options.pageSize : 1;
    const texture = (this.#texture = new DataArrayTexture(null, side, side, this.#layers || 1));
    texture.format = options.channels === 1 ? RedFormat : RGBAFormat;
    texture.minFilter = texture.magFilter = LinearFilter;
    texture.source.dataReady = false;
    texture.needsUpdate = true;
  }

  #upload(renderer: WebGLRenderer, page: AtlasPage, version: number): void {
    const side = this.atlas.options.pageSize;
    const source = new DataTexture(page.data, side, side);
    for (const { start, size } of page.rowsChangedSince(version)) {
      const rows = new Box2(new Vector2(0, start), new Vector2(side, start + size));
      renderer.copyTextureToTexture(
        source,
        this.#texture!,
        rows,
        new Vector3(0, start, page.index),
      );
    }
  }
}

/** By the names of the shaders' samplers. All panels share them. */
export const atlasTextures = Object.entries(glyphImages.atlases).map(
  ([sampler, atlas]) => [sampler, new AtlasTexture(atlas)] as const,
);

let users = 0;

/** Returns a function to call when done. The textures are freed with their last user. */
export function useAtlasTextures(): () => void {
  users++;
  return () => {
    if (--users === 0) for (const [, texture] of atlasTextures) texture.dispose();
  };
}
