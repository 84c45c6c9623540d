import {
  DoubleSide,
  ShaderMaterial,
  UniformsLib,
  UniformsUtils,
  Vector4,
  type ShaderMaterialParameters,
  type Texture,
  type WebGLRenderer,
} from 'three';
import type { MaterialInstance } from '../../materials/material.js';
import { materialTime } from '../../paint/list/material-clock.js';
import type { HostGlsl } from '../../panel/records/quads.js';
import { atlasTextures } from './atlas-textures.js';
import { UserShading } from './user-shading.js';

const viewport = new Vector4();

export const THREE_GLSL: HostGlsl = {
  vertexDeclarations: /* glsl */ `
    #include <fog_pars_vertex>
    #include <logdepthbuf_pars_vertex>
    #include <clipping_planes_pars_vertex>`,
  vertexEnd: /* glsl */ `
    #include <logdepthbuf_vertex>
    #include <clipping_planes_vertex>
    #include <fog_vertex>`,
  // three has a function named `luminance`, and so may a material.
  fragmentDeclarations: /* glsl */ `
    #define luminance panelLuminance
    #include <fog_pars_fragment>
    #include <logdepthbuf_pars_fragment>
    #include <clipping_planes_pars_fragment>`,
  colorOutput: /* glsl */ `
    gl_FragColor = sRGBTransferEOTF(panelColor);
    #include <colorspace_fragment>
    #include <fog_fragment>`,
  fragmentEnd: /* glsl */ `
    #include <clipping_planes_fragment>
    #include <logdepthbuf_fragment>`,
};

/**
 * What the materials of panels and labels share. Colour is tested against depth and writes none, so that
 * quads in one plane never fight. Depth is written by a material of its own.
 */
export class GlyphMaterial extends ShaderMaterial {
  #shading: UserShading | undefined;

  constructor(isDepth: boolean, program: ShaderMaterialParameters) {
    super({
      ...program,
      uniforms: UniformsUtils.clone(UniformsLib.fog),
      transparent: true,
      side: DoubleSide,
      forceSinglePass: true,
      colorWrite: !isDepth,
      depthWrite: isDepth,
      toneMapped: false,
      fog: !isDepth,
      clipping: true,
    });
  }

  /** After a draw, tells the texts of a user's material if that has failed. */
  check(renderer: WebGLRenderer): void {
    this.#shading?.afterDraw(renderer);
  }

  override dispose(): void {
    this.#shading?.dispose();
    this.#shading = undefined;
    super.dispose();
  }

  protected bindHeap(renderer: WebGLRenderer, heap: Texture): void {
    const { z: width, w: height } = renderer.getCurrentViewport(viewport);
    this.setUniform('panelHeap', heap);
    this.setUniform('panelViewport', [width, height]);
    this.uniformsNeedUpdate = true;
  }

  protected bindAtlases(renderer: WebGLRenderer): void {
    for (const [sampler, atlas] of atlasTextures)
      this.setUniform(sampler, atlas.textureFor(renderer));
  }

  protected bindShading(
    renderer: WebGLRenderer,
    instance: MaterialInstance,
    heaps: readonly Texture[],
  ): void {
    // A program that does not link reads no texture, and a heap's changes would be lost.
    for (const heap of heaps) renderer.initTexture(heap);
    (this.#shading ??= new UserShading(this, instance.material)).beforeDraw(renderer, instance);
    this.setUniform('gfTime', materialTime());
  }

  protected setUniform(name: string, value: unknown): void {
    (this.uniforms[name] ??= { value }).value = value;
  }
}
