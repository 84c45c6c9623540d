// The pictures in colour fonts. A canvas's own decoders are all asynchronous.
import type { Size } from '../../common/rects.js';
import { inflate } from './inflate.js';
import { sliceOf, tagAt, viewOf } from './sfnt.js';

/** RGBA, not premultiplied. */
export interface Pixels extends Size {
  readonly data: Uint8ClampedArray;
}

const MAX_PIXELS = 2048 ** 2;
const PALETTE = 3;
/** By colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
/** The first column and row of each pass of an interlaced picture, and the steps between them. */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

/** It throws if the file is no PNG, or is too large to be a glyph. */
export function sizeOfPng(png: Uint8Array): Size {
  if (tagAt(png, 0) !== '\x89PNG' || png.length < 29) throw new Error('its picture is no PNG');
  const [width, height] = [viewOf(png).getUint32(16), viewOf(png).getUint32(20)];
  if (width * height > 0 && width * height <= MAX_PIXELS) return { width, height };
  throw new RangeError(`its picture is ${width} by ${height} pixels`);
}

/** It throws if the file is damaged. Colour profiles are ignored. */
export function decodePng(png: Uint8Array): Pixels {
  const { width, height } = sizeOfPng(png);
  const [depth = 0, type = 0, , , isInterlaced] = png.subarray(24, 29);
  const bits = depth * (CHANNELS[type] ?? 0);
  if (!bits || ![1, 2, 4, 8, 16].includes(depth)) throw new Error('its PNG is of no known type');
  const passes = (isInterlaced ? PASSES : [[0, 0, 1, 1] as const]).map(([x, y, across, down]) => {
    const columns = Math.ceil((width - x) / across);
    const rows = columns > 0 ? Math.ceil((height - y) / down) : 0;
    return { x, y, across, down, columns, rows, stride: Math.ceil((columns * bits) / 8) };
  });
  const size = passes.reduce((total, { rows, stride }) => total + rows * (stride + 1), 0);
  // Two bytes of zlib's come first.
  const stream = inflate(contentsOf(png, 'IDAT').subarray(2), size);
  const colorAt = colorReader(png, depth, type);
  const data = new Uint8ClampedArray(4 * width * height);
  let at = 0;
  for (const { x, y, across, down, columns, rows, stride } of passes) {
    let above: Uint8Array = new Uint8Array(stride);
    for (let row = 0; row < rows; row++) {
      const filter = stream[at++]!;
      const line = stream.subarray(at, (at += stride));
      unfilter(filter, line, above, Math.ceil(bits / 8));
      for (let column = 0; column < columns; column++) {
        data.set(colorAt(line, column), 4 * ((y + row * down) * width + x + column * across));
      }
      above = line;
    }
  }
  return { width, height, data };
}

/** What all the chunks of one name hold, joined. */
function contentsOf(png: Uint8Array, name: string): Uint8Array {
  const joined = new Uint8Array(png.length);
  let size = 0;
  for (let at = 8; at + 12 <= png.length && tagAt(png, at + 4) !== 'IEND';) {
    const chunk = sliceOf(png, at + 8, viewOf(png).getUint32(at));
    if (tagAt(png, at + 4) === name) {
      joined.set(chunk, size);
      size += chunk.length;
    }
    at += chunk.length + 12;
  }
  return joined.subarray(0, size);
}

/** PNG §9: each byte is stored as its difference from a guess made of its neighbours. */
function unfilter(filter: number, line: Uint8Array, above: Uint8Array, step: number): void {
  for (let i = 0; filter > 0 && i < line.length; i++) {
    const [left, up] = [line[i - step] ?? 0, above[i]!];
    if (filter === 1) line[i]! += left;
    else if (filter === 2) line[i]! += up;
    else if (filter === 3) line[i]! += (left + up) >> 1;
    else line[i]! += paeth(left, up, above[i - step] ?? 0);
  }
}

function paeth(left: number, up: number, corner: number): number {
  const error = (value: number) => Math.abs(left + up - corner - value);
  if (error(left) <= Math.min(error(up), error(corner))) return left;
  return error(up) <= error(corner) ? up : corner;
}

function colorReader(png: Uint8Array, depth: number, type: number) {
  const [palette, transparency] = [contentsOf(png, 'PLTE'), contentsOf(png, 'tRNS')];
  const [channels, most] = [CHANNELS[type]!, 2 ** depth - 1];
  const wordAt = (bytes: Uint8Array, index: number) =>
    (bytes[2 * index]! << 8) | bytes[2 * index + 1]!;
  const sampleAt = (line: Uint8Array, index: number) =>
    depth === 16
      ? wordAt(line, index)
      : (line[(index * depth) >> 3]! >> (8 - depth - ((index * depth) & 7))) & most;

  return (line: Uint8Array, column: number): number[] => {
    const samples: number[] = [];
    for (let i = 0; i < channels; i++) samples.push(sampleAt(line, column * channels + i));
    const first = samples[0]!;
    if (type === PALETTE) {
      return [...palette.subarray(3 * first, 3 * first + 3), transparency[first] ?? 255];
    }
    const isKeyedOut =
      transparency.length > 0 && samples.every((each, i) => each === wordAt(transparency, i));
    const alpha = channels % 2 === 0 ? samples.pop()! : isKeyedOut ? 0 : most;
    const [, green = first, blue = first] = samples;
    return [first, green, blue, alpha].map((sample) => (sample * 255) / most);
  };
}
