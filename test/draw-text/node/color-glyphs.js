import { crc32, deflateSync } from 'node:zlib';
import { loadImage } from '@napi-rs/canvas';
import { expect } from 'chai';
import { inflate } from '../../../src/font/files/inflate.ts';
import { decodePng } from '../../../src/font/files/png.ts';
import { drawText, layoutText, loadFont, textToSvg } from '../../../src/text.ts';
import { difference, NOTO_EMOJI, pixelAt, pixelsOf } from '../cases.js';
import * as colr from '../color-fonts.js';
import { contextWith, rasterized, warningsOf } from './canvas.js';

const { Buffer } = globalThis;

function randomBytes(length, seed, range = 256) {
  return Uint8Array.from({ length }, () => ((seed = (seed * 48271) % 0x7fffffff) >> 8) % range);
}

/** The canvas, and then the SVG. */
function drawBoth(font, text, options) {
  const layout = layoutText(text, { fonts: [font], fontSize: 100 });
  return [
    contextWith(400, 140, (context) => drawText(context, layout, options)),
    rasterized(textToSvg(layout, options), 400, 140),
  ];
}

describe('colour glyphs in Node', () => {
  it('look alike on Skia’s canvas and in resvg', async () => {
    for (const [part, text] of [
      [9, '😀🥳🤯'],
      [0, '🇧🇷🇯🇵'],
      [7, '🦊🌋'],
    ]) {
      const font = await loadFont(new URL(`../../..${NOTO_EMOJI(part)}`, import.meta.url));
      const [canvas, svg] = drawBoth(font, text).map(pixelsOf);
      expect(difference(canvas, svg), text).to.be.below(0.03);
    }
  });

  it('take the colour of the text where the font asks for it', async () => {
    const font = await loadFont(colr.colrFont(colr.glyph(colr.solid(colr.FOREGROUND))));
    for (const [color, expected] of [
      ['red', [255, 0, 0, 255]],
      ['blue', [0, 0, 255, 255]],
    ]) {
      for (const context of drawBoth(font, 'A', { color }))
        expect(pixelAt(context, 25, 40)).to.eql(expected);
    }
  });

  const { canvas } = contextWith(40, 60, (context) =>
    Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 40, 60),
  );
  const png = canvas.toBuffer('image/png');

  it('are drawn from sbix pictures, with an outline around them', async () => {
    for (const context of drawBoth(await loadFont(colr.sbixFont(png)), 'A', {
      outline: '6 blue',
    })) {
      const colors = [20, 43, 50].map((x) => pixelAt(context, x, 50).join());
      expect(colors).to.eql(['255,0,0,255', '0,0,255,255', '0,0,0,0']);
    }
  });

  const red = colr.glyph(colr.solid(colr.RED));
  const doubling = Array.from({ length: 40 }, (_, i) => colr.layers(2 * (i >> 1) + 2, 2));
  const DAMAGED = {
    'go round in a circle': () => colr.colrFont(colr.itself),
    'too many paints': () =>
      colr.colrFont(colr.layers(0, 2), { layerList: [...doubling, red, red] }),
    'lacks a colour': () => colr.colrFont(colr.glyph(colr.solid(9))),
    'cut short': () => colr.colrFont(red, { length: 42 }),
    'no PNG': () => colr.sbixFont(png.subarray(1)),
  };
  for (const [cause, build] of Object.entries(DAMAGED)) {
    it(`are drawn plain, with a warning that says "${cause}"`, async () => {
      const font = await loadFont(build());
      const warnings = warningsOf(() => {
        for (const context of drawBoth(font, 'A'))
          expect(pixelAt(context, 25, 40)).to.eql([0, 0, 0, 255]);
      });
      expect(warnings).to.have.length(2);
      expect(warnings[0]).to.include(cause);
    });
  }

  it('never throw, whichever bytes of their paints are wrong', async () => {
    const colors = colr.line('reflect', [0, colr.RED], [1, colr.BLUE, 0.5]);
    const paint = colr.composite(
      9,
      colr.transformed(
        30,
        [0.1, 0.1],
        [9, 9],
        colr.glyph(colr.radial(colors, 250, 350, 9, 260, 300, 200)),
      ),
      colr.affine(
        [1, 0, 0, 1, 0, 0],
        colr.composite(
          23,
          colr.sweep(colors, 9, 9, 0, 90),
          colr.linear(colors, 0, 0, 99, 0, 0, 99),
        ),
      ),
    );
    for (let seed = 1; seed <= 300; seed++) {
      const changed = [...paint];
      const [a, b, c, d] = randomBytes(4, seed * 7919);
      [changed[a % paint.length], changed[b % paint.length]] = [c, d % 33];
      const layout = layoutText('A', {
        fonts: [await loadFont(colr.colrFont(changed))],
        fontSize: 40,
      });
      warningsOf(() => {
        contextWith(60, 60, (context) => drawText(context, layout, { outline: true }));
        expect(textToSvg(layout), `seed ${seed}`).not.to.match(/NaN|Infinity/);
      });
    }
  });
});

