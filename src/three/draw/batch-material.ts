import type { Texture, WebGLRenderer } from 'three';
import type { Batch } from '../../panel/records/batch.js';
import { fragmentShader, vertexShader } from '../../panel/records/shaders.js';
import { PICTURES_PER_BATCH } from '../../panel/records/shape-glsl.js';
import { GlyphMaterial, THREE_GLSL } from './glyph-material.js';
import { textureOf } from './picture-textures.js';

/** Draws one batch of a panel. */
export class BatchMaterial extends GlyphMaterial {
  readonly #drawsShapes: boolean;

  constructor(public batch: Batch) {
    const { material, isDepth, pictures } = batch;
    super(isDepth, {
      name: material ? `Panel: ${material.material.name}` : 'Panel',
      vertexShader: vertexShader(THREE_GLSL, material?.material),
      fragmentShader: fragmentShader(THREE_GLSL, batch),
      defines: { PANEL_DEPTH: isDepth, PANEL_PICTURES: pictures.length > 0 },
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
    this.bindHeap(renderer, heap);
    this.setUniform('panelFirst', firstInstance + first);
    this.setUniform('panelCount', count);
    if (isDepth) return;
    this.bindAtlases(renderer);
    if (pictures.length > 0) {
      const textures = Array.from(
        { length: PICTURES_PER_BATCH },
        (_, at) => pictures[at] && textureOf(pictures[at]),
      );
      this.setUniform('panelPictures', textures);
    }
    if (material) this.bindShading(renderer, material, [heap]);
  }
}
