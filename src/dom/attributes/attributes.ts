// Takes: an element's attributes, and the page's CSS for it.
// Gives: the style of its layout node, and the `:host` rule for what only the browser can do.
//
// The attributes that every element has. Properties, types and the manifest derive from these.
import {
  PROPERTIES,
  type LayoutStyle,
  type Property,
  type PropertyName,
} from '../../tree/properties.js';
import { tokenOf } from '../../tree/values.js';
import { kebabCase, withPixels } from '../browser/css.js';

/** Turns an attribute's value into that of the CSS property of the same name. */
type ToCss = (value: unknown) => string;

/** Each sets the CSS property of its name, so it inherits as that does, through plain HTML too. */
export const TEXT_ATTRIBUTES = {
  /** Colour of the text. */
  color: String,
  /** Font families, most wanted first. */
  fontFamily: String,
  /** Weight, from 1 to 1000, or bold. */
  fontWeight: String,
  /** normal or italic. */
  fontStyle: String,
  /** Height of a line. A bare number multiplies the size. */
  lineHeight: String,
  /** Extra space between letters. */
  letterSpacing: withPixels,
  /** Extra space between words. */
  wordSpacing: withPixels,
  /** Aligns lines within the box. */
  textAlign: String,
  /** Whether spaces are kept and lines wrap. */
  whiteSpace: String,
  /** OpenType features, such as "tnum". */
  fontFeatureSettings: String,
  /** Variable axes, such as "wdth" 75. */
  fontVariationSettings: String,
  /** uppercase, lowercase or capitalize. */
  textTransform: String,
  /** Distance between tab stops, in spaces. */
  tabSize: String,
  /** none keeps lines from breaking at soft hyphens. */
  hyphens: String,
  /** strict follows Unicode’s rules to the letter. */
  lineBreak: String,
  /** break-all or keep-all. */
  wordBreak: String,
  /** normal lets a word that is too long overflow. */
  overflowWrap: String,
} satisfies Record<string, ToCss>;

export type TextAttribute = keyof typeof TEXT_ATTRIBUTES;

/** HTML's own `hidden` serves as it is. */
export type LayoutAttribute = Exclude<PropertyName, 'hidden'>;

export const LAYOUT_ATTRIBUTES = Object.fromEntries(
  Object.entries(PROPERTIES).filter(([name]) => name !== 'hidden'),
) as Record<LayoutAttribute, Property>;

/** The values of the layout and text attributes. Each is undefined until set. */
export type AttributeValues = Pick<LayoutStyle, LayoutAttribute> & {
  [Name in keyof typeof TEXT_ATTRIBUTES]?: string | number | undefined;
};

export type AttributeName = keyof AttributeValues;

export const ATTRIBUTE_NAMES = Object.keys({
  ...LAYOUT_ATTRIBUTES,
  ...TEXT_ATTRIBUTES,
}) as AttributeName[];

/** An item that has one of these is a container, whatever its children. */
export const isContainerAttribute = (name: string): boolean =>
  /^(flex(Flow|Direction|Wrap)|justifyContent|align(Items|Content)|(g|rowG|columnG)ap)$/.test(name);

export function isLayoutAttribute(name: string): name is LayoutAttribute {
  return Object.hasOwn(LAYOUT_ATTRIBUTES, name);
}

export function isTextAttribute(name: string): name is TextAttribute {
  return Object.hasOwn(TEXT_ATTRIBUTES, name);
}

/** Whether a change can alter the size of text further down the tree. */
export function affectsDescendants(name: string): boolean {
  return (
    ['fontSize', 'fonts', 'direction', 'renderMode'].includes(name) ||
    (isTextAttribute(name) && name !== 'color')
  );
}

export function isValid(name: AttributeName, value: unknown): boolean {
  const token = tokenOf(value);
  if (token === undefined) return false;
  if (isTextAttribute(name)) return CSS.supports(kebabCase(name), TEXT_ATTRIBUTES[name](value));
  return LAYOUT_ATTRIBUTES[name].parse(token) !== undefined;
}
