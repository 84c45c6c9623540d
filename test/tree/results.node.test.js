import { expect } from 'chai';
import { snapToPixels } from '../../src/layout.ts';
import { randomSource } from '../flex/random-trees.js';
import { node, rectOf, text } from './support.js';

describe('boxSizes()', () => {
  it('gives the four boxes, with auto margins and scrollbars', () => {
    const style = { width: 50, height: 40, margin: '1 2 3 auto', borderWidth: 2, padding: '10%' };
    const child = node(style);
    child.setScrollbars({ right: 5, bottom: 6 });
    node({}, child).layout({ width: 100 });
    expect(Object.values(child.boxSizes()).map(rectOf)).to.deep.equal([
      [0, 0, 100, 44],
      [48, 1, 50, 40],
      [50, 3, 41, 30],
      [60, 13, 21, 10],
    ]);
  });

  it('says so before the first layout', () => {
    const root = node();
    root.measure();
    expect(() => root.boxSizes()).to.throw('layout()');
    expect(() => root.scrollArea()).to.throw('layout()');
  });
});

describe('scrollbars', () => {
  it('take their room from the content, and add to an automatic size', () => {
    const view = node({ overflow: 'scroll', boxSizing: 'content-box', width: 100 }, text([50, 45]));
    view.setScrollbars({ left: 10, bottom: 8 });
    view.layout();
    expect([view, view.children[0]].map(rectOf)).to.deep.equal([
      [0, 0, 100, 28],
      [10, 0, 90, 20],
    ]);
    expect(() => view.setScrollbars({ left: NaN })).to.throw(RangeError, 'NaN');
  });
});

describe('scrollArea()', () => {
  it('reaches to the left in a right-to-left container', () => {
    const style = { overflow: 'auto', direction: 'rtl', width: 100, height: 50, padding: 5 };
    const view = node(style, node({ minWidth: 300, height: 80 }));
    view.layout();
    expect(rectOf(view.scrollArea())).to.deep.equal([-210, 0, 310, 90]);
  });
});

describe('takeChanges()', () => {
  function laidOutRow() {
    const children = [10, 10, 10].map((width) => node({ width }, node({ width: 1 })));
    const root = node({ width: 100, height: 10, overflow: 'auto' }, ...children);
    root.layout();
    expect(root.takeChanges()).to.have.length(7);
    return root;
  }

  it('gives only the nodes that changed, once, over several layouts', () => {
    const root = laidOutRow();
    for (const width of [20, 30]) {
      root.children[1].setStyle({ width });
      root.layout();
    }
    expect(root.takeChanges()).to.have.ordered.members(root.children.slice(1));
    root.layout();
    expect(root.takeChanges()).to.deep.equal([]);
  });

  it('counts a change of padding, of hiding, and of the scroll area', () => {
    const root = laidOutRow();
    const last = root.children[2];
    const after = (style) => {
      last.setStyle(style);
      root.layout();
      return root.takeChanges();
    };
    root.scrollArea();
    expect(after({ paddingRight: 1 })).to.have.members([last]);
    expect(after({ marginRight: 500, flexShrink: 0 })).to.include(root);
    expect(after({ hidden: true })).to.include.members([last, last.children[0]]);
  });

  it('follows a node into another tree', () => {
    const [first, second] = [laidOutRow(), laidOutRow()];
    const moved = first.children[2];
    moved.setStyle({ width: 20 });
    first.layout();
    second.append(moved);
    second.layout();
    expect(first.takeChanges()).to.deep.equal([]);
    expect(second.takeChanges()).to.have.members([moved]);
  });
});

describe('snapToPixels()', () => {
  /** The left and right edges on the screen of every leaf, adding up snapped boxes. */
  function leafEdges(target, origin, snappedX, ratio) {
    const { x, width } = snapToPixels(target, origin, ratio);
    if (target.children.length === 0) return [[snappedX + x, snappedX + x + width]];
    const inner = { x: origin.x + target.x, y: origin.y + target.y };
    return target.children.flatMap((child) => leafEdges(child, inner, snappedX + x, ratio));
  }

  it('keeps neighbours touching, on device pixels, across parents', () => {
    const r = randomSource(1);
    const split = (levels) =>
      node(
        { flex: r.int(1, 7) },
        ...Array.from({ length: levels && r.int(1, 4) }, () => split(levels - 1)),
      );
    for (let round = 0; round < 200; round++) {
      const ratio = r.pick(1, 1.25, 1.5, 2, 3);
      const root = split(3);
      root.layout({ width: r.int(50, 500) });
      leafEdges(root, { x: 0, y: 0 }, 0, ratio).forEach(([left], index, edges) => {
        expect(left * ratio).to.be.closeTo(Math.round(left * ratio), 1e-9);
        expect(left).to.be.closeTo(edges[index - 1]?.[1] ?? 0, 1e-9);
      });
    }
  });
});
