import { intersection } from '../../common/rect-math.js';
import { NOWHERE } from '../../common/rects.js';
import { IDENTITY, isShift, mapEdges, type Affine } from '../views/geometry.js';
import type { Clip, View } from '../views/view.js';
import type { Slot } from './batch.js';
import type { Fade } from './fade.js';
import { Block, Texels, type Heap } from './heap.js';
import type { Resource, RecordWriter, Run } from './record-writer.js';
import type { SurfaceSamples } from './surface-samples.js';

/** Where a group is drawn. */
export interface Placement {
  readonly matrix: Affine;
  readonly clip: Clip | undefined;
  readonly clipAddress: number;
  readonly samples: SurfaceSamples;
  readonly fade: Fade;
}

/** In place of the mix, it says that the rows of a matrix follow. */
const HAS_FILTER = [0, 0, 0, -1];

const texels = new Texels();

/** Records that move together, in pixels of their own, and the node that says where those lie. */
export class RecordGroup {
  readonly records: Block;
  readonly node: Block;
  runs: readonly Run[] = [];
  /** Its instances in the draw order. */
  slot: Slot | 'unused' | undefined;
  samples!: SurfaceSamples;
  matrix = IDENTITY;
  clip: Clip | undefined;
  /** The flat pixels that it may cover. */
  extent = NOWHERE;
  /** Whether it has something to draw, and its clips leave none of that. It then has no instances. */
  isClippedAway = false;
  #bounds = NOWHERE;
  #held: readonly Resource[] = [];

  constructor(
    readonly view: View,
    heap: Heap,
  ) {
    this.records = new Block(heap);
    this.node = new Block(heap);
  }

  set({ texels, runs, held, bounds }: RecordWriter): void {
    this.records.set(texels);
    this.#release();
    this.runs = runs;
    this.#held = held;
    this.#bounds = bounds;
  }

  /** Returns whether its records may have to be cut into other cells. */
  place({ matrix, clip, clipAddress, samples, fade }: Placement): boolean {
    const isOnlyMoved = isShift(matrix) && isShift(this.matrix) && !!this.runs[0]?.isGlyphs;
    const needsCells = samples !== this.samples || (!samples.space.isFlat && !isOnlyMoved);
    const extent = mapEdges(matrix, this.#bounds);
    this.extent = clip ? intersection(extent, clip.bounds) : extent;
    this.isClippedAway = this.extent === NOWHERE && extent !== NOWHERE;
    this.matrix = matrix;
    this.clip = clip;
    this.samples = samples;
    texels.clear().push(matrix[0], matrix[1], matrix[2], matrix[3]);
    texels.push(matrix[4], matrix[5], this.view.depth, fade.opacity);
    texels.push(samples.header.address, clipAddress);
    if (fade.filter) texels.add(HAS_FILTER, ...fade.filter);
    else texels.add(fade.colorMix);
    this.node.set(texels);
    return needsCells;
  }

  dispose(): void {
    this.records.free();
    this.node.free();
    this.#release();
    this.#held = this.runs = [];
    this.#bounds = NOWHERE;
  }

  #release(): void {
    for (const held of this.#held) held.release();
  }
}
