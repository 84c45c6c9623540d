// Reads the CSS that chooses and spaces glyphs.
import type { FontTraits } from '../../../font/families/matching.js';
import type { TextStyle } from '../../../text-style/options.js';
import { pixelsOf } from '../../browser/css.js';
import { tagsIn } from '../../fonts/font-face-rules.js';
import { valueOf } from './paint-sources.js';

/** With their initial values. */
const TRAITS: Required<FontTraits> = {
  fontStretch: '100%',
  fontStyle: 'normal',
  fontSynthesis: 'weight style small-caps',
  fontOpticalSizing: 'auto',
  fontSizeAdjust: 'none',
  fontVariantCaps: 'normal',
  fontVariantEmoji: 'normal',
};

/** The shorthand is empty for some mixtures of these. */
const VARIANT_PROPERTIES = ['Ligatures', 'Numeric', 'EastAsian', 'Position', 'Alternates'].map(
  (name) => `fontVariant${name}`,
);

/** `font` is empty when it cannot express these. */
const FONT_PROPERTIES = [
  ...['fontFamily', 'fontSize', 'fontWeight', 'lineHeight', 'fontKerning', ...VARIANT_PROPERTIES],
  ...['fontFeatureSettings', 'fontVariationSettings', ...Object.keys(TRAITS)],
];

/** The features that the keywords of `font-variant` turn on, or with a minus sign off. */
const VARIANTS: Partial<Record<string, string>> = {
  none: '-liga -clig -calt',
  'no-common-ligatures': '-liga -clig',
  'no-contextual': '-calt',
  'discretionary-ligatures': 'dlig',
  'historical-ligatures': 'hlig',
  'historical-forms': 'hist',
  'lining-nums': 'lnum',
  'oldstyle-nums': 'onum',
  'proportional-nums': 'pnum',
  'tabular-nums': 'tnum',
  'diagonal-fractions': 'frac',
  'stacked-fractions': 'afrc',
  ordinal: 'ordn',
  'slashed-zero': 'zero',
  ...{ sub: 'subs', super: 'sups', ruby: 'ruby', simplified: 'smpl', traditional: 'trad' },
  ...{ jis78: 'jp78', jis83: 'jp83', jis90: 'jp90', jis04: 'jp04' },
  ...{ 'full-width': 'fwid', 'proportional-width': 'pwid' },
};

/** Changes with all that is read here, but for the language. */
export function fontKeyOf(css: CSSStyleDeclaration): string {
  const font = css.font || FONT_PROPERTIES.map((name) => valueOf(css, name)).join();
  return `${font};${css.fontSynthesis};${css.textRendering};${css.letterSpacing};${css.wordSpacing}`;
}

/** The pixels in a computed length, percentage or sum of the two. */
export function lengthOf(value: string, whole: number): number {
  let sum = 0;
  for (const [, minus, number, unit] of value.matchAll(/(- )?(-?[\d.]+(?:e[+-]?\d+)?)(px|%)/g))
    sum += (minus ? -1 : 1) * +number! * (unit === '%' ? whole / 100 : 1);
  return sum;
}

/** Chromium multiplies a number by the font size in 64ths of a pixel, which the resolved value hides. */
function lineHeightOf(css: CSSStyleDeclaration, element: Element, fontSize: number): number {
  const pixels = pixelsOf(css.lineHeight);
  if (!pixels || Number.isInteger(fontSize * 64) || !('computedStyleMap' in element)) return pixels;
  const number = Number(element.computedStyleMap().get('line-height'));
  const isOwn = Math.abs(number * fontSize - pixels) < 0.01;
  return isOwn ? (number * Math.round(fontSize * 64)) / 64 : pixels;
}

export function spanStyleOf(css: CSSStyleDeclaration, element: Element): TextStyle {
  const fontSize = pixelsOf(css.fontSize) || 0;
  const lineHeight = lineHeightOf(css, element, fontSize);
  const letterSpacing = lengthOf(css.letterSpacing, fontSize);
  const isPlain = /speed/i.test(css.textRendering);
  const variants = [isPlain ? 'none' : '', ...VARIANT_PROPERTIES.map((name) => valueOf(css, name))]
    .join(' ')
    .split(' ')
    .flatMap((keyword) => VARIANTS[keyword]?.split(' ') ?? [])
    .filter((tag) => !letterSpacing || !tag.endsWith('lig'));
  const traits = Object.entries(TRAITS).flatMap(([name, initial]) => {
    const value = valueOf(css, name);
    return value && value !== initial ? [[name, value]] : [];
  });
  return {
    fontSize,
    fontWeight: Number(css.fontWeight) || 400,
    fontStyle: /italic|oblique/.test(css.fontStyle) ? 'italic' : 'normal',
    fontVariations: tagsIn(css.fontVariationSettings),
    fontFeatures: {
      ...(css.fontKerning === 'none' && { kern: false }),
      ...Object.fromEntries(variants.map((tag) => [tag.slice(-4), !tag.startsWith('-')])),
      ...tagsIn(css.fontFeatureSettings),
    },
    fontTraits: Object.fromEntries(traits) as FontTraits,
    letterSpacing,
    wordSpacing: lengthOf(css.wordSpacing, fontSize),
    lineHeight: Number.isNaN(lineHeight) ? 'normal' : `${lineHeight}px`,
    lang: inherited(element, 'lang') ?? '',
  };
}

/** The value of an attribute on an element or the nearest around it, through shadow roots. */
export function inherited(start: Element, attribute: string): string | undefined {
  const nearest = start.closest(`[${attribute}]`);
  if (nearest) return nearest.getAttribute(attribute)!;
  const root = start.getRootNode();
  return root instanceof ShadowRoot ? inherited(root.host, attribute) : undefined;
}
