// Flexbox as a `LayoutAlgorithm`, for users to set on a node or to call from their own.
import { closeContainer, openContainer, type FlexContainer } from '../flex/container.js';
import { arrangeItems, containerBaseline, containerHeight } from '../flex/flexbox.js';
import { containerWidth } from '../flex/intrinsic-width.js';
import type { Visitor } from '../flex/position.js';
import { areaOf } from '../flex/sizing.js';
import { isDefinite } from '../flex/space.js';
import { FLEXBOX } from './built-in.js';
import type { LayoutAlgorithm } from './extensions.js';
import type { LayoutNode, NodeBox } from './node.js';

/** Runs `job` on a container of `items`, which need not be the node's own in their own order. */
function withItems<Result>(
  items: readonly LayoutNode[],
  container: FlexContainer,
  job: (container: FlexContainer) => Result,
): Result {
  container.items = items.map((item) => item.box);
  const result = job(container);
  closeContainer();
  return result;
}

const methods: LayoutAlgorithm = {
  measure(items, request, { box }) {
    const { height: definite = NaN } = request;
    const max = request.availableWidth !== 'min-content';
    const limit = request.height ?? request.maxHeight;
    const width =
      request.width ??
      withItems(items, openContainer(box, NaN, definite), (container) =>
        containerWidth(container, max, limit),
      );
    return withItems(items, openContainer(box, width, definite), (container) => {
      const height = containerHeight(container, limit);
      if (!request.needsBaseline) return { width, height };
      const area = { width, height: request.height ?? height, definite, limit };
      const [baseline, lastBaseline] = [false, true]
        .map((last) => containerBaseline(container, area, last))
        .map((value) => (isDefinite(value) ? value : undefined));
      return { width, height, baseline, lastBaseline };
    });
  },

  arrange(items, area, { box }) {
    const definite = area.definiteHeight ? area.height : NaN;
    const visit: Visitor = (item, { x, y, width, height }, space) => {
      const definiteHeight = isDefinite(areaOf(item, space, width, height).definite);
      area.place((item as NodeBox).node, { x, y, width, height, definiteHeight });
    };
    const { width, height } = area;
    withItems(items, openContainer(box, width, definite), (container) =>
      arrangeItems(container, { width, height, definite, limit: height }, visit),
    );
  },
};

/** The default algorithm. Set it on a node to return to flexbox, or call it from your own. */
export const flexbox: LayoutAlgorithm = Object.assign(FLEXBOX, methods);
