// Finds what part of each text the page's selection holds. The browser selects in the real text,
// and we show that on our glyphs.
import { firstIndex } from '../../../common/first-index.js';
import { boxesWithin, boxOf } from '../../boxes/element-box.js';
import { renderedAncestors } from '../../browser/flat-tree.js';
import {
  isBefore,
  isCollapsed,
  selectionEnds,
  type BoundaryPoint,
} from '../../browser/selection-ends.js';
import type { StyledSource } from '../styling/styled-source.js';
import { plainText } from './plain-text.js';
import type { RealText, TextNodes } from './real-text.js';

/** A text that can show a part of itself as selected. */
interface Selectable {
  readonly real: RealText;
  readonly styled: StyledSource | undefined;
  readonly selection: { start: number; end: number } | undefined;
  select(range: { start: number; end: number } | undefined): void;
}

let selected: Selectable[] = [];
/** Set when the selection starts and ends in one element's text, or in the boxes that share it. */
let copyable: (() => string) | undefined;

const displays = new WeakMap<Element, Selectable>();

/** Has a text told of the page's selection, for as long as its element lives. */
export function makeSelectable(element: Element, text: Selectable): void {
  displays.set(element, text);
}

/** The text that a point is in. */
function ownerOf({ node }: BoundaryPoint): Selectable | undefined {
  const start = node instanceof ShadowRoot ? node.host : (node as Element);
  for (const element of [start, ...renderedAncestors(start)]) {
    if (boxOf(element)) return displays.get(element);
  }
  return undefined;
}

function offsetAt(point: BoundaryPoint, { nodes, offsetIn }: TextNodes): number {
  const own = nodes.indexOf(point.node as Text);
  if (own >= 0) return offsetIn(own, point.offset);
  // Beside a slot, a point is at one end or the other of what the slot shows.
  if (nodes[0]?.getRootNode() !== point.node.getRootNode()) return point.offset ? Infinity : 0;
  const next = firstIndex(nodes.length, (index) => !isBefore(nodes[index]!, 0, point));
  return next < nodes.length ? offsetIn(next, 0) : Infinity;
}

function textsBetween(start: BoundaryPoint, end: BoundaryPoint): Selectable[] {
  let around = start.node instanceof Element ? start.node : start.node.parentElement;
  while (around && !around.contains(end.node)) around = around.parentElement;
  const elements = boxesWithin(around ?? document.documentElement).map(({ element }) => element);
  const [from, to] = [start, end].map((point) =>
    firstIndex(elements.length, (index) => !isBefore(elements[index]!, 0, point)),
  );
  return elements
    .slice(from, to)
    .filter((element) => getComputedStyle(element).userSelect !== 'none')
    .flatMap((element) => displays.get(element) ?? []);
}

function update(): void {
  const found = selectionEnds();
  const ends = found && isCollapsed(found) ? undefined : found;
  const ranges = new Map<Selectable, { start: number; end: number }>();
  const [first, last] = ends?.map(ownerOf) ?? [];
  if (ends && (!first || first !== last)) {
    for (const text of textsBetween(...ends)) ranges.set(text, { start: 0, end: Infinity });
  }
  const start = first?.styled ? offsetAt(ends![0], first.real.nodes) : 0;
  const end = last?.styled ? offsetAt(ends![1], last.real.nodes) : Infinity;
  if (last) ranges.set(last, { start: 0, end });
  if (first) ranges.set(first, { start, end: first === last ? end : Infinity });

  for (const text of selected) if (!ranges.has(text)) text.select(undefined);
  for (const [text, range] of ranges) text.select(range);
  selected = [...ranges.keys()];
  const styled = first?.styled;
  const isOneText = styled?.drawable && styled === last?.styled;
  const [from = start, to = end] = [first?.selection?.start, last?.selection?.end];
  copyable = isOneText ? () => plainText(styled, from, to).replaceAll('\u200b', '') : undefined;
}

/** Has the selection looked at again after the update, since a text in it has changed. */
export function selectionMayHaveMoved(text: Selectable): void {
  if (selected.includes(text)) queueMicrotask(update);
}

/** Lets go of a text that has left the page. */
export function deselect(text: Selectable): void {
  if (!selected.includes(text)) return;
  selected = selected.filter((other) => other !== text);
  copyable = undefined;
}

document.addEventListener('selectionchange', update);

// The browser would also copy HTML, in which the letters are transparent.
addEventListener('copy', (event) => {
  update();
  const text = event.defaultPrevented ? undefined : copyable?.();
  if (!text || !event.clipboardData) return;
  event.clipboardData.setData('text/plain', text);
  event.preventDefault();
});
