import type { FontMetrics } from '../../font/faces/font.js';
import { NO_TRAITS, type FontTraits } from '../../font/families/matching.js';
import { FontStack, type FontDemand, type FontList } from '../../font/families/stack.js';
import { flatten, overlayStyle } from '../../text-style/cascade.js';
import type { SpanStyle, TextSpan, TextStyle } from '../../text-style/options.js';

type Settled = Required<TextStyle & Pick<SpanStyle, 'baselineShift' | 'strut'>> & {
  fontTraits: FontTraits;
  offset: readonly [x: number, y: number];
};

/** A style with every property settled, and the fonts that it selects. */
export interface ComputedStyle extends Readonly<Settled> {
  readonly stack: FontStack;
  /** Those of the primary font. */
  readonly metrics: FontMetrics;
}

/** The style of the text from the end of the range before up to `end`. */
export interface StyleRange {
  readonly end: number;
  readonly style: ComputedStyle;
}

const DEFAULTS: Settled = {
  fonts: [],
  fontSize: 16,
  fontWeight: 400,
  fontStyle: 'normal',
  fontVariations: {},
  fontFeatures: {},
  letterSpacing: 0,
  wordSpacing: 0,
  lineHeight: 'normal',
  lang: '',
  baselineShift: 0,
  strut: true,
  fontTraits: NO_TRAITS,
  offset: [0, 0],
};

/** For the time before any font has arrived. */
const TYPICAL_METRICS = { ascent: 0.95, descent: 0.25, lineGap: 0, capHeight: 0.7, xHeight: 0.5 };

const merge = <Tags extends object>(parent: Tags, own: Tags | undefined) =>
  own ? { ...parent, ...own } : parent;

function inherit(parent: Settled, own: SpanStyle): Settled {
  const tagged = own.fontTraits ? DEFAULTS : parent;
  return {
    fonts: own.fonts ?? parent.fonts,
    fontSize: own.fontSize ?? parent.fontSize,
    fontWeight: own.fontWeight ?? parent.fontWeight,
    fontStyle: own.fontStyle ?? parent.fontStyle,
    fontVariations: merge(tagged.fontVariations, own.fontVariations),
    fontFeatures: merge(tagged.fontFeatures, own.fontFeatures),
    letterSpacing: own.letterSpacing ?? parent.letterSpacing,
    wordSpacing: own.wordSpacing ?? parent.wordSpacing,
    lineHeight: own.lineHeight ?? parent.lineHeight,
    lang: own.lang ?? parent.lang,
    baselineShift: own.baselineShift ?? parent.baselineShift,
    strut: own.strut ?? parent.strut,
    fontTraits: own.fontTraits ?? parent.fontTraits,
    offset: own.offset ?? parent.offset,
  };
}

function compute(style: Settled, demand: FontDemand): ComputedStyle {
  const stack = new FontStack(style.fonts, style, demand);
  const metrics = stack.primary ? stack.metricsOf(stack.primary) : TYPICAL_METRICS;
  return Object.assign(style, { stack, metrics });
}

export function computeBaseStyle(options: TextStyle, demand: FontDemand): ComputedStyle {
  return compute(inherit(DEFAULTS, options), demand);
}

const unspacedStyles = new WeakMap<ComputedStyle, ComputedStyle>();

/** For a hyphen or an ellipsis, which a browser gives no spacing. */
export function unspaced(style: ComputedStyle): ComputedStyle {
  if (!style.letterSpacing) return style;
  if (!unspacedStyles.has(style)) unspacedStyles.set(style, { ...style, letterSpacing: 0 });
  return unspacedStyles.get(style)!;
}

/** The styles of one text. */
export interface TextStyles {
  /** That of the text as a whole, under its spans. */
  readonly style: ComputedStyle;
  readonly styles: readonly StyleRange[];
  /** That of one span by itself. A text with no spans has none. */
  readonly styleOf?: (span: SpanStyle) => ComputedStyle;
}

/** Flattens overlapping spans. Equal styles are one object, so only a real change splits a run. */
export function computeStyles(
  style: ComputedStyle,
  spans: readonly TextSpan[],
  length: number,
  demand: FontDemand,
): TextStyles {
  if (spans.length === 0) return { style, styles: [{ end: length, style }] };
  const fontIds = new Map<FontList[number], number>();
  const idOf = (font: FontList[number]) =>
    fontIds.get(font) ?? fontIds.set(font, fontIds.size).get(font);
  const keyOf = (style: Settled) => JSON.stringify({ ...style, fonts: style.fonts.map(idOf) });
  const known = new Map([[keyOf(inherit(style, {})), style]]);
  const styleOf = (span: SpanStyle) => {
    const merged = inherit(style, span);
    const key = keyOf(merged);
    if (!known.has(key)) known.set(key, compute(merged, demand));
    return known.get(key)!;
  };

  const layers = spans.map((span) => ({ start: span.start, end: span.end, value: span }));
  const styles = flatten(layers, length, overlayStyle).map(({ end, value }) => ({
    end,
    style: value ? styleOf(value) : style,
  }));
  return { style, styles, styleOf };
}
