import { expect } from 'chai';
import * as layout from '../../src/layout.ts';
import { insert, setViewport } from '../support/page.js';
import { expectClose, solverOf, StackSolver, WaveSurface } from './support.js';

const { LayoutNode, NodePinLayout, PinLayout, PinSolver2D, PinSolver3D, SphereSurface } = layout;
const boxOf = ({ x, y, width, height }) => [x, y, width, height];

/** Pins an item to a container's corner. `moved()` resolves with where it is next put. */
function cornerOf(container) {
  let tell;
  const pins = new PinLayout(new PinSolver2D(container), (_, { x, y }) => tell([x, y]));
  pins.add({ width: 10, height: 10 }, { pin: 'bottom-right' });
  return { pins, moved: () => new Promise((resolve) => (tell = resolve)) };
}

describe('a user’s solver', () => {
  it('can have the last word on a pin, and what is pinned follows', () => {
    class GridSolver extends PinSolver2D {
      position({ x, y }) {
        return { x: Math.round(x / 50) * 50, y: Math.round(y / 50) * 50 };
      }
    }
    const { solver, add, at } = solverOf(GridSolver);
    const items = [add('a', { pin: 'center' }), add('b', { pin: 'left', to: '#a right' })];
    solver.solve();
    expect(items.map(at)).to.eql([
      [200, 150],
      [250, 150],
    ]);
  });

  it('can place and size nodes with no pins at all', () => {
    const root = new LayoutNode({ width: 100, height: 100 });
    root.append(new LayoutNode({ height: 10 }), new LayoutNode({ height: 30 }));
    new NodePinLayout(root, new StackSolver());
    root.layout();
    expect(root.children.map(boxOf)).to.eql([
      [0, 0, 100, 10],
      [0, 10, 100, 30],
    ]);
  });
});

describe('PinSolver3D', () => {
  it('puts an item’s centre on a user’s surface', () => {
    const solver = new PinSolver3D(new WaveSurface());
    const item = { width: 40, height: 20 };
    solver.add(item, { pin: 'top-right', depth: 5 });
    solver.solve();
    expectClose(solver.frameOf(item).origin, { x: 180, y: 140, z: -495 + 20 * Math.sin(3) }, 1e-9);
  });

  it('lays out again by itself when the surface changes, even with the same region', async () => {
    const sphere = new SphereSurface({ radius: 2 });
    const solver = new PinSolver3D(sphere);
    const depths = [];
    new PinLayout(solver, (item) => depths.push(solver.frameOf(item).origin.z)).add(
      {},
      { pin: 'center' },
    );
    await Promise.resolve();
    sphere.set({
      radius: 4,
      degreesLeft: 22.5,
      degreesRight: 22.5,
      degreesUp: 22.5,
      degreesDown: 22.5,
    });
    await Promise.resolve();
    expect(depths).to.eql([-2, -4]);
  });
});

describe('PinLayout', () => {
  it('follows bounds that are set, until it is disposed', async () => {
    const bounds = new layout.FixedBounds({ width: 50, height: 50 });
    const { pins, moved } = cornerOf(bounds);
    expect(await moved()).to.eql([40, 40]);
    bounds.set({ x: 5 });
    expect(await moved()).to.eql([45, 40]);
    pins.dispose();
    bounds.set({ x: 9 });
    expect(await Promise.race([moved(), new Promise((end) => setTimeout(end))])).to.be.undefined;
  });

  it('follows an element', async () => {
    const element = insert('', 'height: 100px');
    const { pins, moved } = cornerOf(new layout.ElementBounds(element));
    expect(await moved()).to.eql([390, 90]);
    element.style.height = '60px';
    expect(await moved()).to.eql([390, 50]);
    pins.dispose();
  });

  it('follows the viewport', async () => {
    const { pins, moved } = cornerOf(new layout.ViewportBounds(window));
    await moved();
    const [corner] = await Promise.all([moved(), setViewport({ width: 500, height: 400 })]);
    expect(corner).to.eql([490, 390]);
    pins.dispose();
  });
});

describe('NodePinLayout', () => {
  it('pins children in the content box, and leaves theirs to flexbox', () => {
    const root = new LayoutNode({ width: 220, height: 120, padding: 10 });
    const bar = new LayoutNode({ width: '50%', gap: 10 });
    bar.append(new LayoutNode({ flex: 1, height: 20 }), new LayoutNode({ flex: 1 }));
    new NodePinLayout(root).add(bar, { pin: 'bottom-right' });
    root.layout();
    expect([bar, bar.children[1]].map(boxOf)).to.eql([
      [110, 90, 100, 20],
      [55, 0, 45, 20],
    ]);
  });
});

describe('NamedLayouts', () => {
  it('keeps any layouts by name, with the first as the default', () => {
    const layouts = new layout.NamedLayouts();
    const [left, right] = [new Set(), new Set()].map((items) => ({
      items,
      add: (item) => items.add(item),
      remove: (item) => items.delete(item),
    }));
    layouts.addLayout('left', left);
    layouts.addLayout('right', right);
    expect(layouts.layout()).to.equal(left);
    layouts.removeLayout('left');
    expect(layouts.layout()).to.equal(right);
    expect(() => layouts.layout('left')).to.throw(
      'no layout named "left". The layouts are: right.',
    );
    expect(() => layouts.addLayout('right', left)).to.throw('already');
  });
});

describe('the box helpers', () => {
  it('find points and make boxes', () => {
    const box = { x: 10, y: 20, width: 100, height: 50 };
    expect(layout.boxPoint(box, 'bottom')).to.eql({ x: 60, y: 70 });
    expect(boxOf(layout.alignBox(box, 'right', { x: 0, y: 0 }))).to.eql([-100, -25, 100, 50]);
    expect(boxOf(layout.insetBox(box, 5, 40))).to.eql([15, 45, 90, 0]);
    expect(boxOf(layout.unionBox(box, { x: 0, y: 90, width: 5, height: 5 }))).to.eql([
      0, 20, 110, 75,
    ]);
    expect(boxOf(layout.keepInside({ x: 200, y: 0, width: 10, height: 99 }, box))).to.eql([
      100, 20, 10, 99,
    ]);
    expect(() => layout.boxPoint(box, 'middle')).to.throw(RangeError, '"middle"');
  });
});
