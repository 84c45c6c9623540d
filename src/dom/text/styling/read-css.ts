// Reads the page's CSS for text into the text engine's terms.
import type {
  FlowOptions,
  ParagraphOptions,
  TextAlign,
  TextStyle,
  WhiteSpace,
} from '../../../text-style/options.js';
import { boxOf } from '../../boxes/element-box.js';
import { nearestBox } from '../../boxes/nearest-box.js';
import { kebabCase, pixelsOf } from '../../browser/css.js';
import { paintKeyOf } from './read-paint.js';

/** Everything read below, but for what `font` stands for. */
const SPAN_PROPERTIES = ['letterSpacing', 'wordSpacing', 'textTransform', 'direction'] as const;
const CHILD_PROPERTIES = [
  ...SPAN_PROPERTIES,
  ...(['display', 'visibility', 'unicodeBidi', 'verticalAlign', 'backgroundColor'] as const),
];
const HOST_PROPERTIES = [
  ...SPAN_PROPERTIES,
  ...(['textAlign', 'whiteSpace', 'tabSize', 'hyphens', 'textOverflow'] as const),
  ...(['overflowWrap', 'wordBreak', 'lineBreak'] as const),
];
/** `font` is empty when it cannot express these. */
const FONT_PROPERTIES = [
  ...(['fontFamily', 'fontSize', 'fontWeight', 'fontStyle', 'fontStretch', 'lineHeight'] as const),
  ...(['fontFeatureSettings', 'fontVariationSettings', 'fontVariant', 'fontKerning'] as const),
];

/** The features that the keywords of `font-variant` turn on, or with a minus sign off. */
const VARIANTS: Record<string, string> = {
  none: '-liga -clig -calt',
  'no-common-ligatures': '-liga -clig',
  'no-contextual': '-calt',
  'discretionary-ligatures': 'dlig',
  'small-caps': 'smcp',
  'all-small-caps': 'smcp c2sc',
  'lining-nums': 'lnum',
  'oldstyle-nums': 'onum',
  'proportional-nums': 'pnum',
  'tabular-nums': 'tnum',
  'diagonal-fractions': 'frac',
  ordinal: 'ordn',
  'slashed-zero': 'zero',
};

const fontOf = (css: CSSStyleDeclaration) =>
  css.font || FONT_PROPERTIES.map((name) => css.getPropertyValue(kebabCase(name))).join();

/** A string that changes whenever a text's own style would. It is polled, so it is kept cheap. */
export function hostKeyOf(css: CSSStyleDeclaration, host: Element): string {
  let key = `${isAutomatic(host)};${inherited(host, 'lang')};${fontOf(css)};${paintKeyOf(css)}`;
  for (const name of HOST_PROPERTIES) key += `;${css[name]}`;
  return key;
}

/** The same for the elements within a text. */
export function childKeyOf(elements: readonly Element[]): string {
  let key = '';
  for (const element of elements) {
    const css = getComputedStyle(element);
    key += `;${inherited(element, 'lang')};${fontOf(css)};${paintKeyOf(css)}`;
    for (const name of CHILD_PROPERTIES) key += `;${css[name]}`;
    if (element instanceof HTMLImageElement) {
      key += [css.width, css.height, css.margin, element.naturalWidth, element.currentSrc].join();
    }
  }
  return key;
}

const isAutomatic = (host: Element) =>
  inherited(host, 'dir')?.toLowerCase() === 'auto' && boxOf(host)?.element.direction === undefined;

export function spanStyleOf(css: CSSStyleDeclaration, element: Element): TextStyle {
  const fontSize = pixelsOf(css.fontSize) || 0;
  const lineHeight = pixelsOf(css.lineHeight);
  const spacing = (value: string) =>
    (value.endsWith('%') ? (parseFloat(value) * fontSize) / 100 : pixelsOf(value)) || 0;
  const stretch = parseFloat(css.getPropertyValue('font-stretch')) || 100;
  const variants = css.fontVariant
    .split(' ')
    .flatMap((keyword) => VARIANTS[keyword]?.split(' ') ?? []);
  return {
    fontSize,
    fontWeight: Number(css.fontWeight) || 400,
    fontStyle: /italic|oblique/.test(css.fontStyle) ? 'italic' : 'normal',
    fontVariations: {
      ...(stretch !== 100 && { wdth: stretch }),
      ...tagsIn(css.fontVariationSettings),
    },
    fontFeatures: {
      ...(css.fontKerning === 'none' && { kern: false }),
      ...Object.fromEntries(variants.map((tag) => [tag.slice(-4), !tag.startsWith('-')])),
      ...tagsIn(css.fontFeatureSettings),
    },
    letterSpacing: spacing(css.letterSpacing),
    wordSpacing: spacing(css.wordSpacing),
    lineHeight: Number.isNaN(lineHeight) ? 'normal' : `${lineHeight}px`,
    lang: inherited(element, 'lang') ?? '',
  };
}

/** Reads a list such as `"tnum", "liga" 0`. */
function tagsIn(list: string): Record<string, number> {
  const settings = list.matchAll(/"(.{4})"\s*([^,]*)/g);
  return Object.fromEntries(
    Array.from(settings, ([, tag, value]) => [
      tag!,
      value === 'off' ? 0 : value && value !== 'on' ? +value : 1,
    ]),
  );
}

export function paragraphOf(css: CSSStyleDeclaration, host: Element): ParagraphOptions {
  const { wordBreak, tabSize } = css;
  return {
    direction: isAutomatic(host) ? 'auto' : css.direction === 'rtl' ? 'rtl' : 'ltr',
    whiteSpace: css.textWrapMode === 'nowrap' ? 'pre' : 'pre-wrap',
    lineBreak: css.lineBreak === 'strict' ? 'strict' : 'auto',
    wordBreak: wordBreak === 'break-all' || wordBreak === 'keep-all' ? wordBreak : 'normal',
    hyphens: css.hyphens === 'none' ? 'none' : 'manual',
    tabSize: tabSize.endsWith('px') ? (tabSize as `${number}px`) : Number(tabSize) || 0,
  };
}

export function collapsingOf({ whiteSpaceCollapse }: CSSStyleDeclaration): WhiteSpace {
  if (whiteSpaceCollapse === 'collapse') return 'normal';
  return whiteSpaceCollapse === 'preserve-breaks' ? 'pre-line' : 'pre-wrap';
}

export function flowOf(css: CSSStyleDeclaration, host: Element): FlowOptions {
  const breaksAnywhere = css.overflowWrap === 'anywhere' || css.wordBreak === 'break-word';
  // `normal` is also CSS's default, and ours is to break. So only an attribute can ask for it.
  const overflows = () => nearestBox(host, ({ element }) => element.overflowWrap === 'normal');
  return {
    textAlign: (/start|end|left|right|center|justify/.exec(css.textAlign)?.[0] ??
      'start') as TextAlign,
    overflowWrap: breaksAnywhere
      ? 'anywhere'
      : css.overflowWrap === 'normal' && overflows()
        ? 'normal'
        : 'break-word',
    ...(css.textOverflow === 'ellipsis' && { maxLines: Number.MAX_SAFE_INTEGER }),
  };
}

function inherited(start: Element, attribute: string): string | undefined {
  const nearest = start.closest(`[${attribute}]`);
  if (nearest) return nearest.getAttribute(attribute)!;
  const root = start.getRootNode();
  return root instanceof ShadowRoot ? inherited(root.host, attribute) : undefined;
}
