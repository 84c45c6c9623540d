// Bends and stacks the children of a pinned layout, once their flat boxes are on the page.
import type { Rect } from '../../common/rects.js';
import type { NodeBox } from '../../layout/node.js';
import { boxPoint } from '../../pin/box-model.js';
import type { LayoutSolver } from '../../pin/solver.js';
import type { ElementBox } from '../boxes/element-box.js';
import { px } from '../browser/css.js';
import { queueError } from '../browser/event-queue.js';
import { itemOf } from '../measuring/page-item.js';
import type { Child, PinWrapper } from './pin-wrapper.js';
import type { PinnedView } from './pinned-view.js';
import { focalLengthOf, transformAt } from './projection.js';

/** The layout whose children are written. */
interface Arranged extends Pick<PinnedView, 'surface' | 'region'> {
  readonly box: ElementBox;
  wrapperOf(child: Child): PinWrapper;
  takesPointer(child: Child): boolean;
  restyleInHost(child: Child): void;
}

/** The absolute children that have been told that their pin has no effect. */
const warned = new WeakSet<PinWrapper>();

export function writeWrappers(arrangement: Arranged, solver: LayoutSolver<Child>): void {
  const { box } = arrangement;
  // A host bends and stacks the children itself.
  const positionOf = box.host ? undefined : positioner(arrangement, solver);
  for (const node of box.node.children) {
    const { element: child, placed } = itemOf(node);
    const wrapper = arrangement.wrapperOf(child);
    const pointer = arrangement.takesPointer(child) ? 'pointer-events:auto;' : '';
    if (!placed || node.hidden || node.box.style.absolute) {
      if (!node.hidden) warnOfAbsolute(child, wrapper);
      wrapper.write(`display:contents;${pointer}`);
      continue;
    }
    const isHidden = solver.placementOf(child)?.visible === false;
    if (isHidden !== wrapper.isHidden) arrangement.restyleInHost(child);
    wrapper.isHidden = isHidden;
    const hiding = isHidden ? 'visibility:hidden;opacity:0' : '';
    wrapper.write(pointer + (positionOf?.(child, placed) ?? '') + hiding);
  }
}

/** Gives a function that gives the CSS which bends and stacks a child in the page. */
function positioner(
  { box, region, surface }: Arranged,
  solver: LayoutSolver<Child>,
): (child: Child, placed: Rect) => string {
  const focal = surface ? focalLengthOf(surface) : 0;
  const depthOf = (child: Child): number => solver.placementOf(child)?.depth ?? 0;
  const layers = layersOf(box.node.box.items, depthOf);
  return (child, placed) => {
    const center = boxPoint(placed, 'center');
    const origin = box.placement.pointFor(center.x, center.y);
    const at = { x: center.x - region.x, y: center.y - region.y };
    const depth = depthOf(child);
    const layer = layers.get(child);
    return (
      `transform-origin:${px(origin.x)} ${px(origin.y)};` +
      (surface ? `transform:${transformAt(surface, focal, at, depth)};` : '') +
      (layer ? `z-index:${layer};` : '')
    );
  };
}

/** A z-index is whole and a depth need not be, so children are ranked: by depth, and then by `order`. */
function layersOf(
  items: readonly NodeBox[],
  depthOf: (child: Child) => number,
): Map<Child, number> {
  const ranked = items
    .map(({ node, style }) => ({ child: itemOf(node).element, order: style.order }))
    .sort((a, b) => depthOf(a.child) - depthOf(b.child));
  let layer = 0;
  return new Map(
    ranked.map(({ child, order }, index) => {
      const under = ranked[index - 1];
      if (under && (under.order !== order || depthOf(under.child) !== depthOf(child))) layer++;
      return [child, layer];
    }),
  );
}

function warnOfAbsolute(child: Child, wrapper: PinWrapper): void {
  if (warned.has(wrapper) || !(wrapper.pin.pin ?? wrapper.pin.to)) return;
  warned.add(wrapper);
  queueError(child as Element, 'position="absolute" places it by its insets. Ignoring its pin.');
}
