// Shapes a run a word at a time, from a cache, wherever that provably equals shaping it whole.
//
// A word is shaped between its spaces, with a character beyond each that no font has. HarfBuzz
// flags every glyph that a lookup so much as looked at. If it flags neither sentinel, nothing past
// the spaces can bear on the word. If it does, the word is shaped together with that neighbour.
import { BoundedCache } from '../font/bounded-cache.js';
import { PRECISION, type Font } from '../font/font.js';
import { ADVANCE, CLUSTER, GLYPH_SIZE, ID, Shaper, type ShapingOptions } from '../font/shaper.js';
import { detached, IGNORABLE, propertiesOf, STANDALONE } from './characters.js';
import type { GlyphBuffer } from './glyph-buffer.js';

interface Word {
  /** Of the word and the spaces after it. */
  readonly glyphs: readonly number[];
  /** Its kerning with the space before it. */
  readonly lead: number;
  readonly needsPrevious: boolean;
  readonly needsNext: boolean;
}

const SENTINEL = '\uffff';
const SPACE = 0x20;
const MAX_WORD_LENGTH = 48;
/** How often one word may take in a neighbour before the run is shaped whole. */
const MAX_JOINS = 8;
/** The most words kept at once, over all fonts. They take about 400 bytes each. */
const MAX_WORDS = 50_000;

const HAS_PREVIOUS = 1;
const HAS_NEXT = 2;

let shapers = new BoundedCache<string, WordShaper>(128);
let wordCount = 0;

export function shaperFor(font: Font, options: ShapingOptions): WordShaper {
  const key = `${font.id}${JSON.stringify(options)}`;
  return shapers.get(key) ?? shapers.set(key, new WordShaper(font, options));
}

export class WordShaper {
  readonly #shaper: Shaper;
  /** In a font that kerns after a space, every word is flagged. This one sees past that. */
  readonly #unkerned: Shaper | undefined;
  readonly #space: readonly number[];
  readonly #canSplit: boolean;
  /** By which neighbours the word has. */
  readonly #words = [0, 1, 2, 3].map(() => new Map<string, Word>());

  constructor(font: Font, options: ShapingOptions) {
    this.#shaper = new Shaper(font, options);
    const sample = `${SENTINEL} ${SENTINEL}`;
    const space = this.#shaper.shape(sample);
    let probe = space;
    if (space.dependsOnLast && font.face.kernFeature === 'pairs') {
      const features = { ...options.features, kern: false };
      this.#unkerned = new Shaper(font, { ...options, features });
      probe = this.#unkerned.shape(sample);
    }
    this.#space = space.glyphs.slice(GLYPH_SIZE, -GLYPH_SIZE);
    this.#canSplit =
      !probe.dependsOnFirst &&
      !probe.dependsOnLast &&
      this.#space.length === GLYPH_SIZE &&
      !font.face.has(SENTINEL.charCodeAt(0));
  }

  /** Shapes a run whose first or last letter may join one outside it. */
  appendInContext(to: GlyphBuffer, text: string, start: number, end: number, size: number): void {
    const CONTEXT = 10;
    const from = Math.max(start - CONTEXT, 0);
    const { glyphs } = this.#shaper.shape(
      text.slice(from, end + CONTEXT),
      start - from,
      end - from,
    );
    to.append(glyphs, start, this.#scale(size));
  }

  append(to: GlyphBuffer, text: string, start: number, end: number, size: number): void {
    const scale = this.#scale(size);
    const mark = to.length;
    if (this.#canSplit && this.#appendWords(to, text, start, end, scale)) return;
    to.length = mark;
    to.append(this.#word(text.slice(start, end), 0).glyphs, start, scale);
  }

  #scale(fontSize: number): number {
    return fontSize / (this.#shaper.font.unitsPerEm * PRECISION);
  }

  /** False if words depend on each other too much for this to pay. */
  #appendWords(to: GlyphBuffer, text: string, start: number, end: number, scale: number): boolean {
    // What it takes to undo the last word. Before that, the words' starts are found again.
    const starts: number[] = [];
    const leads: number[] = [];
    let count = 0;
    let joins = 0;
    for (let from = start, until = start; from < end;) {
      if (until === from) until = endOfWord(text, from, end);
      const sides = (from > start ? HAS_PREVIOUS : 0) | (until < end ? HAS_NEXT : 0);
      const word = this.#word(text.slice(from, until), sides);
      if (word.needsPrevious || word.needsNext) {
        // Each join costs as much as the whole phrase, so a long phrase is allowed fewer.
        if ((joins += 1 + (until - from) / 256) > MAX_JOINS + count / 2) return false;
        if (word.needsNext) until = endOfWord(text, until, end);
        if (word.needsPrevious) {
          from = starts[--count]!;
          to.length = to.indexAt(from);
          if (count) to.data[to.length - GLYPH_SIZE + ADVANCE]! -= leads[count]! * scale;
        }
        continue;
      }
      if (word.lead) to.data[to.length - GLYPH_SIZE + ADVANCE]! += word.lead * scale;
      to.append(word.glyphs, from, scale);
      starts[count] = from;
      leads[count++] = word.lead;
      from = until;
    }
    return true;
  }

  #word(text: string, sides: number): Word {
    if (text.length > MAX_WORD_LENGTH) return this.#shapeWord(text, sides);
    const words = this.#words[sides]!;
    let word = words.get(text);
    if (!word) {
      if (++wordCount > MAX_WORDS) {
        // Start again. Other shapers go once the layout that holds them ends.
        shapers = new BoundedCache(128);
        for (const each of this.#words) each.clear();
        wordCount = 0;
      }
      words.set(detached(text), (word = this.#shapeWord(text, sides)));
    }
    return word;
  }

  #shapeWord(text: string, sides: number): Word {
    const before = sides & HAS_PREVIOUS ? `${SENTINEL} ` : '';
    const after = sides & HAS_NEXT ? SENTINEL : '';
    const shaped = this.#shaper.shape(before + text + after);
    const probe = (sides && this.#unkerned?.shape(before + text + after)) || shaped;
    const all = shaped.glyphs;
    const first = before.length * GLYPH_SIZE;
    const end = all.length - after.length * GLYPH_SIZE;
    const isSpace = (index: number, cluster: number) =>
      all[index + ID] === this.#space[ID] &&
      all[index + CLUSTER] === cluster &&
      all[index + GLYPH_SIZE + CLUSTER] === cluster + 1;

    const glyphs = sides ? all.slice(first, end) : all;
    for (let i = 0; before && i < glyphs.length; i += GLYPH_SIZE) {
      glyphs[i + CLUSTER]! -= before.length;
    }
    const lastSpace = before.length + text.length - 1;
    return {
      glyphs,
      lead: before ? all[GLYPH_SIZE + ADVANCE]! - this.#space[ADVANCE]! : 0,
      needsPrevious: !!before && (probe.dependsOnFirst || !isSpace(GLYPH_SIZE, 1)),
      needsNext: !!after && (probe.dependsOnLast || !isSpace(end - GLYPH_SIZE, lastSpace)),
    };
  }
}

/** The next offset after a space at which a visible grapheme starts. */
function endOfWord(text: string, start: number, end: number): number {
  for (let offset = start + 1; offset < end; offset++) {
    if (text.charCodeAt(offset - 1) !== SPACE || text.charCodeAt(offset) === SPACE) continue;
    const properties = propertiesOf(text.codePointAt(offset)!);
    if ((properties & (STANDALONE | IGNORABLE)) === STANDALONE) return offset;
  }
  return end;
}
