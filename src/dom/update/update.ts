// One update, from marks to pixels. Each step either reads the page or writes to it, and is taken
// for every root before the next, so the browser lays out a few times an update and not once a box.
import type { Pipeline } from '../../layout/scheduler.js';
import { ElementBox } from '../boxes/element-box.js';
import { pageRoots, type PageRoot } from '../boxes/page-root.js';
import { restSeesaws } from '../boxes/size-damper.js';
import { busyScopes, type UpdateScope } from '../boxes/update-scope.js';
import { queueError, dispatchQueuedEvents, guarded } from '../browser/event-queue.js';
import { takeMutations } from '../browser/mutations.js';
import { beforeResizing, verifyAll } from '../browser/resizes.js';
import { questioned, type HtmlMeasurer } from '../measuring/html-measurer.js';
import { measureGauges, untilMeasured } from '../measuring/measuring-queue.js';
import { drawDebugOverlay } from './debug-overlay.js';
import { collectChanges, snapBoxes, writeBoxes, type Boxes } from './write-boxes.js';

/** What draws after layout. The text painter joins when the first text has loaded it. */
export const painters = new Set<{
  begin?(): void;
  poll?(): void;
  paint(): void;
  catchUp?(atOnce: boolean): void;
}>();

/**
 * What settles across trees once their boxes are placed, such as a chain of text boxes. It may mark
 * boxes for another round.
 */
export const afterLayout = new Set<() => void>();

export const pipeline: Pipeline<UpdateScope> = {
  poll() {
    takeMutations();
    verifyAll();
    for (const painter of painters) painter.poll?.();
  },

  layout(scopes) {
    for (const painter of painters) painter.begin?.();
    beforeResizing();
    takeMutations();
    const { marked, isOnlyRetyped } = applyMarks([...scopes]);
    const trees = new Set<PageRoot>();
    for (const { top } of marked) if (top) trees.add(top);
    // New text in boxes that keep their sizes, in trees that a host draws, is nothing to the page.
    const isQuiet = isOnlyRetyped && [...trees].every(({ isAtRest, box }) => isAtRest && box.host);
    const tops = isQuiet ? [...trees] : layOutTrees([...trees]);
    for (const scope of scopes) if (!isQuiet && scope.box.top?.wasDirty) scope.noteLayout();
    const boxes = placeBoxes(tops, marked);
    for (const settle of afterLayout) settle();
    verifyEffects(boxes, isQuiet ? [] : pageRoots);
  },

  paint() {
    restSeesaws();
    for (const scope of busyScopes) scope.finish();
    for (const painter of painters) painter.paint();
  },

  catchUp(atOnce) {
    for (const painter of painters) painter.catchUp?.(atOnce);
  },

  announce: dispatchQueuedEvents,

  runaway(scopes) {
    const problem =
      'Layout was stopped, because each round asked for another. ' +
      'Look for a gf-layout listener or an adapter that changes the layout every time it runs.';
    for (const { box } of scopes) queueError(box.element, problem);
  },
};

/** Brings nodes, styles and measurements up to date. Returns the boxes that had marks. */
function applyMarks(scopes: readonly UpdateScope[]): {
  marked: ElementBox[];
  isOnlyRetyped: boolean;
} {
  const marked = new Set<ElementBox>();
  const take = (): ElementBox[] => scopes.flatMap((scope) => scope.takeMarked());
  // Writing can mark more: an inherited attribute marks the descendants.
  for (let boxes = take(); boxes.length > 0; boxes = take()) {
    for (const box of boxes) {
      if (!marked.has(box)) guarded(box.element, () => box.write());
      marked.add(box);
    }
  }
  const isOnlyRetyped = [...marked].every((box) => box.hasOnlyNewText);
  const stale: HtmlMeasurer[] = [];
  for (const box of marked) guarded(box.element, () => box.read(stale));
  measureGauges(stale);
  return { marked: [...marked], isOnlyRetyped };
}

/** Returns the trees that were laid out: not those that failed, or that the page does not show. */
function layOutTrees(tops: readonly PageRoot[]): PageRoot[] {
  const going = new Set(tops);
  const step = (work: (top: PageRoot) => void): void => {
    for (const top of going) {
      const failed = !guarded(top.box.element, () => work(top));
      // A root that failed is tried again only when something changes, its size included.
      if (failed) top.readSize();
      if (failed || !top.rendered) going.delete(top);
    }
  };
  step((top) => top.begin());
  untilMeasured(() => step((top) => top.measureWidths()));
  step((top) => top.askForWidths());
  step((top) => top.readSize());
  untilMeasured(() => step((top) => top.measureHeight()));
  step((top) => top.askForHeight());
  step((top) => top.readSize());
  untilMeasured(() => step((top) => top.layOut()));
  return [...going];
}

function placeBoxes(tops: readonly PageRoot[], marked: readonly ElementBox[]): Boxes {
  const boxes: Boxes = new Map();
  for (const top of tops) collectChanges(top, boxes);
  // Content that changed needs placing even where its box did not.
  const laidOut = new Set(tops);
  for (const box of marked) if (laidOut.has(box.top!)) box.addContentTo(boxes);
  for (const top of tops) snapBoxes(top, boxes);
  for (const { owner, hidden } of boxes.keys()) {
    if (owner instanceof ElementBox && !hidden) owner.style.extent?.measure();
  }
  writeBoxes(boxes);
  tops.forEach(drawDebugOverlay);
  return boxes;
}

/** New boxes can resize other roots and bring or take scrollbars, and those need another layout. */
function verifyEffects(boxes: Boxes, roots: Iterable<PageRoot>): void {
  if (boxes.size === 0) return;
  for (const top of roots) top.verify();
  for (const { owner } of boxes.keys()) {
    if (!(owner instanceof ElementBox) || !owner.style.extent) continue;
    // An extent is found after the last round of measuring, so it may rest on an estimate.
    if (questioned.size > 0) owner.mark('style');
    else owner.verify();
  }
}
