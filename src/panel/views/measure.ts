// Finds where a view's box lies in its parent's.
import { sameItems } from '../../common/lists.js';
import {
  edgesOf,
  sameRect,
  sameSize,
  type Edges,
  type Rect,
  type Size,
} from '../../common/rects.js';
import { roundedUp } from '../../dom/browser/css.js';
import { containerOf } from './escapes.js';
import {
  apply,
  compose,
  IDENTITY,
  invert,
  isShift,
  mapEdges,
  translated,
  type Affine,
} from './geometry.js';
import { locate, readScroll } from './place.js';
import type { StandIn } from './stand-ins.js';
import { rootOf, type View } from './view.js';

const EMPTY: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** From the page's client coordinates to flat pixels. It reads the page. */
export function clientToFlat(root: View): Affine {
  const { x, y, width, height } = root.element.getBoundingClientRect();
  // An ancestor in the page may be scaled. The page's own rounding is no scale.
  const scale = (size: number, shown: number) =>
    Math.abs(size - shown) < 0.1 || !shown ? 1 : size / shown;
  // A plain root may have grown, and not have been measured yet.
  const own = root.box ? root : sizeInPage(root);
  const [across, down] = [scale(own.width, width), scale(own.height, height)];
  return [across, 0, 0, down, -x * across, -y * down];
}

/** What a refresh has read of the page, which does not change while it runs. */
const toFlat = new Map<View, Affine>();
/** The browser updates every range at each mutation until it is collected, so there is only one. */
let range: Range | undefined;

/** Ends a refresh. */
export function forgetPage(): void {
  toFlat.clear();
  range?.setStart(document, 0);
  range?.collapse(true);
}

/** From client coordinates to the pixels of a view's content, whether or not it has been placed. */
export function clientToContent(view: View): Affine {
  if (view.isStandIn) return clientToStandIn(view);
  const path = [view];
  while (path[0]!.parent) path.unshift(path[0]!.parent);
  for (const each of path) {
    if (!each.isShown) readScroll(each);
    locate(each);
  }
  const last = path.findLast((each) => movesAlone(each) || !each.base)!;
  const anchor = last.base ? last : path[0]!;
  if (!toFlat.has(anchor)) toFlat.set(anchor, anchoredAt(anchor, path[0]!));
  return compose(invert(view.contentMatrix), toFlat.get(anchor)!);
}

/** The same to the pixels in which its stand-ins are laid out, which are not rounded. */
export function clientToOwner(view: View): Affine {
  return compose([1, 0, 0, 1, -view.rounding.x, -view.rounding.y], clientToContent(view));
}

/** Nothing is transformed in the workshop. */
function clientToFrame({ frame }: StandIn, owner: View): Affine {
  const { x, y } = frame.getBoundingClientRect();
  return [1, 0, 0, 1, owner.rounding.x - x, owner.rounding.y - y];
}

function clientToStandIn({ standIn, parent, element, look, x, y }: View): Affine {
  const toParent = standIn ? clientToFrame(standIn, parent!) : clientToStandIn(parent!);
  const [left, top] = look.scrolls ? [element.scrollLeft, element.scrollTop] : [0, 0];
  return translated(toParent, left - x, top - y);
}

/** Whether it can move with nothing within it being measured again. */
function movesAlone({ isLaidOut, isItem, box, look }: View): boolean {
  const isPlaced = isLaidOut ? !!box!.placed && !box!.node.hidden : isItem;
  return isPlaced && look.isRendered && look.css.display !== 'contents';
}

/**
 * The page rounds where it puts each box that layout places. What is within one is measured from where
 * the page has that box, so that the result holds wherever the box goes.
 */
function anchoredAt(anchor: View, root: View): Affine {
  if (!toFlat.has(root)) toFlat.set(root, clientToFlat(root));
  const fromRoot = toFlat.get(root)!;
  if (anchor === root) return fromRoot;
  const { x, y, width, height } = anchor.element.getBoundingClientRect();
  const inPage = apply(fromRoot, x + width / 2, y + height / 2);
  const own = apply(anchor.matrix, roundedUp(anchor.width) / 2, roundedUp(anchor.height) / 2);
  return compose([1, 0, 0, 1, own.x - inPage.x, own.y - inPage.y], fromRoot);
}

/** The boxes of a part of a text node, one for each line. `toOwn` maps client coordinates to theirs. */
export function rectsOfText(node: Text, start: number, end: number, toOwn: Affine): Edges[] {
  range ??= document.createRange();
  range.setStart(node, start);
  range.setEnd(node, end);
  return rectsOfRange(range, toOwn);
}

/** The boxes of an element's texts and children. */
export function rectsOfContents(element: Element, toOwn: Affine): Edges[] {
  range ??= document.createRange();
  range.selectNodeContents(element);
  return rectsOfRange(range, toOwn);
}

function rectsOfRange(range: Range, toOwn: Affine): Edges[] {
  return [...range.getClientRects()]
    .filter(({ width }) => width > 0)
    .map((rect) => mapEdges(toOwn, edgesOf(rect)));
}

