// Inline objects: boxes that stand in for U+FFFC, which already breaks and reorders as they should.
import type { InlineObject, TextSpan } from '../../text-style/options.js';
import { GRAPHEME, SOFT_BREAK, SPLIT } from '../analysis/marks.js';

/** The objects of a text by their offsets, if it has any. Each is marked to be a run by itself. */
export function findObjects(
  text: string,
  marks: Uint8Array,
  spans: readonly TextSpan[] = [],
): Map<number, InlineObject> | undefined {
  let objects: Map<number, InlineObject> | undefined;
  for (const { start, end, object, box } of spans) {
    if (!object || start >= end || text[start] !== '\ufffc') continue;
    (objects ??= new Map<number, InlineObject>()).set(start, object);
    marks[start]! |= GRAPHEME | SPLIT;
    marks[start + 1]! |= GRAPHEME | SPLIT;
    // CSS Text 3 §5.1: a line may break on either side of an element's box, even at a quotation mark.
    if (box && !/[\u00a0\n]/.test(text[start - 1] ?? '')) marks[start]! |= SOFT_BREAK;
    if (box && text[start + 1] !== '\n') marks[start + 1]! |= SOFT_BREAK;
  }
  return objects;
}
