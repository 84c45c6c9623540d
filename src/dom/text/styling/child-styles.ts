// Turns inline HTML children and their CSS into what tags would give: ranges, spans, appearances.
import type { SideLengths } from '../../../common/rects.js';
import { split } from '../../../common/split.js';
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
import type { SpanStyle, TextSpan } from '../../../text-style/options.js';
import type { AtomicInlines } from '../../atomic/atomic-inlines.js';
import { pixelsOf } from '../../browser/css.js';
import { SHARED_PREFIX } from '../../../paint/fonts/shared-faces.js';
import type { ElementFonts } from '../../fonts/element-fonts.js';
import type { BaseCss } from './base-css.js';
import type { Child, ChildText } from './child-text.js';
import { edgesOf, objectOf, placeOf } from './inline-boxes.js';
import { ownOverflowWrapOf, wrappingOf } from './read-css.js';
import { spanStyleOf } from './read-font.js';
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

/** A child's `background-color` and border. Lengths are in pixels. */
export interface Background {
  readonly start: number;
  readonly end: number;
  readonly color: string;
  readonly fontSize: number;
  readonly radius: number;
  readonly padding: SideLengths;
  readonly border: SideLengths;
  readonly borderColors: readonly string[];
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
  { children, breaks }: ChildText,
  host: {
    css: CSSStyleDeclaration; /** What the children inherit, which the hidden text has a say in. */
    inherited: CSSStyleDeclaration;
    base: BaseCss;
    fonts: ElementFonts;
    atomics: AtomicInlines | undefined;
  },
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
  const spans = new Map<Child | undefined, SpanStyle>([[undefined, own]]);
  for (const child of children) {
    const { element, pseudo, css, kind, start, end } = child;
    if (kind === 'outOfFlow' || /^w?br$/.test(element.localName)) continue;
    // Children inherit the families that the hidden text is given, and those stand for the host's.
    const family = css.fontFamily.includes(SHARED_PREFIX) ? base.fontFamily : css.fontFamily;
    const parent = spans.get(child.parent)!;
    const isObject = kind === 'image' || kind === 'object';
    const style = {
      ...spanStyleOf(css, element),
      fonts: isObject && family !== base.fontFamily ? [] : fonts.listOrWarn(family),
    };
    const span: TextSpan = { ...style, ...placeOf(child, style, parent), start, end };
    if (isObject) {
      const object = objectOf(child);
      span.fonts = parent.fonts;
      span.object = { ...object, ...(kind === 'object' && host.atomics?.describe(child, object)) };
    } else {
      span.wrapping = {
        ...wrappingOf(css),
        overflowWrap: ownOverflowWrapOf(css, host.css, host.inherited),
      };
      if (css.unicodeBidi !== 'normal') {
        span.bidi = css.unicodeBidi;
        span.direction =
          span.bidi === 'plaintext' ? 'auto' : css.direction === 'rtl' ? 'rtl' : 'ltr';
      }
    }
    spans.set(child, span);
    styles.spans.push(span);
    if (start === end) continue;
    const range = rangeOf(child, child.parent?.css ?? host.css, span.lang!);
    // A pseudo-element is no element of the user's, and has no range but for its case.
    styles.ranges.push(pseudo ? { start, end, modifier: range.modifier } : range);
    if (kind !== 'object') addPaint(styles, child, host.css);
    hasBoxes ||= kind === 'image';
    drifts ||= !isObject && family !== base.fontFamily && !fonts.hasFamily(family);
  }
  const wrapping = { ...base.paragraph.wrapping!, wraps: true };
  if (![base.paragraph, ...styles.spans].every((each) => each.wrapping?.wraps ?? true))
    for (const end of breaks) if (end > 0) styles.spans.push({ start: end - 1, end, wrapping });
  // The browser's boxes lie off our text where it has a font that we lack.
  styles.leavesInk ||= drifts && (hasBoxes || styles.backgrounds.length > 0);
  return styles;
}

function rangeOf(child: Child, around: CSSStyleDeclaration, lang: string): GivenRange {
  const { element, pseudo, css, start, end } = child;
  const isAsTyped = css.textTransform === 'none' && around.textTransform === 'none';
  const transform = isAsTyped ? undefined : css.textTransform;
  return {
    start,
    end,
    name: TAG_NAMES[element.localName] ?? element.localName,
    parameter: element.getAttribute('href') ?? '',
    attributes: Object.fromEntries(Array.from(element.attributes, (a) => [a.name, a.value])),
    modifier: new ElementModifier(pseudo ? undefined : element, transform, lang),
  };
}

function addPaint(styles: ChildStyles, child: Child, host: CSSStyleDeclaration): void {
  const { css, start, end } = child;
  const { backgroundColor } = css;
  const { appearance, leavesInk } = childPaintOf(child, host);
  styles.appearances.push({ start, end, appearance });
  styles.leavesInk ||= leavesInk;
  if (css.visibility !== 'visible' && host.visibility === 'visible') return;
  const [, border, padding] = edgesOf(css) as [SideLengths, SideLengths, SideLengths];
  const hasBorder = border.some(Boolean) && child.kind === 'text';
  if ((TRANSPARENT.test(backgroundColor) && !hasBorder) || css.display === 'contents') return;
  const [fontSize = 0, radius = 0] = [css.fontSize, css.borderTopLeftRadius].map(
    (length) => pixelsOf(length) || 0,
  );
  const borderColors = hasBorder ? split(css.borderColor, ' ') : [];
  const color = backgroundColor;
  styles.backgrounds.push({ start, end, color, fontSize, radius, padding, border, borderColors });
}
