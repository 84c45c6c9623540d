// The page's code for textures. It loads when a text first has a material that needs it.
import { TextureWatch } from '../../../paint/gpu/texture-watch.js';
import { bindCheckedUniforms } from '../../../paint/webgl/checked-uniforms.js';
import { GlyphProgram } from '../../../paint/webgl/glyph-program.js';
import { scheduler } from '../../update/page.js';

GlyphProgram.bindCheckedUniforms = bindCheckedUniforms;

export interface TexturedText {
  readonly owner: { readonly box: { readonly host: unknown }; report(error: Error): void };
  /** `isListStale` if it may have other materials to draw, and not only other pixels. */
  materialChanged(isListStale: boolean): void;
}

export function watchTextures(text: TexturedText): TextureWatch {
  return new TextureWatch({
    isInScene: () => !!text.owner.box.host,
    report: (error) => text.owner.report(error),
    waitFor: (loading) => scheduler.waitFor(loading),
    changed: (isListStale) => text.materialChanged(isListStale),
  });
}
