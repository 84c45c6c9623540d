// A panel's own 3D arithmetic, against three's.
import { expect } from 'chai';
import { Matrix4, Ray, Vector3 } from 'three';
import {
  combine,
  determinantOf,
  inverseOf,
  mapPoint,
  mapRay,
  transformFrom,
} from '../../src/panel/views/transform.ts';
import { randomSource } from '../flex/random-trees.js';

function* cases() {
  for (let seed = 1; seed <= 200; seed++) {
    const { next } = randomSource(seed);
    const vector = () => new Vector3(next(), next(), next()).subScalar(0.5).multiplyScalar(8);
    const matrix = () =>
      new Matrix4().makeBasis(vector(), vector(), vector()).setPosition(vector());
    yield { a: matrix(), b: matrix(), point: vector(), direction: vector().normalize() };
  }
}

const ours = ({ elements }) => transformFrom(elements);
const expectNear = (found, expected) =>
  expect(expected.distanceTo(found)).to.be.below(1e-9 * (1 + expected.length()));

describe('a transform', () => {
  it('maps points and rays as a matrix does', () => {
    for (const { a, point, direction } of cases()) {
      const expected = new Ray(point.clone(), direction.clone()).applyMatrix4(a);
      const found = mapRay(ours(a), { origin: point, direction });
      expectNear(found.origin, expected.origin);
      expectNear(found.direction, expected.direction);
    }
  });

  it('has the matrix’s determinant and inverse', () => {
    for (const { a, point } of cases()) {
      expect(determinantOf(ours(a))).to.be.closeTo(a.determinant(), 1e-9);
      expectNear(
        mapPoint(inverseOf(ours(a)), point),
        point.clone().applyMatrix4(a.clone().invert()),
      );
    }
  });

  it('combines with another as matrices multiply', () => {
    for (const { a, b, point } of cases()) {
      const expected = point.clone().applyMatrix4(a.clone().multiply(b));
      expectNear(mapPoint(combine(ours(a), ours(b)), point), expected);
    }
  });
});
