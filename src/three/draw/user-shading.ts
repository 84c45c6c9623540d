// Feeds a user's material to one three.js material, and rejects it if that cannot be drawn.
import type { IUniform, ShaderMaterial, Texture, WebGLRenderer } from 'three';
import type { MaterialInstance, TextMaterial } from '../../materials/material.js';
import { activeUniformsOf } from '../../paint/gpu/active-uniforms.js';
import { clearGlErrors, takeGlError } from '../../paint/gpu/gl-errors.js';
import { bindingsOf } from '../../paint/gpu/texture-bindings.js';
import type { WatchedSource } from '../../paint/gpu/watched-source.js';
import { rejectMaterial, rejectionOf } from '../../paint/list/rejected-materials.js';
import { atlasTextures } from './atlas-textures.js';
import { uniformTextureOf, useUniformTextures } from './uniform-textures.js';

/** What three keeps of a program. It is not in its types. */
interface Compiled {
  currentProgram?: {
    program: WebGLProgram;
    diagnostics?: Record<'vertexShader' | 'fragmentShader', { log: string }>;
  };
}

const HOST_SAMPLERS = ['panelHeap', 'labelPlaces', ...atlasTextures.map(([sampler]) => sampler)];

export class UserShading {
  readonly dispose = useUniformTextures();
  #renderer: WebGLRenderer | undefined;
  #isProgramChecked = false;
  /** Whether the next draw is unlike the last, and so may have an error that that had not. */
  #isDrawNew = true;
  /** The textures that three itself uploads, which may be of any format. */
  readonly #threeSources = new Map<string, WatchedSource>();

  constructor(
    private readonly host: ShaderMaterial,
    private readonly material: TextMaterial,
  ) {
    const isUsable = (): boolean => this.#checkProgram();
    for (const name of Object.keys(material.uniforms)) {
      // three throws for a value of the wrong type. It reads this between linking and setting it.
      host.uniforms[name] = {
        value: null,
        get needsUpdate() {
          return isUsable();
        },
      } as IUniform;
    }
  }

  beforeDraw(renderer: WebGLRenderer, { uniforms }: MaterialInstance): void {
    const bindings = bindingsOf(uniforms);
    this.#renderer = renderer;
    this.#threeSources.clear();
    for (const [name, value] of Object.entries(uniforms)) {
      const uniform = this.host.uniforms[name] as IUniform<unknown>;
      const binding = bindings.get(name);
      if (binding === undefined) {
        uniform.value = value;
        continue;
      }
      const isBound = typeof binding !== 'string';
      const texture: Texture | null = isBound ? uniformTextureOf(renderer, binding) : null;
      if (isBound && texture && !binding.source.media) {
        this.#threeSources.set(name, binding.source);
        this.#isDrawNew ||= texture !== uniform.value;
      }
      uniform.value = texture;
    }
    if (this.#isDrawNew) clearGlErrors(renderer.getContext() as WebGL2RenderingContext);
  }

  afterDraw(renderer: WebGLRenderer): void {
    const gl = renderer.getContext() as WebGL2RenderingContext;
    if (!this.#isDrawNew || gl.isContextLost() || !this.#checkProgram()) return;
    this.#isDrawNew = false;
    const error = takeGlError(gl);
    if (!error) return;
    // Another texture may mend it, so the material is not given up.
    for (const source of this.#threeSources.values())
      source.fail(`may be of a format that a sampler2D cannot read: WebGL gave ${error}`);
    if (this.#threeSources.size === 0) rejectMaterial(this.material, `WebGL gave ${error}.`);
  }

  /** Returns whether the material can be drawn. */
  #checkProgram(): boolean {
    const { material } = this;
    const renderer = this.#renderer!;
    if (!this.#isProgramChecked) {
      const gl = renderer.getContext() as WebGL2RenderingContext;
      const { currentProgram } = renderer.properties.get(this.host) as Compiled;
      if (!currentProgram || gl.isContextLost()) return false;
      this.#isProgramChecked = true;
      const { program, diagnostics } = currentProgram;
      if (gl.getProgramParameter(program, gl.LINK_STATUS)) {
        activeUniformsOf(gl, program, material, HOST_SAMPLERS);
      } else {
        const logs = [diagnostics?.vertexShader.log, diagnostics?.fragmentShader.log];
        const log = [...logs, gl.getProgramInfoLog(program)].join('\n').trim();
        rejectMaterial(material, `It did not compile:\n${log}`);
      }
    }
    return !rejectionOf(material);
  }
}
