// Takes: the roots whose boxes have marks, and the state of the page.
// Gives: boxes that are laid out, written and drawn, and then their events. This is the whole update.
import type { Pipeline } from '../../layout/scheduler.js';
import type { ElementBox } from '../boxes/element-box.js';
import type { UpdateScope } from '../boxes/update-scope.js';
import { dispatchQueuedEvents, queueError } from '../browser/event-queue.js';
import { takeMutations } from '../browser/mutations.js';
import { ownReads } from '../browser/own-reads.js';
import { beforeResizing, verifyAll } from '../browser/resizes.js';
import { applyMarks } from './apply-marks.js';
import { layOutTrees } from './lay-out-trees.js';
import type { PageState } from './page-state.js';
import { collectBoxes, verifyScrollViews, writeBoxes } from './write-boxes.js';

type Scope = UpdateScope<ElementBox>;

/**
 * The scheduler calls `layout` until no root is due, then `paint` and `dispatchEvents`. `flush()` and
 * `settled()` also call `poll` before those, and `catchUp` and `complete` after. A script's read of
 * layout calls `layout` and `pause`, and leaves the rest to the frame.
 *
 * Each step either reads the page or writes to it, and is taken for every root before the next. So the
 * browser lays out a few times an update, and not once a box.
 */
export class PageUpdate implements Pipeline<Scope> {
  constructor(private readonly page: PageState) {}

  poll(isRepeat: boolean): void {
    const { page } = this;
    takeMutations();
    ownReads(() => {
      verifyAll();
      for (const layout of [...page.pinnedLayouts]) layout.track();
      page.text?.poll();
      for (const panel of page.panels) panel.poll(isRepeat);
    });
  }

  layout(scopes: ReadonlySet<Scope>): void {
    const { page } = this;
    for (const panel of page.panels) panel.keepHidden();
    page.text?.beginUpdate();
    beforeResizing();
    takeMutations();

    const { marked, trees, needsFitting } = applyMarks(scopes, page.measuring);
    const laidOut = layOutTrees(trees, scopes, page.measuring, needsFitting);

    const boxes = collectBoxes(laidOut, marked);
    page.snapCode?.snapBoxes(boxes, laidOut, page.snapping);
    writeBoxes(boxes);
    // Whatever got no box still has to show, if only to be seen to change.
    for (const box of marked) box.show();
    page.debugCode?.afterLayout(page, laidOut);

    // Any of these may mark boxes, and so ask for another round.
    for (const cockpit of page.cockpits) cockpit.fit();
    page.textBoxes?.fillChains();
    for (const layout of page.pinnedLayouts) layout.writeChildren();
    if (needsFitting) for (const root of boxes.size > 0 ? page.roots : laidOut) root.verify();
    verifyScrollViews(boxes, page.measuring);
  }

  pause(): void {
    this.page.updateCount++;
    for (const scope of this.page.busyScopes) scope.pause();
  }

  paint(): void {
    const { page } = this;
    page.updateCount++;
    for (const scope of page.busyScopes) scope.finish();
    page.text?.paintChanged();
    for (const panel of page.panels) panel.refresh();
    page.text?.endUpdate();
  }

  dispatchEvents(): void {
    dispatchQueuedEvents();
  }

  catchUp(atOnce: boolean): void {
    const { page } = this;
    page.text?.catchUp(atOnce);
    for (const panel of page.panels) panel.catchUp();
    page.debugCode?.check();
  }

  complete(): void {
    for (const panel of this.page.panels) panel.writeBoxes();
  }

  reportRunaway(scopes: ReadonlySet<Scope>): void {
    const problem =
      'Layout was stopped, because each round asked for another. ' +
      'Look for a gf-layout listener or an adapter that changes the layout every time it runs.';
    for (const { box } of scopes) queueError(box.element, problem);
  }
}
