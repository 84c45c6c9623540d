// Takes: a label's display list, its place and its colour.
// Gives: records in the heaps that all labels share, the order to draw them in, and the GLSL that reads them.
//
// A label's glyphs lie in chunks. Each starts with a texel: the label's node, how many records follow,
// the texels of each, and the samples of its surface. On a surface, a record ends with the part of its
// quad that it draws.
import { clamp } from '../../common/numbers.js';
import { NOWHERE, type Edges } from '../../common/rects.js';
import type { MaterialInstance } from '../../materials/material.js';
import type { DisplayList } from '../../paint/list/display-list.js';
import { Depth, type OpenLayer } from '../../paint/list/layers.js';
import { writeGlyphs } from '../../panel/draw/glyphs.js';
import { Block, Texels } from '../../panel/records/heap.js';
import { RecordWriter, type Resource, type Run } from '../../panel/records/record-writer.js';
import { SurfaceSamples } from '../../panel/records/surface-samples.js';
import type { Space } from '../../panel/views/space.js';
import { LabelStore } from './label-store.js';

/** The most records in a chunk. A longer one makes the order shorter, and leaves more quads idle. */
export const CHUNK = 8;
/** The texels of a node: three rows of a matrix; a colour; the anchor, the depth offset and the flags. */
export const NODE = 5;
/** A float holds every whole number up to this. */
const LAST_ADDRESS = 2 ** 24;
const MAX_CELLS = 64;

/** Chunks that lie side by side, and that one shader draws. */
export interface Chunks {
  readonly material: MaterialInstance | undefined;
  /** Where its material comes among others. Plain text is at 0. */
  readonly rank: number;
  /** In texels, from the start of the label's block. */
  readonly start: number;
  readonly stride: number;
  count: number;
}

const writer = new RecordWriter();
const texels = new Texels();
const NONE: readonly never[] = [];

function rankOf(list: DisplayList, material: MaterialInstance | undefined): number {
  if (!material) return 0;
  const { depth, sortIndex } = list.find((layer) => layer.material === material) as OpenLayer;
  // The sort index decides among materials of one depth, and never reaches the next.
  return (depth < Depth.Face ? -1 : depth) + Math.atan(sortIndex) / 4;
}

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
    const all: Chunks[] = [];
    let header = 0;
    texels.clear();
    for (const run of writer.runs) header = this.#append(run, all, header, list);
    this.block.set(texels);
    if (this.block.address + texels.length > LAST_ADDRESS) {
      this.block.free();
      throw new RangeError(
        'There is no room for its glyphs: all labels together can have about two million.',
      );
    }
    this.chunks = all.slice();
  }

  /** Only what differs from the last is uploaded. */
  writeNode(node: Texels): void {
    this.store.places.write(this.#node, node);
  }

  /** Has it draw nothing. */
  clear(): void {
    for (const held of this.#held) held.release();
    this.chunks = this.#held = NONE;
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

  /** Takes and gives the index of the first float of the open chunk. */
  #append(run: Run, all: Chunks[], header: number, list: DisplayList): number {
    const { samples } = this;
    const { material } = run;
    const stride = run.stride + (samples ? 1 : 0);
    let chunks = all.at(-1);
    if (!chunks || chunks.material !== material) {
      const rank = rankOf(list, material);
      all.push(
        (chunks = { material, rank, start: texels.length, stride: 1 + CHUNK * stride, count: 0 }),
      );
    }
    const source = writer.texels.data;
    for (let index = 0; index < run.count; index++) {
      const from = 4 * (run.start + index * run.stride);
      const columns = samples ? cellsAlong(source, from, samples.cellWidth) : 1;
      const rows = samples ? cellsAlong(source, from + 1, samples.cellHeight) : 1;
      for (let cell = 0; cell < columns * rows; cell++) {
        if (chunks.count === 0 || texels.data[header + 1] === CHUNK) {
          header = texels.length * 4;
          texels.push(this.#node, 0, stride, samples?.header.address);
          chunks.count++;
        }
        const to = texels.extend(run.stride);
        const { data } = texels;
        for (let at = 0; at < 4 * run.stride; at++) data[to + at] = source[from + at]!;
        data[header + 1]!++;
        if (!samples) continue;
        const [column, row] = [cell % columns, Math.floor(cell / columns)];
        texels.push(column / columns, row / rows, (column + 1) / columns, (row + 1) / rows);
      }
    }
    return header;
  }
}

/** How many cells a record is cut into along one axis. `at` is the index of its lower edge. */
function cellsAlong(data: Float32Array, at: number, cellSize: number): number {
  return clamp(Math.ceil((data[at + 2]! - data[at]!) / cellSize - 1e-3), 1, MAX_CELLS);
}
