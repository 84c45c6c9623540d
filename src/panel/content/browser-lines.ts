// Finds the lines into which the browser has broken a text node.
import { firstIndex } from '../../common/lists.js';
import { union, type Edges } from '../../common/rects.js';
import { isUpright, type Affine } from '../views/geometry.js';
import { exact, rectsOfText } from '../views/measure.js';

export interface BrowserLine {
  /** With no space at either end. */
  readonly text: string;
  /** Its middle. Under a rotation, only that can be known. */
  readonly x: number;
  readonly y: number;
  readonly width: number | undefined;
}

/** `toOwn` maps client coordinates to those of the result. */
export function linesOf(node: Text, toOwn: Affine): BrowserLine[] {
  const { data } = node;
  const rectsOf = (start: number, end: number) => rectsOfText(node, start, end, toOwn);
  const isOneLine = (rects: readonly Edges[]): boolean =>
    rects.every((rect) => Math.abs(middleOf(rect) - middleOf(rects[0]!)) < 2);

  const lines: BrowserLine[] = [];
  const length = data.trimEnd().length;
  for (let start = data.search(/\S/); start >= 0 && start < length;) {
    const from = start;
    const fitting = isOneLine(rectsOf(from, length))
      ? length - from
      : firstIndex(length - from, (count) => !isOneLine(rectsOf(from, from + count + 1)));
    const end = from + Math.max(1, fitting);
    const text = data.slice(from, end).trimEnd();
    const rects = rectsOf(from, from + text.length);
    if (rects.length > 0) {
      const edges = rects.reduce(union);
      const width = isUpright(toOwn) ? exact(edges[2] - edges[0]) : undefined;
      lines.push({ text, x: exact((edges[0] + edges[2]) / 2), y: exact(middleOf(edges)), width });
    }
    start = end + data.slice(end).search(/\S|$/);
  }
  return lines;
}

const middleOf = (edges: Edges): number => (edges[1] + edges[3]) / 2;
