// Takes: a label's display list, its place and its colour.
// Gives: records in the heaps that all labels share, the order to draw them in, and the GLSL that reads them.
import { NOWHERE, type Edges } from '../../common/rects.js';
import type { DisplayList } from '../../paint/list/display-list.js';
import { writeGlyphs } from '../../panel/draw/glyphs.js';
import { Block, type Texels } from '../../panel/records/heap.js';
import { RecordWriter, type Resource } from '../../panel/records/record-writer.js';
import { SurfaceSamples } from '../../panel/records/surface-samples.js';
import type { Space } from '../../panel/views/space.js';
import { writeChunks, type Chunks } from './chunks.js';
import { LabelStore } from './label-store.js';

/** The texels of a node: three rows of a matrix; a colour; the anchor, the depth offset and the flags. */
export const NODE = 5;
/** A float holds every whole number up to this. */
const LAST_ADDRESS = 2 ** 24;

const writer = new RecordWriter();
const NONE: readonly never[] = [];

export class LabelRecords {
  chunks: readonly Chunks[] = NONE;
  /** All that it may draw, in the layout's pixels. */
  ink: Edges = NOWHERE;
  samples: SurfaceSamples | undefined;
  readonly store = LabelStore.hold();
  readonly block = new Block(this.store.glyphs);
  #node = this.store.places.allocate(NODE);
  #held: readonly Resource[] = NONE;

  /** `density` is how many screen pixels a pixel of the layout may cover. */
  write(list: DisplayList, density: number, space: Space | undefined): void {
    try {
      writeGlyphs(writer.clear(), list, density);
    } finally {
      this.clear();
      this.#held = writer.held.slice();
    }
    this.ink = writer.bounds;
    this.#sample(space);
    const { chunks, texels } = writeChunks(writer, list, this.#node, this.samples);
    this.block.set(texels);
    if (this.block.address + texels.length > LAST_ADDRESS) {
      this.block.free();
      throw new RangeError(
        'There is no room for its glyphs: all labels together can have two to four million.',
      );
    }
    this.chunks = chunks;
  }

  /** Only what differs from the last is uploaded. */
  writeNode(node: Texels): void {
    this.store.places.write(this.#node, node);
  }

  /** Has it draw nothing. */
  clear(): void {
    for (const held of this.#held) held.release();
    this.chunks = this.#held = NONE;
    this.ink = NOWHERE;
  }

  dispose(): void {
    if (this.#node === 0) return;
    this.clear();
    this.block.free();
    this.samples?.dispose();
    this.store.places.free(this.#node, NODE);
    this.#node = 0;
    this.store.release();
  }

  #sample(space: Space | undefined): void {
    if (space !== this.samples?.space) {
      this.samples?.dispose();
      this.samples = space && new SurfaceSamples(space, this.store.glyphs);
    }
    this.samples?.clear();
    this.samples?.cover(this.ink, 0);
    this.samples?.resample();
  }
}
