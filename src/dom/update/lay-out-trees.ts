import type { ElementBox } from '../boxes/element-box.js';
import type { PageRoot } from '../boxes/page-root.js';
import type { UpdateScope } from '../boxes/update-scope.js';
import { guarded } from '../browser/event-queue.js';
import type { MeasuringQueue } from '../measuring/measuring-queue.js';

/**
 * Each tree offers the page its widths, is given one, offers its height, and is laid out. Returns the
 * trees that were: not those that failed, or that the page does not show. Without `needsFitting` the
 * page is not asked.
 */
export function layOutTrees(
  trees: readonly PageRoot[],
  scopes: Iterable<UpdateScope<ElementBox>>,
  measuring: MeasuringQueue,
  needsFitting: boolean,
): PageRoot[] {
  const going = new Set(trees);
  const step = (work: (tree: PageRoot) => void): void => {
    for (const tree of going) {
      const failed = !guarded(tree.box.element, () => work(tree));
      // A root that failed is tried again only when something changes, its size included.
      if (failed) tree.readSize();
      if (failed || !tree.isRendered) going.delete(tree);
    }
  };
  step((tree) => tree.begin(!needsFitting));
  if (needsFitting) {
    measuring.untilMeasured(() => step((tree) => tree.measureWidths()));
    step((tree) => tree.askForWidths());
    step((tree) => tree.findWidth());
    measuring.untilMeasured(() => step((tree) => tree.measureHeight()));
    step((tree) => tree.askForHeight());
    step((tree) => tree.findHeight());
  }
  measuring.untilMeasured(() => step((tree) => tree.layOut()));
  // An element that a slot has brought into a container is no longer a root.
  for (const { box } of scopes) if (box.top?.wasDirty) box.scope.noteLayout();
  return [...going];
}
