// What the page's CSS has to say about the layout of one of our elements.
import type { LayoutStyle } from '../../tree/properties.js';
import { pixelsOf, resolvedSides, sidesOf } from '../browser/css.js';
import {
  LAYOUT_ATTRIBUTES,
  type AttributeName,
  type AttributeValues,
  type LayoutAttribute,
} from './attributes.js';

export interface PageStyle {
  readonly hidden: boolean;
  readonly contents: boolean;
  readonly direction: string;
  readonly overflow: string;
  readonly borderWidth: string;
  /** Read only for the top of a tree, whose padding may come from the page. */
  readonly padding: string | undefined;
  /** Read only for an element with a length in em or rem. */
  readonly fontSize: number | undefined;
  readonly remSize: number | undefined;
  /** Read only where HTML inherits it. HTML that is held to a width may hide a change of it. */
  readonly inheritedFont: string | undefined;
}

const FONT_PROPERTIES = [
  ...(['fontSize', 'fontFamily', 'fontWeight', 'fontStyle', 'lineHeight'] as const),
  ...(['letterSpacing', 'wordSpacing', 'textTransform', 'whiteSpace'] as const),
];

export function usesFontSize(values: AttributeValues): boolean {
  for (const name in values) {
    const value = values[name as AttributeName];
    const isRelative = typeof value === 'string' && /\dr?em/i.test(value);
    if (isRelative && name !== 'fontSize' && name in LAYOUT_ATTRIBUTES) return true;
  }
  return false;
}

export function readPageStyle(
  computed: CSSStyleDeclaration,
  isTop: boolean,
  usesFont: boolean,
  holdsHtml: boolean,
): PageStyle {
  const { display } = computed;
  return {
    hidden: display === 'none',
    contents: display === 'contents',
    direction: computed.direction,
    overflow: computed.overflow,
    borderWidth: computed.borderWidth,
    padding: isTop ? resolvedSides(computed, 'padding') : undefined,
    fontSize: usesFont ? pixelsOf(computed.fontSize) : undefined,
    remSize: usesFont ? pixelsOf(getComputedStyle(document.documentElement).fontSize) : undefined,
    inheritedFont: holdsHtml ? FONT_PROPERTIES.map((name) => computed[name]).join() : undefined,
  };
}

export function samePageStyle(a: PageStyle, b: PageStyle | undefined): boolean {
  return (Object.keys(a) as (keyof PageStyle)[]).every((name) => Object.is(a[name], b?.[name]));
}

/** The node's style: the attributes, with the page's CSS where they are silent or it resolves them. */
export function layoutStyleOf(values: AttributeValues, page: PageStyle): LayoutStyle {
  const style: LayoutStyle = {};
  for (const name in values) {
    // The page has been told the padding of the top of a tree, and has resolved it.
    if (name in LAYOUT_ATTRIBUTES && !(page.padding && name.startsWith('padding')))
      style[name as LayoutAttribute] = values[name as LayoutAttribute];
  }
  style.direction = page.direction || undefined;
  style.fontSize = page.fontSize || undefined;
  if (page.hidden) style.hidden = true;
  if (page.overflow && page.overflow !== 'visible') style.overflow ??= page.overflow;
  if (page.borderWidth && page.borderWidth !== '0px') style.borderWidth ??= page.borderWidth;
  if (page.padding) {
    [style.paddingTop, style.paddingRight, style.paddingBottom, style.paddingLeft] = sidesOf(
      page.padding,
    );
  }
  return style;
}

/** Gives a node exactly this style. `setStyle` alone would keep what is no longer there. */
export function replacing(before: Readonly<LayoutStyle>, after: LayoutStyle): LayoutStyle {
  return { ...Object.fromEntries(Object.keys(before).map((name) => [name, undefined])), ...after };
}
