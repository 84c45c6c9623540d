import type { FontMetrics } from '../font/font.js';
import { FontStack, type FontDemand, type FontList } from '../font/stack.js';
import type { TextOptions, TextSpan, TextStyle } from './options.js';

/** A style with every property settled, and the fonts that it selects. */
export interface ComputedStyle extends Readonly<Required<TextStyle>> {
  readonly stack: FontStack;
  /** Those of the primary font. */
  readonly metrics: FontMetrics;
}

/** The style of the text from the end of the range before up to `end`. */
export interface StyleRange {
  readonly end: number;
  readonly style: ComputedStyle;
}

const DEFAULTS: Required<TextStyle> = {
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
};

/** For the time before any font has arrived. */
const TYPICAL_METRICS = { ascent: 0.95, descent: 0.25, lineGap: 0, capHeight: 0.7, xHeight: 0.5 };

const merge = <Tags extends object>(parent: Tags, own: Tags | undefined) =>
  own ? { ...parent, ...own } : parent;

function inherit(parent: Required<TextStyle>, own: TextStyle): Required<TextStyle> {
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
  };
}

function compute(style: Required<TextStyle>, demand: FontDemand): ComputedStyle {
  const stack = new FontStack(style.fonts, style, demand);
  return Object.assign(style, { stack, metrics: stack.primary?.metrics ?? TYPICAL_METRICS });
}

export function computeBaseStyle(options: TextOptions, demand: FontDemand): ComputedStyle {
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
  const keyOf = (style: Required<TextStyle>) =>
    JSON.stringify({ ...style, fonts: style.fonts.map(idOf) });
  const styles = new Map([[keyOf(inherit(base, {})), base]]);

  const waiting = spans.map((span, order) => ({ span, order }));
  waiting.sort((a, b) => b.span.start - a.span.start);
  const edges = new Set(spans.flatMap(({ start, end }) => [start, end]));
  const ends = [...edges].filter((edge) => edge > 0 && edge < length).sort((a, b) => a - b);
  let open: typeof waiting = [];
  return [...ends, length].map((end) => {
    while (waiting.length && waiting.at(-1)!.span.start < end) open.push(waiting.pop()!);
    open = open.filter(({ span }) => span.end >= end).sort((a, b) => a.order - b.order);
    const merged = open.reduce((style, { span }) => inherit(style, span), inherit(base, {}));
    const key = keyOf(merged);
    if (!styles.has(key)) styles.set(key, compute(merged, demand));
    return { end, style: styles.get(key)! };
  });
}
