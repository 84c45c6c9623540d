import type { Camera, Scene, WebGLRenderer } from 'three';
import type { ChunkRange } from '../../label/records/draw-list.js';
import type { LabelStore } from '../../label/records/label-store.js';
import { fragmentShader, vertexShader } from '../../label/records/shaders.js';
import type { MaterialInstance } from '../../materials/material.js';
import { useAtlasTextures } from '../draw/atlas-textures.js';
import { GlyphMaterial, THREE_GLSL } from '../draw/glyph-material.js';
import { HeapTexture } from '../draw/heap-texture.js';

/** Is asked just before each draw, and gives what to draw. */
export type BeforeDraw = (material: LabelMaterial, renderer: WebGLRenderer, camera: Camera) => void;

/** All labels share them, and they are freed with the last material. */
const glyphTexture = new HeapTexture();
const placeTexture = new HeapTexture();
let users = 0;

/** three looks a program up by its source, which is quick for a string that it has seen. */
const plainSources: ReturnType<typeof sourcesOf>[] = [];

function sourcesOf(instance: MaterialInstance | undefined, isDepth: boolean) {
  return {
    vertexShader: vertexShader(THREE_GLSL, instance?.material),
    fragmentShader: fragmentShader(THREE_GLSL, instance?.material, isDepth),
  };
}

/** Draws the plain text of some labels, or what they have in one material of the user's. */
export class LabelMaterial extends GlyphMaterial {
  #releaseAtlases: (() => void) | undefined;

  constructor(
    readonly instance: MaterialInstance | undefined,
    readonly isDepth: boolean,
    private readonly beforeDraw: BeforeDraw,
  ) {
    super(isDepth, {
      name: instance ? `Label: ${instance.material.name}` : 'Label',
      ...(instance
        ? sourcesOf(instance, isDepth)
        : (plainSources[+isDepth] ??= sourcesOf(instance, isDepth))),
    });
  }

  /** The object's own `onBeforeRender` is left to the user. */
  override onBeforeRender(renderer: WebGLRenderer, _scene: Scene, camera: Camera): void {
    this.beforeDraw(this, renderer, camera);
  }

  bind(renderer: WebGLRenderer, store: LabelStore, { first, count }: ChunkRange): void {
    if (!this.#releaseAtlases) users++;
    this.#releaseAtlases ??= useAtlasTextures();
    const glyphs = glyphTexture.textureFor(renderer, store.glyphs);
    const places = placeTexture.textureFor(renderer, store.places);
    this.bindHeap(renderer, glyphs);
    this.bindAtlases(renderer);
    this.setUniform('labelPlaces', places);
    this.setUniform('labelFirst', first);
    this.setUniform('labelCount', count);
    this.setUniform('labelPixelRatio', renderer.getPixelRatio());
    if (this.instance) this.bindShading(renderer, this.instance, [glyphs, places]);
  }

  override dispose(): void {
    super.dispose();
    if (!this.#releaseAtlases) return;
    this.#releaseAtlases();
    this.#releaseAtlases = undefined;
    if (--users > 0) return;
    glyphTexture.dispose();
    placeTexture.dispose();
  }
}
