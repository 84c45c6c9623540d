// A CBDT font with one emoji, since no package has a small one.
import { readSfnt, sizeOfSfnt, writeSfnt } from '../../src/font/files/sfnt.ts';
import { boxFont, bytesOfFont } from '../font/built-fonts.js';

const PIXELS_PER_EM = 100;
const GLYPH = 2;

const u16 = (value) => [(value >> 8) & 255, value & 255];
const u32 = (value) => [...u16(value >> 16), ...u16(value)];

/** Its image is half an em wide and rises 0.8 em from the baseline: `top` above `bottom`. */
export async function bitmapFont(character, top, bottom, indexFormat = 1) {
  const [width, height] = [50, 80];
  const context = new OffscreenCanvas(width, height).getContext('2d');
  [top, bottom].forEach((color, half) => {
    context.fillStyle = color;
    context.fillRect(0, (half * height) / 2, width, height / 2);
  });
  const png = new Uint8Array(await (await context.canvas.convertToBlob()).arrayBuffer());
  const small = [height, width, 0, height, width];
  const big = [...small, 0, 0, 0];
  // Each index format is given an image format that suits it.
  const [imageFormat, metrics] = { 1: [17, small], 3: [18, big], 4: [17, small] }[indexFormat] ?? [
    19,
    [],
  ];
  const image = [...metrics, ...u32(png.length), ...png];
  const locations = {
    1: [u32(0), u32(image.length)],
    2: [u32(image.length), big],
    3: [u16(0), u16(image.length)],
    4: [u32(1), u16(GLYPH), u16(0), u16(0), u16(image.length)],
    5: [u32(image.length), big, u32(1), u16(GLYPH), u16(0)],
  }[indexFormat];
  const range = [u16(GLYPH), u16(GLYPH), u32(8)];
  const index = [range, u16(indexFormat), u16(imageFormat), u32(4), locations].flat(2);
  const lineMetrics = [80, 256 - 20, width, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  const strike = [
    ...[...u32(56), ...u32(index.length), ...u32(1), ...u32(0), ...lineMetrics, ...lineMetrics],
    ...[...u16(GLYPH), ...u16(GLYPH), PIXELS_PER_EM, PIXELS_PER_EM, 32, 1],
  ];

  const tables = new Map(
    readSfnt(bytesOfFont(boxFont(character, { familyName: 'Bitmaps' })), 0).tables,
  );
  tables.delete('CFF ');
  tables.set('CBDT', Uint8Array.from([...u32(0x30000), ...image]));
  tables.set('CBLC', Uint8Array.from([...u32(0x30000), ...u32(1), ...strike, ...index]));
  const sfnt = { flavor: 0x10000, tables };
  const bytes = new Uint8Array(sizeOfSfnt(sfnt));
  writeSfnt(sfnt, bytes);
  return bytes;
}
