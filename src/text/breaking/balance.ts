// CSS Text 4 §5.4: `text-wrap-style`. Its scores and limits are Chromium's, so that lines break alike.
import { firstIndex } from '../../common/first-index.js';
import { HARD_BREAK, HYPHEN, SOFT_BREAK } from '../analysis/marks.js';
import type { ShapedText } from '../shaping/shaped-text.js';
import { TOLERANCE, type BrokenLine, type LineBreaker } from './line-breaker.js';

const MAX_BALANCED_LINES = 6;
const MAX_PRETTY_LINES = 4;
/** For a last line of one word. */
const ORPHAN_PENALTY = 10_000;

/** A text's lines as they were broken greedily, and what broke them. */
interface Greedy {
  readonly shaped: ShapedText;
  readonly breaker: LineBreaker;
  readonly lines: BrokenLine[];
  readonly width: number;
  readonly isJustified: boolean;
}

/** Gives as many lines, of more even lengths or with no word alone on the last. */
export type LineImprover = (greedy: Greedy) => BrokenLine[];

export const balance: LineImprover = (greedy) => improveLines(greedy, 'balance');
export const pretty: LineImprover = (greedy) => improveLines(greedy, 'pretty');

function improveLines(greedy: Greedy, style: 'balance' | 'pretty'): BrokenLine[] {
  const { shaped, lines } = greedy;
  const paragraphs: BrokenLine[][] = [];
  for (const line of lines) {
    if (!line.start || shaped.marks[line.start]! & HARD_BREAK) paragraphs.push([]);
    paragraphs.at(-1)!.push(line);
  }
  // Only the first is balanced.
  return paragraphs.flatMap((old, index) => {
    if (old.length < 2 || !canImprove(greedy, old)) return old;
    if (style === 'pretty') {
      const last = old.slice(-MAX_PRETTY_LINES);
      const best = endsBadly(greedy, last) && bestLines(greedy, last, false);
      return best ? [...old.slice(0, -MAX_PRETTY_LINES), ...best] : old;
    }
    if (index > 0 || old.length > MAX_BALANCED_LINES) return old;
    return bestLines(greedy, old, true) ?? (paragraphs.length === 1 ? narrowed(greedy) : old);
  });
}

/** Lines that overflow or cut a word stay as they are. */
function canImprove({ shaped, width }: Greedy, lines: readonly BrokenLine[]): boolean {
  const isWhole = ({ end }: BrokenLine) => shaped.marks[end]! & (SOFT_BREAK | HARD_BREAK);
  return lines.every((line) => line.width <= width + TOLERANCE && isWhole(line));
}

/** To Chromium that is a last word, so that the one before it is not alone. */
const endsInEmptyBox = ({ boxes }: ShapedText, line: BrokenLine) =>
  boxes?.within(line).at(-1)?.start === line.end;

function endsBadly({ shaped, width }: Greedy, lines: readonly BrokenLine[]): boolean {
  const last = lines.at(-1)!;
  if (endsInEmptyBox(shaped, last)) return false;
  const isOneWord = !shaped.marks
    .subarray(last.start + 1, last.contentEnd)
    .some((mark) => mark & SOFT_BREAK);
  return (isOneWord && last.width < width / 3) || !!(lines.at(-2)?.suffix && lines.at(-3)?.suffix);
}

/** The breaks with the least sum of squared slack and of penalties, if they give as many lines. */
function bestLines(
  { shaped, breaker, width, isJustified }: Greedy,
  old: readonly BrokenLine[],
  isBalanced: boolean,
): BrokenLine[] | undefined {
  const { breaks, contentEnds, marks } = shaped;
  if (
    shaped.tabs.length > 0 ||
    shaped.wrappings.stretches.some(({ value }) => value.spaces === 'break-spaces')
  )
    return undefined;
  const [start, end] = [old[0]!.start, old.at(-1)!.end];
  const first = firstIndex(breaks.length, (i) => breaks[i]! > start);
  const length = firstIndex(breaks.length, (i) => breaks[i]! > end) - first;
  const ends = Array.from({ length }, (_, i) => first + i).filter(
    (i) => breaks[i] === end || contentEnds[i] !== contentEnds[i + 1],
  );
  if (ends.length < 4) return undefined;
  const hyphenPenalty = width * shaped.style.fontSize * (isJustified ? 0.5 : 2);
  const linePenalty = isJustified ? 0 : 2 * hyphenPenalty;
  const penalties = ends.map((i) => (marks[breaks[i]!]! & HYPHEN ? hyphenPenalty : 0));
  for (let at = ends.length - 2; at >= 0 && !endsInEmptyBox(shaped, old.at(-1)!); at--) {
    penalties[at]! += ORPHAN_PENALTY;
    if (!(marks[breaks[ends[at]!]!]! & HYPHEN)) break;
  }

  const ways: { score: number; lines: BrokenLine[] }[] = [{ score: 0, lines: [] }];
  ends.forEach((index, at) => {
    let best = { score: Infinity, lines: [] as BrokenLine[] };
    for (let from = at; from >= 0; from--) {
      const line = breaker.lineBetween(from ? breaks[ends[from - 1]!]! : start, index, width);
      // Chromium scores a line without the edges that close it, and indents only the first.
      const slack =
        width -
        line.width +
        (from ? line.indent : 0) +
        shaped.closingEdges(line.contentEnd, line.end);
      if (slack < -TOLERANCE) break;
      const isFree = !isBalanced && at === ends.length - 1;
      const score = ways[from]!.score + (isFree ? 4 * (penalties[from - 1] ?? 0) : slack * slack);
      if (score < best.score) best = { score, lines: [...ways[from]!.lines, line] };
    }
    ways.push({ ...best, score: best.score + penalties[at]! + linePenalty });
  });
  const { lines } = ways.at(-1)!;
  return lines.length === old.length ? lines : undefined;
}

/** The lines at the least width, to a pixel, at which there are no more of them. */
function narrowed(greedy: Greedy): BrokenLine[] {
  const { breaker, lines, width } = greedy;
  let best = lines;
  let high = width;
  let low = (0.8 * lines.reduce((sum, line) => sum + line.width, 0)) / lines.length;
  while (low + 1 < high) {
    const middle = (low + high) / 2;
    breaker.resumeAt(0);
    const tried = breaker.take(lines.length, middle, width);
    const holdsAll = tried.at(-1)!.end >= lines.at(-1)!.end;
    if (holdsAll && canImprove({ ...greedy, width: middle }, tried)) [high, best] = [middle, tried];
    else low = middle;
  }
  return best;
}
