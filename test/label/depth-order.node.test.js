import { expect } from 'chai';
import fc from 'fast-check';
import { DepthOrder } from '../../src/label/records/depth-order.ts';

describe('the order of labels', () => {
  it('is that of a stable sort by renderOrder and then by depth', () => {
    const order = new DepthOrder();
    const depth = fc.oneof(fc.float({ noNaN: true }), fc.constantFrom(0, -0, -1, -1.5));
    const item = fc.tuple(depth, fc.constantFrom(0, 0, 0, -1, 0.5, Infinity));
    const compare = (a, b) => (a > b) - (a < b);
    const property = fc.property(fc.array(item, { maxLength: 300, size: 'max' }), (items) => {
      order.length = 0;
      for (const [z, renderOrder] of items) order.add(z, renderOrder);
      const expected = [...items.keys()].sort(
        (a, b) => compare(items[a][1], items[b][1]) || compare(items[a][0], items[b][0]),
      );
      expect([...order.sort().subarray(0, items.length)]).to.eql(expected);
    });
    fc.assert(property);
  });
});
