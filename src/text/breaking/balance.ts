// CSS Text 4 §5.4: `text-wrap-style`. Its scores and limits are Chromium's, so that lines break alike.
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

/** As many lines, of more even lengths or with no word alone on the last. */
export function improveLines(greedy: Greedy, style: 'balance' | 'pretty'): BrokenLine[] {
  const { shaped, lines } = greedy;
  const count = lines.findIndex(({ end }) => shaped.marks[end]! & HARD_BREAK) + 1 || lines.length;
  const isBalanced = style === 'balance';
  if (count < 2 || (isBalanced && count > MAX_BALANCED_LINES)) return lines;
  const from = isBalanced ? 0 : Math.max(count - MAX_PRETTY_LINES, 0);
  const old = lines.slice(from, count);
  if (!isBalanced && !endsBadly(greedy, old)) return lines;
  const best = bestLines(greedy, old, isBalanced);
  if (best?.length === old.length) return lines.toSpliced(from, old.length, ...best);
  return isBalanced && count === lines.length ? narrowed(greedy) : lines;
}

function endsBadly({ shaped, width }: Greedy, lines: readonly BrokenLine[]): boolean {
  const last = lines.at(-1)!;
  const isOneWord = !shaped.marks
    .subarray(last.start + 1, last.contentEnd)
    .some((mark) => mark & SOFT_BREAK);
  return (isOneWord && last.width < width / 3) || !!(lines.at(-2)?.suffix && lines.at(-3)?.suffix);
}

/** The breaks with the least sum of squared slack and of penalties. */
function bestLines(
  { shaped, breaker, width, isJustified }: Greedy,
  old: readonly BrokenLine[],
  isBalanced: boolean,
): BrokenLine[] | undefined {
  const { breaks, contentEnds, marks } = shaped;
  const isCramped = (line: BrokenLine) =>
    line.width > width + TOLERANCE || !breaks.includes(line.end);
  const isUnscored =
    shaped.tabs.length > 0 ||
    shaped.wrappings.stretches.some(
      ({ value }) => value.spaces === 'break-spaces' || value.lineBreak === 'anywhere',
    );
  if (isUnscored || old.some(isCramped)) return undefined;
  const [start, end] = [old[0]!.start, old.at(-1)!.end];
  const ends = [...breaks.keys()].filter(
    (i) =>
      breaks[i]! > start &&
      breaks[i]! <= end &&
      (breaks[i] === end || contentEnds[i] !== contentEnds[i + 1]),
  );
  if (ends.length < 4) return undefined;
  const hyphenPenalty = width * shaped.style.fontSize * (isJustified ? 0.5 : 2);
  const linePenalty = isJustified ? 0 : 2 * hyphenPenalty;
  const penalties = ends.map((i) => (marks[breaks[i]!]! & HYPHEN ? hyphenPenalty : 0));
  for (let at = ends.length - 2; at >= 0; at--) {
    penalties[at]! += ORPHAN_PENALTY;
    if (!(marks[breaks[ends[at]!]!]! & HYPHEN)) break;
  }

  const ways: { score: number; lines: BrokenLine[] }[] = [{ score: 0, lines: [] }];
  ends.forEach((index, at) => {
    let best = { score: Infinity, lines: [] as BrokenLine[] };
    for (let from = at; from >= 0; from--) {
      const line = breaker.lineBetween(from ? breaks[ends[from - 1]!]! : start, index, width);
      const slack = width - line.width;
      if (slack < -TOLERANCE) break;
      const isFree = !isBalanced && at === ends.length - 1;
      const score = ways[from]!.score + (isFree ? 4 * (penalties[from - 1] ?? 0) : slack * slack);
      if (score < best.score) best = { score, lines: [...ways[from]!.lines, line] };
    }
    ways.push({ ...best, score: best.score + penalties[at]! + linePenalty });
  });
  return ways.at(-1)!.lines;
}

/** The lines at the least width, to a pixel, at which there are no more of them. */
function narrowed({ breaker, lines, width }: Greedy): BrokenLine[] {
  let best = lines;
  let high = width;
  let low = (0.8 * lines.reduce((sum, line) => sum + line.width, 0)) / lines.length;
  while (low + 1 < high) {
    const middle = (low + high) / 2;
    breaker.resumeAt(0);
    const tried = breaker.take(lines.length, middle, width);
    if (breaker.isDone) [high, best] = [middle, tried];
    else low = middle;
  }
  return best;
}
