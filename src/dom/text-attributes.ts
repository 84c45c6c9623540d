// The text attributes that every element has, for itself and for all text inside it.
import { withPixels } from './css.js';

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
  fontFeatureSettings: { description: 'OpenType features, such as "tnum".', toCss: String },
  fontVariationSettings: { description: 'Variable axes, such as "wdth" 75.', toCss: String },
  textTransform: { description: 'uppercase, lowercase or capitalize.', toCss: String },
  tabSize: { description: 'Distance between tab stops, in spaces.', toCss: String },
  hyphens: { description: 'none keeps lines from breaking at soft hyphens.', toCss: String },
  lineBreak: { description: 'strict follows Unicode’s rules to the letter.', toCss: String },
  wordBreak: { description: 'break-all or keep-all.', toCss: String },
  overflowWrap: { description: 'normal lets a word that is too long overflow.', toCss: String },
} satisfies Record<string, TextAttributeSpec>;

export type TextAttribute = keyof typeof TEXT_ATTRIBUTES;
