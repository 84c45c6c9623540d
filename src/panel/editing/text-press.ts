// Selects plain HTML and our own texts with a pointer, and places the caret in `contenteditable`.
import { firstIndex } from '../../common/first-index.js';
import type { Point } from '../../common/rects.js';
import { ownReads } from '../../dom/browser/own-reads.js';
import { isBefore, selectionEnds, type BoundaryPoint } from '../../dom/browser/selection-ends.js';
import { apply, compose, invert, mapEdges } from '../views/geometry.js';
import { dragOf, type Gesture, type GestureStart } from '../views/gesture.js';
import { blockAround } from '../views/kinds.js';
import { clientToContent, forgetPage, rectsOfText } from '../views/measure.js';
import type { View } from '../views/view.js';
import { userSelectOf } from './shown-selection.js';
import { distanceTo, nearest, offsetAt, unitAt } from './text-geometry.js';

type Stretch = readonly [start: BoundaryPoint, end: BoundaryPoint];

/** The outermost editable view around one, if that is editable. */
function editingHostOf(view: View): View | undefined {
  if (!(view.owner as HTMLElement).isContentEditable) return undefined;
  return (view.parent && editingHostOf(view.parent)) ?? view;
}

export function pressText(start: GestureStart): Gesture | undefined {
  const { tree, count, shiftKey } = start;
  const view = tree.viewOf(start.view.owner)!;
  const host = editingHostOf(view);
  if (!host && userSelectOf(view) === 'none') return undefined;
  const selection = getSelection()!;
  const unitUnder = (point: Point, within: View): Stretch | undefined => {
    try {
      return ownReads(() => unitNear(point, within, count));
    } finally {
      forgetPage();
    }
  };
  const kept = shiftKey && anchorOf(view.element);
  const first = kept ? ([kept, kept] as const) : unitUnder(start, host ?? view);
  if (!first) return undefined;

  const selectTo = (point: Point, within: View): void => {
    const [from, to] = unitUnder(point, within) ?? first;
    const [anchor, focus] = isBefore(from.node, from.offset, first[0])
      ? [first[1], from]
      : [first[0], to];
    selection.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
  };
  selectTo(start, host ?? view);
  const move = dragOf(start, (point) => {
    selectTo(point, host ?? tree.root);
    if (host) scrollTowards(host, point);
  });
  return { move, yieldsToScroll: !host && count === 1 };
}

function anchorOf(element: Element): BoundaryPoint | undefined {
  return selectionEnds(element)?.[getSelection()!.direction === 'backward' ? 1 : 0];
}

function scrollTowards(view: View, point: Point): void {
  const { y } = view.toOwn(point);
  view.element.scrollTop += (Math.min(y, 0) || Math.max(y - view.height, 0)) / 4;
}

/** The texts in sight within a view, and the empty blocks in which a caret can stand. */
function* targetsIn(view: View): Generator<{ view: View; node?: Text }> {
  if (!view.isShown || view.isStandIn || !view.look.isRendered) return;
  const isEditable = (view.element as HTMLElement).isContentEditable;
  const hasText = view.texts.length > 0 || !!view.ownText;
  if (hasText && (isEditable || userSelectOf(view) !== 'none') && view.look.isVisible) {
    if (view.ownText) yield { view };
    for (const node of view.texts) yield { view, node };
  } else if (isEditable && view.children.every(({ standIn }) => standIn)) {
    yield { view };
  }
  for (const child of view.children) yield* targetsIn(child);
}

function unitNear(point: Point, within: View, count: number): Stretch | undefined {
  const target = nearest(targetsIn(within), ({ view, node }) => {
    const boxes = node
      ? rectsOfText(node, 0, node.length, compose(view.contentMatrix, clientToContent(view)))
      : [mapEdges(view.matrix, [0, 0, view.width || 1e-3, view.height])];
    return Math.min(...boxes.map((edges) => distanceTo(edges, point)));
  });
  if (!target) return undefined;
  const { view, node } = target;
  const own = apply(invert(view.contentMatrix), point.x, point.y);
  if (view.ownText) return unitInOwnText(view, own, count);
  if (!node) {
    const { element } = view;
    const parent = element.parentNode!;
    const isVoid = /^(br|img|hr|input)$/.test(element.localName);
    const place = isVoid
      ? { node: parent, offset: [...parent.childNodes].indexOf(element) }
      : { node: element, offset: 0 };
    return [place, place];
  }
  const isAtomic = userSelectOf(view) === 'all';
  if (count > 2 || isAtomic) {
    const { element } = isAtomic ? view : blockAround(view);
    return [
      { node: element, offset: 0 },
      { node: element, offset: element.childNodes.length },
    ];
  }
  const [start, end] = unitAt(node.data, offsetAt(node, own, clientToContent(view)), count);
  return [
    { node, offset: start },
    { node, offset: end },
  ];
}

function unitInOwnText(view: View, { x, y }: Point, count: number): Stretch | undefined {
  const { placed, styled, real } = view.ownText!.typesetter?.display ?? {};
  const hit = placed?.hitTest(x, y, Infinity);
  if (!hit || !styled || !real) return undefined;
  const { nodes, offsetIn } = real.nodes;
  if (nodes.length === 0) return undefined;
  const pointAt = (offset: number): BoundaryPoint => {
    const index = firstIndex(
      nodes.length - 1,
      (each) => offsetIn(each, nodes[each]!.length) >= offset,
    );
    const node = nodes[index]!;
    return { node, offset: firstIndex(node.length, (each) => offsetIn(index, each) >= offset) };
  };
  const [start, end] = unitAt(styled.text, { caret: hit.caret, character: hit.start }, count);
  return [pointAt(start), pointAt(end)];
}
