import { expect } from 'chai';
import { generateMsdf } from '../../src/field/msdf.ts';
import { generateSdf } from '../../src/field/sdf.ts';
import { layoutText, loadFont } from '../../src/text.ts';
import { font } from '../font/fonts.js';
import { URLS } from '../font/urls.js';
import { box, distanceAt, outlineOf, pathOf, placed } from './shapes.js';

const SPREAD = 8;
const OPTIONS = { scale: 1, spread: SPREAD };
/** A step of a byte. */
const STEP = SPREAD / 127.5;

describe('a multi-channel field', () => {
  it('keeps a corner that a plain field rounds', () => {
    const square = outlineOf(box(0, 0, 20, 20));
    const [sharp, round] = [generateMsdf(square, OPTIONS), generateSdf(square, OPTIONS)];
    expect(distanceAt(sharp, SPREAD, 0.1, 0.1)).to.be.closeTo(0.1, STEP);
    expect(distanceAt(round, SPREAD, 0.1, 0.1)).to.be.below(-0.1);
    // The corner of an outline 5 wide.
    expect(distanceAt(sharp, SPREAD, -5, -5)).to.be.closeTo(-5, STEP);
    expect(distanceAt(round, SPREAD, -5, -5)).to.be.closeTo(-5 * Math.SQRT2, STEP);
  });

  it('keeps the notch where two overlapping contours cross', () => {
    const cross = generateMsdf(outlineOf(box(-20, 0, 20, 9), box(0, -20, 9, 20)), OPTIONS);
    for (const gap of [0.1, 1, 4]) {
      expect(distanceAt(cross, SPREAD, -gap, -gap)).to.be.closeTo(-gap, STEP);
    }
  });

  it('keeps the one corner of a teardrop', () => {
    const commands = Uint8Array.of(0, 3);
    const coordinates = Float32Array.of(0, 0, 60, 60, 60, -60, 0, 0);
    const field = generateMsdf({ commands, coordinates }, OPTIONS);
    expect(distanceAt(field, SPREAD, 0.2, 0)).to.be.closeTo(0.2 * Math.SQRT1_2, STEP);
  });

  it('has room for a mitre, and cuts off one that is over four times as long as it is wide', () => {
    const spike = (ratio) => {
      const half = 60 * Math.tan(Math.asin(1 / ratio));
      return generateMsdf(
        outlineOf([
          [0, 0],
          [60, -half],
          [60, half],
        ]),
        OPTIONS,
      );
    };
    expect(distanceAt(spike(3.5), SPREAD, -6 * 3.5, 0)).to.be.closeTo(-6, STEP);
    expect(distanceAt(spike(4.5), SPREAD, -8, 0)).to.be.below(-6);
    expect(spike(4.5).left).to.be.above(-2 * SPREAD);
  });

  it('holds the true distance in alpha', () => {
    const outline = outlineOf(placed(box(0, 0, 30, 12), 0.4), box(5, -9, 11, 30));
    const [multi, plain] = [generateMsdf(outline, OPTIONS), generateSdf(outline, OPTIONS)];
    plain.data.forEach((level, i) => {
      const column = (i % plain.width) + plain.left - multi.left;
      const row = Math.floor(i / plain.width) + plain.top - multi.top;
      expect(multi.data[(row * multi.width + column) * 4 + 3]).to.be.closeTo(level, 1);
    });
  });

  it('has no size for an outline with no ink, and refuses a bad spread', () => {
    expect(generateMsdf(outlineOf(), OPTIONS)).to.include({ width: 0, height: 0 });
    expect(() => generateMsdf(outlineOf(), { scale: 1, spread: -1 })).to.throw(RangeError);
  });
});

describe('a glyph drawn from its multi-channel field at 400 px', () => {
  /** The texels per em of text of that size, and its pixels per texel. */
  const [RESOLUTION, ZOOM] = [256, 400 / 256];

  /** The pixels that the browser wholly covers or leaves blank, and the field does the opposite. */
  function countWrongPixels(outline, scale, grow) {
    const field = generateMsdf(outline, { scale, spread: SPREAD });
    const [width, height] = [field.width, field.height].map((side) => Math.ceil(side * ZOOM));
    const context = new OffscreenCanvas(width, height).getContext('2d', {
      willReadFrequently: true,
    });
    context.setTransform(ZOOM, 0, 0, ZOOM, -field.left * ZOOM, -field.top * ZOOM);
    const path = pathOf(outline, scale);
    context.fill(path);
    if (grow) {
      const closed = new Path2D(path);
      closed.closePath();
      Object.assign(context, { lineWidth: 2 * grow, miterLimit: 4 }).stroke(closed);
    }
    const { data } = context.getImageData(0, 0, width, height);
    let wrong = 0;
    for (let i = 0; i < width * height; i++) {
      const [x, y] = [((i % width) + 0.5) / ZOOM, (Math.floor(i / width) + 0.5) / ZOOM];
      const inside = distanceAt(field, SPREAD, field.left + x, field.top + y) + grow;
      const alpha = data[i * 4 + 3];
      if ((alpha === 255 && inside < -0.1) || (alpha === 0 && inside > 0.1)) wrong++;
    }
    return wrong;
  }

  function expectLikeTheBrowser(text, options, grow = 0) {
    const glyphs = [...layoutText(text, options).glyphs()];
    expect(glyphs.map(({ id }) => id)).not.to.include(0);
    for (const { font, id } of glyphs) {
      const wrong = countWrongPixels(font.outline(id), RESOLUTION / font.unitsPerEm, grow);
      expect(wrong, `glyph ${id}`).to.equal(0);
    }
  }

  const SAMPLES = [
    ['overlapping contours', () => font('interVariable'), 'AKMQW&@ßæǾ#$4', 850],
    ['a thin weight', () => font('interVariable'), 'AKMQWkr&ß#4', 100],
    ['Arabic', () => font('arabic'), 'لاضغكسه', 400],
    ['Devanagari', () => font('devanagari'), 'क्षत्रिझ', 400],
    ['dense CJK', () => font('chinese'), '鬱龘繁體', 400],
    ['thin CJK', () => loadFont(URLS.chinese.replaceAll('400Regular', '100Thin')), '鬱體', 100],
  ];
  for (const [name, load, text, fontWeight] of SAMPLES) {
    it(`is the browser’s fill, for ${name}`, async () =>
      expectLikeTheBrowser(text, { fonts: [await load()], fontWeight }));
  }

  it('is the browser’s mitred stroke when it is grown', async () =>
    expectLikeTheBrowser('EFHKLMNTVWXZ7', { fonts: [await font('noto')] }, 6));
});
