// UAX #9, by way of bidi-js.
import type { BidiCharTypeName } from 'bidi-js';
import { cachedByCodePoint } from '../../common/code-point-cache.js';
import { bidiLibrary } from '../../font/faces/bidi-library.js';
import type { FontDemand } from '../../font/families/stack.js';
import type { ParagraphOptions } from '../../text-style/options.js';
import { sizeOf } from './characters.js';
import { Isolates, limitIsolates } from './isolates.js';
import { RTL_PARAGRAPH, SPLIT } from './marks.js';

const bidi = () => bidiLibrary.loaded!;

/** bidi-js reads UTF-16 units, so a character past U+FFFF is replaced by one of its class. */
const STAND_INS: Partial<Record<BidiCharTypeName, string>> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '#',
  NSM: '\u0300',
  BN: '\u00ad',
};

// What a character is to the letters on either side of it.
const LEFT = 1;
const RIGHT = 2;
const ARABIC = 3;
/** Between two letters of one class, it takes their level and affects nothing. */
const PASSIVE = 4;
const ACTIVE = 5;
const SEPARATOR = 6;

const ROLES: Partial<Record<BidiCharTypeName, number>> = {
  ...{ L: LEFT, R: RIGHT, AL: ARABIC, B: SEPARATOR },
  ...{ WS: PASSIVE, ON: PASSIVE, CS: PASSIVE, ES: PASSIVE, ET: PASSIVE, NSM: PASSIVE },
};

function findRole(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  const isBracket =
    bidi().openingToClosingBracket(character) ?? bidi().closingToOpeningBracket(character);
  return isBracket ? ACTIVE : (ROLES[bidi().getBidiCharTypeName(character)] ?? ACTIVE);
}

const roleOf = cachedByCodePoint(findRole);

/** The blocks of scripts that run right to left, and the controls that can make any text do so. */
const MAY_RUN_RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u202a-\u202e\u2066-\u2069\ud802\ud803\ud83a\ud83b]/;

/** `between` has, by offset, the least level of the isolates' own controls, which are not in the text. */
export type Levels = Uint8Array & { between?: Map<number, number> };

/**
 * The embedding level of each UTF-16 unit, or undefined when all are 0. Marks the paragraphs that
 * run right to left. Until the library has come, it is asked for and all text runs left to right.
 */
export function resolveLevels(
  text: string,
  { direction = 'auto', spans }: ParagraphOptions,
  marks: Uint8Array,
  demand: FontDemand,
): Levels | undefined {
  const isolates = new Isolates(spans);
  if (direction !== 'rtl' && isolates.next === Infinity && !MAY_RUN_RIGHT_TO_LEFT.test(text))
    return undefined;
  if (bidiLibrary.error) throw bidiLibrary.error;
  if (!bidiLibrary.loaded) return void demand.pending.add(bidiLibrary);
  const levels: Levels = new Uint8Array(text.length);
  for (let start = 0; start < text.length;) {
    const { digest, offsets } = digestParagraph(text, start, isolates);
    const resolved = bidi().getEmbeddingLevels(limitIsolates(digest), direction);
    for (let i = 0; i < digest.length; i++) {
      const [level, at] = [resolved.levels[i]!, offsets[i]!];
      levels.fill(level, at, offsets[i + 1]);
      if (at !== offsets[i + 1] || digest[i]! < '\u2066') continue;
      const between = (levels.between ??= new Map<number, number>());
      between.set(at, Math.min(level, between.get(at) ?? level));
      marks[at]! |= SPLIT;
    }
    const end = offsets.at(-1)!;
    if (resolved.paragraphs[0]!.level) {
      for (let offset = start; offset < end; offset++) marks[offset]! |= RTL_PARAGRAPH;
    }
    start = end;
  }
  return levels;
}

/**
 * A short string with the same levels as the paragraph at `start`, and the offset at which each
 * of its characters starts. One letter stands for a whole phrase in one direction, which spares
 * the library nearly all of an ordinary text.
 */
function digestParagraph(
  text: string,
  start: number,
  isolates: Isolates,
): { digest: string; offsets: number[] } {
  const codePoints: number[] = [];
  const offsets: number[] = [];
  let count = 0;
  const addControls = (controls: string, at: number) => {
    for (const control of controls)
      [codePoints[count], offsets[count++]] = [control.charCodeAt(0), at];
  };
  addControls(isolates.reopened, start);

  /** The role of the last letter, while only passive characters have followed it. */
  let phrase = 0;
  let phraseEntry = 0;
  let offset = start;
  for (let role = 0, { next } = isolates; offset < text.length && role !== SEPARATOR;) {
    if (offset >= next) {
      addControls(isolates.take(offset), offset);
      ({ next } = isolates);
      phrase = 0;
    }
    const codePoint = text.codePointAt(offset)!;
    role = roleOf(codePoint);
    if (role === phrase) {
      count = phraseEntry + 1;
    } else {
      if (role !== PASSIVE) phrase = role < PASSIVE ? role : 0;
      if (role < PASSIVE) phraseEntry = count;
      codePoints[count] = codePoint;
      offsets[count++] = offset;
    }
    offset += sizeOf(codePoint);
  }
  codePoints.length = offsets.length = count;
  offsets.push(offset);
  return { digest: codePoints.map(standIn).join(''), offsets };
}

function standIn(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (codePoint <= 0xffff) return character;
  return STAND_INS[bidi().getBidiCharTypeName(character)] ?? '!';
}

export const mirrored = (character: string) => bidi().getMirroredCharacter(character) ?? character;

/** Rule L2: puts the pieces of a line in order from left to right, in place. */
export function reorder<Piece extends { level: number }>(pieces: Piece[]): Piece[] {
  const highest = pieces.reduce((level, piece) => Math.max(level, piece.level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0; start < pieces.length; start++) {
      let end = start;
      while (end < pieces.length && pieces[end]!.level >= level) end++;
      for (let i = start, j = end - 1; i < j; i++, j--) {
        [pieces[i], pieces[j]] = [pieces[j]!, pieces[i]!];
      }
      start = end;
    }
  }
  return pieces;
}
