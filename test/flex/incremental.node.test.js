import { expect } from 'chai';
import { flexbox, LayoutNode } from '../../src/layout.ts';
import { randomContent, randomSource, randomStyle, randomSubtree } from './random-trees.js';
import { adapterOf, boxesOf, buildNodes, firstDifference } from './trees.js';

const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

/** Not the default by identity, so layout goes through the public interface. */
const wrappedFlexbox = { ...flexbox };
const scrollbars = new WeakMap();

function freshCopy(node) {
  const copy = new LayoutNode(node.style);
  Object.assign(copy, { adapter: node.adapter, algorithm: node.algorithm, remSize: node.remSize });
  copy.setScrollbars(scrollbars.get(node));
  copy.append(...node.children.map(freshCopy));
  return copy;
}

function randomOptions(r) {
  return {
    width: r.pick(200, 200, 400, r.int(0, 500), 'max-content', 'min-content'),
    height: r.pick(undefined, undefined, 150, r.int(0, 400)),
    forcedWidth: r.chance(0.1) ? r.int(0, 400) : undefined,
    forcedHeight: r.chance(0.2) ? 120 : undefined,
    definiteHeight: r.chance(0.5),
  };
}

const EDITS = [
  (r, node) => node.setStyle(randomStyle(r, true, 0.15)),
  (r, node) => node.setStyle(randomStyle(r, true, 0.5)),
  (r, node) => node.setStyle({ [r.pick('width', ...Object.keys(node.style))]: undefined }),
  (r, node) => node.setStyle({ hidden: !node.style.hidden && r.chance(0.5) }),
  (r, node) => (node.adapter = adapterOf(randomContent(r))),
  (r, node) => node.insert(buildNodes(randomSubtree(r, 2)), r.int(0, node.children.length)),
  (r, node) => node.remove(),
  (r, node, other) => nodesOf(other).includes(node) || node.append(other),
  (r, node) => node.replaceChildren(node.children.filter(() => r.chance(0.8)).reverse()),
  (r, node) => (node.remSize = r.pick(undefined, 10, 20)),
  (r, node) => (node.algorithm = r.pick(undefined, flexbox, wrappedFlexbox)),
  (r, node) =>
    node.setScrollbars(scrollbars.set(node, { right: r.int(0, 9), bottom: 4 }).get(node)),
  (r, node) => node.measure(randomOptions(r)),
  (r, node) => node.layout(randomOptions(r)),
  (r, node) => node.invalidate(),
];

/** Edits a random tree, and calls `check` after each of its layouts. */
function editAtRandom(seed, check) {
  const r = randomSource(seed);
  const root = buildNodes(randomSubtree(r, 4, r.pick(0.4, 1), true));
  let options = randomOptions(r);
  for (let step = 0; step < 12; step++) {
    root.layout(options);
    check(root, options, `seed ${seed}, step ${step}`);
    for (let count = r.int(1, 3); count > 0; count--) {
      r.pick(...EDITS)(r, r.pick(...nodesOf(root)), r.pick(...nodesOf(root)));
    }
    if (r.chance(0.3)) options = randomOptions(r);
  }
}

function forNewSeeds(count, job) {
  const first = Math.floor(Math.random() * 2 ** 30);
  for (let seed = first; seed < first + count; seed++) {
    try {
      job(seed);
    } catch (error) {
      // What the engine throws says nothing of the seed, and the next run has others.
      error.message = `With seed ${seed}: ${error.message}`;
      throw error;
    }
  }
}

const detailsOf = (node) =>
  [...Object.values(node.boxSizes()), node.scrollArea()].map(Object.values);

describe('after any edits', () => {
  it('an incremental layout equals a fresh one', () => {
    forNewSeeds(600, (seed) =>
      editAtRandom(seed, (root, options, where) => {
        const fresh = freshCopy(root);
        const size = fresh.measure(options);
        fresh.layout(options);
        const all = (node) => [...boxesOf(node), ...nodesOf(node).flatMap(detailsOf)];
        expect(firstDifference(all(root), all(fresh), 1e-6), where).to.equal(undefined);
        expect(size, where).to.deep.equal({ width: fresh.width, height: fresh.height });
        expect(nodesOf(root).filter((node) => node.dirty).length, where).to.equal(0);
      }),
    );
  });

  it('takeChanges() names every node that changed', () => {
    forNewSeeds(300, (seed) => {
      const seen = new Map();
      const stateOf = (node) => {
        const { border, padding, content } = node.boxSizes();
        return JSON.stringify([node.hidden, border, padding, content]);
      };
      let scrollArea;
      editAtRandom(seed, (root, options, where) => {
        const changed = root.takeChanges();
        for (const node of changed) seen.set(node, stateOf(node));
        for (const node of nodesOf(root)) expect(stateOf(node), where).to.equal(seen.get(node));
        const scrolls = (root.style.overflowBlock ?? root.style.overflowY) === 'auto';
        const scrolled = scrolls && scrollArea && !changed.includes(root);
        if (scrolled) expect(root.scrollArea(), where).to.deep.equal(scrollArea);
        scrollArea = root.scrollArea();
        root.setStyle({ overflowY: 'auto', overflowBlock: undefined });
      });
    });
  });

  it('growing children with bases in percent follow a root that shrinks', () => {
    const root = new LayoutNode({ width: 400 });
    root.append(...['50%', '25%'].map((flexBasis) => new LayoutNode({ flexBasis, flexGrow: 1 })));
    root.layout();
    root.setStyle({ width: 200 });
    root.layout();
    expect(root.children.map((child) => child.width)).to.deep.equal([125, 75]);
  });
});
