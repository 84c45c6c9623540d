// Seeded text with the statistics of prose: a Zipf vocabulary, so that a word cache is no more use
// than on real text. 100,000 characters of its English have 20,700 words, 5,500 of them distinct.
import { PARAGRAPHS } from '../../test/text/paragraphs.js';

const VOCABULARY = 8000;

function randomFrom(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const segmentsOf = (text, granularity) => [
  ...new Intl.Segmenter('th', { granularity }).segment(text),
];

/** Makes the word of each rank from the letters of a real paragraph. Common words are short. */
function vocabularyOf(name, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const { text } = PARAGRAPHS.find((paragraph) => paragraph.name === name);
  if (name === 'Thai') {
    // The dictionary must know them.
    const words = segmentsOf(text, 'word').filter(({ segment }) => /^\p{sc=Thai}+$/u.test(segment));
    return Array.from({ length: VOCABULARY }, () => pick(words).segment);
  }
  const letters =
    name === 'Chinese'
      ? Array.from({ length: 3000 }, (_, i) => String.fromCharCode(0x4e00 + i * 6))
      : segmentsOf(text.toLowerCase(), 'grapheme')
          .map(({ segment }) => segment)
          .filter((letter) => /^\p{L}/u.test(letter));
  return Array.from({ length: VOCABULARY }, (_, rank) => {
    const length = name === 'Chinese' ? 2 : 1 + Math.log(rank + 2) * (0.3 + random() * 0.8);
    let word = '';
    while (word.length < Math.floor(length)) word += pick(letters);
    return word;
  });
}

const PUNCTUATION = {
  English: [' ', ', ', '. '],
  Arabic: [' ', '، ', '. '],
  Hindi: [' ', ', ', '। '],
  Thai: ['', ' ', ' '],
  Chinese: ['', '，', '。'],
};

export function prose(name, length, seed) {
  const random = randomFrom(seed);
  const words = vocabularyOf(name, random);
  const [space, comma, stop] = PUNCTUATION[name];
  const parts = [];
  for (let total = 0, opens = true; total < length; total += parts.at(-1).length) {
    const word = words[Math.floor(VOCABULARY ** random()) - 1];
    const roll = random();
    const after =
      roll < 0.01 ? `${stop.trim()}\n` : roll < 0.06 ? stop : roll < 0.13 ? comma : space;
    parts.push((opens ? word[0].toUpperCase() + word.slice(1) : word) + after);
    opens = roll < 0.06;
  }
  return parts.join('').slice(0, length);
}
