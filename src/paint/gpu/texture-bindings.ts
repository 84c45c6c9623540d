// Reads the values of a material's texture uniforms.
import { show } from '../../common/messages.js';
import { glslTypeOf, materialListeners, type MaterialUniforms } from '../../materials/material.js';
import type { TextureOptions } from '../../materials/texture-uniform.js';
import { isMedia, isThreeTexture, kindOf } from './source-status.js';
import { watchedSourceOf, type WatchedSource } from './watched-source.js';

/** WebGL2 promises a shader 16 textures, and the atlases and the host take four. */
export const MAX_TEXTURES = 12;

export interface TextureBinding extends Omit<TextureOptions, 'source'> {
  readonly source: WatchedSource;
}

/** By the uniforms' names. A string says what is wrong with the value. */
type Bindings = ReadonlyMap<string, TextureBinding | string>;

const SETTINGS: Partial<Record<string, readonly unknown[]>> = {
  wrap: ['clamp', 'repeat', 'mirror'],
  filter: ['linear', 'nearest', 'mipmap'],
};

const known = new WeakMap<object, Map<string, TextureBinding | string>>();

/** Each value is as it was when assigned. */
export function bindingsOf(uniforms: MaterialUniforms): Bindings {
  if (!known.has(uniforms)) {
    const textures = Object.entries(uniforms).filter(
      ([, each]) => glslTypeOf(each) === 'sampler2D',
    );
    known.set(uniforms, new Map(textures.map(([name, value]) => [name, bindingOf(value)])));
  }
  return known.get(uniforms)!;
}

function bindingOf(value: unknown): TextureBinding | string {
  const isOptions = kindOf(value) === 'Object' && !isThreeTexture(value);
  const { source, ...settings } = (isOptions ? value : { source: value }) as Record<
    string,
    unknown
  >;
  if (source === null || source === undefined) return isOptions ? 'has no source' : 'has no value';
  if (!isMedia(source) && !isThreeTexture(source))
    return `must be an image, canvas, video, ImageBitmap or three.js Texture, not ${kindOf(source)}`;
  for (const [name, setting] of Object.entries(settings)) {
    const choices = SETTINGS[name];
    if (!choices) return `has the setting "${name}", and takes only source, wrap and filter`;
    if (setting !== undefined && !choices.includes(setting))
      return `has the ${name} ${show(setting)}, which is none of ${choices.map(show).join(', ')}`;
  }
  return { ...settings, source: watchedSourceOf(source) };
}

/** Assigning a source, even the same one again, has it uploaded afresh. */
function noteAssignment(uniforms: object, name?: string): void {
  const value = name && (uniforms as MaterialUniforms)[name];
  if (!name || glslTypeOf(value) !== 'sampler2D') return;
  const binding = bindingOf(value);
  known.get(uniforms)?.set(name, binding);
  if (typeof binding !== 'string') binding.source.refresh();
}

materialListeners.unshift(noteAssignment);
