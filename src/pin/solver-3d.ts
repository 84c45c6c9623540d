import type { Surface, SurfaceFrame } from '../surface/surface.js';
import { SurfaceBounds } from './bounds.js';
import { boxPoint } from './box-model.js';
import { PinSolver2D } from './solver-2d.js';

/** Solves pins in the region of a surface, and tells where in space that puts each item. */
export class PinSolver3D<Item extends object = object> extends PinSolver2D<Item> {
  #shape: number;

  constructor(readonly surface: Surface) {
    super(new SurfaceBounds(surface));
    this.#shape = surface.revision;
  }

  override solve(): Item[] {
    return this.#movedInSpace(super.solve());
  }

  override track(): Item[] {
    return this.#movedInSpace(super.track());
  }

  /** The frame at the centre of an item, as last solved. */
  frameOf(item: Item): SurfaceFrame | undefined {
    const placement = this.placementOf(item);
    if (!placement) return undefined;
    const { x, y } = boxPoint(placement, 'center');
    return this.surface.frameAt(x, y, placement.depth);
  }

  /** A new shape moves even what stays where it was in the region. */
  #movedInSpace(moved: Item[]): Item[] {
    const reshaped = this.#shape !== this.surface.revision;
    this.#shape = this.surface.revision;
    return reshaped ? [...this.pins.keys()] : moved;
  }
}
