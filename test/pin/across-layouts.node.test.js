import { expect } from 'chai';
import {
  between,
  CylinderSurface,
  FixedBounds,
  NamedLayouts,
  PinLayout,
  PinSolver2D,
  PinSolver3D,
  PlaneSurface,
  pointOf,
  tracked,
} from '../../src/layout.ts';
import { expectClose, StackSolver } from './support.js';

const item = (id, width = 40, height = 20) => ({ id, width, height });
const flat = (x, Solver = PinSolver2D) =>
  new Solver(new FixedBounds({ x, width: 200, height: 100 }));

/** Layouts of these solvers, with where they last put each item and what they complained of. */
function named(solvers = { left: flat(0), right: flat(200) }) {
  const layouts = new NamedLayouts();
  const applied = new Map();
  const problems = [];
  const made = Object.entries(solvers).map(([name, solver]) => {
    solver.onProblem = (problem) => problems.push(problem);
    const layout = new PinLayout(solver, (each, placement) => applied.set(each, placement));
    layouts.addLayout(name, layout);
    return [name, layout];
  });
  const at = (each) => [applied.get(each).x, applied.get(each).y];
  return { ...Object.fromEntries(made), layouts, applied, problems, at };
}

describe('a pin to an item of another named layout', () => {
  for (const order of ['left right', 'right left']) {
    it(`follows it in the same tick, with the layouts added ${order}`, async () => {
      const solvers = { left: flat(0), right: flat(200) };
      const { left, right, applied, problems, at } = named(
        Object.fromEntries(order.split(' ').map((name) => [name, solvers[name]])),
      );
      const [map, tip, arrow] = [item('map'), item('tip'), item('arrow')];
      left.add(tip, { pin: 'top-right', to: '#map bottom-left', depth: 2 });
      left.add(arrow, { pin: 'top', to: pointOf(tip, 'bottom') });
      right.add(map, { pin: 'top-right', depth: 5 });
      await Promise.resolve();
      expect([at(tip), at(arrow), applied.get(arrow).depth]).to.eql([[320, 20], [320, 40], 7]);

      right.solver.container.set({ width: 300 });
      await Promise.resolve();
      expect(at(arrow)).to.eql([420, 40]);

      map.height = 50;
      right.update();
      expect(at(arrow)).to.eql([420, 70]);

      map.hidden = true;
      left.update();
      expect([at(tip), applied.get(tip).visible, problems]).to.eql([[460, 0], true, []]);
    });
  }

  it('takes the item itself, and helpers that mix layouts', () => {
    const { left, right, layouts, at } = named();
    const [a, b, over, mid] = [item(), item(), item(), item()];
    left.add(a, { pin: 'top-left' });
    right.add(b, { pin: 'bottom-right' });
    left.add(over, { pin: 'center', to: b });
    left.add(mid, { pin: 'top-left', to: between(pointOf(a, 'right'), pointOf(b, 'left')) });
    layouts.update();
    expect([at(over), at(mid)]).to.eql([
      [360, 80],
      [200, 50],
    ]);
  });

  it('yields to a sibling with the id, for as long as there is one', () => {
    const { left, right, layouts, at } = named();
    const [near, far, tip] = [item('x'), item('x'), item('tip')];
    left.add(far);
    right.add(near);
    right.add(tip, { to: '#x top-right', pin: 'top-left' });
    layouts.update();
    expect(at(tip)).to.eql([240, 0]);
    right.remove(near);
    layouts.update();
    expect(at(tip)).to.eql([40, 0]);
  });

  for (const [what, leave, come] of [
    ['target', ({ right }, map) => right.remove(map), ({ right }, map) => right.add(map)],
    [
      'layout',
      ({ layouts }) => layouts.removeLayout('right'),
      ({ layouts, right }) => layouts.addLayout('right', right),
    ],
  ]) {
    it(`goes to the container with one problem while its ${what} is away`, async () => {
      const all = named();
      const [map, tip] = [item('map'), item('tip')];
      all.right.add(map);
      all.left.add(tip, { to: '#map top-left' });
      await Promise.resolve();
      leave(all, map);
      await Promise.resolve();
      all.layouts.update();
      expect([all.at(tip), all.problems.map(({ message }) => message)]).to.eql([
        [0, 0],
        [
          'The target "#map" is not among its siblings or in another named layout. Pinning to the container.',
        ],
      ]);
      come(all, map);
      await Promise.resolve();
      expect(all.at(tip)).to.eql([200, 0]);
    });
  }

  it('can cross back and forth any number of times', () => {
    const { left, right, layouts, problems, at } = named();
    const chain = Array.from({ length: 5000 }, () => item(undefined, 1));
    for (let index = chain.length - 1; index >= 0; index--) {
      const to = chain[index - 1] && pointOf(chain[index - 1], 'top-right');
      (index % 2 ? right : left).add(chain[index], { pin: 'top-left', to });
    }
    layouts.update();
    expect([at(chain.at(-1)), problems]).to.eql([[4999, 0], []]);
  });

  it('reports a cycle once, gives up the pins that cross, and takes them up when it ends', () => {
    const { left, right, layouts, problems, at } = named();
    const [a, b, c] = ['a', 'b', 'c'].map((id) => item(id));
    left.add(a, { pin: 'top-left', to: '#c top-right' });
    left.add(b, { pin: 'top-left', to: '#a top-right' });
    right.add(c, { pin: 'top-left', to: '#b top-right' });
    layouts.update();
    right.add(item('bystander'));
    layouts.update();
    expect([a, b, c].map((each) => at(each)[0])).to.eql([0, 40, 200]);
    expect(problems.map(({ kind }) => kind)).to.eql(['cycle']);
    expect(problems[0].items).to.have.members([a, b, c]);
    right.add(c, { pin: 'top-left' });
    layouts.update();
    expect([a, b, c].map((each) => at(each)[0])).to.eql([240, 280, 200]);
  });

  it('follows a tracked target, asks its function once, and hides when it has no point', () => {
    const { left, right, layouts, applied, at } = named();
    const [ship, tip] = [item('ship'), item('tip')];
    let calls = 0;
    const path = tracked(() => (++calls < 3 ? { x: calls * 10, y: 0 } : undefined));
    left.add(tip, { to: '#ship top-left' });
    right.add(ship, { to: path });
    layouts.update();
    layouts.update();
    expect(at(tip)).to.eql([20, 0]);
    layouts.update();
    expect(applied.get(tip).visible).to.equal(false);
  });

  it('applies nothing when nothing has moved, or to a layout that is disposed', () => {
    const { left, right, layouts, applied } = named();
    const map = item('map');
    right.add(map);
    left.add(item(), { to: '#map right' });
    layouts.update();
    applied.clear();
    layouts.update();
    expect(applied.size).to.equal(0);
    left.dispose();
    map.width = 90;
    layouts.update();
    expect([...applied.keys()]).to.eql([map]);
  });

  it('finds what a solver of the user’s has placed', () => {
    const { left, list, layouts, at } = named({ left: flat(0), list: flat(0, StackSolver) });
    const tip = item();
    list.add(item());
    list.add(item('second'));
    left.add(tip, { pin: 'top-left', to: '#second bottom-right' });
    layouts.update();
    expect(at(tip)).to.eql([200, 40]);
  });

  describe('on a surface', () => {
    function across(targetSolver, ownSolver) {
      const all = named({ other: targetSolver, own: ownSolver });
      const tip = item('tip', 0, 0);
      all.other.add(item('map', 0, 0), { pin: 'top-right' });
      all.own.add(tip, { to: '#map center' });
      all.layouts.update();
      return { ...all, tip };
    }

    it('lies in line with its target, as the viewer sees them', () => {
      const cylinder = new CylinderSurface({ radius: 2 });
      const { own, tip, layouts } = across(
        new PinSolver3D(cylinder),
        new PinSolver3D(new PlaneSurface({ distance: 3 })),
      );
      // The corner is 30° to the right, 1 up and 2 cos 30° ahead.
      const expected = { x: Math.sqrt(3), y: Math.sqrt(3), z: -3 };
      expectClose(own.solver.frameOf(tip).origin, expected, 1e-9);
      cylinder.degreesRight = 45;
      layouts.update();
      expectClose(own.solver.frameOf(tip).origin, { x: 3 }, 1e-9);
    });

    it('lies over its target on a plane that the viewer is in', () => {
      const plane = (width) => new PinSolver3D(new PlaneSurface({ width, distance: 0 }));
      const { own, tip } = across(plane(4), plane(10));
      expectClose(own.solver.frameOf(tip).origin, { x: 2, y: 0.5 }, 1e-9);
    });

    it('says that a flat layout has no place there', () => {
      const { problems, tip, at } = across(new PinSolver3D(new CylinderSurface()), flat(0));
      expect([at(tip), problems.length]).to.eql([[100, 50], 1]);
      expect(problems[0].message).to.contain('A flat layout and one on a surface');
    });
  });
});
