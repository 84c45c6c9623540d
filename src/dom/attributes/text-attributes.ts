// The text attributes that every element has, for itself and for all text inside it.
import { withPixels } from '../browser/css.js';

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
