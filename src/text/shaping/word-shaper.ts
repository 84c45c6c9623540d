// Shapes a run a word at a time, from a cache, wherever that equals shaping it whole.
//
// A word is shaped between its spaces, with a character beyond each that no font has. HarfBuzz
// flags every glyph that a lookup so much as looked at. If it flags neither sentinel, nothing past
// the spaces can bear on the word. If it does, the word is shaped together with that neighbour.
// Thai and Lao have no spaces. Their words are the dictionary's, and stand right between the sentinels.
import { BoundedCache } from '../../common/bounded-cache.js';
import type { Font } from '../../font/faces/font.js';
import {
  ADVANCE,
  CLUSTER,
  GLYPH_SIZE,
  GlyphPool,
  ID,
  IS_UNSAFE,
  Shaper,
} from '../../font/faces/shaper.js';
import type { ShapingOptions } from '../../font/faces/shaper.js';
import { detached, IGNORABLE, propertiesOf, STANDALONE } from '../analysis/characters.js';
import { GRAPHEME, SOFT_BREAK } from '../analysis/marks.js';
import type { ShapedWord, WordList } from './word-list.js';

// The sides of a word, as bits.
const BEFORE = 1;
const AFTER = 2;

const NO_GLYPHS: Int32Array = new Int32Array();

class Word implements ShapedWord {
  glyphs = NO_GLYPHS;
  from = 0;
  to = 0;
  origin = 0;
  lead = 0;
  /** The sides on which a neighbour could change it. */
  needs = 0;
  readonly text: string;
  /** The sides on which it has neighbours. */
  readonly sides: number;

  constructor(text: string, sides: number) {
    this.text = text;
    this.sides = sides;
  }
}

const SENTINEL = '\uffff';
const SPACE = 0x20;
const MAX_WORD_LENGTH = 48;
/** New words go to HarfBuzz this many at a time, since a call costs as much as a short word. */
const BATCH_SIZE = 64;
/** How often a word may take in a neighbour before its run is shaped whole. */
const MAX_JOINS = 12;
/** The most words kept at once, over all fonts. They take about 350 bytes each. */
const MAX_WORDS = 50_000;
const MAX_SHAPERS_A_FONT = 32;

let shapersByFont = new WeakMap<Font, BoundedCache<string, WordShaper>>();
let wordCount = 0;

export function shaperFor(font: Font, options: ShapingOptions): WordShaper {
  let shapers = shapersByFont.get(font);
  if (!shapers) shapersByFont.set(font, (shapers = new BoundedCache(MAX_SHAPERS_A_FONT)));
  const key = JSON.stringify(options);
  return shapers.get(key) ?? shapers.set(key, new WordShaper(font, options));
}

export class WordShaper {
  readonly #shaper: Shaper;
  /** In a font that kerns after a space, every word is flagged. This one sees past that. */
  readonly #unkerned: Shaper | undefined;
  readonly #space: Int32Array;
  readonly #canSplit: boolean;
  readonly #isSpaced: boolean;
  /** By a hash, so that a look-up needs no string. A word replaces any other with its hash. */
  readonly #words = new Map<number, Word>();
  readonly #pool = new GlyphPool();
  #batch: Word[] = [];

  constructor(font: Font, options: ShapingOptions) {
    this.#shaper = new Shaper(font, options);
    this.#isSpaced = !/Thai|Laoo/.test(options.script);
    const sample = `${SENTINEL} ${SENTINEL}`;
    const isIsolated = (glyphs: Int32Array) =>
      glyphs.length === 3 * GLYPH_SIZE && !glyphs[IS_UNSAFE] && !glyphs[2 * GLYPH_SIZE + IS_UNSAFE];
    let probe = this.#shaper.shape(sample);
    this.#space = probe.subarray(GLYPH_SIZE);
    if (!isIsolated(probe) && font.face.kernFeature === 'pairs') {
      const features = { ...options.features, kern: false };
      this.#unkerned = new Shaper(font, { ...options, features });
      probe = this.#unkerned.shape(sample);
    }
    this.#canSplit = isIsolated(probe) && !font.face.has(SENTINEL.charCodeAt(0));
  }

  /** As `Shaper.shape`, with no cache. */
  shapeWhole(text: string, start?: number, end?: number): Int32Array {
    return this.#shaper.shape(text, start, end);
  }

