// Reads the CSS that sets text in lines, into the text engine's terms.
import type { Wrapping } from '../../../text-style/css-terms.js';
import type {
  FlowOptions,
  OverEdge,
  OverflowWrap,
  ParagraphOptions,
  TextAlign,
  UnderEdge,
  WhiteSpace,
} from '../../../text-style/options.js';
import { boxOf } from '../../boxes/element-box.js';
import { nearestBox } from '../../boxes/nearest-box.js';
import { valueOf } from './paint-sources.js';
import { fontKeyOf, inherited, lengthOf } from './read-font.js';
import { paintKeyOf } from './read-paint.js';

/** Everything read below and in the files beside this, but for the font and the paint. */
const SPAN_PROPERTIES = [
  ...['textTransform', 'direction', 'unicodeBidi', 'whiteSpace', 'tabSize', 'hyphens'],
  ...['overflowWrap', 'wordBreak', 'lineBreak', 'hyphenateCharacter', 'textJustify'],
  ...['textAutospace', 'textSpacingTrim'],
];
const CHILD_PROPERTIES = [
  ...SPAN_PROPERTIES,
  ...['display', 'visibility', 'verticalAlign', 'backgroundColor', 'float', 'position'],
  ...['margin', 'padding', 'border'],
];
const HOST_PROPERTIES = [
  ...SPAN_PROPERTIES,
  ...['textAlign', 'textAlignLast', 'textIndent', 'textWrapStyle', 'textOverflow', 'textBox'],
  'writingMode',
];

function keyOf(css: CSSStyleDeclaration, element: Element, properties: readonly string[]): string {
  let key = `${inherited(element, 'lang')};${fontKeyOf(css)};${paintKeyOf(css)}`;
  for (const name of properties) key += `;${valueOf(css, name)}`;
  return key;
}

/** A string that changes whenever a text's own style would. It is polled, so it is kept cheap. */
export const hostKeyOf = (css: CSSStyleDeclaration, host: Element): string =>
  `${isAutomatic(host)};${clampOf(css)};${keyOf(css, host, HOST_PROPERTIES)}`;

/** The same for an element or a pseudo-element within a text. */
export function childKeyOf(css: CSSStyleDeclaration, element: Element): string {
  const key =
    keyOf(css, element, CHILD_PROPERTIES) + (css.position === 'relative' ? css.inset : '');
  if (element instanceof HTMLImageElement)
    return key + [css.width, css.height, element.naturalWidth, element.currentSrc].join();
  const isSized = css.display !== 'inline' || !(element instanceof HTMLElement);
  return isSized ? key + css.width + css.height : key;
}

const isAutomatic = (host: Element) =>
  inherited(host, 'dir')?.toLowerCase() === 'auto' && boxOf(host)?.element.direction === undefined;

const overflowWrapOf = (css: CSSStyleDeclaration) =>
  (css.wordBreak === 'break-word' ? 'anywhere' : css.overflowWrap) as OverflowWrap;

/** That of a child, unless it is the host's. It inherits from the `hidden` text, which has ours. */
export function ownOverflowWrapOf(
  css: CSSStyleDeclaration,
  host: CSSStyleDeclaration,
  hidden: CSSStyleDeclaration,
): OverflowWrap | undefined {
  if (css.overflowWrap !== hidden.overflowWrap) return overflowWrapOf(css);
  if ((css.wordBreak === 'break-word') === (host.wordBreak === 'break-word')) return undefined;
  return css.wordBreak === 'break-word' || host.overflowWrap === 'anywhere'
    ? 'anywhere'
    : 'break-word';
}

export function wrappingOf(css: CSSStyleDeclaration): Wrapping {
  const { wordBreak, tabSize, whiteSpaceCollapse: spaces } = css;
  const hyphen = valueOf(css, 'hyphenateCharacter');
  return {
    wraps: css.textWrapMode !== 'nowrap',
    spaces: spaces === 'preserve' || spaces === 'break-spaces' ? spaces : 'collapse',
    wordBreak: wordBreak === 'break-all' || wordBreak === 'keep-all' ? wordBreak : 'normal',
    lineBreak: css.lineBreak,
    hyphens: css.hyphens === 'none' ? 'none' : 'manual',
    hyphen: hyphen.startsWith('"') ? hyphen.slice(1, -1).replace(/\\(.)/g, '$1') : undefined,
    tabSize: tabSize.endsWith('px') ? (tabSize as `${number}px`) : Number(tabSize) || 0,
    justify: valueOf(css, 'textJustify').replace('distribute', 'inter-character'),
    autospace: /^(normal|auto|ideo)/.test(valueOf(css, 'textAutospace')),
    spacesAll: valueOf(css, 'textSpacingTrim') === 'space-all',
  };
}

export function paragraphOf(css: CSSStyleDeclaration, host: Element): ParagraphOptions {
  const { textIndent: indent } = css;
  const textIndent = lengthOf(indent, 0);
  const isAuto = isAutomatic(host) || css.unicodeBidi === 'plaintext';
  return {
    direction: isAuto ? 'auto' : css.direction === 'rtl' ? 'rtl' : 'ltr',
    // White space has collapsed by the time that the engine gets the text.
    whiteSpace: 'pre-wrap',
    wrapping: wrappingOf(css),
    textIndent,
    ...(/[% ]/.test(indent) && {
      indentRule: {
        share: lengthOf(indent, 1) - textIndent,
        hanging: indent.includes('hanging'),
        eachLine: indent.includes('each-line'),
      },
    }),
  };
}

export function collapsingOf({ whiteSpaceCollapse }: CSSStyleDeclaration): WhiteSpace {
  if (whiteSpaceCollapse === 'collapse') return 'normal';
  return whiteSpaceCollapse === 'preserve-breaks' ? 'pre-line' : 'pre-wrap';
}

/** Chromium computes the `display` of a box that is clamped as `flow-root`. */
function clampOf(css: CSSStyleDeclaration): number | undefined {
  const lines = parseInt(css.webkitLineClamp);
  const applies =
    lines &&
    valueOf(css, 'webkitBoxOrient') === 'vertical' &&
    /box|flow-root|inline-block/.test(css.display);
  return applies ? lines : undefined;
}

const alignOf = (value: string) =>
  /start|end|left|right|center|justify/.exec(value)?.[0] as TextAlign | undefined;

export function flowOf(css: CSSStyleDeclaration, host: Element): FlowOptions {
  const wrap = overflowWrapOf(css);
  // `normal` is also CSS's default, and ours is to break. So only an attribute can ask for it.
  const overflows = () => nearestBox(host, ({ element }) => element.overflowWrap === 'normal');
  const { textOverflow } = css;
  const trim = valueOf(css, 'textBoxTrim');
  const [over = 'text', under = 'text'] = valueOf(css, 'textBoxEdge')
    .replace('auto', 'text')
    .split(' ');
  return {
    textAlign: alignOf(css.textAlign) ?? 'start',
    textAlignLast: alignOf(css.textAlignLast),
    overflowWrap: wrap !== 'normal' || overflows() ? wrap : 'break-word',
    maxLines: clampOf(css) ?? (textOverflow === 'clip' ? undefined : Number.MAX_SAFE_INTEGER),
    cut: textOverflow === 'clip' ? (clampOf(css) && 'clamp') || undefined : 'overflow',
    ellipsis: /"(.*?)"$/.exec(textOverflow)?.[1],
    overEdge: /both|start/.test(trim) ? (over as OverEdge) : undefined,
    underEdge: /both|end/.test(trim) ? (under as UnderEdge) : undefined,
  };
}
