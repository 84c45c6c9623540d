import { DataTexture, FloatType, RGBAFormat, type WebGLRenderer } from 'three';
import { ROW, type Heap, type Stretch } from '../../panel/records/heap.js';

/** A panel's heap as a float texture. Each renderer is sent only what it lacks. */
export class HeapTexture {
  #texture: DataTexture | undefined;
  /** What went with the texture's present version. */
  #changes: 'all' | readonly Stretch[] = 'all';
  /** The texture's version in each context. A renderer has new `properties` after a lost one. */
  #versions = new WeakMap<object, number>();

  /** The texture, set to upload what this renderer lacks. three would tell only the first one. */
  textureFor(renderer: WebGLRenderer, heap: Heap): DataTexture {
    const texture = this.#textureOf(heap.data);
    const changes = heap.takeChanges();
    if (changes === 'all' || changes.length > 0) {
      this.#changes = changes;
      texture.needsUpdate = true;
    }
    const version = this.#versions.get(renderer.properties);
    if (version === texture.version) return texture;
    this.#versions.set(renderer.properties, texture.version);
    texture.clearUpdateRanges();
    if (version === texture.version - 1 && this.#changes !== 'all')
      for (const { start, count } of this.#changes) texture.addUpdateRange(start * 4, count * 4);
    return texture;
  }

  dispose(): void {
    this.#texture?.dispose();
    this.#texture = undefined;
  }

  #textureOf(data: Float32Array): DataTexture {
    if (this.#texture?.image.data === data) return this.#texture;
    this.dispose();
    this.#versions = new WeakMap();
    this.#texture = new DataTexture(data, ROW, data.length / 4 / ROW, RGBAFormat, FloatType);
    this.#texture.needsUpdate = true;
    return this.#texture;
  }
}
