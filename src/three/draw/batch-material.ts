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
import { rejectMaterial } from '../../paint/list/rejected-materials.js';
import type { Batch } from '../../panel/records/batch.js';
import { fragmentShader, vertexShader, type HostGlsl } from '../../panel/records/shaders.js';
import { PICTURES_PER_BATCH } from '../../panel/records/shape-glsl.js';
import { atlasTextures } from './atlas-textures.js';
import { textureOf } from './picture-textures.js';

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

/** What three keeps of a program. It is not in its types. */
interface Compiled {
  currentProgram?: {
    program: WebGLProgram;
    diagnostics?: Record<'vertexShader' | 'fragmentShader', { log: string }>;
  };
}

/** Draws one batch. Colour is tested against depth and writes none, so a panel never fights itself. */
export class BatchMaterial extends ShaderMaterial {
  #isChecked = false;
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
    for (const [name, value] of Object.entries(material.uniforms)) this.#set(name, value);
    this.#set('gfTime', materialTime());
  }

  /** After its first draw, tells the texts of a user's material if that did not compile. */
  check(renderer: WebGLRenderer): void {
    const { material } = this.batch;
    if (!material || this.#isChecked) return;
    const gl = renderer.getContext();
    const { currentProgram } = renderer.properties.get(this) as Compiled;
    if (!currentProgram || gl.isContextLost()) return;
    this.#isChecked = true;
    const { program, diagnostics } = currentProgram;
    if (gl.getProgramParameter(program, gl.LINK_STATUS)) return;
    const logs = [diagnostics?.vertexShader.log, diagnostics?.fragmentShader.log];
    rejectMaterial(material.material, [...logs, gl.getProgramInfoLog(program)].join('\n'));
  }

  #set(name: string, value: unknown): void {
    (this.uniforms[name] ??= { value }).value = value;
  }
}
