import type { InlineObject } from '../../text-style/options.js';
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

/** The objects of a line from left to right. */
export function placeObjects(flow: Flow, line: PlacedLine): PlacedObject[] {
  const { scale } = flow;
  if (!flow.shaped.objects) return [];
  return piecesOf(flow, line).flatMap(({ shaped, start, x, ...piece }) => {
    const object = shaped.objects?.get(start);
    if (!object) return [];
    const { width, height, baseline = height } = object;
    const y = piece.baseline - baseline * scale;
    return { object, offset: start, x, y, width: width * scale, height: height * scale };
  });
}
