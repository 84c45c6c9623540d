// Takes: a string and its options, markup included.
// Gives: a `TextLayout`, by way of analysis, shaping and breaking.
import type { FontDemand, FontList } from '../font/families/stack.js';
import { globalPreset } from '../markup/presets.js';
import { styleText } from '../markup/style-text.js';
import type { StyledText } from '../markup/styled-text.js';
import { StylePreset } from '../markup/styles/style.js';
import { validateLength, validateText } from '../text-style/validate.js';
import { collapseWhiteSpace, forcedBreakFor } from './analysis/white-space.js';
import type { TextOptions } from './options.js';
import { Fallback } from './shaping/fallback.js';
import { ShapedText } from './shaping/shaped-text.js';
import { computeBaseStyle, computeStyles } from './shaping/styles.js';
import { TextLayout } from './text-layout.js';

/** Shapes text and sets it in lines. Throws if an option is not valid or the text is too long. */
export function layoutText(text: string, options: TextOptions): TextLayout {
  validateText(text, options);
  options = { ...options };
  const styled = options.markup || options.styles ? applyStyles(text, options) : undefined;
  const collapsed = collapseWhiteSpace(styled?.text ?? text, options.whiteSpace ?? 'pre-wrap');
  const spans = (styled?.spans ?? options.spans ?? []).map((span) => ({
    ...span,
    start: collapsed.fromSource(span.start),
    end: collapsed.fromSource(span.end),
  }));
  const demand: FontDemand = { pending: new Set(), errors: new Set() };
  const style = computeBaseStyle(options, demand);
  const styles = computeStyles(style, spans, collapsed.text.length, demand);
  const fallback = new Fallback(options.systemFonts);
  const context = { demand, fallback, awaitedFaces: countAwaited(options.fonts) };
  const shaped = new ShapedText(collapsed.text, styles, { ...options, spans }, context);
  return new TextLayout({ shaped, collapsed, styled, widths: {} }, options);
}

/**
 * Another text with the options of `model`, which must have no markup, styles or spans. They are not
 * checked again, and the fonts are matched again only if that could give others.
 */
export function layoutTextLike(text: string, model: TextLayout): TextLayout {
  const { style, options: paragraph, context } = model.shaped;
  const { demand, awaitedFaces } = context;
  const options = model.parts.options as TextOptions;
  if (demand.pending.size + demand.errors.size > 0 || countAwaited(style.fonts) !== awaitedFaces)
    return layoutText(text, options);
  validateLength(text);
  const collapsed = collapseWhiteSpace(text, options.whiteSpace ?? 'pre-wrap');
  const styles = [{ end: collapsed.text.length, style }];
  const fallback = new Fallback(options.systemFonts);
  const shaped = new ShapedText(collapsed.text, { style, styles }, paragraph, {
    demand,
    fallback,
    awaitedFaces,
  });
  return new TextLayout({ shaped, collapsed, styled: undefined, widths: {} }, options);
}

function countAwaited(fonts: FontList): number {
  let count = 0;
  for (const entry of fonts) {
    if ('faces' in entry) for (const face of entry.faces) if (!(face.font ?? face.error)) count++;
  }
  return count;
}

function applyStyles(text: string, options: TextOptions): StyledText {
  const { markup, styles, useGlobalPreset = true, spans, whiteSpace } = options;
  return styleText(text, {
    markup,
    styles: [...(useGlobalPreset ? globalPreset : []), ...new StylePreset(styles)],
    base: options,
    spans,
    newline: forcedBreakFor(whiteSpace),
  });
}

/** `layoutText`, once every face that the text needs has arrived or failed. */
export async function layoutTextWhenReady(text: string, options: TextOptions): Promise<TextLayout> {
  for (;;) {
    const layout = layoutText(text, options);
    const { pendingFonts } = layout;
    if (!pendingFonts) return layout;
    await pendingFonts;
  }
}
