// Between offsets in a text node and places. The browser finds no caret at a point that is clipped away.
import { firstIndex } from '../../common/first-index.js';
import { edgesOf, type Edges, type Point } from '../../common/rects.js';
import { mapEdges, type Affine } from '../views/geometry.js';
import { rectsOfText } from '../views/measure.js';

/** Where a point is in a text. */
export interface TextOffset {
  /** Where a click puts the caret. */
  readonly caret: number;
  /** The start of the character that it is on or nearest to. */
  readonly character: number;
}

const gapTo = (value: number, from: number, to: number): number =>
  Math.max(from - value, value - to, 0);

/** Any box on the point's own line is nearer than all on another. */
export const distanceTo = ([left, top, right, bottom]: Edges, { x, y }: Point): number =>
  1e4 * gapTo(y, top, bottom) + gapTo(x, left, right);

export function nearest<Item>(
  items: Iterable<Item>,
  distanceOf: (item: Item) => number,
): Item | undefined {
  let [best, least]: [Item | undefined, number] = [undefined, Infinity];
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance < least) [best, least] = [item, distance];
  }
  return best;
}

/** A box of no width. At a wrap it is on the second line. */
export function caretIn(node: Node, offset: number, toOwn: Affine): Edges | undefined {
  const range = new Range();
  range.setStart(node, offset);
  const rect = [...range.getClientRects()].at(-1);
  // The browser keeps every range up to date until it is collected.
  range.setStart(document, 0);
  range.collapse(true);
  return rect && widthless(rect, toOwn);
}

export function widthless({ x, y, height }: DOMRect, toOwn: Affine): Edges {
  return mapEdges(toOwn, edgesOf({ x, y, width: 1e-3, height }));
}

/** `point` is in the pixels that `toOwn` gives. */
export function offsetAt(node: Text, point: Point, toOwn: Affine): TextOffset {
  const { data } = node;
  const line = nearest(rectsOfText(node, 0, data.length, toOwn), (rect) => distanceTo(rect, point));
  if (!line) return { caret: 0, character: 0 };
  const middle = (line[1] + line[3]) / 2;
  const reaches = (end: number, y: number): boolean =>
    rectsOfText(node, 0, end, toOwn).some((rect) => (rect[1] + rect[3]) / 2 > y);
  const start = firstIndex(data.length, (index) => reaches(index + 1, middle - 2));
  const end = firstIndex(data.length, (index) => reaches(index + 1, middle + 2));

  // With two directions on a line, offsets do not go in order, so every character is looked at.
  const characters = [...new Intl.Segmenter().segment(data.slice(start, end))].flatMap(
    ({ segment, index }) => {
      const [from, to] = [start + index, start + index + segment.length];
      const [rect] = rectsOfText(node, from, to, toOwn);
      return rect ? [{ from, to, rect }] : [];
    },
  );
  const found = nearest(characters, ({ rect }) => gapTo(point.x, rect[0], rect[2]));
  if (!found) return { caret: start, character: start };
  const { from, to, rect } = found;
  const isLeft = point.x < (rect[0] + rect[2]) / 2;
  return { caret: isLeft !== isRightToLeft(node, found, characters) ? from : to, character: from };
}

interface Character {
  readonly from: number;
  readonly rect: Edges;
}

/** A letter has its own direction, and a sign has that of the characters that it touches. */
function isRightToLeft(node: Text, character: Character, line: readonly Character[]): boolean {
  const sign = String.fromCodePoint(node.data.codePointAt(character.from)!);
  if (/[\p{L}\p{N}]/u.test(sign))
    return /(?!\p{N})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u.test(sign);
  const index = line.indexOf(character);
  const [before, after] = [line[index - 1]?.rect, line[index + 1]?.rect];
  const touch = (a: number | undefined, b: number): boolean => Math.abs((a ?? NaN) - b) < 1;
  const { rect } = character;
  if (touch(before?.[0], rect[2]) || touch(after?.[2], rect[0])) return true;
  if (touch(before?.[2], rect[0]) || touch(after?.[0], rect[2])) return false;
  return getComputedStyle(node.parentElement ?? document.documentElement).direction === 'rtl';
}

/** What a press selects around a place: nothing, then a word, then a paragraph, by its count. */
export function unitAt(
  text: string,
  { caret, character }: TextOffset,
  count: number,
): [number, number] {
  if (count === 1) return [caret, caret];
  if (count > 2) {
    const end = text.indexOf('\n', character);
    return [character && text.lastIndexOf('\n', character - 1) + 1, end < 0 ? text.length : end];
  }
  const word = new Intl.Segmenter(undefined, { granularity: 'word' })
    .segment(text)
    .containing(character);
  return word ? [word.index, word.index + word.segment.length] : [caret, caret];
}
