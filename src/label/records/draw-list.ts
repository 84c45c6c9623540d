// The chunks of the labels that one camera sees, from back to front, four to a texel.
import type { MaterialInstance } from '../../materials/material.js';
import { Block, Texels } from '../../panel/records/heap.js';
import { DepthOrder } from './depth-order.js';
import type { LabelRecords } from './label-records.js';
import { LabelStore } from './label-store.js';

/** The chunks of one draw call. `first` counts the floats of the heap. */
export interface ChunkRange {
  readonly first: number;
  readonly count: number;
}

/** As many as a cube camera and two eyes. Each keeps its order, so that at rest nothing is uploaded. */
const MAX_CAMERAS = 8;

type Materials = readonly (MaterialInstance | undefined)[];

// One list is written at a time. In the order of depth the labels lie all over the memory, so what is needed
// of each is first copied to a texel of `runs`: its first chunk, their stride, their count and their material.
const runs = new Texels();
const order = new DepthOrder();
const texels = new Texels();

export class DrawList {
  readonly store = LabelStore.hold();
  /** By the camera's id, with the one last used at the end. */
  readonly #blocks = new Map<number, Block>();
  #materials: Materials = [];
  #isDisposed = false;

  /** Starts a list with a range for each material. An undefined one stands for plain text. */
  start(materials: Materials): void {
    this.#materials = materials;
    order.length = runs.length = 0;
  }

  /** `z` is in the camera's space. */
  add({ chunks, block }: LabelRecords, z: number, renderOrder: number): void {
    for (const { material, start, stride, count } of chunks) {
      runs.push(block.address + start, stride, count, this.#materials.indexOf(material));
      order.add(z, renderOrder);
    }
  }

  finish(camera: number): ChunkRange[] {
    const indices = order.sort();
    const { data } = runs;
    let length = 0;
    texels.clear();
    const ends = this.#materials.map((_, material) => {
      for (let turn = 0; turn < order.length; turn++) {
        const at = 4 * indices[turn]!;
        if (data[at + 3] !== material) continue;
        for (let index = 0; index < data[at + 2]!; index++) {
          if (length % 4 === 0) texels.push(0);
          texels.data[length++] = data[at]! + index * data[at + 1]!;
        }
      }
      return length;
    });
    const block = this.#blockFor(camera);
    block.set(texels);
    this.store.glyphs.trim();
    this.store.places.trim();
    return ends.map((end, index) => {
      const start = ends[index - 1] ?? 0;
      return { first: 4 * block.address + start, count: end - start };
    });
  }

  dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    for (const block of this.#blocks.values()) block.free();
    this.store.release();
  }

  #blockFor(camera: number): Block {
    const blocks = this.#blocks;
    // Another camera takes over the block of the one that has been idle for longest.
    const isFull = !blocks.has(camera) && blocks.size === MAX_CAMERAS;
    const owner = isFull ? blocks.keys().next().value! : camera;
    const block = blocks.get(owner) ?? new Block(this.store.places);
    blocks.delete(owner);
    blocks.set(camera, block);
    return block;
  }
}
