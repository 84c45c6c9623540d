import { Font } from '../font/font.js';
import { ADVANCE, CLUSTER, GLYPH_SIZE } from '../font/shaper.js';
import type { SystemFont } from '../font/system-font.js';
import { IGNORABLE, propertiesOf, SCRIPT_MASK } from './characters.js';
import { MAX_SYSTEM_TEXT } from './fallback.js';
import { GlyphBuffer } from './glyph-buffer.js';
import type { AnalyzedText, Run } from './itemize.js';
import { GRAPHEME, nextMark, SOFT_BREAK } from './marks.js';
import { CONTEXT_FREE, CURSIVE, SCRIPT_CODES } from './scripts.js';
import { shaperFor, type WordShaper } from './word-shaper.js';

/** CSS Text 3 §7.2: letters that are spaced out do not form optional ligatures. */
const NO_LIGATURES = { liga: false, clig: false, calt: false };

export const isWordSeparator = (unit: number) => unit === 0x20 || unit === 0xa0;

export function shapeRuns(analyzed: AnalyzedText, runs: readonly Run[]): GlyphBuffer {
  const { text } = analyzed;
  const glyphs = new GlyphBuffer(text.length);
  const shapers = new RecentShapers();
  for (const run of runs) {
    const { font, start, end, style } = run;
    const firstGlyph = glyphs.length;
    if (font instanceof Font) {
      const shaper = shapers.get(run, font);
      if (mayJoinOutside(text, run))
        shaper.appendInContext(glyphs, text, start, end, style.fontSize);
      else shaper.append(glyphs, text, start, end, style.fontSize);
    } else if (font) {
      appendSystemGlyphs(glyphs, analyzed, run, font);
    }
    if (style.letterSpacing || style.wordSpacing) addSpacing(glyphs, firstGlyph, analyzed, run);
  }
  return glyphs;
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
      features: isSpaced ? { ...NO_LIGATURES, ...style.fontFeatures } : style.fontFeatures,
    });
    if (this.#entries.unshift({ run, shaper }) > 16) this.#entries.pop();
    return shaper;
  }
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
function appendSystemGlyphs(
  glyphs: GlyphBuffer,
  { text, marks }: AnalyzedText,
  run: Run,
  font: SystemFont,
): void {
  const needsContext = (offset: number) =>
    !CONTEXT_FREE.has(propertiesOf(text.codePointAt(offset)!) & SCRIPT_MASK);
  for (let start = run.start, end; start < run.end; start = end) {
    end = nextMark(marks, start, GRAPHEME);
    while (end < run.end && needsContext(start) && needsContext(end)) {
      const next = nextMark(marks, end, GRAPHEME);
      if (marks[end]! & SOFT_BREAK || next - start > MAX_SYSTEM_TEXT) break;
      end = next;
    }
    const advance = font.measure(text.slice(start, Math.min(end, start + MAX_SYSTEM_TEXT))) ?? 0;
    glyphs.append([0, 0, advance, 0, 0], start, run.style.fontSize);
  }
}

/** Widens the rightmost glyph of each grapheme or ligature, which leaves its marks in place. */
function addSpacing(glyphs: GlyphBuffer, from: number, analyzed: AnalyzedText, run: Run): void {
  const { text, marks } = analyzed;
  const { data, length } = glyphs;
  const { letterSpacing, wordSpacing } = run.style;
  const isCursive = CURSIVE.has(run.script);
  for (let first = from, next; first < length; first = next) {
    const cluster = data[first + CLUSTER]!;
    for (next = first + GLYPH_SIZE; next < length; next += GLYPH_SIZE) {
      if (data[next + CLUSTER] !== cluster && marks[data[next + CLUSTER]!]! & GRAPHEME) break;
    }
    const codePoint = text.codePointAt(cluster)!;
    const rightmost = run.level % 2 ? first : next - GLYPH_SIZE;
    if (isWordSeparator(codePoint)) {
      data[rightmost + ADVANCE]! += letterSpacing + wordSpacing;
    } else if (!isCursive && !(propertiesOf(codePoint) & IGNORABLE)) {
      data[rightmost + ADVANCE]! += letterSpacing;
    }
  }
}
