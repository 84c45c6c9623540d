// Where the browser draws a text in our place, `reveal` clips it to the boxes of what shows.
import { firstIndex } from '../../../common/first-index.js';
import type { TextNodes } from './real-text.js';

/** A `clip-path` for `holder`, which has the nodes, that leaves the text before an offset. */
export function clipPathUpTo(end: number, text: TextNodes, holder: HTMLElement): string {
  const frame = holder.getBoundingClientRect();
  const scale = holder.offsetWidth / frame.width || 1;
  const boxes = rectsUpTo(end, text).map(({ x, y, width, height }) => {
    const corner = `${(x - frame.x) * scale} ${(y - frame.y) * scale}`;
    return `M${corner}h${width * scale}v${height * scale}h${-width * scale}z`;
  });
  return `path("M0 0${boxes.join('')}")`;
}

function rectsUpTo(end: number, { nodes, offsetIn }: TextNodes): DOMRect[] {
  const range = new Range();
  return nodes.flatMap((node, index) => {
    const start = offsetIn(index, 0);
    if (start > end) return [];
    // What lies between two nodes has no text of its own, as an image has none.
    const before = nodes[index - 1];
    if (before?.getRootNode() === node.getRootNode()) range.setStart(before, before.length);
    else range.setStart(node.parentNode!, 0);
    range.setEnd(
      node,
      firstIndex(node.length, (at) => offsetIn(index, at) >= end),
    );
    return [...range.getClientRects()];
  });
}
