import { clamp } from '../../common/numbers.js';
import type { MaterialInstance } from '../../materials/material.js';
import { isShift } from '../views/geometry.js';
import type { Batch } from './batch.js';
import { Block, Texels, type Heap } from './heap.js';
import type { RecordGroup } from './record-group.js';
import type { Run } from './record-writer.js';
import { PICTURES_PER_BATCH } from './shape-glsl.js';

/**
 * An instance is one texel: its record, its node, its cell with the number of cells across, and its
 * kind with the number down. Each pair is packed in this base.
 */
export const BASE = 256;
/** The kind of a glyph. That of a shape is 1 more than the slot of its picture. */
const GLYPH = 0;
/** Text gets room for this many more glyphs, and half as many again, before all is sorted anew. */
const SPARE = 4;

const texels = new Texels();

/** The instances of a panel from back to front, in as few batches as their shaders allow. */
export class DrawOrder {
  batches: Batch[] = [];
  readonly block: Block;

  constructor(private readonly heap: Heap) {
    this.block = new Block(heap);
  }

  rebuild(groups: readonly RecordGroup[], solids: readonly RecordGroup[]): void {
    this.batches = [];
    texels.clear();
    for (const group of groups) this.#append(group, false);
    for (const group of solids) this.#append(group, true);
    this.block.set(texels);
  }

  /** Rewrites the instances of a group where they are. Returns whether they still fit there. */
  patch(group: RecordGroup): boolean {
    const { slot, runs } = group;
    if (slot === 'unused') return true;
    if (!slot) return false;
    texels.clear();
    for (const run of runs) {
      if (!takes(slot.batch, run) || !(run.isGlyphs || slot.batch.hasShapes)) return false;
      addInstances(group, run, slot.batch);
    }
    if (texels.length > slot.count) return false;
    while (texels.length < slot.count) texels.push(0);
    this.heap.write(this.block.address + slot.first, texels);
    return true;
  }

  #append(group: RecordGroup, isDepth: boolean): void {
    const first = texels.length;
    let batch: Batch | undefined;
    for (const run of group.runs) {
      batch = this.#batchFor(run, isDepth);
      addInstances(group, run, batch);
      batch.hasShapes ||= !run.isGlyphs;
      batch.count = texels.length - batch.first;
    }
    group.slot = undefined;
    if (!batch || batch.first > first) return;
    const spare = group.runs.at(-1)!.isGlyphs
      ? SPARE + Math.min((texels.length - first) >> 1, 32)
      : 0;
    for (let index = 0; index < spare; index++) texels.push(0);
    batch.count += spare;
    group.slot = { batch, first, count: texels.length - first };
  }

  #batchFor(run: Run, isDepth: boolean): Batch {
    const { picture, material } = run;
    let batch = this.batches.at(-1);
    if (batch?.isDepth === isDepth && takes(batch, run)) return batch;
    const hasRoom =
      batch && picture && !batch.material && batch.pictures.length < PICTURES_PER_BATCH;
    if (!hasRoom) {
      batch = { first: texels.length, count: 0, pictures: [], hasShapes: false, material, isDepth };
      this.batches.push(batch);
    }
    if (picture) batch!.pictures.push(picture);
    return batch!;
  }
}

function takes(batch: Batch, { picture, material }: Run): boolean {
  return sameMaterial(batch.material, material) && (!picture || batch.pictures.includes(picture));
}

function sameMaterial(a: MaterialInstance | undefined, b: MaterialInstance | undefined): boolean {
  return a?.material === b?.material && a?.uniforms === b?.uniforms;
}

/** On a curve, a record is cut into cells as fine as its surface's samples, each an instance. */
function addInstances(group: RecordGroup, run: Run, batch: Batch): void {
  const { records, node, samples, matrix, clip } = group;
  const kind = run.isGlyphs ? GLYPH : 1 + Math.max(0, batch.pictures.indexOf(run.picture!));
  const { cellWidth, cellHeight } = samples;
  const perX = Math.abs(matrix[0]) / cellWidth + Math.abs(matrix[1]) / cellHeight;
  const perY = Math.abs(matrix[2]) / cellWidth + Math.abs(matrix[3]) / cellHeight;
  // The shader spends the cells of a shape on the part that its clip leaves.
  const limit = !run.isGlyphs && isShift(matrix) ? clip?.bounds : undefined;
  const { data } = records.heap;
  const cellsAlong = (record: number, axis: number, per: number): number => {
    const size = data[record * 4 + axis + 2]! - data[record * 4 + axis]!;
    const shown = limit ? Math.min(size, limit[axis + 2]! - limit[axis]!) : size;
    return clamp(Math.ceil(shown * per - 1e-3), 1, BASE - 1);
  };
  for (let index = 0; index < run.count; index++) {
    const record = records.address + run.start + index * run.stride;
    const columns = (perX && cellsAlong(record, 0, perX)) || 1;
    const rows = (perY && cellsAlong(record, 1, perY)) || 1;
    for (let cell = 0; cell < columns * rows; cell++)
      texels.push(record, node.address, cell * BASE + columns, kind * BASE + rows);
  }
}
