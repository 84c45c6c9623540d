// Remembers answers about a box's content. Without this, layout is exponential in depth.
import { WIDTH_FOLLOWS_HEIGHT, type Area, type Box } from './box.js';

// Kinds of question.
const MIN_WIDTH = 0;
const MAX_WIDTH = 1;
const HEIGHT = 2;
const BASELINE = 3;
const LAST_BASELINE = 4;

/** A memo is a flat list of entries: the kind of question, four arguments, and the answer. */
const ENTRY = 6;
/** How many entries may outlive their layout. */
const KEPT_ENTRIES = 8;
/** A bound for trees that are measured again and again but never laid out. */
const MAX_ENTRIES = 1024;

/** Counts layouts. The measurements before one belong to it. */
let epoch = 0;

export function endEpoch(): void {
  epoch = (epoch + 1) & 0xfffffff;
}

export function forget(box: Box): void {
  box.minContentWidth = box.maxContentWidth = box.measuredWidth = NaN;
  box.memo = undefined;
}

/** Indefinite sizes are NaN, which would never match. */
const keyOf = (size: number) => (size >= 0 ? size : -1);

function recall(box: Box, kind: number, a: number, b: number, c: number, d = 0) {
  const { memo } = box;
  if (!memo) return undefined;
  for (let at = memo.length - ENTRY; at >= 0; at -= ENTRY) {
    if (memo[at] !== kind || memo[at + 1] !== a || memo[at + 2] !== keyOf(b)) continue;
    if (memo[at + 3] === c && memo[at + 4] === d) return memo[at + 5];
  }
  return undefined;
}

function store(box: Box, answer: number, kind: number, a: number, b: number, c: number, d = 0) {
  const memo = (box.memo ??= []);
  const excess = memo.length - ENTRY * (box.epoch === epoch ? MAX_ENTRIES : KEPT_ENTRIES);
  if (excess > 0) memo.splice(0, excess);
  box.epoch = epoch;
  memo.push(kind, a, keyOf(b), c, d, answer);
  return answer;
}

/** The min-content or max-content width of the content. */
export function widthOfContent(box: Box, max: boolean, definite: number, limit: number): number {
  const { content } = box;
  if (!content) return 0;
  if (box.traits & WIDTH_FOLLOWS_HEIGHT && (definite >= 0 || limit < Infinity)) {
    const kind = max ? MAX_WIDTH : MIN_WIDTH;
    return (
      recall(box, kind, 0, definite, limit) ??
      store(box, content.width(box, max, definite, limit), kind, 0, definite, limit)
    );
  }
  const known = max ? box.maxContentWidth : box.minContentWidth;
  if (known >= 0) return known;
  const width = content.width(box, max, NaN, Infinity);
  return max ? (box.maxContentWidth = width) : (box.minContentWidth = width);
}

export function heightOfContent(box: Box, width: number, definite: number, limit: number): number {
  const { content } = box;
  if (!content) return 0;
  const usual = !(definite >= 0) && limit === Infinity;
  if (usual && width === box.measuredWidth) return box.measuredHeight;
  const known = recall(box, HEIGHT, width, definite, limit);
  if (known !== undefined) return known;

  const height = content.height(box, width, definite, limit);
  // An answer from this layout may be wanted again, so only an older one is overwritten.
  if (!usual || (box.epoch === epoch && box.measuredWidth >= 0)) {
    return store(box, height, HEIGHT, width, definite, limit);
  }
  if (box.epoch !== epoch) box.memo?.splice(0, box.memo.length - ENTRY * KEPT_ENTRIES);
  box.epoch = epoch;
  box.measuredWidth = width;
  return (box.measuredHeight = height);
}

export function baselineOfContent(box: Box, area: Area, last: boolean): number {
  const { content } = box;
  if (!content) return NaN;
  const { width, definite, limit } = area;
  const height = box.adapter ? 0 : area.height;
  const kind = last ? LAST_BASELINE : BASELINE;
  return (
    recall(box, kind, width, definite, limit, height) ??
    store(box, content.baseline(box, area, last), kind, width, definite, limit, height)
  );
}
