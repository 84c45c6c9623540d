// Takes: each view that comes into sight, moves, changes or goes out of it.
// Gives: the records for its CSS and content, and batches for a host to draw.
import { encloses } from '../../common/rect-math.js';
import { NOWHERE } from '../../common/rects.js';
import { dispatchQueuedEvents } from '../../dom/browser/event-queue.js';
import type { Point3 } from '../../surface/vectors.js';
import { Pictures } from '../content/pictures.js';
import type { Batch } from '../records/batch.js';
import { DrawOrder } from '../records/draw-order.js';
import { Heap, type Block } from '../records/heap.js';
import type { RecordGroup } from '../records/record-group.js';
import { SurfaceSamples } from '../records/surface-samples.js';
import type { Space } from '../views/space.js';
import type { View } from '../views/view.js';
import type { ViewObserver } from '../views/sight.js';
import type { ViewTree } from '../views/view-tree.js';
import { PaintedView, type PaintContext } from './painted-view.js';

/** What draws a panel's records: a mesh of `QUADS` quads, with an instanced call for each batch. */
export interface DrawTarget {
  /** `instances` is where in the heap the batches count from. */
  setBatches(batches: readonly Batch[], instances: Block): void;
  /** All that is drawn lies in the box around these points, in the panel's coordinates. */
  setBounds(corners: readonly Point3[]): void;
}

/** Keeps records in step with a tree of views. A change rewrites only the records that it bears on. */
export class Painter implements ViewObserver, PaintContext {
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
  readonly #samples = new Map<Space, SurfaceSamples>();
  /** Every group from back to front, or undefined once they have to be listed again. */
  #groups: RecordGroup[] | undefined;
  readonly #changed = new Set<RecordGroup>();
  #hasMoved = false;

  constructor(
    readonly tree: ViewTree,
    private readonly target: DrawTarget,
  ) {}

  shown(view: View): void {
    this.painted.set(view, new PaintedView(view, this));
  }

  placed(view: View): void {
    this.#hasMoved = true;
    this.painted.get(view)!.place();
  }

  changed(view: View, restyled: boolean): void {
    this.painted.get(view)!.paint(restyled);
  }

  hidden(view: View): void {
    const painted = this.painted.get(view)!;
    painted.dispose();
    this.painted.delete(view);
    this.scrolling.delete(painted);
    this.newTexts.delete(painted);
  }

  samplesOf(space: Space): SurfaceSamples {
    let samples = this.#samples.get(space);
    if (!samples) this.#samples.set(space, (samples = new SurfaceSamples(space, this.heap)));
    return samples;
  }

  noteChanged(group: RecordGroup): void {
    this.#changed.add(group);
  }

  reorder(): void {
    this.#groups = undefined;
  }

  finished(reordered: boolean): void {
    const before = reordered ? undefined : this.#groups;
    const groups = (this.#groups = before ?? this.#listGroups());
    // A few new texts among many are not worth a look at all the rest for bounds that have shrunk.
    // But on a curve the bounds decide the samples, and so the picture.
    const isFlat = [...this.#samples.keys()].every((space) => space.isFlat);
    const isSlight = before && isFlat && !this.#hasMoved && this.#changed.size < groups.length / 8;
    if (!isSlight) for (const samples of this.#samples.values()) samples.clear();
    const recut = this.#sampleSurfaces(isSlight ? this.#changed : groups);
    this.#hasMoved = false;
    // A batch must not keep a picture that was freed.
    const dropped = this.pictures.sweep();
    const isPatched =
      before && !recut && !dropped && [...this.#changed].every((group) => this.#order.patch(group));
    this.#changed.clear();
    if (!isPatched) {
      this.#order.rebuild(groups, this.#solids());
      this.target.setBatches(this.#order.batches, this.#order.block);
    }
    this.heap.trim();
    this.version++;
    // Drawing may have found errors, and no update of the page need follow to tell of them.
    queueMicrotask(dispatchQueuedEvents);
  }

  /** Marks what changes with time alone. It comes before each frame's refresh. */
  advance(): void {
    this.pictures.advance();
    for (const painted of this.scrolling) if (!painted.isScrolling) painted.repaint();
  }

  /** The views must have been removed. */
  dispose(): void {
    this.pictures.sweep();
    this.#groups = undefined;
    this.#changed.clear();
  }

  #listGroups(): RecordGroup[] {
    const groups: RecordGroup[] = [];
    for (const { view, part } of this.tree.steps) {
      const group = this.painted.get(view)!.groups[part];
      if (group?.isClippedAway) group.slot = 'unused';
      else if (group) groups.push(group);
    }
    return groups;
  }

  /** The opaque boxes, less those that lie on another. */
  #solids(): RecordGroup[] {
    const solidOf = (view: View) => this.painted.get(view)!.groups.solid;
    const isBacked = ({ view, extent }: RecordGroup): boolean => {
      for (let below = view.parent; below; below = below.parent) {
        if (below.space !== view.space || below.depth !== view.depth) break;
        if (encloses(solidOf(below)?.extent ?? NOWHERE, extent)) return true;
      }
      return false;
    };
    const solids: RecordGroup[] = [];
    for (const { groups } of this.painted.values()) {
      if (groups.solid && !groups.solid.isClippedAway && !isBacked(groups.solid))
        solids.push(groups.solid);
      else if (groups.solid) groups.solid.slot = 'unused';
    }
    return solids;
  }

  /** Samples each surface where groups lie on it. Returns whether records need other cells. */
  #sampleSurfaces(groups: Iterable<RecordGroup>): boolean {
    for (const { samples, extent, view } of groups) samples.cover(extent, view.depth);
    const corners: Point3[] = [];
    let recut = false;
    for (const [space, samples] of this.#samples) {
      if (samples.isUsed) {
        recut = samples.resample() || recut;
        corners.push(...samples.corners);
      } else {
        samples.dispose();
        this.#samples.delete(space);
      }
    }
    this.target.setBounds(corners);
    return recut;
  }
}
