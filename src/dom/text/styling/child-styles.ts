// Turns inline HTML children and their CSS into what tags would give: ranges, spans, appearances.
import type { GivenRange } from '../../../markup/style-text.js';
import {
  Modifier,
  type InteractiveRange,
  type RangeStyler,
  type TextEdit,
  type TextRange,
} from '../../../markup/styles/modifier.js';
import type { Appearance } from '../../../text-style/appearance.js';
import { transformCase } from '../../../text-style/letter-case.js';
import type { TextSpan, TextStyle } from '../../../text-style/options.js';
import { pixelsOf, sidesOf } from '../../browser/css.js';
import { SHARED_PREFIX } from '../../fonts/browser-faces.js';
import type { ElementFonts } from '../../fonts/element-fonts.js';
import type { BaseCss } from './base-css.js';
import type { Child } from './child-text.js';
import { imageObjectOf, riseOf } from './inline-boxes.js';
import { spanStyleOf } from './read-css.js';
import { childPaintOf } from './read-paint.js';

/** The tags that name the same range. */
const TAG_NAMES: Partial<Record<string, string>> = { strong: 'b', em: 'i', a: 'link' };
const TRANSPARENT = /^rgba\(.*, 0\)$|^$/;

/** Stands for an element in the range that it gives. */
export class ElementModifier extends Modifier {
  /** `transform` is the element's `text-transform`, where it or its parent has one. */
  constructor(
    readonly element: Element | undefined,
    readonly transform: string | undefined,
    readonly lang: string,
  ) {
    super();
  }

  override edit(): TextEdit | undefined {
    const { transform, lang } = this;
    if (!transform) return undefined;
    return { transform: (text, before) => transformCase(text, transform, lang, before) };
  }

  apply({ parameter: data }: TextRange, styler: RangeStyler): void {
    const { element } = this;
    if (!(element instanceof HTMLAnchorElement && element.hasAttribute('href'))) return;
    // The author's own link may lead anywhere, and the browser follows it.
    const link = { type: 'link', data };
    if (!styler.setInteractive({ ...link, href: data })) styler.setInteractive(link);
  }
}

/** The `<a>` among the children that a range stands for, if it is not from markup or a style. */
export function authorLinkOf({ range }: InteractiveRange): Element | undefined {
  return range.modifier instanceof ElementModifier ? range.modifier.element : undefined;
}

/** A child's `background-color`. Lengths are in pixels. */
export interface Background {
  readonly start: number;
  readonly end: number;
  readonly color: string;
  readonly fontSize: number;
  readonly radius: number;
  readonly padding: number;
}

/** In the offsets of the children's text. */
export interface ChildStyles {
  readonly spans: TextSpan[];
  readonly appearances: { start: number; end: number; appearance: Appearance }[];
  readonly ranges: GivenRange[];
  readonly backgrounds: Background[];
  /** Whether the browser, though its letters are transparent, would draw something twice or astray. */
  leavesInk: boolean;
}

export function readChildStyles(
  children: readonly Child[],
  host: { css: CSSStyleDeclaration; base: BaseCss; fonts: ElementFonts },
): ChildStyles {
  const { base, fonts } = host;
  const styles: ChildStyles = {
    spans: [],
    appearances: [],
    ranges: [],
    backgrounds: [],
    leavesInk: false,
  };
  let [hasBoxes, drifts] = [false, false];
  const own = { ...base.style, fonts: fonts.listFor(base.fontFamily) };
  const spans = new Map<Child | undefined, TextStyle & { baselineShift?: number }>();
  for (const child of children) {
    const { element, css, start, end } = child;
    if (start === end || /^w?br$/.test(element.localName)) continue;
    const around = { css: child.parent?.css ?? host.css, style: spans.get(child.parent) ?? own };
    // Children inherit the families that the hidden text is given, and those stand for the host's.
    const family = css.fontFamily.includes(SHARED_PREFIX) ? base.fontFamily : css.fontFamily;
    const isImage = element instanceof HTMLImageElement;
    const span: TextSpan = {
      ...spanStyleOf(css, element),
      fonts: fonts.listFor(family),
      baselineShift: (spans.get(child.parent)?.baselineShift ?? 0) + riseOf(css, around.style),
      ...(isImage && { object: imageObjectOf(element, css, around.style) }),
      ...(/isolate|embed|plaintext/.test(css.unicodeBidi) && {
        direction: css.direction === 'rtl' ? 'rtl' : 'ltr',
      }),
      start,
      end,
    };
    spans.set(child, span);
    styles.spans.push(span);
    styles.ranges.push(rangeOf(child, around.css, span.lang!));
    addPaint(styles, child, host.css);
    hasBoxes ||= isImage || css.borderStyle !== 'none';
    drifts ||= !isImage && (family !== base.fontFamily || hasEdges(css));
  }
  // We give edges no room, and may lack the font. The browser's boxes then lie off our text.
  styles.leavesInk ||= drifts && (hasBoxes || styles.backgrounds.length > 0);
  return styles;
}

const hasEdges = (css: CSSStyleDeclaration) =>
  [css.margin, css.borderWidth, css.padding].map(sidesOf).some((sides) => sides[1] || sides[3]);

function rangeOf(child: Child, around: CSSStyleDeclaration, lang: string): GivenRange {
  const { element, css, start, end } = child;
  const isAsTyped = css.textTransform === 'none' && around.textTransform === 'none';
  const transform = isAsTyped ? undefined : css.textTransform;
  return {
    start,
    end,
    name: TAG_NAMES[element.localName] ?? element.localName,
    parameter: element.getAttribute('href') ?? '',
    attributes: Object.fromEntries(Array.from(element.attributes, (a) => [a.name, a.value])),
    modifier: new ElementModifier(element, transform, lang),
  };
}

function addPaint(styles: ChildStyles, child: Child, host: CSSStyleDeclaration): void {
  const { css, start, end } = child;
  const { backgroundColor } = css;
  const { appearance, leavesInk } = childPaintOf(child, host);
  styles.appearances.push({ start, end, appearance });
  styles.leavesInk ||= leavesInk;
  if (css.visibility !== 'visible' && host.visibility === 'visible') return;
  if (TRANSPARENT.test(backgroundColor)) return;
  const [fontSize = 0, radius = 0, padding = 0] = [
    css.fontSize,
    css.borderTopLeftRadius,
    css.paddingLeft,
  ].map((length) => pixelsOf(length) || 0);
  styles.backgrounds.push({ start, end, color: backgroundColor, fontSize, radius, padding });
}
