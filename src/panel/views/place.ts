// Works out where a view lies in the panel, from where its parent does.
import { grown, intersection } from '../../common/rect-math.js';
import { FAR, NOWHERE, type SideLengths } from '../../common/rects.js';
import { readScrollbars } from '../../dom/boxes/scroll-view.js';
import { pinnedViews } from '../../dom/pins/pinned-view.js';
import type { Surface } from '../../surface/surface.js';
import { OnDemand } from '../browser/on-demand.js';
import { Override } from '../../dom/browser/override.js';
import { containerOf } from './escapes.js';
import {
  compose,
  IDENTITY,
  inset,
  invert,
  mapEdges,
  rounded,
  translated,
  type RoundedRect,
} from './geometry.js';
import { isSet } from './look.js';
import { Space } from './space.js';
import type { Clip, ClipShape, View } from './view.js';

/** How a panel puts its element in space. */
export interface PanelShape {
  readonly pixelSize: number;
  readonly surface: Surface | undefined;
}

/** The space of each curved layout, and for the top view the panel's own. */
const curvedSpaces = new WeakMap<View, Space>();
const panelSpaces = new WeakMap<View, Space>();

function spaceIn(spaces: WeakMap<View, Space>, view: View): Space {
  if (!spaces.has(view)) spaces.set(view, new Space());
  return spaces.get(view)!;
}

/** What is this many pixels out of sight is painted already, so that its pictures come in time. */
const NEAR = 100;

/** Until it has come, what has a `clip-path` does not show. */
export const clipPaths = new OnDemand('clip-path', () => import('./clip-path.js'));

/** The panel's element and what is on top have ours, which only hides them in the page. */
export function hasClipPath({ look: { css }, parent, topOrder }: View): boolean {
  if (css.clipPath === Override.UNSEEN.clipPath && (!parent || topOrder)) return false;
  return isSet(css.clipPath) || !!css.clip?.startsWith('rect');
}

/** Returns whether the offsets are others than it had. It reads the page. */
export function readScroll(view: View): boolean {
  const { look, element, scrollX, scrollY } = view;
  view.scrollX = look.scrolls ? element.scrollLeft : 0;
  view.scrollY = look.scrolls ? element.scrollTop : 0;
  return view.scrollX !== scrollX || view.scrollY !== scrollY;
}

/** Gives a view its matrices, from its parent's. */
export function locate(view: View): void {
  const { base, parent, look } = view;
  const corner = translated(base?.contentMatrix ?? IDENTITY, view.x, view.y);
  view.matrix =
    look.isTransformed && parent
      ? compose(corner, look.transformOf(view.width, view.height))
      : corner;
  view.contentMatrix = look.scrolls
    ? translated(view.matrix, -view.scrollX, -view.scrollY)
    : view.matrix;
}

export function place(view: View, shape: PanelShape): void {
  const { parent, look } = view;
  const pinned = parent?.box?.arrangement && pinnedViews.get(parent.element)?.viewOf(view.element);
  locate(view);
  view.opacity =
    (view.topOrder ? 1 : (parent?.opacity ?? 1)) * look.opacity * (pinned?.opacity ?? 1);
  view.depth = (parent?.depth ?? 0) + (pinned?.depth ?? 0);
  view.elevation = (parent?.elevation ?? 0) + (pinned?.depth ?? 0);
  const outer = (parent?.contentClip && containerOf(view))?.contentClip;
  const path =
    hasClipPath(view) && (clipPaths.module?.clipPathOf(view) ?? { shape: rounded(NOWHERE) });
  view.clip = path ? clipOf(view, path, outer) : outer;
  chooseSpace(view, shape);
  const clips = look.clipsX || look.clipsY;
  view.contentClip = clips ? clipOf(view, { shape: clipShapeOf(view) }, view.clip) : view.clip;
  const { contentClip, contentMatrix } = view;
  view.nearContent =
    contentClip && mapEdges(invert(contentMatrix), grown(contentClip.bounds, NEAR));
}

function chooseSpace(view: View, { pixelSize, surface }: PanelShape): void {
  const outer = view.parent?.space ?? spaceIn(panelSpaces, view);
  if (!view.parent) outer.centre(view, pixelSize, surface);
  view.space = outer;
  const layout = view.box?.arrangement && pinnedViews.get(view.element);
  if (!layout?.surface) return;

  const space = (view.space = spaceIn(curvedSpaces, view));
  space.follow(layout.surface, layout.region, view.matrix);
  if (view.parent || surface) space.alignWith(outer, view.depth);
  else space.scaleBy(pixelSize);
  view.depth = 0;
}

function clipOf(view: View, { shape, polygon }: ClipShape, outer: Clip | undefined): Clip {
  const own = mapEdges(view.matrix, shape.edges);
  return { view, shape, polygon, outer, bounds: outer ? intersection(own, outer.bounds) : own };
}

/** The padding box. An axis that does not clip is left open, and the corners square. */
function clipShapeOf(view: View): RoundedRect {
  const { clipsX, clipsY } = view.look;
  const shape = inset(inset(view.shape, view.look.border), scrollbarsOf(view));
  if (clipsX && clipsY) return shape;
  const [left, top, right, bottom] = shape.edges;
  return rounded(clipsX ? [left, -FAR, right, FAR] : [-FAR, top, FAR, bottom]);
}

/** The room that the browser keeps for scrollbars. */
export function scrollbarsOf({ box, element, look }: View): SideLengths {
  if (!look.scrolls || !(element instanceof HTMLElement)) return [0, 0, 0, 0];
  const { left, right, bottom } = box?.style.scrollbars ?? readScrollbars(element, look.border);
  return [0, right, bottom, left];
}
