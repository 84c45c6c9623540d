// Runs a user's layout algorithm in the place of flexbox.
import { containersInUse, releaseContainers } from '../flex/container.js';
import { placeItem } from '../flex/place.js';
import { positionAt, rootSpace } from '../flex/root.js';
import { FIT, isDefinite } from '../flex/space.js';
import { algorithmOf, DELEGATING, type Content } from '../tree/box.js';
import type { AvailableSpace } from '../tree/content-adapter.js';
import { baselineIn, checked, copyOf, EMPTY, reportOnce, requestFor } from '../tree/leaf.js';
import type { LayoutArea, Placement } from './extensions.js';
import type { LayoutNode, NodeBox } from './node.js';

/** A failure spoils only this box. */
function delegate<Result>(box: NodeBox, job: (items: LayoutNode[]) => Result): Result | undefined {
  const containers = containersInUse();
  box.traits |= DELEGATING;
  try {
    return job(box.items.map((item) => item.node));
  } catch (cause) {
    releaseContainers(containers);
    reportOnce(box, { kind: 'algorithm-error', cause });
    return undefined;
  } finally {
    box.traits &= ~DELEGATING;
  }
}

function measure(box: NodeBox, width: AvailableSpace, definite: number, needsBaseline = false) {
  const request = requestFor(
    box,
    width,
    isDefinite(definite) ? definite : 'max-content',
    needsBaseline,
  );
  const algorithm = algorithmOf(box);
  return delegate(box, (items) => copyOf(algorithm!.measure(items, request, box.node))) ?? EMPTY;
}

const checkedSize = (box: NodeBox, name: 'width' | 'height', size: number | undefined) =>
  size === undefined ? undefined : checked(box, name, size, 0);

export const customContent: Content = {
  width: (box: NodeBox, max, definite) =>
    checked(box, 'width', measure(box, max ? 'max-content' : 'min-content', definite).width),

  height: (box: NodeBox, width, definite) =>
    checked(box, 'height', measure(box, width, definite).height),

  baseline: (box: NodeBox, { width, definite }, last) =>
    baselineIn(box, measure(box, width, definite, true), last),

  arrange(box: NodeBox, { width, height, definite }) {
    const items = new Set(box.items);
    const waiting = new Set(items);
    const put = (item: NodeBox, placement: Placement) => {
      const { x = 0, y = 0, definiteHeight, within } = placement;
      const options = {
        width: within?.width ?? width,
        height: within?.height ?? definite,
        forcedWidth: checkedSize(box, 'width', placement.width),
        forcedHeight: checkedSize(box, 'height', placement.height),
        definiteHeight,
      };
      const [left, top] = [checked(box, 'x', x, -Infinity), checked(box, 'y', y, -Infinity)];
      const space = rootSpace(item, options, FIT);
      waiting.delete(item);
      placeItem(item, positionAt(left, top, item, space), space, box);
    };
    const area: LayoutArea = {
      width,
      height,
      definiteHeight: isDefinite(definite),
      place({ box: item }, placement) {
        if (!items.has(item) || !(box.traits & DELEGATING)) {
          throw new Error('place() takes one of the items, and only during arrange().');
        }
        put(item, placement);
      },
    };
    delegate(box, (nodes) => algorithmOf(box)!.arrange(nodes, area, box.node));
    for (const item of waiting) put(item, {});
  },
};
