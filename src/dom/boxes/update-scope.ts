import type { Scheduler } from '../../layout/scheduler.js';
import type { UpdateControls, UpdateReason } from '../../layout/update-algorithms.js';
import { guarded, queueEvent } from '../browser/event-queue.js';
import { LayoutEvent, type BoxChange } from '../browser/events.js';
import type { BoxElement } from './box-parts.js';

interface ScopedBox {
  readonly element: BoxElement;
  readonly isConnected: boolean;
}

/** What the scopes of a page share. */
export interface ScopeContext<Box extends ScopedBox> {
  readonly scheduler: Scheduler<UpdateScope<Box>>;
  /** The scopes that the present update has touched. */
  readonly busyScopes: Set<UpdateScope<Box>>;
}

/** A root as the scheduler sees it: the changes that wait, and the algorithm that says when. */
export class UpdateScope<Box extends ScopedBox> {
  /** The boxes with changes to apply. */
  readonly #marked = new Set<Box>();
  #reasons: UpdateReason<Element>[] = [];
  /** How many of those the present update has dealt with. */
  #appliedCount = 0;
  /** What the present update has moved, by item. Undefined until it has laid something out. */
  #changes: Map<Node, BoxChange> | undefined;
  /** Whether an update is under way, which goes on until the root is at rest. */
  #updating = false;
  /** The first update is always the next frame's, so that a page shows whatever the algorithm. */
  #started = false;

  readonly controls: UpdateControls = {
    schedule: () => this.page.scheduler.schedule(this),
    update: () => this.page.scheduler.runNow(this),
  };

  constructor(
    readonly box: Box,
    private readonly page: ScopeContext<Box>,
  ) {}

  /** `isNew` is false when the same reason is already waiting. */
  invalidate(box: Box, reason: UpdateReason<Element>, isNew: boolean): void {
    this.#marked.add(box);
    if (isNew) this.#reasons.push(reason);
    this.page.scheduler.hold(this);
    const decide = (): void =>
      this.box.element.chooseUpdateAlgorithm().invalidated(this.controls, reason);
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
  takeMarked(): Box[] {
    this.#updating = this.#started = true;
    this.#appliedCount = this.#reasons.length;
    this.page.busyScopes.add(this);
    const boxes = [...this.#marked].filter((box) => box.isConnected);
    this.#marked.clear();
    return boxes;
  }

  /** Notes that this update laid the root out, and gives the record of what moved. */
  noteLayout(): Map<Node, BoxChange> {
    this.page.busyScopes.add(this);
    return (this.#changes ??= new Map<Node, BoxChange>());
  }

  /** Leaves the rest of an update for later. Until then, changes go by the root's algorithm. */
  pause(): void {
    this.#updating = false;
  }

  /** Ends an update, with one event for all of its layouts. */
  finish(): void {
    const reasons = this.#reasons.splice(0, this.#updating ? Infinity : this.#appliedCount);
    this.#appliedCount = 0;
    if (this.#changes)
      queueEvent(this.box.element, new LayoutEvent([...this.#changes.values()], reasons));
    this.#changes = undefined;
    this.#updating = false;
    this.page.busyScopes.delete(this);
  }

  /** Lets go of everything, once the root has left the page. */
  reset(): void {
    this.#marked.clear();
    this.#reasons = [];
    this.#appliedCount = 0;
    this.#started = false;
    this.page.scheduler.forget(this);
  }
}
