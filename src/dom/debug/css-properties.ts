// The CSS properties that our layout attributes stand for, and which of them layout ignores.
import {
  isContainerAttribute,
  LAYOUT_ATTRIBUTES,
  type LayoutAttribute,
} from '../attributes/attributes.js';
import { containerOf, type ElementBox } from '../boxes/element-box.js';
import { camelCase, kebabCase } from '../browser/css.js';

export interface CssAttribute {
  readonly property: LayoutAttribute;
  /** That of the attribute, and of the CSS property. */
  readonly name: string;
  /** What the browser expands the property to. A longhand has only itself. */
  readonly longhands: readonly string[];
}

/** Layout reads these from any element's CSS. */
const HEEDED = /^(direction|font-size|border-|overflow)/;

/** Whether it says how an element lays out its children, and not how it is placed. */
export const isContainerCss = (name: string): boolean =>
  name === 'display' || isContainerAttribute(camelCase(name));

/** Declarations that belong to no element of the page. */
export function parseCss(text: string): CSSStyleDeclaration {
  const { style } = document.createElement('div');
  style.cssText = text;
  return style;
}

export const longhandsOf = (name: string): string[] => [...parseCss(`${name}: initial`)];

/** Shorthands come before what they set. */
export const CSS_ATTRIBUTES: readonly CssAttribute[] = (
  Object.keys(LAYOUT_ATTRIBUTES) as LayoutAttribute[]
)
  .map((property) => {
    const name = kebabCase(property);
    return { property, name, longhands: longhandsOf(name) };
  })
  .sort((a, b) => b.longhands.length - a.longhands.length);

const LONGHANDS = new Set(CSS_ATTRIBUTES.flatMap(({ longhands }) => longhands));

export const hasAttribute = (longhand: string): boolean => LONGHANDS.has(longhand);

/** CSS Logical §4, for horizontal text. A name that is not logical stays as it is. */
export function physicalName(longhand: string, direction = 'ltr'): string {
  const [start, end] = direction === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  return longhand
    .replace('inline-size', 'width')
    .replace('block-size', 'height')
    .replace('inline-start', start)
    .replace('inline-end', end)
    .replace('block-start', 'top')
    .replace('block-end', 'bottom')
    .replace(/^inset-/, '');
}

export const isLayoutCss = (longhand: string): boolean =>
  hasAttribute(physicalName(longhand)) && !HEEDED.test(longhand);

/** The page places the top of a tree, so there only the CSS of a container is ignored. */
export const isIgnoredOn = ({ element }: ElementBox, longhand: string): boolean =>
  isLayoutCss(longhand) && (!!containerOf(element) || isContainerCss(longhand));
