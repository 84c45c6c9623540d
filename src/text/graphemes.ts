import { graphemeSegmenter, propertiesOf, sizeOf, STANDALONE } from './characters.js';
import { GRAPHEME } from './marks.js';
import { Segments } from './segments.js';

const segments = new Segments(graphemeSegmenter);

/** UAX #29. Only stretches with a character that may join its neighbour go to the segmenter. */
export function markGraphemes(text: string, marks: Uint8Array): void {
  let start = 0;
  let isMixed = false;
  let previous = STANDALONE;
  for (let offset = 0; offset < text.length;) {
    const codePoint = text.codePointAt(offset)!;
    const standalone = propertiesOf(codePoint) & STANDALONE;
    if (standalone & previous) {
      if (isMixed) markStretch(text, start, offset, marks);
      marks[offset]! |= GRAPHEME;
      start = offset;
      isMixed = false;
    } else {
      isMixed = true;
    }
    previous = standalone;
    offset += sizeOf(codePoint);
  }
  if (isMixed) markStretch(text, start, text.length, marks);
  marks[0]! |= GRAPHEME;
  marks[text.length]! |= GRAPHEME;
}

function markStretch(text: string, start: number, end: number, marks: Uint8Array): void {
  for (const boundary of segments.boundariesIn(text.slice(start, end))) {
    marks[start + boundary]! |= GRAPHEME;
  }
}
