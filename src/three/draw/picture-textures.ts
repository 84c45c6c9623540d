import { LinearMipmapLinearFilter, Texture, VideoTexture } from 'three';
import type { Picture } from '../../panel/content/pictures.js';

const textures = new WeakMap<Picture, { texture: Texture; version: number }>();

/** The texture of a picture, set to upload it if it has changed. It is freed with the picture. */
export function textureOf(picture: Picture): Texture {
  let known = textures.get(picture);
  if (!known) textures.set(picture, (known = { texture: createTexture(picture), version: -1 }));
  if (known.version !== picture.version) known.texture.needsUpdate = true;
  known.version = picture.version;
  return known.texture;
}

function createTexture(picture: Picture): Texture {
  const { source } = picture;
  const texture =
    source instanceof HTMLVideoElement ? new VideoTexture(source) : new Texture(source);
  // The shaders work in premultiplied sRGB, as the page does.
  texture.premultiplyAlpha = texture.generateMipmaps = true;
  texture.flipY = false;
  texture.minFilter = LinearMipmapLinearFilter;
  picture.onDropped = () => texture.dispose();
  return texture;
}
