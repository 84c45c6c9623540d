// Colour fonts made for a test. Each has one colour glyph, for "A", which may paint a box as `BOX`.
import { boxFont, bytesOfFont, withTable } from '../font/built-fonts.js';

const GLYPH = 2;
/** From 100 to 400 across, and from 0 to 700 up. */
export const BOX = 3;
export const [RED, GREEN, BLUE, FOREGROUND] = [0, 1, 2, 0xffff];

const u16 = (value) => [(value >> 8) & 255, value & 255];
const u24 = (value) => [value >> 16, ...u16(value)];
const u32 = (value) => [...u16(value >> 16), ...u16(value)];
const fraction = (value) => u16(Math.round(value * 0x4000));
const words = (...values) => values.flatMap(u16);

function fontWith(tables) {
  return Object.entries(tables).reduce(
    (font, [name, bytes]) =>
      withTable(
        font,
        name,
        Array.from(
          { length: (bytes.length + 1) >> 1 },
          (_, i) => (bytes[2 * i] << 8) | bytes[2 * i + 1],
        ),
      ),
    bytesOfFont(boxFont('AB')),
  );
}

/** A paint whose child follows its own fields. */
const parent = (format, fields, child) => [format, ...u24(4 + fields.length), ...fields, ...child];

export const solid = (color, alpha = 1) => [2, ...u16(color), ...fraction(alpha)];
export const glyph = (paint) => parent(10, u16(BOX), paint);
export const line = (extend, ...stops) => [
  ['pad', 'repeat', 'reflect'].indexOf(extend),
  ...u16(stops.length),
  ...stops.flatMap(([offset, color, alpha = 1]) => [
    ...fraction(offset),
    ...u16(color),
    ...fraction(alpha),
  ]),
];
export const linear = (colors, ...points) => parent(4, words(...points), colors);
export const radial = (colors, ...circles) => parent(6, words(...circles), colors);
export const sweep = (colors, x, y, ...degrees) =>
  parent(8, [...words(x, y), ...degrees.flatMap((angle) => fraction(angle / 180 - 1))], colors);
export const translate = (x, y, paint) => parent(14, words(x, y), paint);
/** Formats 16 to 30: some fractions, and then any centre. */
export const transformed = (format, fractions, center, paint) =>
  parent(format, [...fractions.flatMap(fraction), ...words(...center)], paint);
export const affine = (matrix, paint) =>
  parent(12, [...u24(7), ...matrix.flatMap((value) => u32(Math.round(value * 0x10000)))], paint);
export const composite = (mode, source, backdrop) =>
  parent(32, [mode, ...u24(8 + source.length)], [...source, ...backdrop]);
export const layers = (first, count) => [1, count, ...u32(first)];
export const itself = [11, ...u16(GLYPH)];

const CPAL = [
  ...words(0, 3, 1, 3),
  ...u32(14),
  ...u16(0),
  0,
  0,
  255,
  255,
  0,
  160,
  0,
  255,
  255,
  0,
  0,
  255,
];

export function colrFont(paint, { layerList = [], clip = [-200, -200, 900, 900], length } = {}) {
  const bases = [...u32(1), ...u16(GLYPH), ...u32(10), ...paint];
  const clips = [1, ...u32(1), ...words(GLYPH, GLYPH), ...u24(12), 1, ...words(...clip)];
  let next = 4 + 4 * layerList.length;
  const offsets = layerList.flatMap((layer) => u32((next += layer.length) - layer.length));
  const list = [...u32(layerList.length), ...offsets, ...layerList.flat()];
  const places = [34, 34 + bases.length + clips.length, 34 + bases.length, 0, 0].flatMap(u32);
  const COLR = [...words(1, 0, 0, 0, 0, 0, 0), ...places, ...bases, ...clips, ...list];
  return fontWith({ COLR: COLR.slice(0, length), CPAL });
}

/** Its picture stands on the baseline, at 100 pixels to the em. */
export function sbixFont(png) {
  const record = [...words(0, 0), ...Array.from('png ', (letter) => letter.charCodeAt(0)), ...png];
  const offsets = [24, 24, 24, 24 + record.length, 24 + record.length].flatMap(u32);
  return fontWith({
    sbix: [...words(1, 1), ...u32(1), ...u32(12), ...words(100, 72), ...offsets, ...record],
  });
}
