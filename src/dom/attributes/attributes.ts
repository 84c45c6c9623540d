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
import { kebabCase } from '../browser/css.js';
import { TEXT_ATTRIBUTES, type TextAttribute } from './text-attributes.js';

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
