// What layout asks of every character, worked out on first sight and kept in one table.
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
/** May make text run right to left. */
export const RIGHT_TO_LEFT = 1 << 12;
export const OPENING_BRACKET = 1 << 13;
export const CLOSING_BRACKET = 1 << 14;
const KNOWN = 1 << 15;

const PATTERNS: readonly [number, RegExp][] = [
  [BLANK, /[\p{Cc}\u2028\u2029]/u],
  [IGNORABLE, /\p{DI}/u],
  [HANGS, /(?![\u00a0\u2007\u202f])\p{White_Space}/u],
  [RIGHT_TO_LEFT, /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}]/u],
  [RIGHT_TO_LEFT, /[\u{1e800}-\u{1efff}\u200f\u202a-\u202e\u2066-\u2069]/u],
  [OPENING_BRACKET, /\p{Ps}/u],
  [CLOSING_BRACKET, /\p{Pe}/u],
];

/** Pages that are never written cost no memory. */
const table = new Uint16Array(0x110000);
table.fill(KNOWN | STANDALONE | findScript('一'), 0x4e00, 0xa000);
table.fill(KNOWN | STANDALONE | findScript('가'), 0xac00, 0xd7a4);

let segmenter: Intl.Segmenter | undefined;
export const graphemeSegmenter = () => (segmenter ??= new Intl.Segmenter());

export function propertiesOf(codePoint: number): number {
  return table[codePoint]! || (table[codePoint] = describe(codePoint));
}

function describe(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  let properties = KNOWN | findScript(character);
  for (const [property, pattern] of PATTERNS) if (pattern.test(character)) properties |= property;
  return isStandalone(character) ? properties | STANDALONE : properties;
}

function isStandalone(character: string): boolean {
  if (character < '\u0300') return character !== '\r';
  return Array.from(graphemeSegmenter().segment(`a${character}${character}a`)).length === 4;
}

/** How many UTF-16 units a code point takes. */
export const sizeOf = (codePoint: number) => (codePoint > 0xffff ? 2 : 1);

/** A copy of a slice. A slice itself may keep the whole of its text alive in a cache. */
export const detached = (slice: string) => ` ${slice}`.slice(1);
