// Inline objects: boxes that stand in for U+FFFC, which already breaks and reorders as they should.
import type { InlineObject, TextSpan } from '../../text-style/options.js';
import { GRAPHEME, SPLIT } from '../analysis/marks.js';
import type { Flow, PlacedLine } from '../breaking/flow.js';
import { piecesOf } from './pieces.js';

/** An inline object in its place. */
export interface PlacedObject {
  readonly object: InlineObject;
  /** That of the character that it stands in for. */
  readonly offset: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The objects of a text by their offsets, if it has any. Each is marked to be a run by itself. */
export function findObjects(
  text: string,
  marks: Uint8Array,
  spans: readonly TextSpan[] = [],
): Map<number, InlineObject> | undefined {
  let objects: Map<number, InlineObject> | undefined;
  for (const { start, end, object } of spans) {
    if (!object || start >= end || text[start] !== '\ufffc') continue;
    (objects ??= new Map<number, InlineObject>()).set(start, object);
    marks[start]! |= GRAPHEME | SPLIT;
    marks[start + 1]! |= GRAPHEME | SPLIT;
  }
  return objects;
}

/** The objects of a line from left to right. */
export function placeObjects(flow: Flow, line: PlacedLine): PlacedObject[] {
  const { scale } = flow;
  if (!flow.shaped.objects) return [];
  return piecesOf(flow, line).flatMap(({ shaped, run, start, x }) => {
    const object = shaped.objects?.get(start);
    if (!object) return [];
    const { width, height, baseline = height } = object;
    const y = line.baseline - (baseline + run.style.baselineShift) * scale;
    return { object, offset: start, x, y, width: width * scale, height: height * scale };
  });
}
