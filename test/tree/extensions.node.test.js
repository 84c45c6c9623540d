import { expect } from 'chai';
import { flexbox } from '../../src/layout.ts';
import { randomCase } from '../flex/random-trees.js';
import { boxesOf, buildNodes, firstDifference } from '../flex/trees.js';
import { node, problemsOf, rectOf, text } from './support.js';

/** Each item starts at the bottom right corner of the one before it. */
const stairs = {
  measure(items) {
    const total = { width: 0, height: 0 };
    for (const item of items) {
      const { width, height } = item.measure();
      total.width += width;
      total.height += height;
    }
    return total;
  },
  arrange(items, area) {
    let [x, y] = [0, 0];
    for (const item of items) {
      const { width, height } = item.measure();
      area.place(item, { x, y, width, height });
      [x, y] = [x + width, y + height];
    }
  },
};

const square = (size, style) => node({ width: size, height: size, ...style });
const using = (algorithm, target) => Object.assign(target, { algorithm });

describe('a user’s algorithm', () => {
  it('sizes and arranges a container inside flexbox', () => {
    const steps = using(stairs, node({ padding: 1 }, square(10), square(20)));
    const root = node({}, square(5), steps);
    root.layout();
    expect([steps, ...steps.children].map(rectOf)).to.deep.equal([
      [5, 0, 32, 32],
      [1, 1, 10, 10],
      [11, 11, 20, 20],
    ]);
  });

  it('holds for descendants until one sets another', () => {
    const inheriting = node({}, square(10), square(10));
    const flexing = using(flexbox, node({}, square(10), square(10)));
    const root = using(stairs, node({}, inheriting, flexing));
    root.layout();
    expect([inheriting.height, flexing.height]).to.deep.equal([20, 10]);
    root.algorithm = undefined;
    root.layout();
    expect(root.height).to.equal(10);
  });

  it('gets the items in order, and leaves hidden and absolute ones to the engine', () => {
    const [late, early] = [square(10, { order: 1 }), square(20)];
    const corner = square(4, { position: 'absolute', right: 0, bottom: 0 });
    using(stairs, node({}, late, square(9, { hidden: true }), corner, early)).layout();
    expect([late, corner].map(rectOf)).to.deep.equal([
      [20, 20, 10, 10],
      [26, 26, 4, 4],
    ]);
  });

  it('can build on flexbox', () => {
    const reversed = {
      measure: flexbox.measure,
      arrange: (items, area, parent) => flexbox.arrange(items.toReversed(), area, parent),
    };
    const root = using(reversed, node({ gap: 2 }, square(10), square(20)));
    root.layout();
    expect(root.children.map(({ x }) => x)).to.deep.equal([22, 0]);
  });

  it('that only calls flexbox gives its boxes on 95% of random trees', () => {
    const seeds = Array.from({ length: 400 }, (_, seed) => seed);
    const misses = seeds.filter((seed) => {
      const { tree, available } = randomCase(seed);
      const roots = [buildNodes(tree), using({ ...flexbox }, buildNodes(tree))];
      for (const root of roots) root.layout(available);
      return firstDifference(...roots.map(boxesOf));
    });
    expect(misses.length, `seeds ${misses}`).to.be.at.most(20);
  });

  it('that fails is reported once, and its items go to the top left', () => {
    const faults = [
      { ...stairs, arrange: () => expect.fail('broken') },
      { ...stairs, arrange: (items, area) => area.place(node(), {}) },
      { ...stairs, arrange: (items, area) => area.place(items[0], { x: NaN }) },
    ];
    for (const algorithm of faults) {
      const broken = using(algorithm, node({}, square(10), square(20)));
      const problems = problemsOf(broken);
      const root = node({}, broken, square(5));
      root.layout();
      expect(problems).to.have.length(1);
      expect(rectOf(broken.children[1])).to.deep.equal([0, 0, 20, 20]);
      expect(root.children[1].x).to.equal(30);
    }
  });
});

describe('a user’s content-size calculator', () => {
  /** Rounds every width up to a grid. */
  const gridOf = (step, purged = []) => ({
    adapterFor: ({ adapter }) =>
      adapter && {
        measure(request) {
          const size = adapter.measure(request);
          return { ...size, width: Math.ceil(size.width / step) * step };
        },
      },
    purge: (target) => purged.push(target),
  });

  it('measures the leaves of its subtree, until it is swapped', () => {
    const [outer, inner] = [text([13]), text([13])];
    const nested = Object.assign(node({}, inner), { calculator: gridOf(5) });
    const root = Object.assign(node({}, outer, nested), { calculator: gridOf(8) });
    root.layout();
    expect([outer.width, inner.width]).to.deep.equal([16, 15]);
    root.calculator = undefined;
    root.layout();
    expect([outer.width, inner.width]).to.deep.equal([13, 15]);
  });

  it('is told to purge the one item whose content changed', () => {
    const purged = [];
    const root = Object.assign(node({}, text([1]), text([2])), { calculator: gridOf(8, purged) });
    root.layout();
    root.children[1].contentSizeChanged();
    expect(purged).to.have.ordered.members([root.children[1]]);
  });
});
