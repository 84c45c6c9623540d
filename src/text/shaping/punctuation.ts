// CSS Text 4 §8.5, `text-spacing-trim: normal`. Full-width punctuation is half blank. That half
// goes between two such marks, and at the end of a line where the mark would not otherwise fit.
import { Font, PRECISION } from '../../font/faces/font.js';
import { ADVANCE, OFFSET_X, Shaper } from '../../font/faces/shaper.js';
import type { Wrappings } from '../analysis/wrappings.js';
import type { Run } from './itemize.js';

/** The blanks that a line's edge bears on, in pixels. */
export interface PunctuationTrims {
  /** By the offset of an opening mark: the blank it lost, and gets back when it starts a line. */
  readonly atStart: Map<number, number>;
  /** By the offset after a closing bracket or quote: what it can give up when it ends a line. */
  readonly atEnd: Map<number, number>;
}

/** Which side of its box a mark stands on, and how much of an em it can do without. */
interface Mark {
  readonly kind: 'opening' | 'closing' | 'middle';
  readonly blank: number;
}

const FULL_WIDTH = /[‘’“”、。〈-】〔-〛〝-〟（），．：；［］｛｝｟｠]/g;
const MIDDLE = /[·‧\u3000・]/;
const CLOSING_BRACKET = /[\p{Pe}\p{Pf}]/u;

const marksByFont = new WeakMap<Font, Map<string, Mark | undefined>>();

/** The font's `halt` feature sets a mark half as wide, and how it does so shows the blank side. */
function inspect(font: Font, character: string, lang: string): Mark | undefined {
  const [full, half] = [false, true].map((halt) => {
    const options = { script: 'Hani', rightToLeft: false, lang, features: { halt } };
    return new Shaper(font, options).shape(character);
  }) as [Int32Array, Int32Array];
  const blank = full[ADVANCE]! - half[ADVANCE]!;
  if (!(blank > 0)) return undefined;
  const shareOnLeft = (full[OFFSET_X]! - half[OFFSET_X]!) / blank;
  const kind = shareOnLeft > 0.75 ? 'opening' : shareOnLeft < 0.25 ? 'closing' : 'middle';
  return { kind, blank: blank / (font.unitsPerEm * PRECISION) };
}

function markOf(character: string, { font, style }: Run): Mark | undefined {
  if (!(font instanceof Font) || !font.face.features.includes('halt')) return undefined;
  const { halt, palt, chws } = style.fontFeatures;
  if (halt || palt || chws !== undefined) return undefined;
  let marks = marksByFont.get(font);
  if (!marks || marks.size > 1024) marksByFont.set(font, (marks = new Map<string, Mark>()));
  const key = character + style.lang;
  if (!marks.has(key)) marks.set(key, inspect(font, character, style.lang));
  return marks.get(key);
}

/** Shortens `advances`, which has that of each cluster at the index after its offset. */
export function trimPunctuation(
  { text, runs, wrappings }: { text: string; runs: readonly Run[]; wrappings: Wrappings },
  advances: number[],
): PunctuationTrims | undefined {
  let trims: PunctuationTrims | undefined;
  let runIndex = 0;
  for (const { 0: character, index } of text.matchAll(FULL_WIDTH)) {
    while (runs[runIndex]!.end <= index) runIndex++;
    const run = runs[runIndex]!;
    const mark =
      run.level % 2 || wrappings.at(index).spacesAll ? undefined : markOf(character, run);
    if (!mark || mark.kind === 'middle') continue;
    trims ??= { atStart: new Map(), atEnd: new Map() };
    const blank = mark.blank * run.fontSize;
    const step = mark.kind === 'opening' ? -1 : 1;
    const isWithin = index + step >= run.start && index + step < run.end;
    // A family that is split may have the neighbour in another file.
    const beside = (!isWithin && run.style.stack.isSplit && runs[runIndex + step]) || run;
    if (!collapsesWith(mark, text[index + step] ?? '', beside)) {
      if (CLOSING_BRACKET.test(character)) trims.atEnd.set(index + 1, blank);
      continue;
    }
    advances[index + 1]! -= blank;
    if (mark.kind === 'opening') trims.atStart.set(index, blank);
  }
  return trims;
}

/** Whether a mark gives up its blank half to the character on that side. */
function collapsesWith({ kind }: Mark, neighbour: string, beside: Run): boolean {
  if (neighbour >= '\u4e00' && neighbour < '\uff00') return false;
  if (MIDDLE.test(neighbour)) return true;
  const other = neighbour.search(FULL_WIDTH) === 0 ? markOf(neighbour, beside) : undefined;
  // Between a closing mark and an opening one, only the second is trimmed.
  if (other) return kind === 'opening' || other.kind !== 'opening';
  return kind === 'opening' ? /[\p{Ps}‘“]/u.test(neighbour) : CLOSING_BRACKET.test(neighbour);
}
