// Finds the pieces into which the browser has broken a text node: one for each line and direction.
import { firstIndex } from '../../common/first-index.js';
import { union, type Edges } from '../../common/rects.js';
import { transformCase } from '../../text-style/letter-case.js';
import { isUpright, type Affine } from '../views/geometry.js';
import { exact, rectsOfText } from '../views/measure.js';

export interface TextRun {
  readonly node: Text;
  /** Its offsets there, with no space at either end. */
  readonly start: number;
  readonly end: number;
  /** As it shows. */
  readonly text: string;
  /** Its middle. Under a rotation, only that can be known. */
  readonly x: number;
  readonly y: number;
  readonly width: number | undefined;
  readonly isRtl: boolean;
  /** The style of its font, if that is not its element's. An ellipsis has its block's. */
  readonly css?: CSSStyleDeclaration;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u202e]|[\ud802\ud803\ud83a]/;

export const middleOf = (edges: Edges): number => (edges[1] + edges[3]) / 2;

/** Runs of another direction lie side by side. A run that is cut short has its whole box too. */
function isOneRun(rects: readonly Edges[], mayTurn: boolean): boolean {
  const first = rects[0]!;
  return rects.every(
    (rect) =>
      Math.abs(middleOf(rect) - middleOf(first)) < 2 &&
      (!mayTurn || (rect[0] < first[2] - 0.1 && rect[2] > first[0] + 0.1)),
  );
}

/** `toOwn` maps client coordinates to those of the result. */
export function runsOf(node: Text, toOwn: Affine, css: CSSStyleDeclaration): TextRun[] {
  const { data } = node;
  const isRtl = css.direction === 'rtl';
  const mayTurn = isRtl || RIGHT_TO_LEFT.test(data);
  const pieces = css.whiteSpaceCollapse === 'collapse' ? /\S(.*\S)?/gs : /\S([^\t\n]*\S)?/g;
  const runs: TextRun[] = [];
  for (const { 0: piece, index } of data.matchAll(pieces)) {
    const limit = index + piece.length;
    for (let start = index; start < limit;) {
      const from = start;
      const end = endOfRun(from, limit, (to) =>
        isOneRun(rectsOfText(node, from, to, toOwn), mayTurn),
      );
      const isReversed = mayTurn && (runsBackward(node, start, end, toOwn) ?? isRtl);
      const run = runOf({ node, start, end, isRtl: isReversed }, toOwn, css);
      if (run) runs.push(run);
      start = end + data.slice(end).search(/\S|$/);
    }
  }
  return runs;
}

/** Asking costs by the lines asked about, so this looks a line or two ahead, and then further. */
function endOfRun(start: number, limit: number, isWhole: (end: number) => boolean): number {
  let length = Math.min(128, limit - start);
  while (isWhole(start + length)) {
    if (start + length === limit) return limit;
    length = Math.min(2 * length, limit - start);
  }
  const fitting = firstIndex(length, (count) => !isWhole(start + count + 1));
  return start + Math.max(1, fitting);
}

function runsBackward(node: Text, start: number, end: number, toOwn: Affine): boolean | undefined {
  const length = node.data.slice(start, end).trimEnd().length;
  const [first] = rectsOfText(node, start, start + 1, toOwn);
  const [last] = rectsOfText(node, start + length - 1, start + length, toOwn);
  return first && last && first[0] !== last[0] ? last[0] < first[0] : undefined;
}

/** Undefined if that part of the node takes no room. */
export function runOf(
  { node, start, end, isRtl }: Pick<TextRun, 'node' | 'start' | 'end' | 'isRtl'>,
  toOwn: Affine,
  css: CSSStyleDeclaration,
): TextRun | undefined {
  const written = node.data.slice(start, end).trimEnd();
  end = start + written.length;
  const rects = written ? rectsOfText(node, start, end, toOwn) : [];
  if (rects.length === 0) return undefined;
  const edges = rects.reduce(union);
  const spaced = /^(collapse|preserve-breaks)$/.test(css.whiteSpaceCollapse)
    ? written.replace(/[ \t\n\r]+/g, ' ')
    : written;
  const lang = css.textTransform === 'none' ? '' : langOf(node.parentElement);
  const before = node.data.slice(Math.max(0, start - 2), start);
  return {
    ...{ node, start, end, isRtl },
    // A soft hyphen shows only where it ends a line.
    text: transformCase(spaced, css.textTransform, lang, before).replace(/\u00ad$/, '-'),
    x: exact((edges[0] + edges[2]) / 2),
    y: exact(middleOf(edges)),
    width: isUpright(toOwn) ? exact(edges[2] - edges[0]) : undefined,
  };
}

export const langOf = (element: Element | null): string =>
  element?.closest('[lang]')?.getAttribute('lang') ?? '';
