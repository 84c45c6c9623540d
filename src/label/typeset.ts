// Takes a label's text through its styles and the text engine.
import type { Rect } from '../common/rects.js';
import type { Glyph } from '../font/families/glyph.js';
import { styleText } from '../markup/style-text.js';
import type { StyledText } from '../markup/styled-text.js';
import type { AppearanceRun } from '../text-style/appearance.js';
import { validateLength } from '../text-style/validate.js';
import { forcedBreakFor } from '../text/analysis/white-space.js';
import { layoutText, layoutTextLike } from '../text/layout-text.js';
import { Mesh } from '../text/mesh.js';
import { missingGlyphsError } from '../text/missing-glyphs.js';
import { TextFitter } from '../text/text-fitter.js';
import type { TextLayout } from '../text/text-layout.js';
import type { LabelStyle, ResolvedStyle } from './label-style.js';
import { EM } from './units.js';

/** The default of `minFontSize`, as a share of `maxFontSize`. */
const LEAST_SHARE = 0.25;

/** A label's text in lines. Lengths are the layout's pixels, and offsets are in the clean text. */
export class SetText {
  /** Without its markup. */
  readonly text: string;
  /** Undefined if no style acts on it. */
  readonly styled: StyledText | undefined;
  /** What an anchor goes by. */
  readonly box: Rect;
  /** How much wider or higher than the box its lines are. */
  readonly overflow: number;
  readonly hasMaterials: boolean;
  #layout: TextLayout | undefined;

  /** The style's fonts must have come. It throws for a text that is too long. */
  constructor(
    source: string,
    readonly style: LabelStyle,
  ) {
    validateLength(source);
    this.styled = style.isStyled ? applyStyles(source, style) : undefined;
    this.text = this.styled?.text ?? source;
    const { layout } = this;
    const box = (this.box = boxOf(layout, style.settings));
    this.overflow = Math.max(layout.width - box.width, layout.height - box.height, 0);
    this.hasMaterials = !!this.styled?.appearances.some(({ appearance }) => appearance.materials);
  }

  get appearances(): readonly AppearanceRun[] {
    return this.styled?.appearances ?? this.style.appearances;
  }

  get layout(): TextLayout {
    return (this.#layout ??= this.#layOut());
  }

  /** A layout takes more memory than all the rest of a label, and is soon made again if it is asked for. */
  forgetLayout(): void {
    this.#layout = undefined;
  }

  #layOut(): TextLayout {
    const { text, styled, style } = this;
    const layout = styled?.spans.length
      ? layoutText(text, { ...style.options!, spans: styled.spans })
      : layOutPlain(text, style);
    return style.settings.autoSize ? fitted(layout, style.settings) : layout;
  }
}

/** What went wrong with a text whose faces have all come or failed. */
export function problemsOf({ style, styled, layout }: SetText): Error[] {
  const { fontErrors, missingCharacters, primaryFont } = layout;
  const problems: Error[] = [...style.errors, ...fontErrors];
  if (missingCharacters.length > 0 && primaryFont)
    problems.push(missingGlyphsError(missingCharacters));
  if (styled)
    problems.push(...styled.errors, ...styled.warnings.map((text) => new TypeError(text)));
  return problems;
}

/** The glyphs that modifiers add to a text. */
export function addedGlyphsOf(
  { styled, layout }: SetText,
  report: (error: unknown) => void,
): Glyph[] | undefined {
  if (!styled?.modifiers.size) return undefined;
  const mesh = new Mesh(layout);
  for (const error of styled.beforeMesh(mesh)) report(error);
  return mesh.added;
}

function applyStyles(source: string, style: LabelStyle): StyledText {
  const { markup, whiteSpace } = style.settings;
  const { modifier } = style;
  return styleText(source, {
    markup,
    styles: style.entries,
    base: style.options,
    appearance: style.appearances[0].appearance,
    ranges: modifier && [{ start: 0, end: source.length, modifier }],
    parsers: style.parsers,
    newline: forcedBreakFor(whiteSpace),
  });
}

function layOutPlain(text: string, style: LabelStyle): TextLayout {
  const { model } = style;
  const layout = model ? layoutTextLike(text, model) : layoutText(text, style.options!);
  // The model has the fonts as they were matched, so it changes only when they are matched again.
  if (layout.shaped.style !== model?.shaped.style) style.model = layout;
  return layout;
}

function fitted(layout: TextLayout, settings: ResolvedStyle): TextLayout {
  const { maxFontSize: most = EM, minFontSize = most * LEAST_SHARE, height } = settings;
  const width = settings.width ?? settings.maxWidth;
  // As with CSS's sizes, a minimum wins over a maximum.
  const fitter = new TextFitter(layout, { minFontSize, maxFontSize: Math.max(most, minFontSize) });
  return height === undefined ? fitter.preferred(width) : fitter.fitted(width, height);
}

const isGiven = (length: number | undefined): length is number =>
  length !== undefined && length < Infinity;

function boxOf(layout: TextLayout, { width, height }: ResolvedStyle): Rect {
  const tall = isGiven(height) ? Math.max(height, 0) : layout.height;
  if (isGiven(width)) return { x: 0, y: 0, width: Math.max(width, 0), height: tall };
  let [left, right] = layout.lines.length > 0 ? [Infinity, -Infinity] : [0, 0];
  for (const line of layout.lines) {
    left = Math.min(left, line.x);
    right = Math.max(right, line.x + line.width);
  }
  return { x: left, y: 0, width: right - left, height: tall };
}
