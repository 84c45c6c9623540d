import { intersection } from '../../common/rect-math.js';
import { EVERYWHERE, NOWHERE } from '../../common/rects.js';
import { coreOf, invert, isUpright, mapEdges } from '../views/geometry.js';
import type { Clip } from '../views/view.js';
import { Block, Texels, type Heap } from './heap.js';

const texels = new Texels();

/** A clip as `CLIP_GLSL` reads it. */
export class ClipRecord {
  readonly block: Block;
  /** The flat pixels that neither it nor any above cuts into. */
  #unclipped = EVERYWHERE;

  constructor(heap: Heap) {
    this.block = new Block(heap);
  }

  set({ view: { matrix }, shape, polygon, bounds }: Clip, outer: ClipRecord | undefined): void {
    const own = isUpright(matrix) && !polygon ? mapEdges(matrix, coreOf(shape)) : NOWHERE;
    this.#unclipped = outer ? intersection(own, outer.#unclipped) : own;
    const [a, b, c, d, e, f] = invert(matrix);
    const { edges = [], isEvenOdd = false } = polygon ?? {};
    texels.clear().add(bounds, this.#unclipped, [a, b, c, d]);
    texels.push(e, f, outer?.block.address, isEvenOdd ? -edges.length : edges.length);
    texels.add(shape.edges, shape.radiiX, shape.radiiY, ...edges);
    this.block.set(texels);
  }
}
