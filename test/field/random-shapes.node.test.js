import { expect } from 'chai';
import fc from 'fast-check';
import { generateMsdf } from '../../src/field/msdf.ts';
import { generateSdf } from '../../src/field/sdf.ts';
import { box, distanceAt, median, outlineOf, placed } from './shapes.js';

const SPREAD = 4;
const OPTIONS = { scale: 1, spread: SPREAD };
/** A step of a byte. */
const STEP = SPREAD / 127.5;
const RUNS = { seed: 5, numRuns: 200 };

const between = (min, max) => fc.integer({ min: min * 256, max: max * 256 }).map((n) => n / 256);
const polygonsOn = (coordinate) =>
  fc.array(fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 7 }), {
    minLength: 1,
    maxLength: 3,
  });
/** They cross themselves and each other. On the coarse lattice they share edges and vertices too. */
const tangles = fc.oneof(
  polygonsOn(between(0, 24)),
  polygonsOn(fc.integer({ min: 0, max: 4 }).map((n) => n * 5.5)),
);

const sidesOf = (polygons) =>
  polygons.flatMap((points) => points.map((from, i) => [from, points[(i + 1) % points.length]]));

function isInked(sides, x, y) {
  let winding = 0;
  for (const [[x0, y0], [x1, y1]] of sides) {
    const crosses = y0 <= y !== y1 <= y && x0 + ((y - y0) * (x1 - x0)) / (y1 - y0) < x;
    if (crosses) winding += Math.sign(y1 - y0);
  }
  return winding !== 0;
}

/** Points every 0.02 along the sides, where there is ink `by` to one side of them only. */
function rimOf(sides, by) {
  return sides.flatMap(([[x0, y0], [x1, y1]]) => {
    const length = Math.hypot(x1 - x0, y1 - y0);
    const [dx, dy] = [(x1 - x0) / length, (y1 - y0) / length];
    const partsInk = ([x, y]) =>
      isInked(sides, x + dy * by, y - dx * by) !== isInked(sides, x - dy * by, y + dx * by);
    return Array.from({ length: length / 0.02 }, (_, i) => (i + 0.37) * 0.02)
      .map((along) => [x0 + dx * along, y0 + dy * along])
      .filter(partsInk);
  });
}

function distanceTo(points, x, y) {
  let least = SPREAD ** 2;
  for (const point of points) least = Math.min(least, (point[0] - x) ** 2 + (point[1] - y) ** 2);
  return Math.sqrt(least);
}

function* centresOf({ left, top, width, height }) {
  for (let i = 0; i < width * height; i++) {
    yield [left + (i % width) + 0.5, top + Math.floor(i / width) + 0.5, i];
  }
}

const decode = (level) => (level / 127.5 - 1) * SPREAD;

describe('the fields of random shapes', function () {
  this.timeout(60_000);

  it('hold the distance to the nearest place where ink meets blank', () => {
    const holds = (polygons) => {
      const sides = sidesOf(polygons);
      // A sliver under a hundredth of a texel wide may or may not count.
      const [rim, rimOfWideParts] = [rimOf(sides, 1e-7), rimOf(sides, 0.005)];
      const field = generateSdf(outlineOf(...polygons), OPTIONS);
      for (const [x, y, i] of centresOf(field)) {
        // Just aside, since the centre may lie on a side that is traced there and back.
        const found =
          decode(field.data[i]) * (isInked(sides, x + Math.PI * 1e-6, y + 1e-6) ? 1 : -1);
        const least = distanceTo(rim, x, y);
        if (Math.abs(found - least) <= STEP + 0.02) continue;
        const most = distanceTo(rimOfWideParts, x, y) + STEP + 0.02;
        expect(found, `at ${x}, ${y}`).to.be.within(least, most);
      }
    };
    // Shrinking a failure of this one would take minutes.
    fc.assert(fc.property(tangles, holds), { ...RUNS, endOnFailure: true });
  });

  it('have a median on the true distance’s side, and no farther than it', () => {
    const holds = (polygons) => {
      const { data } = generateMsdf(outlineOf(...polygons), OPTIONS);
      for (let i = 0; i < data.length; i += 4) {
        const mitred = median(data[i], data[i + 1], data[i + 2]);
        if (median(127, mitred, data[i + 3]) === mitred || mitred === 128) continue;
        expect.fail(`texel ${i / 4} has ${data.slice(i, i + 4)}`);
      }
    };
    fc.assert(fc.property(tangles, holds), RUNS);
  });

  it('draw no speck and no hole away from an edge', () => {
    const holds = (polygons) => {
      const outline = outlineOf(...polygons);
      const [multi, plain] = [generateMsdf(outline, OPTIONS), generateSdf(outline, OPTIONS)];
      for (const [left, top] of centresOf(plain)) {
        for (const [x, y] of [
          [left + 0.5, top],
          [left, top + 0.5],
          [left + 0.5, top + 0.5],
        ]) {
          const distance = distanceAt(plain, SPREAD, x, y);
          if (Math.abs(distance) < 0.75 || distance * distanceAt(multi, SPREAD, x, y) > 0) continue;
          expect.fail(`at ${x}, ${y}, which is ${distance} from the edge`);
        }
      }
    };
    fc.assert(fc.property(tangles, holds), RUNS);
  });

  it('mitre all four corners of a rectangle, however it lies and winds', () => {
    const holds = (width, height, angle, shift, isReversed, grow) => {
      const points = placed(box(0, 0, width, height), angle, shift, -shift);
      const field = generateMsdf(outlineOf(isReversed ? points.reverse() : points), OPTIONS);
      const grown = box(-grow, -grow, width + grow, height + grow);
      for (const [x, y] of placed(grown, angle, shift, -shift)) {
        expect(distanceAt(field, SPREAD, x, y)).to.be.closeTo(-grow, STEP);
      }
    };
    const inputs = [between(3, 20), between(3, 20), between(0, 7), between(0, 1), fc.boolean()];
    fc.assert(fc.property(...inputs, between(0, 2.5), holds), RUNS);
  });
});