/** Gives a view its box, and returns whether that is another. */
export function measure(view: View): boolean {
  const { fragments: before, rounding } = view;
  const { x, y, width, height } = boxFor(view);
  const { fragments } = view;
  const isSame =
    x === view.x &&
    y === view.y &&
    width === view.width &&
    height === view.height &&
    (rounding === view.rounding || sameRect(rounding, view.rounding)) &&
    (fragments === before ||
      (fragments?.length === before?.length && sameItems(fragments!.flat(), before!.flat())));
  view.x = x;
  view.y = y;
  view.width = width;
  view.height = height;
  return !isSame;
}

/** What `measure` would find: the same box, one that is only elsewhere, or one whose content may lie otherwise. */
export function changeOf(view: View): 'moved' | 'reshaped' | undefined {
  const { x, y, width, height, fragments, rounding } = view;
  const isMoved = measure(view);
  const isReshaped = !sameSize(view, { width, height }) || !sameRect(view.rounding, rounding);
  Object.assign(view, { x, y, width, height, fragments, rounding });
  return isReshaped ? 'reshaped' : isMoved ? 'moved' : undefined;
}

function boxFor(view: View): Rect {
  if (view.isLaidOut) return laidOut(view);
  if (!view.parent) return { x: 0, y: 0, ...sizeInPage(view) };
  if (view.standIn?.place !== 'backdrop') return inPage(view);
  const { width, height } = rootOf(view);
  return { x: 0, y: 0, width, height };
}

/** The size of a border box before any transform. */
export function sizeInPage({ element, css }: View): Size {
  const inset = (side: string): number =>
    css.boxSizing === 'border-box'
      ? 0
      : parseFloat(css.getPropertyValue(`padding-${side}`)) +
        parseFloat(css.getPropertyValue(`border-${side}-width`));
  // CSS has the fractions, but nothing for an inline box, and no scrollbar in a content box.
  const { offsetWidth, offsetHeight } = element as Partial<HTMLElement>;
  const choose = (fine: number, whole: number | undefined): number =>
    exact(whole === undefined || Math.abs(fine - whole) <= 1 ? fine || 0 : whole);
  return {
    width: choose(parseFloat(css.width) + inset('left') + inset('right'), offsetWidth),
    height: choose(parseFloat(css.height) + inset('top') + inset('bottom'), offsetHeight),
  };
}

function laidOut(view: View): Rect {
  const { box, parent, look } = view;
  const { placed, node } = box!;
  if (!placed || node.hidden || !look.isRendered) return EMPTY;
  if (!parent) return { ...placed, x: 0, y: 0 };
  let rect = placed;
  // An absolute box does not scroll with the static ones between it and its containing block.
  for (
    let above = parent, block = containerOf(view);
    block && above !== block;
    above = above.parent!
  )
    rect = { ...rect, x: rect.x + above.scrollX, y: rect.y + above.scrollY };
  return rect;
}

/**
 * A client rectangle is the upright one around a transformed box. Its centre is still the box's,
 * so that is taken back through the transforms.
 */
function inPage(view: View): Rect {
  const { element, look, base, standIn, isStandIn } = view;
  view.fragments = undefined;
  if (!look.isRendered || look.css.display === 'contents') return EMPTY;
  const toParent = standIn
    ? clientToFrame(standIn, view.parent!)
    : base
      ? clientToContent(base)
      : clientToFlat(rootOf(view));
  const [left, top, right, bottom] = mapEdges(toParent, atLeastAPoint(element));
  const isTransformed = look.isTransformed && !isStandIn;
  const isPlain = isStandIn || (!isTransformed && isShift(base?.contentMatrix ?? IDENTITY));
  const size = isPlain
    ? { width: exact(right - left), height: exact(bottom - top) }
    : sizeInPage(view);
  const middle = isTransformed
    ? apply(look.transformOf(size.width, size.height), size.width / 2, size.height / 2)
    : { x: size.width / 2, y: size.height / 2 };
  const found = {
    x: exact((left + right) / 2 - middle.x),
    y: exact((top + bottom) / 2 - middle.y),
    ...size,
  };
  // What our layout places may glide between pixels.
  const { x, y, width, height } = view.isItem || view.box ? found : snapped(found);
  view.rounding = {
    x: found.x - x,
    y: found.y - y,
    width: found.width - width,
    height: found.height - height,
  };

  const lines = look.css.display === 'inline' ? [...element.getClientRects()] : [];
  if (lines.length > 1) {
    const toOwn = compose([1, 0, 0, 1, -x, -y], toParent);
    view.fragments = lines.map((line) => mapEdges(toOwn, edgesOf(line)));
  }
  return { x, y, width, height };
}

/** The browser paints a box on whole pixels, and a thin one on at least one. */
function snapped({ x, y, width, height }: Rect): Rect {
  const lengthOf = (from: number, length: number): number =>
    Math.max(Math.round(from + length) - Math.round(from), Number(length > 0.1));
  return {
    x: Math.round(x),
    y: Math.round(y),
    width: lengthOf(x, width),
    height: lengthOf(y, height),
  };
}

/** A box with no area still places its children. */
function atLeastAPoint(element: Element) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return [left, top, right + 1e-6, bottom + 1e-6] as const;
}

/** Drops the noise of the arithmetic, so that a box that has not moved compares equal. A tie goes up. */
export const exact = (length: number): number => Math.round(length * 64 + 0.01) / 64;
