import { Box3 } from 'three';
import { dispatchAnnouncements } from '../../dom/browser/event-queue.js';
import { PanelMesh } from '../../three/draw/panel-mesh.js';
import { Pictures } from '../content/pictures.js';
import { DrawOrder } from '../records/draw-order.js';
import { Heap } from '../records/heap.js';
import type { Piece } from '../records/record-group.js';
import { Lattice } from '../records/surface-samples.js';
import { encloses, NOWHERE } from '../views/geometry.js';
import type { Space } from '../views/space.js';
import type { View } from '../views/view.js';
import type { ViewObserver, ViewTree } from '../views/view-tree.js';
import { PaintedView, type Studio } from './painted-view.js';

/** Keeps a mesh showing a tree of views. A change rewrites only the records that it bears on. */
export class Painter implements ViewObserver, Studio {
  readonly heap = new Heap();
  readonly pictures = new Pictures();
  readonly painted = new Map<View, PaintedView>();
  /** The views whose scrollbars show for a moment. */
  readonly scrolling = new Set<PaintedView>();
  /** The texts that have not yet been seen through a camera. */
  readonly newTexts = new Set<PaintedView>();
  /** Goes up whenever something has been drawn anew or moved. */
  version = 0;
  readonly #order = new DrawOrder(this.heap);
  readonly mesh = new PanelMesh(this.#order);
  readonly #lattices = new Map<Space, Lattice>();
  /** Every piece from back to front, or undefined once they have to be listed again. */
  #pieces: Piece[] | undefined;
  readonly #touched = new Set<Piece>();
  #hasMoved = false;

  constructor(readonly tree: ViewTree) {}

  added(view: View): void {
    this.painted.set(view, new PaintedView(view, this));
  }

  placed(view: View): void {
    this.#hasMoved = true;
    this.painted.get(view)!.place();
  }

  changed(view: View, restyled: boolean): void {
    this.painted.get(view)!.paint(restyled);
  }

  removed(view: View): void {
    const painted = this.painted.get(view)!;
    painted.dispose();
    this.painted.delete(view);
    this.scrolling.delete(painted);
    this.newTexts.delete(painted);
  }

  latticeOf(space: Space): Lattice {
    let lattice = this.#lattices.get(space);
    if (!lattice) this.#lattices.set(space, (lattice = new Lattice(space, this.heap)));
    return lattice;
  }

  touch(piece: Piece): void {
    this.#touched.add(piece);
  }

  reorder(): void {
    this.#pieces = undefined;
  }

  finished(reordered: boolean): void {
    const before = reordered ? undefined : this.#pieces;
    const pieces = (this.#pieces = before ?? this.#listPieces());
    // A few new texts among many are not worth a look at all the rest for bounds that have shrunk.
    const isSlight = before && !this.#hasMoved && this.#touched.size < pieces.length / 8;
    if (!isSlight) for (const lattice of this.#lattices.values()) lattice.clear();
    const recut = this.#bake(isSlight ? this.#touched : pieces);
    this.#hasMoved = false;
    // A batch must not keep a picture that was freed.
    const dropped = this.pictures.sweep();
    const isPatched =
      before && !recut && !dropped && [...this.#touched].every((piece) => this.#order.patch(piece));
    this.#touched.clear();
    if (!isPatched) {
      this.#order.rebuild(pieces, this.#solids());
      this.mesh.takeBatches();
    }
    this.version++;
    // Drawing may have found errors, and no update of the page need follow to tell of them.
    queueMicrotask(dispatchAnnouncements);
  }

  /** Marks what changes with time alone. It comes before each frame's refresh. */
  advance(): void {
    this.pictures.advance();
    for (const painted of this.scrolling) if (!painted.isScrolling) painted.repaint();
  }

  /** The views must have been removed. */
  dispose(): void {
    this.pictures.sweep();
    this.mesh.dispose();
    this.heap.dispose();
    this.#pieces = undefined;
    this.#touched.clear();
  }

  #listPieces(): Piece[] {
    return this.tree.steps.flatMap(({ view, part }) => this.painted.get(view)!.pieces[part] ?? []);
  }

  /** The opaque boxes, less those that lie on another. */
  #solids(): Piece[] {
    const solidOf = (view: View) => this.painted.get(view)!.pieces.solid;
    const isBacked = ({ view, extent }: Piece): boolean => {
      for (let below = view.parent; below; below = below.parent) {
        if (below.space !== view.space || below.depth !== view.depth) break;
        if (encloses(solidOf(below)?.extent ?? NOWHERE, extent)) return true;
      }
      return false;
    };
    const solids: Piece[] = [];
    for (const { pieces } of this.painted.values()) {
      if (pieces.solid && !isBacked(pieces.solid)) solids.push(pieces.solid);
      else if (pieces.solid) pieces.solid.slot = 'unused';
    }
    return solids;
  }

  /** Has each lattice cover the pieces on it. Returns whether records need other cells. */
  #bake(pieces: Iterable<Piece>): boolean {
    for (const { lattice, extent, view } of pieces) lattice.cover(extent, view.depth);
    const bounds = new Box3();
    let recut = false;
    for (const [space, lattice] of this.#lattices) {
      if (lattice.isUsed) {
        recut = lattice.bake() || recut;
        bounds.union(lattice.bounds);
      } else {
        lattice.dispose();
        this.#lattices.delete(space);
      }
    }
    this.mesh.setBounds(bounds);
    return recut;
  }
}
