import { expect } from 'chai';
import { generateSdf } from '../../src/field/sdf.ts';
import { PathCommand } from '../../src/font/faces/outline.ts';
import { layoutText } from '../../src/text.ts';
import { font } from '../font/fonts.js';
import { box, outlineOf, pathOf } from './shapes.js';

const SPREAD = 4;
/** Half a step of a byte. */
const STEP = SPREAD / 255;

/** Points spread evenly over the unit disc, from the rim inwards. */
const DISC = Array.from({ length: 20_000 }, (_, i) => {
  const [radius, angle] = [Math.sqrt(1 - i / 20_000), i * Math.PI * (3 - Math.sqrt(5))];
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
});

/** The distance to a rectangle's edge, positive inside. */
function toBox(left, top, right, bottom) {
  return (x, y) => {
    const [dx, dy] = [Math.max(left - x, x - right), Math.max(top - y, y - bottom)];
    return dx > 0 || dy > 0 ? -Math.hypot(Math.max(dx, 0), Math.max(dy, 0)) : -Math.max(dx, dy);
  };
}

function* texelsOf({ left, top, width, data }) {
  for (const [i, value] of data.entries()) {
    yield [
      left + (i % width) + 0.5,
      top + Math.floor(i / width) + 0.5,
      (value / 127.5 - 1) * SPREAD,
    ];
  }
}

function expectField(outline, distanceAt, tolerance = STEP + 1e-4) {
  const field = generateSdf(outline, { scale: 1, spread: SPREAD });
  expect(field.data.length).to.be.above(100);
  for (const [x, y, distance] of texelsOf(field)) {
    const expected = Math.max(-SPREAD, Math.min(SPREAD, distanceAt(x, y)));
    expect(distance, `at ${x}, ${y}`).to.be.closeTo(expected, tolerance);
  }
}

describe('a distance field', () => {
  it('holds the distance to a rectangle, whichever way it winds', () => {
    for (const points of [box(1.2, 2, 20, 15.5), box(1.2, 2, 20, 15.5).reverse()]) {
      expectField(outlineOf(points), toBox(1.2, 2, 20, 15.5));
    }
  });

  it('holds the distance to a circle of cubic curves', () => {
    const [r, k] = [20, 20 * 0.5522847];
    const coordinates = Float32Array.of(
      r,
      0,
      r,
      k,
      k,
      r,
      0,
      r,
      -k,
      r,
      -r,
      k,
      -r,
      0,
      -r,
      -k,
      -k,
      -r,
      0,
      -r,
      k,
      -r,
      r,
      -k,
      r,
      0,
    );
    const commands = Uint8Array.of(PathCommand.Move, ...Array(4).fill(PathCommand.Cubic));
    expectField({ commands, coordinates }, (x, y) => r - Math.hypot(x, y), 0.06);
  });

  it('leaves a hole where a contour winds the other way', () => {
    const [outer, hole] = [toBox(0, 0, 30, 30), toBox(10, 10, 20, 20)];
    expectField(outlineOf(box(0, 0, 30, 30), box(10, 10, 20, 20).reverse()), (x, y) =>
      Math.min(outer(x, y), -hole(x, y)),
    );
  });

  const ONE_RECTANGLE = {
    overlap: [box(0, 0, 20, 12), box(8, 0, 30, 12)],
    'only touch': [box(0, 0, 14, 12), box(14, 0, 30, 12)],
    'all but touch, along a column of texels': [box(0, 0, 14.4999, 12), box(14.5001, 0, 30, 12)],
    'all but touch, along a row of texels': [box(0, 0, 30, 5.4999), box(0, 5.5001, 30, 12)],
    'lie one inside the other': [box(0, 0, 30, 12), box(5, 3, 9, 9)],
    'are the same': [box(0, 0, 30, 12), box(0, 0, 30, 12)],
  };
  for (const [how, polygons] of Object.entries(ONE_RECTANGLE)) {
    it(`has no seam where contours ${how}`, () =>
      expectField(outlineOf(...polygons), toBox(0, 0, 30, 12)));
  }

  it('has no size for an outline with no ink', () => {
    expect(generateSdf(outlineOf(), { scale: 1, spread: SPREAD })).to.include({
      width: 0,
      height: 0,
    });
  });

  it('refuses a scale, a spread or an outline that can give no field', () => {
    const outline = outlineOf(box(0, 0, 9, 9));
    expect(() => generateSdf(outline, { scale: 0, spread: 4 })).to.throw(/scale .* not 0/);
    expect(() => generateSdf(outline, { scale: 1 })).to.throw(/spread .* not undefined/);
    const broken = outlineOf(box(0, 0, NaN, 9));
    expect(() => generateSdf(broken, { scale: 1, spread: 4 })).to.throw(/not finite/);
  });

  const SAMPLES = {
    interVariable: 'AQ&@ßæǾ#$',
    arabic: 'لاضغ',
    devanagari: 'क्षत्रि',
    chinese: '鬱龘',
  };
  for (const [name, text] of Object.entries(SAMPLES)) {
    it(`agrees with the browser’s fill of ${text}, and is near 0 only at its edge`, async () => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      for (const glyph of layoutText(text, {
        fonts: [await font(name)],
        fontWeight: 800,
      }).glyphs()) {
        const outline = glyph.font.outline(glyph.id);
        const scale = 48 / glyph.font.unitsPerEm;
        const path = pathOf(outline, 100);
        const isInked = (x, y) => context.isPointInPath(path, (100 * x) / scale, (100 * y) / scale);
        let previous = -SPREAD;
        for (const [x, y, distance] of texelsOf(generateSdf(outline, { scale, spread: SPREAD }))) {
          const where = `glyph ${glyph.id} at ${x}, ${y}`;
          if (Math.abs(distance) > 0.06) expect(isInked(x, y), where).to.equal(distance > 0);
          // A lost edge would be a jump, and a seam a small distance with only ink around it.
          expect(distance, where).to.be.closeTo(previous, 1 + 2 * STEP);
          if (distance > 0 && distance < 0.5) {
            const isBlank = ([dx, dy]) =>
              !isInked(x + dx * (distance + 0.06), y + dy * (distance + 0.06));
            expect(DISC.some(isBlank), where).to.equal(true);
          }
          previous = distance;
        }
      }
    });
  }
});
