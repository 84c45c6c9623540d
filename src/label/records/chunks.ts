// A label's glyphs lie in chunks, so that the order of drawing needs one number for several of them.
//
// A chunk starts with a texel: the label's node, how many records follow, the texels of each, and the samples
// of its surface. On a surface a record ends with the part of its quad that it draws.
import { clamp } from '../../common/numbers.js';
import type { MaterialInstance } from '../../materials/material.js';
import type { DisplayList, Layer } from '../../paint/list/display-list.js';
import { Depth, type OpenLayer } from '../../paint/list/layers.js';
import { Texels } from '../../panel/records/heap.js';
import type { RecordWriter } from '../../panel/records/record-writer.js';
import type { SurfaceSamples } from '../../panel/records/surface-samples.js';

/** The most records in a chunk. A longer one makes the order shorter, and leaves more quads idle. */
export const CHUNK = 8;
/** The texels of a record that come before those for a gradient. A label with none has only these. */
export const LEAN = 4;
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

const texels = new Texels();

/** `writer` has the records of `list`. The texels are good until the next call. */
export function writeChunks(
  writer: RecordWriter,
  list: DisplayList,
  node: number,
  samples: SurfaceSamples | undefined,
): { chunks: Chunks[]; texels: Texels } {
  const source = writer.texels.data;
  const isLean = !list.some(needsAll);
  const all: Chunks[] = [];
  /** The index of the first float of the open chunk. */
  let header = 0;
  texels.clear();
  for (const run of writer.runs) {
    const { material } = run;
    const kept = isLean ? LEAN : run.stride;
    const stride = samples ? kept + 1 : kept;
    let chunks = all.at(-1);
    if (!chunks || chunks.material !== material) {
      const rank = rankOf(list, material);
      chunks = { material, rank, start: texels.length, stride: 1 + CHUNK * stride, count: 0 };
      all.push(chunks);
    }
    for (let index = 0; index < run.count; index++) {
      const from = 4 * (run.start + index * run.stride);
      const columns = samples ? cellsAlong(source, from, samples.cellWidth) : 1;
      const rows = samples ? cellsAlong(source, from + 1, samples.cellHeight) : 1;
      for (let cell = 0; cell < columns * rows; cell++) {
        if (chunks.count === 0 || texels.data[header + 1] === CHUNK) {
          header = texels.length * 4;
          texels.push(node, 0, stride, samples?.header.address);
          chunks.count++;
        }
        texels.data[header + 1]!++;
        copyRecord(source, from, kept);
        if (samples) addCell(cell % columns, Math.floor(cell / columns), columns, rows);
      }
    }
  }
  // A copy has no spare room, which every label would keep.
  return { chunks: all.slice(), texels };
}

function rankOf(list: DisplayList, material: MaterialInstance | undefined): number {
  if (!material) return 0;
  const { depth, sortIndex } = list.find((layer) => layer.material === material) as OpenLayer;
  // The sort index decides among materials of one depth, and never reaches the next.
  return (depth < Depth.Face ? -1 : depth) + Math.atan(sortIndex) / 4;
}

const needsAll = ({ material, items }: Layer): boolean =>
  !!material || items.some(({ paint }) => !!paint.gradient || paint.isStroke);

/** How many cells a record is cut into along one axis. `at` is the index of its lower edge. */
function cellsAlong(data: Float32Array, at: number, cellSize: number): number {
  return clamp(Math.ceil((data[at + 2]! - data[at]!) / cellSize - 1e-3), 1, MAX_CELLS);
}

function copyRecord(source: Float32Array, from: number, length: number): void {
  const to = texels.extend(length);
  const { data } = texels;
  for (let at = 0; at < 4 * length; at++) data[to + at] = source[from + at]!;
}

function addCell(column: number, row: number, columns: number, rows: number): void {
  texels.push(column / columns, row / rows, (column + 1) / columns, (row + 1) / rows);
}
