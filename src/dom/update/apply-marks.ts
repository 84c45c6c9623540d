import type { ElementBox } from '../boxes/element-box.js';
import type { PageRoot } from '../boxes/page-root.js';
import type { UpdateScope } from '../boxes/update-scope.js';
import { guarded } from '../browser/event-queue.js';
import type { HtmlMeasurer } from '../measuring/html-measurer.js';
import type { MeasuringQueue } from '../measuring/measuring-queue.js';

interface Applied {
  /** The boxes that had marks, and the trees that they are in. */
  readonly marked: readonly ElementBox[];
  readonly trees: readonly PageRoot[];
  /**
   * Whether the trees must be fitted into the page again. Not if every size is as it was: after pins have
   * moved, or after new text in boxes that keep their sizes, in trees that a host draws.
   */
  readonly needsFitting: boolean;
}

/** Brings nodes, styles and measurements up to date: all boxes write, and then all read. */
export function applyMarks(
  scopes: Iterable<UpdateScope<ElementBox>>,
  measuring: MeasuringQueue,
): Applied {
  const marked = writeMarked([...scopes]);
  const isSlight = marked.every((box) => box.hasSlightChange);
  const stale: HtmlMeasurer[] = [];
  for (const box of marked) guarded(box.element, () => box.read(stale));
  // Only now is it known which texts are still the browser's to measure.
  for (const box of marked) if (box.content && box.node.adapter !== box.content.adapter) box.show();
  measuring.measure(stale);

  const trees = new Set<PageRoot>();
  for (const { top } of marked) if (top) trees.add(top);
  const keepsSizes = isSlight && [...trees].every((tree) => tree.keepsSizes);
  return { marked, trees: [...trees], needsFitting: !keepsSizes };
}

function writeMarked(scopes: readonly UpdateScope<ElementBox>[]): ElementBox[] {
  const marked = new Set<ElementBox>();
  const take = (): ElementBox[] => scopes.flatMap((scope) => scope.takeMarked());
  // Writing can mark more: an inherited attribute marks the descendants.
  for (let boxes = take(); boxes.length > 0; boxes = take()) {
    for (const box of boxes) {
      if (!marked.has(box)) guarded(box.element, () => box.write());
      marked.add(box);
    }
  }
  return [...marked];
}
