// Text in a font whose file we cannot read, such as one of the system's. The browser draws each glyph.
import { BoundedCache } from '../../common/bounded-cache.js';
import type { Glyph } from '../../font/families/glyph.js';
import type { SystemFont } from '../../font/families/system-font.js';
import { fontMetrics, type FontMetrics } from '../browser/font-metrics.js';
import type { View } from '../views/view.js';
import { langOf, type TextRun } from './browser-runs.js';

/** Scripts whose letters change with their neighbours, and so are drawn a word at a time. */
const JOINING = /[\u0590-\u109f\u1780-\u18af\ufb1d-\ufdff\ufe70-\ufefc]/;
const SIMPLE = /^[ -~\u00a0-\u02ff]*$/;

const fonts = new BoundedCache<string, SystemFont>(64);

function piecesOf({ text, isRtl }: TextRun): string[] {
  if (SIMPLE.test(text) && !isRtl) return text.split('');
  const granularity = JOINING.test(text) ? 'word' : 'grapheme';
  const pieces = Array.from(
    new Intl.Segmenter(undefined, { granularity }).segment(text),
    ({ segment }) => segment,
  );
  // A canvas writes from left to right, and would not mirror a bracket.
  return isRtl
    ? pieces.reverse().map((piece) => (piece.trim() ? `\u202b${piece}\u202c` : piece))
    : pieces;
}

export function browserGlyphs(runs: readonly TextRun[], { css, owner }: View): Glyph[] {
  const [own, lang] = [fontMetrics(css), langOf(owner)];
  const [letterSpacing, wordSpacing] = [css.letterSpacing, css.wordSpacing].map(
    (spacing) => parseFloat(spacing) || 0,
  ) as [number, number];
  const isJustified = css.textAlign === 'justify';

  return runs.flatMap((run) => {
    const metrics = run.css ? fontMetrics(run.css) : own;
    const [font, fontSize, pieces] = [fontOf(metrics, lang), metrics.size, piecesOf(run)];
    // A pair's width has the kerning between the two.
    const advances = pieces.map((piece, index) => {
      const next = run.isRtl || piece.length > 2 ? '' : (pieces[index + 1] ?? '');
      const spacing = letterSpacing + (piece === ' ' ? wordSpacing : 0);
      return metrics.widthOf(piece + next) - metrics.widthOf(next) + spacing;
    });
    const natural = advances.reduce((sum, advance) => sum + advance, 0);
    const { width = natural } = run;
    const spaces = isJustified ? pieces.filter((piece) => piece === ' ').length : 0;
    const stretch = spaces ? 1 : width / natural || 1;
    const y = run.y + own.drop;
    let x = run.x - width / 2;
    return pieces.flatMap((text, index) => {
      const gap = spaces && text === ' ' ? (width - natural) / spaces : 0;
      const advance = advances[index]! * stretch + gap;
      const glyph = { id: 0, font, text, fontSize, cluster: 0, x, y, advance };
      x += advance;
      return text.trim() ? [glyph] : [];
    });
  });
}

function fontOf({ fontAt, widthOf, size }: FontMetrics, lang: string): SystemFont {
  const key = `${fontAt(size)} ${lang}`;
  const font = {
    css: fontAt,
    lang,
    isUnhinted: true,
    measure: (text: string) => widthOf(text) / size,
  };
  return fonts.get(key) ?? fonts.set(key, font);
}
