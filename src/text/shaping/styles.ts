import type { FontMetrics } from '../../font/faces/font.js';
import { FontStack, type FontDemand, type FontList } from '../../font/families/stack.js';
import { flatten, overlayStyle } from '../../text-style/cascade.js';
import type { SpanStyle, TextSpan, TextStyle } from '../../text-style/options.js';

type Settled = Required<TextStyle & Pick<SpanStyle, 'baselineShift' | 'strut'>>;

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
};

/** For the time before any font has arrived. */
const TYPICAL_METRICS = { ascent: 0.95, descent: 0.25, lineGap: 0, capHeight: 0.7, xHeight: 0.5 };

const merge = <Tags extends object>(parent: Tags, own: Tags | undefined) =>
  own ? { ...parent, ...own } : parent;

function inherit(parent: Settled, own: SpanStyle): Settled {
  return {
    fonts: own.fonts ?? parent.fonts,
    fontSize: own.fontSize ?? parent.fontSize,
    fontWeight: own.fontWeight ?? parent.fontWeight,
    fontStyle: own.fontStyle ?? parent.fontStyle,
    fontVariations: merge(parent.fontVariations, own.fontVariations),
    fontFeatures: merge(parent.fontFeatures, own.fontFeatures),
    letterSpacing: own.letterSpacing ?? parent.letterSpacing,
    wordSpacing: own.wordSpacing ?? parent.wordSpacing,
    lineHeight: own.lineHeight ?? parent.lineHeight,
    lang: own.lang ?? parent.lang,
    baselineShift: own.baselineShift ?? parent.baselineShift,
    strut: own.strut ?? parent.strut,
  };
}

function compute(style: Settled, demand: FontDemand): ComputedStyle {
  const stack = new FontStack(style.fonts, style, demand);
  return Object.assign(style, { stack, metrics: stack.primary?.metrics ?? TYPICAL_METRICS });
}

export function computeBaseStyle(options: TextStyle, demand: FontDemand): ComputedStyle {
  return compute(inherit(DEFAULTS, options), demand);
}

/** Flattens overlapping spans. Equal styles are one object, so only a real change splits a run. */
export function computeRanges(
  base: ComputedStyle,
  spans: readonly TextSpan[],
  length: number,
  demand: FontDemand,
): StyleRange[] {
  if (spans.length === 0) return [{ end: length, style: base }];
  const fontIds = new Map<FontList[number], number>();
  const idOf = (font: FontList[number]) =>
    fontIds.get(font) ?? fontIds.set(font, fontIds.size).get(font);
  const keyOf = (style: Settled) => JSON.stringify({ ...style, fonts: style.fonts.map(idOf) });
  const styles = new Map([[keyOf(inherit(base, {})), base]]);

  const layers = spans.map((span) => ({ start: span.start, end: span.end, value: span }));
  return flatten(layers, length, overlayStyle).map(({ end, value }) => {
    if (!value) return { end, style: base };
    const merged = inherit(base, value);
    const key = keyOf(merged);
    if (!styles.has(key)) styles.set(key, compute(merged, demand));
    return { end, style: styles.get(key)! };
  });
}
