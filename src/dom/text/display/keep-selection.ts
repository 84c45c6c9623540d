import { firstIndex } from '../../../common/first-index.js';
import { clamp } from '../../../common/numbers.js';
import { isBefore, selectionEnds, type BoundaryPoint } from '../../browser/selection-ends.js';
import type { Mirror } from './mirror.js';

/** Asking has the browser lay the page out, so the boxes of a chain ask once. */
let isKnownEmpty = false;

/**
 * A mirror is made anew when its lines change, and a selection would go with its nodes. This notes the
 * ends that lie in one, and gives what puts them into the next. Undefined if neither does.
 */
export function keepSelection(old: Mirror): ((mirror: Mirror) => void) | undefined {
  const selection = getSelection();
  if (isKnownEmpty || !selection) return undefined;
  if (selection.rangeCount === 0) {
    isKnownEmpty = true;
    queueMicrotask(() => (isKnownEmpty = false));
    return undefined;
  }
  const isBackward = selection.direction === 'backward';
  const ends = selectionEnds(old.element);
  if (!ends?.some(({ node }) => old.element.contains(node))) return undefined;
  const offsets = ends.map((end) => offsetIn(old, end));
  return ({ nodes, starts }) => {
    const points = ends.map((end, index): [Node, number] => {
      const offset = offsets[index];
      if (offset === undefined || nodes.length === 0) return [end.node, end.offset];
      const at = Math.max(firstIndex(starts.length, (i) => starts[i]! > offset - index) - 1, 0);
      return [nodes[at]!, clamp(offset - starts[at]!, 0, nodes[at]!.length)];
    });
    if (isBackward) points.reverse();
    selection.setBaseAndExtent(...points[0]!, ...points[1]!);
  };
}

function offsetIn(
  { element, nodes, starts, text }: Mirror,
  end: BoundaryPoint,
): number | undefined {
  if (!element.contains(end.node)) return undefined;
  const own = nodes.indexOf(end.node as Text);
  if (own >= 0) return starts[own]! + end.offset;
  return starts[firstIndex(nodes.length, (i) => !isBefore(nodes[i]!, 0, end))] ?? text.length;
}
