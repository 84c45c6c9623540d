// How far a view and its descendants may paint, which is often past its box.
import { grown } from '../../common/rect-math.js';
import { edgesOf, EVERYWHERE, isEmpty, NOWHERE, union, type Edges } from '../../common/rects.js';
import { pinnedViews } from '../../dom/pins/pinned-view.js';
import { mapEdges } from './geometry.js';
import { clientToContent, rectsOfText } from './measure.js';
import type { View } from './view.js';

/** Whether a view may paint near what its parent's clips leave. The parent must have been placed. */
export function isNear(view: View): boolean {
  const near = view.parent?.nearContent;
  if (!near || view.isAlwaysNear) return true;
  // Those clips need not be its own.
  if (view.look.css.position === 'absolute' && !view.parent.look.isPositioned) return true;
  const { x, y } = view;
  const reach = reachOf(view);
  return (
    y + reach[3] > near[1] &&
    y + reach[1] < near[3] &&
    x + reach[2] > near[0] &&
    x + reach[0] < near[2]
  );
}

/** Has it worked out again for a view, and so for those around it. */
export function forgetReach(view: View | undefined): void {
  for (; view?.reach; view = view.parent) view.reach = undefined;
}

/** From the corner of its border box, and after its own transform. */
function reachOf(view: View): Edges {
  if (view.reach) return view.reach;
  const { look, width, height } = view;
  // Stand-ins come only once it is in sight, and may be all that it has.
  const isBare = !view.box && look.isRendered && view.children.length + view.texts.length === 0;
  const box = grown([0, 0, width, height], look.reach + Number(isBare));
  const own = isEmpty(box) ? NOWHERE : box;
  const all = look.clipsX && look.clipsY ? own : union(own, contentReachOf(view));
  return (view.reach = look.isTransformed ? mapEdges(look.transformOf(width, height), all) : all);
}

function contentReachOf(view: View): Edges {
  // Pins that are tracked or bent can go anywhere, and only a layout that is placed can follow them.
  const pins = view.box?.arrangement && pinnedViews.get(view.element);
  let [left, top, right, bottom] =
    pins?.isTracking || pins?.surface ? EVERYWHERE : textReachOf(view);
  for (const child of view.children) {
    const reach = reachOf(child);
    if (isEmpty(reach) || !child.base) continue;
    left = Math.min(left, child.x + reach[0]);
    top = Math.min(top, child.y + reach[1]);
    right = Math.max(right, child.x + reach[2]);
    bottom = Math.max(bottom, child.y + reach[3]);
  }
  return [left, top, right, bottom];
}

function textReachOf(view: View): Edges {
  const own = view.ownText?.typesetter?.display.bounds;
  if (own) return edgesOf(own);
  if (view.texts.length === 0) return NOWHERE;
  const toOwn = clientToContent(view);
  const lines = view.texts.flatMap((text) => rectsOfText(text, 0, text.length, toOwn));
  return lines.reduce(union, NOWHERE);
}
