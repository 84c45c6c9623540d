// The attributes that every element has. Properties, types and the manifest derive from these.
import {
  PROPERTIES,
  type LayoutStyle,
  type Property,
  type PropertyName,
} from '../tree/properties.js';
import { tokenOf } from '../tree/values.js';
import { kebabCase, withPixels } from './css.js';

/** HTML's own `hidden` serves as it is. */
export type LayoutAttribute = Exclude<PropertyName, 'hidden'>;

export const LAYOUT_ATTRIBUTES = Object.fromEntries(
  Object.entries(PROPERTIES).filter(([name]) => name !== 'hidden'),
) as Record<LayoutAttribute, Property>;

interface TextAttributeSpec {
  readonly description: string;
  /** Turns the value into that of the CSS property of the same name. */
  readonly toCss: (value: unknown) => string;
}

/** Each sets the CSS property of its name, so it inherits as that does, through plain HTML too. */
export const TEXT_ATTRIBUTES = {
  color: { description: 'Colour of the text.', toCss: String },
  fontFamily: { description: 'Font families, most wanted first.', toCss: String },
  fontWeight: { description: 'Weight, from 1 to 1000, or bold.', toCss: String },
  fontStyle: { description: 'normal or italic.', toCss: String },
  lineHeight: {
    description: 'Height of a line. A bare number multiplies the size.',
    toCss: String,
  },
  letterSpacing: { description: 'Extra space between letters.', toCss: withPixels },
  wordSpacing: { description: 'Extra space between words.', toCss: withPixels },
  textAlign: { description: 'Aligns lines within the box.', toCss: String },
  whiteSpace: { description: 'Whether spaces are kept and lines wrap.', toCss: String },
} satisfies Record<string, TextAttributeSpec>;

export type TextAttribute = keyof typeof TEXT_ATTRIBUTES;

/** The values of the attributes above. Each is undefined until set. */
export type AttributeValues = Pick<LayoutStyle, LayoutAttribute> & {
  [Name in TextAttribute]?: string | number | undefined;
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
    ['fontSize', 'fonts', 'direction'].includes(name) || (isTextAttribute(name) && name !== 'color')
  );
}

export function isValid(name: AttributeName, value: unknown): boolean {
  if (isTextAttribute(name))
    return CSS.supports(kebabCase(name), TEXT_ATTRIBUTES[name].toCss(value));
  const token = tokenOf(value);
  return token !== undefined && LAYOUT_ATTRIBUTES[name].parse(token) !== undefined;
}