describe('the PNG decoder', () => {
  it('inflates what zlib deflates', () => {
    for (const range of [2, 16, 256]) {
      const bytes = randomBytes(70_000, range, range).fill(7, 100, 2000);
      for (const options of [{ level: 0 }, { level: 9 }, { strategy: 4 }]) {
        const packed = deflateSync(bytes, options).subarray(2);
        expect(Buffer.compare(inflate(packed, bytes.length), bytes)).to.equal(0);
        expect(() => inflate(packed.subarray(0, 999), bytes.length)).to.throw(RangeError);
      }
    }
  });

  function chunk(name, data) {
    const bytes = Buffer.concat([
      Buffer.alloc(4),
      Buffer.from(name),
      Buffer.from(data),
      Buffer.alloc(4),
    ]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  }

  const SIDE = 13;
  /** The columns and rows of each pass. */
  const ADAM7 = [
    [2, 2],
    [2, 2],
    [4, 2],
    [3, 4],
    [7, 3],
    [6, 7],
    [13, 6],
  ];

  /** Any bytes are a valid picture, under any filter. */
  function randomPng(type, channels, depth, isInterlaced) {
    const lines = (isInterlaced ? ADAM7 : [[SIDE, SIDE]]).flatMap(([columns, rows], pass) =>
      Array.from({ length: rows }, (_, row) => [
        (row + pass) % 5,
        ...randomBytes(Math.ceil((columns * channels * depth) / 8), 1 + row + 99 * pass),
      ]),
    );
    const palette = [
      chunk('PLTE', randomBytes(3 << Math.min(depth, 8), 5)),
      chunk('tRNS', [0, 128]),
    ];
    return Buffer.concat([
      SIGNATURE,
      chunk('IHDR', [0, 0, 0, SIDE, 0, 0, 0, SIDE, depth, type, 0, 0, +isInterlaced]),
      ...(type === 3 ? palette : []),
      chunk('IDAT', deflateSync(Uint8Array.from(lines.flat()))),
      chunk('IEND', []),
    ]);
  }
  const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');

  const TYPES = [
    [0, 1, [1, 2, 4, 8, 16]],
    [2, 3, [8, 16]],
    [3, 1, [1, 2, 4, 8]],
    [4, 2, [8, 16]],
    [6, 4, [8, 16]],
  ];
  for (const [type, channels, depths] of TYPES) {
    it(`reads colour type ${type} as Skia does`, async () => {
      for (const depth of depths) {
        for (const isInterlaced of [false, true]) {
          const png = randomPng(type, channels, depth, isInterlaced);
          const image = await loadImage(png);
          const expected = pixelsOf(
            contextWith(SIDE, SIDE, (context) => context.drawImage(image, 0, 0)),
          );
          expect(difference(decodePng(png), expected), `${depth} bits`).to.be.below(0.01);
        }
      }
    });
  }
});
