// Text in a font whose file we have. Our engine shapes each run, and fits it to the browser's width.
import { withColorAsBitmaps } from '../../dom/fonts/color-glyphs.js';
import { systemFonts } from '../../paint/fonts/system-fonts.js';
import { spanStyleOf } from '../../dom/text/styling/read-font.js';
import type { Glyph } from '../../font/families/glyph.js';
import type { FontList } from '../../font/families/stack.js';
import { layoutText } from '../../text/layout-text.js';
import { fontMetrics } from '../browser/font-metrics.js';
import type { View } from '../views/view.js';
import type { TextRun } from './browser-runs.js';

const SAMPLE = 'Open the menu, and Save 12 items';
const MOST_CROWDING = 1.06;

const sum = (widths: number[]): number => widths.reduce((a, b) => a + b, 0);

/** Gives a promise while a font is on its way. */
export function engineGlyphs(
  runs: readonly TextRun[],
  { css, owner }: View,
  fonts: FontList,
): Glyph[] | Promise<unknown> {
  const options = { ...spanStyleOf(css, owner), fonts, systemFonts, whiteSpace: 'pre' } as const;
  const lines = runs.map((run) => ({
    ...run,
    layout: layoutText(run.text, {
      ...options,
      ...(run.css && spanStyleOf(run.css, owner)),
      direction: run.isRtl ? 'rtl' : 'ltr',
    }),
  }));
  const pending = lines.flatMap(({ layout }) => layout.pendingFonts ?? [])[0];
  if (pending) return pending;

  // With `fonts`, ours is not the browser's. Neighbours get one size from the sample, unless that
  // would crowd the letters.
  const room = sum(lines.map(({ width, layout }) => width ?? layout.width));
  const fit = room / sum(lines.map(({ layout }) => layout.width)) || 1;
  const { widthOf, drop } = fontMetrics(css);
  const sample = layoutText(SAMPLE, { ...options, letterSpacing: 0, wordSpacing: 0 });
  const scale = Math.min(1, widthOf(SAMPLE) / sample.width || 1, fit * MOST_CROWDING);
  const appearances = [{ start: 0, appearance: { palette: css.fontPalette } }];
  const waits: Promise<unknown>[] = [];
  const waitFor = (work: Promise<unknown>) => void waits.push(work);
  const glyphs = lines.flatMap(({ text, layout, x, y, width = layout.width }) => {
    const { x: start, baseline } = layout.lines[0]!;
    const stretch = width / layout.width || 1;
    return withColorAsBitmaps(layout.glyphsOn(0), { layout, text, appearances }, waitFor).map(
      (glyph) => ({
        ...glyph,
        x: x - width / 2 + (glyph.x - start) * stretch,
        y: y + drop + (glyph.y - baseline) * scale,
        fontSize: glyph.fontSize * scale,
      }),
    );
  });
  return waits.length > 0 ? Promise.all(waits) : glyphs;
}
