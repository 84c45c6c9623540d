import { Font } from '../../font/faces/font.js';
import { ADVANCE, CLUSTER, GLYPH_SIZE, type ShapingOptions } from '../../font/faces/shaper.js';
import type { SystemFont } from '../../font/families/system-font.js';
import { transformCase } from '../../text-style/letter-case.js';
import { propertiesOf, SCRIPT_MASK } from '../analysis/characters.js';
import { GRAPHEME, nextMark, SOFT_BREAK, SPLIT } from '../analysis/marks.js';
import { CONTEXT_FREE, CURSIVE, SCRIPT_CODES } from '../analysis/scripts.js';
import { MAX_SYSTEM_TEXT } from './fallback.js';
import type { AnalyzedText, Run } from './itemize.js';
import { capsFeatures } from './small-caps.js';
import type { ComputedStyle } from './styles.js';
import { WordList, wordOf } from './word-list.js';
import { shaperFor, type WordShaper } from './word-shaper.js';

/** CSS Text 3 §7.2: letters that are spaced out do not form optional ligatures. */
const NO_LIGATURES = { liga: false, clig: false, calt: false };

export const SYSTEM_UNITS_PER_EM = 0x10000;

export function shapeRuns(analyzed: AnalyzedText, runs: readonly Run[]): WordList {
  const { text, marks } = analyzed;
  const list = new WordList();
  const shapers = new RecentShapers();
  for (let index = 0; index < runs.length; index++) {
    let run = runs[index]!;
    const { font } = run;
    if (!(font instanceof Font)) {
      if (font) addSystemGlyphs(list, analyzed, run, font);
      continue;
    }
    const shaper = shapers.get(run, font);
    // Kerning goes on past a change of style that leaves the glyphs as they are.
    for (; runs[index + 1]?.font === font; index++) {
      const next = runs[index + 1]!;
      const isAlike = !(marks[next.start]! & SPLIT) && setsAlike(run, next);
      if (!isAlike || shapers.get(next, font) !== shaper) break;
      run = { ...run, end: next.end, isDecomposed: run.isDecomposed || next.isDecomposed };
    }
    if (run.smallCaps === 'uppercase' || run.isDecomposed)
      addRespelled(list, analyzed, run, shaper);
    else if (mayJoinOutside(text, run)) addJoined(list, analyzed, run, shaper);
    else shaper.add(list, analyzed, run.start, run.end);
  }
  return list;
}

const setsAlike = (a: Run, b: Run) =>
  a.fontSize === b.fontSize &&
  a.smallCaps === b.smallCaps &&
  a.level === b.level &&
  a.style.baselineShift === b.style.baselineShift &&
  a.style.letterSpacing === b.style.letterSpacing &&
  a.style.wordSpacing === b.style.wordSpacing &&
  a.style.fontWeight === b.style.fontWeight &&
  JSON.stringify(a.style.fontTraits) === JSON.stringify(b.style.fontTraits);

/** Shapes a run's graphemes composed, and small capitals as capitals. Clusters stay the text's own. */
function addRespelled(
  list: WordList,
  { text, marks }: AnalyzedText,
  run: Run,
  shaper: WordShaper,
): void {
  const { smallCaps = 'none', style } = run;
  const clusters: number[] = [];
  let spelled = '';
  for (let start = run.start, end; start < run.end; start = end) {
    end = Math.min(nextMark(marks, start, GRAPHEME), run.end);
    spelled += transformCase(text.slice(start, end), smallCaps, style.lang, '').normalize();
    while (clusters.length < spelled.length) clusters.push(start - run.start);
  }
  const glyphs = shaper.shapeWhole(spelled);
  for (let at = CLUSTER; at < glyphs.length; at += GLYPH_SIZE) glyphs[at] = clusters[glyphs[at]!]!;
  list.add(wordOf(glyphs), run.start);
}

function featuresOf(
  font: Font,
  style: ComputedStyle,
  isSpaced: boolean,
): ShapingOptions['features'] {
  if (!isSpaced && !font.settings && !style.fontTraits.fontVariantCaps) return style.fontFeatures;
  return {
    ...font.settings?.features,
    ...(isSpaced && NO_LIGATURES),
    ...Object.fromEntries(capsFeatures(font, style)?.map((tag) => [tag, true]) ?? []),
    ...style.fontFeatures,
  };
}

/** Text that falls back switches between a few shapers at every word. This spares making a key. */
class RecentShapers {
  readonly #entries: { run: Run; shaper: WordShaper }[] = [];

  get(run: Run, font: Font): WordShaper {
    const { style, script, level } = run;
    for (const { run: other, shaper } of this.#entries) {
      const isAlike = other.font === font && other.style === style && other.script === script;
      if (isAlike && other.level === level) return shaper;
    }
    // A colour font's ligatures are its emoji sequences.
    const isSpaced = style.letterSpacing !== 0 && !CURSIVE.has(script) && !font.face.hasColor;
    const shaper = shaperFor(font, {
      script: SCRIPT_CODES[script]!,
      rightToLeft: level % 2 === 1,
      lang: style.lang,
      features: featuresOf(font, style, isSpaced),
    });
    if (this.#entries.unshift({ run, shaper }) > 16) this.#entries.pop();
    return shaper;
  }
}

/** Letters join across a change of style, but not into an isolate. */
function addJoined(
  list: WordList,
  { text, levels }: AnalyzedText,
  run: Run,
  shaper: WordShaper,
): void {
  const CONTEXT = 10;
  const reach = (offset: number) => (levels?.between?.has(offset) ? 0 : CONTEXT);
  const from = Math.max(run.start - reach(run.start), 0);
  const around = text.slice(from, run.end + reach(run.end));
  list.add(wordOf(shaper.shapeWhole(around, run.start - from, run.end - from)), run.start);
}

/** Whether a change of style or font falls inside a word of a script that joins. */
function mayJoinOutside(text: string, { start, end, script }: Run): boolean {
  const isInsideWord = (offset: number) =>
    offset > 0 &&
    offset < text.length &&
    text.charCodeAt(offset - 1) >= 0xad &&
    text.charCodeAt(offset) >= 0xad;
  return (isInsideWord(start) || isInsideWord(end)) && CURSIVE.has(script);
}

/** One glyph for each grapheme, or for each word where letters change shape with their neighbours. */
function addSystemGlyphs(
  list: WordList,
  { text, marks }: AnalyzedText,
  run: Run,
  font: SystemFont,
): void {
  const needsContext = (offset: number) =>
    !CONTEXT_FREE.has(propertiesOf(text.codePointAt(offset)!) & SCRIPT_MASK);
  const glyphs = new Int32Array((run.end - run.start) * GLYPH_SIZE);
  let at = 0;
  for (let start = run.start, end; start < run.end; start = end) {
    end = nextMark(marks, start, GRAPHEME);
    while (end < run.end && needsContext(start) && needsContext(end)) {
      const next = nextMark(marks, end, GRAPHEME);
      if (marks[end]! & SOFT_BREAK || next - start > MAX_SYSTEM_TEXT) break;
      end = next;
    }
    const advance = font.measure(text.slice(start, Math.min(end, start + MAX_SYSTEM_TEXT))) ?? 0;
    glyphs[at + CLUSTER] = start - run.start;
    glyphs[at + ADVANCE] = Math.round(advance * SYSTEM_UNITS_PER_EM);
    at += GLYPH_SIZE;
  }
  list.add(wordOf(glyphs.subarray(0, at)), run.start);
}
