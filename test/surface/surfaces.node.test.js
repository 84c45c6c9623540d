import { expect } from 'chai';
import fc from 'fast-check';
import { CylinderSurface, PlaneSurface, SphereSurface } from '../../src/layout.ts';
import { expectClose, WaveSurface } from '../pin/support.js';

const RADIANS = Math.PI / 180;
const EYE = { x: 0, y: 0, z: 0 };
const within = (min, max) => fc.double({ min, max, noNaN: true });
const dot = (a, b) => a.x * b.x + a.y * b.y + a.z * b.z;
const minus = (a, b) => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });

const around = {
  radius: within(0.1, 2000),
  degreesLeft: within(1, 179),
  degreesRight: within(1, 179),
};
const SURFACES = {
  plane: fc
    .record({ width: within(0.1, 2000), height: within(0.1, 2000), distance: within(0.1, 2000) })
    .map((options) => new PlaneSurface(options)),
  cylinder: fc.record(around).map((options) => new CylinderSurface(options)),
  'cylinder that crosses the back': fc
    .record({ ...around, degreesLeft: within(-150, -100), degreesRight: within(200, 300) })
    .map((options) => new CylinderSurface(options)),
  sphere: fc
    .record({ ...around, degreesUp: within(1, 89), degreesDown: within(1, 89) })
    .map((options) => new SphereSurface(options)),
  'user’s surface': fc.constant(new WaveSurface()),
};

for (const [name, surfaces] of Object.entries(SURFACES)) {
  describe(`any ${name}`, () => {
    const forAnyPoint = (check) =>
      fc.assert(
        fc.property(surfaces, within(0, 1), within(0, 1), within(-0.5, 0.5), (surface, u, v, w) =>
          check(
            surface,
            u * surface.width,
            v * surface.height,
            w * (surface.radius ?? surface.distance ?? 100),
          ),
        ),
        { numRuns: 500 },
      );

    it('maps a point to space and back to 1e-9, at any depth', () => {
      forAnyPoint((surface, x, y, depth) =>
        expectClose(surface.fromWorld(surface.toWorld(x, y, depth)), { x, y }, 1e-9),
      );
    });

    it('has a frame of unit axes that faces the viewer', () => {
      forAnyPoint((surface, x, y) => {
        const { origin, right, up, normal } = surface.frameAt(x, y);
        const products = [right, up, normal].flatMap((a) =>
          [right, up, normal].map((b) => dot(a, b)),
        );
        expectClose(products, [1, 0, 0, 0, 1, 0, 0, 0, 1], 1e-9);
        expect(dot(normal, origin)).to.be.below(0);
        expect(dot(right, minus(surface.toWorld(x + 1e-3, y), origin))).to.be.above(0);
        expect(dot(up, minus(surface.toWorld(x, y - 1e-3), origin))).to.be.above(0);
      });
    });

    it('is hit by a ray from the viewer at the point that it is aimed at', () => {
      forAnyPoint((surface, x, y, depth) => {
        const point = surface.toWorld(x, y, depth);
        const hit = surface.intersectRay(EYE, point, depth);
        expectClose(hit, { x, y, distance: Math.sqrt(dot(point, point)) }, 1e-8);
      });
    });
  });
}

describe('surfaces', () => {
  it('span 30° each way on a cylinder and 45° on a sphere, in arc length', () => {
    expectClose(new CylinderSurface({ radius: 3 }), { width: Math.PI, height: 3 }, 1e-12);
    expectClose(new SphereSurface({ radius: 2 }), { width: Math.PI, height: Math.PI }, 1e-12);
  });

  it('have their centre straight ahead, and depth towards the viewer', () => {
    for (const surface of [new PlaneSurface(), new CylinderSurface(), new SphereSurface()])
      expectClose(
        surface.toWorld(surface.width / 2, surface.height / 2, 0.25),
        { x: 0, y: 0, z: -0.75 },
        1e-12,
      );
  });

  it('give back 40° across and 30° up as 40° and 30°', () => {
    const [across, up] = [40 * RADIANS, 30 * RADIANS];
    const { x, y } = new SphereSurface({ radius: 2 }).fromWorld({
      x: 2 * Math.cos(up) * Math.sin(across),
      y: 2 * Math.sin(up),
      z: -2 * Math.cos(up) * Math.cos(across),
    });
    expectClose([x / 2 / RADIANS - 45, 45 - y / 2 / RADIANS], [40, 30], 1e-12);
  });

  it('have a frame at a pole', () => {
    const sphere = new SphereSurface({ degreesUp: 90 });
    expectClose(sphere.frameAt(sphere.width / 2, 0).normal, { x: 0, y: -1, z: 0 }, 1e-12);
  });

  it('are missed by rays that pass the region, point away or have no direction', () => {
    const all = [new PlaneSurface(), new CylinderSurface(), new SphereSurface(), new WaveSurface()];
    const rays = [
      [5, 0, -1],
      [0, 0, 1],
      [0, 1, 0],
      [0, 0, 0],
    ];
    for (const surface of all)
      for (const [x, y, z] of rays) expect(surface.intersectRay(EYE, { x, y, z })).to.be.undefined;
  });

  it('are hit from outside, past the side that is not in the region', () => {
    const hit = new SphereSurface().intersectRay({ x: 0, y: 0, z: 5 }, { x: 0, y: 0, z: -2 });
    expectClose(hit, { x: Math.PI / 4, y: Math.PI / 4, distance: 6 }, 1e-12);
  });

  it('tell of each change of a parameter, until told to stop', () => {
    const cylinder = new CylinderSurface();
    const heights = [];
    const stop = cylinder.onChange(() => heights.push(cylinder.height));
    cylinder.radius = 4;
    cylinder.radius = 4;
    cylinder.set({ topHeight: 1, bottomHeight: 0 });
    stop();
    cylinder.topHeight = 9;
    expect(heights).to.eql([4, 1]);
  });

  it('refuse parameters that make no surface, and stay as they were', () => {
    for (const Surface of [CylinderSurface, SphereSurface]) {
      for (const radius of [0, -1, NaN, Infinity, '2', null])
        expect(() => new Surface({ radius })).to.throw(RangeError, /^radius must be/);
      const surface = new Surface({ radius: 2 });
      expect(() => (surface.radius = 0)).to.throw('radius must be more than 0, not 0.');
      expect(() => (surface.degreesLeft = -60)).to.throw(/degreesLeft and degreesRight/);
      expect(surface.width).to.equal(new Surface({ radius: 2 }).width);
    }
    expect(() => new SphereSurface({ degreesUp: 91 })).to.throw(/degreesUp/);
    expect(() => new CylinderSurface({ topHeight: -1 })).to.throw(/topHeight/);
    expect(() => new PlaneSurface({ width: -1 })).to.throw(/width/);
  });
});
