// Gives three.js the textures of a user's material, to sample as the page would.
import {
  DataTexture,
  ExternalTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  NearestFilter,
  ClampToEdgeWrapping,
  MirroredRepeatWrapping,
  RepeatWrapping,
  type Texture,
  type WebGLRenderer,
} from 'three';
import type { TextureFilter, TextureWrap } from '../../materials/texture-uniform.js';
import { materialTexturesOf } from '../../paint/gpu/material-textures.js';
import type { MaterialTextures, Sampling } from '../../paint/gpu/material-textures.js';
import type { TextureBinding } from '../../paint/gpu/texture-bindings.js';
import type { WatchedSource } from '../../paint/gpu/watched-source.js';

const WRAPS = {
  clamp: ClampToEdgeWrapping,
  repeat: RepeatWrapping,
  mirror: MirroredRepeatWrapping,
} as const;
const FILTERS = {
  linear: LinearFilter,
  nearest: NearestFilter,
  mipmap: LinearMipmapLinearFilter,
} as const;

const stores = new Set<MaterialTextures>();
const wrappers = new WeakMap<WebGLTexture, ExternalTexture>();
/** Our own textures of the data in a user's, by the settings that they have. */
const copies = new Map<WatchedSource, Map<string, { texture: DataTexture; version: number }>>();
const releases = new Set<() => void>();
let users = 0;

/** Returns a function to call when done. The textures are freed with their last user. */
export function useUniformTextures(): () => void {
  users++;
  return () => {
    if (--users > 0) return;
    for (const store of stores) store.clear();
    stores.clear();
    for (const release of [...releases]) release();
  };
}

export function uniformTextureOf(renderer: WebGLRenderer, binding: TextureBinding): Texture | null {
  const { source, wrap, filter } = binding;
  const own = source.threeTexture as Texture | undefined;
  if (source.status !== 'ready') return null;
  if (!source.media) {
    const isAsItIs = !(wrap ?? filter) && !own!.flipY && !own!.colorSpace;
    return own instanceof DataTexture && !isAsItIs ? copyOf(own, binding) : own!;
  }
  const store = materialTexturesOf(renderer.getContext() as WebGL2RenderingContext);
  stores.add(store);
  const texture = store.textureOf(source, samplingOf(binding, own));
  if (!texture) return null;
  if (!wrappers.has(texture)) wrappers.set(texture, new ExternalTexture(texture));
  return wrappers.get(texture)!;
}

function samplingOf({ wrap, filter }: TextureBinding, own: Texture | undefined): Sampling {
  return {
    wrapS: wrap ?? wrapOf(own?.wrapS),
    wrapT: wrap ?? wrapOf(own?.wrapT),
    minFilter: filter ?? filterOf(own?.minFilter),
    magFilter: filter ?? filterOf(own?.magFilter),
  };
}

function wrapOf(wrapping: number | undefined): TextureWrap {
  if (wrapping === RepeatWrapping) return 'repeat';
  return wrapping === MirroredRepeatWrapping ? 'mirror' : 'clamp';
}

function filterOf(filter: number = LinearFilter): TextureFilter {
  if (filter === NearestFilter) return 'nearest';
  return filter === LinearFilter ? 'linear' : 'mipmap';
}

/** `clone()` would not do: it shares the user's `source`, and marks that as changed. */
function copyOf(own: DataTexture, binding: TextureBinding): DataTexture {
  const { source } = binding;
  const { wrapS, wrapT, minFilter, magFilter } = samplingOf(binding, own);
  const { width, height } = own.image;
  const key = [wrapS, wrapT, minFilter, magFilter].join();
  const known = copiesOf(source);
  let copy = known.get(key);
  if (copy?.version === source.version) return copy.texture;
  if (copy?.texture.image.width !== width || copy.texture.image.height !== height) {
    copy?.texture.dispose();
    const texture = Object.assign(new DataTexture(null, width, height), {
      format: own.format,
      type: own.type,
      unpackAlignment: own.unpackAlignment,
      wrapS: WRAPS[wrapS],
      wrapT: WRAPS[wrapT],
      minFilter: FILTERS[minFilter],
      magFilter: magFilter === 'nearest' ? NearestFilter : LinearFilter,
      generateMipmaps: minFilter === 'mipmap',
    });
    known.set(key, (copy = { texture, version: -1 }));
  }
  copy.version = source.version;
  copy.texture.image.data = own.image.data;
  copy.texture.needsUpdate = true;
  return copy.texture;
}

function copiesOf(source: WatchedSource) {
  if (!copies.has(source)) {
    const release = (): void => {
      for (const { texture } of copies.get(source)!.values()) texture.dispose();
      copies.delete(source);
      for (const set of [releases, source.releases]) set.delete(release);
    };
    copies.set(source, new Map());
    for (const set of [releases, source.releases]) set.add(release);
  }
  return copies.get(source)!;
}