  add(
    list: WordList,
    { text, marks }: { text: string; marks: Uint8Array },
    start: number,
    end: number,
  ): void {
    const first = list.words.length;
    if (this.#canSplit) {
      for (let from = start, until; from < end; from = until) {
        until = this.#isSpaced ? endOfWord(text, from, end) : endOfUnspaced(marks, from, end);
        const sides = (from > start ? BEFORE : 0) | (until < end ? AFTER : 0);
        list.add(this.#word(text, from, until, sides), from);
      }
      this.#flush();
      if (this.#joinNeighbours(list, first, text, end)) return;
      list.words.length = list.starts.length = first;
    }
    list.add(this.#word(text, start, end, 0), start);
    this.#flush();
  }

  /** Merges the words from `first` on that depend on each other. False if too many do. */
  #joinNeighbours({ words, starts }: WordList, first: number, text: string, end: number): boolean {
    // The words before `kept` are settled, and those from `next` on are still to be read.
    let kept = first;
    for (let next = first; next < words.length;) {
      let from = starts[next]!;
      let word = words[next++] as Word;
      for (let joins = 0; word.needs; joins++) {
        if (joins === MAX_JOINS || word.text.length > MAX_JOINS * MAX_WORD_LENGTH) return false;
        if (word.needs & BEFORE) from = starts[--kept]!;
        if (word.needs & AFTER) next++;
        const sides = (kept > first ? BEFORE : 0) | (next < words.length ? AFTER : 0);
        word = this.#word(text, from, starts[next] ?? end, sides);
        this.#flush();
      }
      words[kept] = word;
      starts[kept++] = from;
    }
    if (kept < words.length) words.length = starts.length = kept;
    return true;
  }

  /** A new word may be shaped only by the next `flush`. */
  #word(text: string, start: number, end: number, sides: number): Word {
    if (end - start > MAX_WORD_LENGTH) {
      const word = new Word(text.slice(start, end), sides);
      this.#shape([word]);
      return word;
    }
    const hash = hashOf(text, start, end, sides);
    const known = this.#words.get(hash);
    if (known?.sides === sides && isAt(known.text, text, start, end)) return known;

    const word = new Word(detached(text.slice(start, end)), sides);
    if (this.#batch.push(word) === BATCH_SIZE) this.#flush();
    if (++wordCount > MAX_WORDS) {
      // Start again. Other shapers go once the layout that holds them ends.
      shapersByFont = new WeakMap();
      this.#words.clear();
      wordCount = 0;
    }
    this.#words.set(hash, word);
    return word;
  }

  #flush(): void {
    const batch = this.#batch;
    if (batch.length === 0) return;
    this.#batch = [];
    this.#shape(batch);
    // Two words share a sentinel, so a flag on it may be the other's doing.
    for (const word of batch) if (word.needs && batch.length > 1) this.#shape([word]);
  }

  /** They are in the order of one run, so only the first and the last can lack a neighbour. */
  #shape(words: readonly Word[]): void {
    const isSpaced = this.#isSpaced;
    const opening = isSpaced ? `${SENTINEL} ` : SENTINEL;
    let text = '';
    for (const word of words) text += word.sides & BEFORE ? opening + word.text : word.text;
    if (words.at(-1)!.sides & AFTER) text += SENTINEL;
    const isCached = words[0]!.text.length <= MAX_WORD_LENGTH;
    const glyphs = this.#shaper.shape(text, 0, text.length, isCached ? this.#pool : undefined);
    const unkerned = words[0]!.sides && isSpaced ? this.#unkerned?.shape(text) : undefined;
    const probe = unkerned?.length === glyphs.length ? unkerned : glyphs;
    const isSpace = (at: number, cluster: number) =>
      glyphs[at + ID] === this.#space[ID] &&
      glyphs[at + CLUSTER] === cluster &&
      glyphs[at + GLYPH_SIZE + CLUSTER] === cluster + 1;

    let at = 0;
    let offset = 0;
    for (const word of words) {
      const { sides } = word;
      const before = sides & BEFORE ? opening : '';
      word.needs = 0;
      if (before) {
        if (probe[at + IS_UNSAFE]) word.needs |= BEFORE;
        at += GLYPH_SIZE;
      }
      if (before && isSpaced) {
        if (!isSpace(at, offset + 1)) word.needs |= BEFORE;
        word.lead = (glyphs[at + ADVANCE] ?? 0) - this.#space[ADVANCE]!;
        at += GLYPH_SIZE;
      }
      word.glyphs = glyphs;
      word.from = at;
      word.origin = offset + before.length;
      offset = word.origin + word.text.length;
      while (at < glyphs.length && glyphs[at + CLUSTER]! < offset) at += GLYPH_SIZE;
      word.to = at;
      const isApart = isSpaced
        ? isSpace(at - GLYPH_SIZE, offset - 1)
        : glyphs[at + CLUSTER] === offset;
      if (sides & AFTER && (probe[at + IS_UNSAFE] || !isApart)) word.needs |= AFTER;
    }
  }
}

/** FNV-1a, cut to the 30 bits that engines store without boxing. */
function hashOf(text: string, start: number, end: number, seed: number): number {
  let hash = 0x811c9dc5 ^ (seed << 20);
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 2;
}

function isAt(word: string, text: string, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  for (let i = start; i < end; i++)
    if (text.charCodeAt(i) !== word.charCodeAt(i - start)) return false;
  return true;
}

/** The next offset after a space at which a visible grapheme starts. */
function endOfWord(text: string, start: number, end: number): number {
  for (let offset = start; offset < end - 1;) {
    if (text.charCodeAt(offset++) !== SPACE || text.charCodeAt(offset) === SPACE) continue;
    const properties = propertiesOf(text.codePointAt(offset)!);
    if ((properties & (STANDALONE | IGNORABLE)) === STANDALONE) return offset;
  }
  return end;
}

/** A mark's lookups reach back past its letter, so a word starts at the last letter before a break that has none. */
function endOfUnspaced(marks: Uint8Array, start: number, end: number): number {
  for (let offset = start + 1, bare = 0; offset < end; offset++) {
    if (marks[offset]! & marks[offset + 1]! & GRAPHEME) bare = offset;
    if (bare && offset > start + 2 && marks[offset]! & SOFT_BREAK) return bare;
  }
  return end;
}
