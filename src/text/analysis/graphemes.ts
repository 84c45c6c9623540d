import { IGNORABLE, PLAIN_MARK, SCRIPT_MASK, STANDALONE } from './characters.js';
import { graphemeSegmenter, isPlainLatin, propertiesOf, sizeOf } from './characters.js';
import { GRAPHEME } from './marks.js';
import { Segments, splitterOf } from './segments.js';

const segments = new Segments(() => splitterOf(graphemeSegmenter()));

/** UAX #29, on fresh marks. Only what is more than a letter and its marks goes to the segmenter. */
export function markGraphemes(text: string, marks: Uint8Array): void {
  if (isPlainLatin(text)) {
    marks.fill(GRAPHEME);
    return;
  }
  let start = 0;
  let isMixed = false;
  /** Whether only plain marks have followed the last standalone character. */
  let isClosed = true;
  let base = 0;
  for (let offset = 0; offset < text.length;) {
    const codePoint = text.codePointAt(offset)!;
    const properties = propertiesOf(codePoint);
    if (properties & STANDALONE) {
      if (isClosed) {
        if (isMixed) markStretch(text, start, offset, marks);
        marks[offset]! |= GRAPHEME;
        start = offset;
        isMixed = false;
      }
      isClosed = true;
      base = properties;
    } else if (!(properties & PLAIN_MARK) || !takesMarks(base)) {
      isMixed = true;
      isClosed = false;
    }
    offset += sizeOf(codePoint);
  }
  if (isMixed) markStretch(text, start, text.length, marks);
  marks[0]! |= GRAPHEME;
  marks[text.length]! |= GRAPHEME;
}

/** Controls and format characters take no marks, and they have no script. */
const takesMarks = (base: number) => (base & SCRIPT_MASK) !== 0 && !(base & IGNORABLE);

function markStretch(text: string, start: number, end: number, marks: Uint8Array): void {
  for (const boundary of segments.boundariesIn(text.slice(start, end))) {
    marks[start + boundary]! |= GRAPHEME;
  }
}
