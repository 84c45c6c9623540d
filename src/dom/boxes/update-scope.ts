import type { Scheduler } from '../../layout/scheduler.js';
import {
  updateAlgorithms,
  type UpdateAlgorithm,
  type UpdateControls,
  type UpdateReason,
} from '../../layout/update-algorithms.js';
import { queueEvent, guarded } from '../browser/event-queue.js';
import { LayoutEvent, type BoxChange } from '../browser/events.js';
import { connectedBoxes, containerOf } from './box-registry.js';
import type { ElementBox } from './element-box.js';

/** The scopes that the present update has touched. */
export const busyScopes = new Set<UpdateScope>();

let scheduler: Scheduler<UpdateScope>;

/** Handed in, since the scheduler's pipeline is itself built on scopes. */
export function useScheduler(pageScheduler: Scheduler<UpdateScope>): void {
  scheduler = pageScheduler;
}

/** The nearest `<flex-root>`, or else the top of the tree, answers for a box. */
export function scopeOf(start: ElementBox): UpdateScope {
  let box = start;
  for (
    let above = containerOf(box.element);
    above && box.kind !== 'root';
    above = containerOf(box.element)
  ) {
    box = above;
  }
  return (box.scope ??= new UpdateScope(box));
}

/** A root as the scheduler sees it: the changes that wait, and the algorithm that says when. */
export class UpdateScope {
  /** The boxes with changes to apply. */
  readonly #marked = new Set<ElementBox>();
  #reasons: UpdateReason<Element>[] = [];
  /** What the present update has moved, by item. Undefined until it has laid something out. */
  #changes: Map<Node, BoxChange> | undefined;
  /** Whether an update is under way, which goes on until the root is at rest. */
  #updating = false;
  /** The first update is always the next frame's, so that a page shows whatever the algorithm. */
  #started = false;

  readonly controls: UpdateControls = {
    schedule: () => scheduler.schedule(this),
    update: () => scheduler.runNow(this),
  };

  constructor(
    readonly box: ElementBox,
    private readonly algorithm: () => UpdateAlgorithm = () => updateAlgorithms.batched,
  ) {}

  /** `isNews` is false when the same reason is already waiting. */
  invalidate(box: ElementBox, reason: UpdateReason<Element>, isNews: boolean): void {
    this.#marked.add(box);
    if (isNews) this.#reasons.push(reason);
    scheduler.hold(this);
    const decide = (): void => this.algorithm().invalidated(this.controls, reason);
    if (this.#updating || !this.#started || !guarded(this.box.element, decide))
      this.controls.schedule();
  }

  /** Makes some changes and applies them now, in one update whatever the algorithm. */
  update(change: () => void): void {
    this.#updating = true;
    change();
    this.controls.update();
  }

  /** Starts or goes on with an update, and gives the boxes that have changes for it. */
  takeMarked(): ElementBox[] {
    this.#updating = this.#started = true;
    busyScopes.add(this);
    const boxes = [...this.#marked].filter((box) => connectedBoxes.has(box));
    this.#marked.clear();
    return boxes;
  }

  /** Notes that this update laid the root out, and gives the record of what moved. */
  noteLayout(): Map<Node, BoxChange> {
    busyScopes.add(this);
    return (this.#changes ??= new Map<Node, BoxChange>());
  }

  /** Ends an update, with one event for all of its layouts. */
  finish(): void {
    const reasons = this.#updating ? this.#reasons.splice(0) : [];
    if (this.#changes)
      queueEvent(this.box.element, new LayoutEvent([...this.#changes.values()], reasons));
    this.#changes = undefined;
    this.#updating = false;
    busyScopes.delete(this);
  }

  /** Lets go of everything, once the root has left the page. */
  reset(): void {
    this.#marked.clear();
    this.#reasons = [];
    this.#started = false;
    scheduler.forget(this);
  }
}
