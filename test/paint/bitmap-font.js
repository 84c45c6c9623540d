// A CBDT font with one emoji, since no package has a small one.
import { readSfnt, sizeOfSfnt, writeSfnt } from '../../src/font/sfnt.ts';
import { boxFont, bytesOfFont } from '../font/built-fonts.js';

const PIXELS_PER_EM = 100;
const GLYPH = 2;

const u16 = (value) => [(value >> 8) & 255, value & 255];
const u32 = (value) => [...u16(value >> 16), ...u16(value)];

/** Its image is half an em wide and rises 0.8 em from the baseline: `top` above `bottom`. */
export async function bitmapFont(character, top, bottom) {
  const [width, height] = [50, 80];
  const context = new OffscreenCanvas(width, height).getContext('2d');
  [top, bottom].forEach((color, half) => {
    context.fillStyle = color;
    context.fillRect(0, (half * height) / 2, width, height / 2);
  });
  const png = new Uint8Array(await (await context.canvas.convertToBlob()).arrayBuffer());
  // Image format 17: height, width, bearings and advance, then the PNG.
  const image = [height, width, 0, height, width, ...u32(png.length), ...png];
  const lineMetrics = [80, 256 - 20, width, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  const index = [
    ...[...u16(GLYPH), ...u16(GLYPH), ...u32(8)],
    ...[...u16(1), ...u16(17), ...u32(4), ...u32(0), ...u32(image.length)],
  ];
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
