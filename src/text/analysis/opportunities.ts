// Where lines may break: UAX #14, with a dictionary for scripts that have no spaces.
import { LineBreaker } from 'linebreak';
import { browserBreaksAt } from './browser-breaks.js';
import { propertiesOf, SCRIPT_MASK } from './characters.js';
import { HARD_BREAK, SOFT_BREAK } from './marks.js';
import { NEEDS_DICTIONARY } from './scripts.js';
import { Segments, wordSplitter } from './segments.js';

// The full algorithm is slow, and most text needs little of it. These kinds of character have
// rules so simple that the break before one can be read off the one or two before it.
const UNKNOWN = 0;
const OTHER = 1;
const SPACE = 2;
/** Classes AL, HL and NU. */
const LETTER = 3;
const COMBINING = 4;
/** A full stop or a comma. */
const STOP = 5;
/** Classes ID, H2 and H3. */
const IDEOGRAPH = 6;
/** An ideographic full stop or comma. */
const WIDE_STOP = 7;
/** A letter or mark of a script that needs the dictionary. */
const UNSPACED = 8;
const KINDS = 9;

const ASK = 0;
const JOIN = 1;
const BREAK = 2;

/** What holds between two kinds whatever is around them. */
const PAIRS = new Uint8Array(KINDS * KINDS);
for (const before of [LETTER, COMBINING, STOP, IDEOGRAPH, WIDE_STOP, UNSPACED]) {
  for (const after of [SPACE, COMBINING, STOP, WIDE_STOP]) PAIRS[before * KINDS + after] = JOIN;
}
PAIRS[SPACE * KINDS + SPACE] = JOIN;
PAIRS[LETTER * KINDS + LETTER] = JOIN;
PAIRS[UNSPACED * KINDS + UNSPACED] = JOIN;
PAIRS[IDEOGRAPH * KINDS + IDEOGRAPH] = BREAK;
PAIRS[WIDE_STOP * KINDS + IDEOGRAPH] = BREAK;

const kinds = new Uint8Array(0x10000)
  .fill(IDEOGRAPH, 0x4e00, 0xa000)
  .fill(IDEOGRAPH, 0xac00, 0xd7a4);
const words = new Segments(wordSplitter);

function breaksIn(text: string): string {
  return Array.from(new LineBreaker(text), ({ position }) => position).join();
}

/** The library keeps its classes to itself, so a character is known by how it breaks. */
function classify(unit: number): number {
  const character = String.fromCharCode(unit);
  if (character === ' ') return SPACE;
  if (/[.,]/.test(character)) return STOP;
  if (/[、。，]/.test(character)) return WIDE_STOP;
  if (/[a-z\d]/i.test(character)) return LETTER;
  if (!/[\p{L}\p{M}]/u.test(character)) return OTHER;
  if (NEEDS_DICTIONARY.has(propertiesOf(unit) & SCRIPT_MASK)) {
    return breaksIn(`a${character}a`) === '3' ? UNSPACED : OTHER;
  }
  const sample = `一${character}${character}a${character} ${character}`;
  const kindByBreaks: Record<string, number> = {
    '1,6,7': LETTER,
    '3,6,7': /\p{M}/u.test(character) && breaksIn(`a${character}a`) === '3' ? COMBINING : OTHER,
    '1,2,3,4,6,7': /[\u3040-\u30ff]/.test(character) ? IDEOGRAPH : OTHER,
  };
  return kindByBreaks[breaksIn(sample)] ?? OTHER;
}

const kindOf = (unit: number) => kinds[unit]! || (kinds[unit] = classify(unit));

/** Strict breaking is UAX #14 as it stands. Otherwise it is tailored as in a browser, for a text that was `loosened`. */
export function markOpportunities(text: string, marks: Uint8Array, isStrict: boolean): void {
  /** The last break that the short rules found. Nothing before it bears on what comes after. */
  let settled = 0;
  let mustAsk = false;
  let hasUnspaced = false;
  /** The kind of the last character, or of its base if it is a mark. */
  let before = UNKNOWN;
  let beforeSpaces = UNKNOWN;
  for (let offset = 0; offset < text.length; offset++) {
    const kind = kindOf(text.charCodeAt(offset));
    if (kind === LETTER && before === LETTER) continue;
    let rule = PAIRS[before * KINDS + kind]!;
    if (before === SPACE && beforeSpaces > SPACE) {
      if (kind === LETTER || kind === IDEOGRAPH || kind === UNSPACED) rule = BREAK;
    }
    if (rule === ASK && offset > 0 && !isStrict) {
      const breaks = browserBreaksAt(text, offset);
      if (breaks !== undefined) rule = breaks ? BREAK : JOIN;
    }
    if (rule === BREAK) {
      if (mustAsk) askLibrary(text, settled, offset, marks, isStrict);
      marks[offset]! |= SOFT_BREAK;
      settled = offset;
      mustAsk = false;
    } else if (rule === ASK && offset > 0) {
      mustAsk = true;
    }
    if (kind === SPACE && before !== SPACE) beforeSpaces = before;
    if (kind !== COMBINING) before = kind;
    else if (before <= SPACE) before = OTHER;
    hasUnspaced ||= kind === UNSPACED;
  }
  if (before === LETTER && !mustAsk) marks[text.length]! |= SOFT_BREAK;
  else if (text)
    askLibrary(text, mustAsk ? settled : text.length - 1, text.length, marks, isStrict);
  if (hasUnspaced) markDictionaryWords(text, marks);
}

function askLibrary(
  text: string,
  start: number,
  end: number,
  marks: Uint8Array,
  isStrict: boolean,
): void {
  // One character more, for the rules that look ahead.
  const breaker = new LineBreaker(text.slice(start, end + 1));
  for (let found; (found = breaker.nextBreak()) && start + found.position <= end;) {
    const offset = start + found.position;
    if (found.required) marks[offset]! |= HARD_BREAK;
    else if (isStrict || browserBreaksAt(text, offset) !== false) marks[offset]! |= SOFT_BREAK;
  }
}

function markDictionaryWords(text: string, marks: Uint8Array): void {
  const isUnspaced = (at: number) => at < text.length && kindOf(text.charCodeAt(at)) === UNSPACED;
  for (let start = 0; start < text.length; start++) {
    if (!isUnspaced(start)) continue;
    // A mark with no letter of its script before it is not a word.
    if (/\p{M}/u.test(text[start]!)) continue;
    let end = start + 1;
    // Several phrases go to the dictionary at once, since each call has a cost of its own.
    while (isUnspaced(end) || (text[end] === ' ' && end - start < 256)) end++;
    for (const boundary of words.boundariesIn(text.slice(start, end))) {
      const at = start + boundary;
      if (isUnspaced(at) && isUnspaced(at - 1)) marks[at]! |= SOFT_BREAK;
    }
    start = end;
  }
}
