// What layout asks of every character, worked out on first sight and kept in one table.
import { cachedByCodePoint } from '../../common/code-point-cache.js';
import { findScript } from './scripts.js';

/** The low byte is the character's script. */
export const SCRIPT_MASK = 0xff;
/** Two of these side by side always belong to different graphemes. */
export const STANDALONE = 1 << 8;
/** A control character or line separator: it has no glyph. */
export const BLANK = 1 << 9;
/** Steers shaping, breaking or direction, and shows nothing. */
export const IGNORABLE = 1 << 10;
/** White space that takes no room at the end of a line. */
export const HANGS = 1 << 11;
export const OPENING_BRACKET = 1 << 12;
export const CLOSING_BRACKET = 1 << 13;
/** A mark that joins the character before it, and never the one after. */
export const PLAIN_MARK = 1 << 14;
const KNOWN = 1 << 15;

const PATTERNS: readonly [number, RegExp][] = [
  [BLANK, /[\p{Cc}\u2028\u2029]/u],
  [IGNORABLE, /\p{DI}/u],
  [HANGS, /(?![\u00a0\u2007\u202f])[\p{White_Space}\u200b]/u],
  [OPENING_BRACKET, /\p{Ps}/u],
  [CLOSING_BRACKET, /\p{Pe}/u],
];

let segmenter: Intl.Segmenter | undefined;
export const graphemeSegmenter = () => (segmenter ??= new Intl.Segmenter());

export const propertiesOf = cachedByCodePoint(describe);

function describe(codePoint: number): number {
  if (codePoint > 0x4e00 && codePoint < 0xa000) return propertiesOf(0x4e00);
  if (codePoint > 0xac00 && codePoint < 0xd7a4) return propertiesOf(0xac00);
  const character = String.fromCodePoint(codePoint);
  let properties = KNOWN | findScript(character);
  for (const [property, pattern] of PATTERNS) if (pattern.test(character)) properties |= property;
  return properties | graphemeKind(character);
}

/** The platform keeps its grapheme classes to itself, so a character is known by how it joins. */
function graphemeKind(character: string): number {
  if (character < '\u0300') return character === '\r' ? 0 : STANDALONE;
  const count = (text: string) => Array.from(graphemeSegmenter().segment(text)).length;
  if (count(`a${character}${character}a`) === 4) return STANDALONE;
  const isPlain = count(`a${character}`) === 1 && count(`क${character}क`) === 2;
  return isPlain && character !== '\u200d' ? PLAIN_MARK : 0;
}

/** Whether text has only Latin letters and common punctuation, each a grapheme by itself. */
export const isPlainLatin = (text: string) => !/[^\t\n -\u024f\u2010-\u2027]/.test(text);

export const isWordSeparator = (codePoint: number) => codePoint === 0x20 || codePoint === 0xa0;

/** How many UTF-16 units a code point takes. */
export const sizeOf = (codePoint: number) => (codePoint > 0xffff ? 2 : 1);

/** A copy of a slice for a cache. In V8, all but a short slice keeps the whole of its text alive. */
export const detached = (slice: string) => (slice.length < 13 ? slice : ` ${slice}`.slice(1));
