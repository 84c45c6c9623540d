import {
  DoubleSide,
  ShaderMaterial,
  UniformsLib,
  UniformsUtils,
  Vector4,
  type Texture,
  type WebGLRenderer,
} from 'three';
import { materialTime } from '../../paint/list/material-clock.js';
import type { Batch } from '../../panel/records/batch.js';
import { fragmentShader, vertexShader, type HostGlsl } from '../../panel/records/shaders.js';
import { PICTURES_PER_BATCH } from '../../panel/records/shape-glsl.js';
import { atlasTextures } from './atlas-textures.js';
import { textureOf } from './picture-textures.js';
import { UserShading } from './user-shading.js';

const viewport = new Vector4();

const THREE_GLSL: HostGlsl = {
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

/** Draws one batch. Colour is tested against depth and writes none, so a panel never fights itself. */
export class BatchMaterial extends ShaderMaterial {
  #shading: UserShading | undefined;
  readonly #drawsShapes: boolean;

  constructor(public batch: Batch) {
    const { material, isDepth, pictures } = batch;
    super({
      name: material ? `Panel: ${material.material.name}` : 'Panel',
      vertexShader: vertexShader(THREE_GLSL, material?.material),
      fragmentShader: fragmentShader(THREE_GLSL, batch),
      defines: { PANEL_DEPTH: isDepth, PANEL_PICTURES: pictures.length > 0 },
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
    this.#drawsShapes = batch.hasShapes;
  }

  /** Whether its program is the one that a batch needs. */
  suits({ material, isDepth, hasShapes, pictures }: Batch): boolean {
    const own = this.batch;
    return (
      own.material?.material === material?.material &&
      own.isDepth === isDepth &&
      (this.#drawsShapes || !hasShapes) &&
      own.pictures.length > 0 === pictures.length > 0
    );
  }

  /** Called just before each draw, which is before three uploads any texture. */
  prepare(renderer: WebGLRenderer, heap: Texture, firstInstance: number): void {
    const { first, count, pictures, material, isDepth } = this.batch;
    const { z: width, w: height } = renderer.getCurrentViewport(viewport);
    this.#set('panelHeap', heap);
    this.#set('panelFirst', firstInstance + first);
    this.#set('panelCount', count);
    this.#set('panelViewport', [width, height]);
    this.uniformsNeedUpdate = true;
    if (isDepth) return;
    for (const [sampler, atlas] of atlasTextures) this.#set(sampler, atlas.textureFor(renderer));
    if (pictures.length > 0) {
      const textures = Array.from(
        { length: PICTURES_PER_BATCH },
        (_, at) => pictures[at] && textureOf(pictures[at]),
      );
      this.#set('panelPictures', textures);
    }
    if (!material) return;
    // A program that does not link reads no texture, and the heap's changes would be lost.
    renderer.initTexture(heap);
    (this.#shading ??= new UserShading(this, material.material)).beforeDraw(renderer, material);
    this.#set('gfTime', materialTime());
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

  #set(name: string, value: unknown): void {
    (this.uniforms[name] ??= { value }).value = value;
  }
}
