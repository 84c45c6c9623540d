import { expect } from 'chai';
import fc from 'fast-check';
import { between, BOX_POINTS, derived, pointOf, tracked, xAndY } from '../../src/layout.ts';
import { expectClose, solverOf } from './support.js';

/** Where a named point of a box is, worked out from the name alone. */
const pointOn = ({ x, y, width, height }, name) => ({
  x: x + width * (/left/.test(name) ? 0 : /right/.test(name) ? 1 : 0.5),
  y: y + height * (/top/.test(name) ? 0 : /bottom/.test(name) ? 1 : 0.5),
});

const length = fc.double({ min: 0, max: 500, noNaN: true });
const shift = fc.double({ min: -100, max: 100, noNaN: true });
const point = fc.constantFrom(...BOX_POINTS);
const specs = fc.array(
  fc.record({
    width: length,
    height: length,
    pin: point,
    point,
    target: fc.nat(),
    offset: fc.tuple(shift, shift),
    rank: fc.nat(),
  }),
  { minLength: 1, maxLength: 40 },
);

/** Adds items in the order of their ranks. `targetOf` gives an index, or -1 for the container. */
function build(list, targetOf) {
  const world = solverOf();
  const items = list.map((spec, index) => ({
    ...spec,
    id: `i${index}`,
    target: targetOf(spec, index),
  }));
  for (const item of [...items].sort((a, b) => a.rank - b.rank)) {
    const to = item.target < 0 ? item.point : `#i${item.target} ${item.point}`;
    world.solver.add(item, { pin: item.pin, to, offset: item.offset });
  }
  world.solver.solve();
  const expectPinned = (item, target = items[item.target], name = item.point) => {
    const { x, y } = pointOn(world.solver.placementOf(target) ?? world.bounds.bounds, name);
    const own = pointOn(world.solver.placementOf(item), item.pin);
    expectClose(own, { x: x + item.offset[0], y: y + item.offset[1] }, 1e-9);
  };
  return { ...world, items, expectPinned };
}

const earlier = ({ target }, index) => (target % (index + 1)) - 1;

describe('any pins', () => {
  it('have their points coincide, in any order and after any changes', () => {
    const edits = fc.array(fc.tuple(fc.nat(), length, length), { maxLength: 6 });
    fc.assert(
      fc.property(specs, edits, (list, changes) => {
        const { solver, bounds, items, problems, expectPinned } = build(list, earlier);
        for (const item of items) expectPinned(item);
        for (const [index, width, height] of changes) {
          if (index % 3 === 0) bounds.set({ x: height, width });
          else Object.assign(items[index % items.length], { width, height });
          solver.solve();
          for (const item of items) expectPinned(item);
        }
        expect(problems).to.be.empty;
      }),
      { numRuns: 300 },
    );
  });

  it('move only what depends on a change', () => {
    fc.assert(
      fc.property(specs, fc.nat(), (list, index) => {
        const { solver, items } = build(list, earlier);
        const changed = items[index % items.length];
        const depends = (item) => !!item && (item === changed || depends(items[item.target]));
        changed.width += 10;
        const moved = solver.solve();
        expect(moved).to.include(changed);
        expect(moved.every(depends)).to.be.true;
        expect(solver.solve()).to.be.empty;
      }),
    );
  });

  it('are reported exactly where they form cycles, and hold everywhere else', () => {
    fc.assert(
      fc.property(specs, (list) => {
        const any = ({ target }) => (target % (list.length + 1)) - 1;
        const { items, problems, expectPinned } = build(list, any);
        const returns = (item, at = items[item.target], steps = items.length) =>
          !!at && steps > 0 && (at === item || returns(item, items[at.target] ?? null, steps - 1));
        const cyclic = items.filter((item) => returns(item));
        expect(problems.flatMap((problem) => problem.items)).to.have.members(cyclic);
        for (const item of items) {
          if (cyclic.includes(item)) expectPinned(item, null, item.pin);
          else expectPinned(item);
        }
      }),
      { numRuns: 300 },
    );
  });
});

describe('PinSolver2D', () => {
  it('solves a chain of 100,000 that is listed from its end, and a ring as long', () => {
    const { solver, add, at, problems } = solverOf();
    const items = [];
    for (let index = 99_999; index >= 0; index--)
      items.push(add(`n${index}`, index ? { pin: 'left', to: `#n${index - 1} right` } : {}, 2, 2));
    solver.solve();
    expect(at(items[0])).to.eql([199_998, 0]);
    solver.add(items.at(-1), { to: items[0] });
    solver.solve();
    expect(problems.map(({ items }) => items.length)).to.eql([100_000]);
    expect(problems[0].message).to.contain('and 99992 more');
  });

  it('fills in the point that a pin or its target leaves out', () => {
    const { solver, add, at } = solverOf();
    const big = add('big', { pin: 'center' }, 100, 100);
    const pins = [
      {},
      { to: 'bottom' },
      { pin: 'right', to: big },
      { pin: 'top', to: '#big' },
      { to: { x: 5, y: 6 } },
    ];
    const items = pins.map((pin) => add('', pin));
    solver.solve();
    expect(items.map(at)).to.eql([
      [0, 0],
      [180, 280],
      [210, 140],
      [180, 100],
      [5, 6],
    ]);
  });

  it('takes x and y from two targets, a point between two, or any other', () => {
    const { solver, add, at } = solverOf();
    const [a, b] = [
      { id: 'a', width: 40, height: 20 },
      { width: 40, height: 20 },
    ];
    const items = [
      xAndY(pointOf(a, 'right'), pointOf(b, 'top')),
      between('#a top-left', pointOf(b, 'bottom-right'), 0.25),
      derived([between(a, 'center')], ({ x, y }) => ({ x: y, y: x })),
    ].map((to) => add('', { pin: 'top-left', to }));
    solver.add(a);
    solver.add(b, { pin: 'bottom-right' });
    solver.solve();
    expect(items.map(at)).to.eql([
      [40, 280],
      [100, 75],
      [75, 100],
    ]);
  });

  it('adds a depth to that of the target', () => {
    const { solver, add } = solverOf();
    const badge = add('badge', { to: '#card', depth: 2 });
    add('card', { depth: -5 });
    solver.solve();
    expect(solver.placementOf(badge).depth).to.equal(-3);
  });

  it('keeps an item inside, with what is pinned to it', () => {
    const { solver, add, at } = solverOf();
    const tip = add('tip', { pin: 'left', to: 'top-right', inside: true });
    const tail = add('', { pin: 'top-right', to: '#tip bottom-right' });
    solver.solve();
    expect([at(tip), at(tail)]).to.eql([
      [360, 0],
      [360, 20],
    ]);
  });

  it('closes a chain over a hidden item', () => {
    const { solver, add, at } = solverOf();
    add('a', {});
    const b = add('b', { pin: 'top', to: '#a bottom', offset: [0, 8] });
    const c = add('c', { pin: 'top', to: '#b bottom', offset: [0, 8] });
    b.hidden = true;
    solver.solve();
    expect(at(c)).to.eql([0, 28]);
    b.hidden = false;
    solver.solve();
    expect(at(c)).to.eql([0, 56]);
  });

  it('mirrors start and end, and their offsets, from right to left', () => {
    const { solver, add, at } = solverOf();
    const items = [{}, { pin: 'bottom-end', offset: '-8 0' }, { pin: 'left', offset: 8 }].map(
      (pin) => add('', pin),
    );
    solver.solve();
    expect(items.map(at)).to.eql([
      [0, 0],
      [352, 280],
      [8, 140],
    ]);
    solver.direction = 'rtl';
    solver.solve();
    expect(items.map(at)).to.eql([
      [360, 0],
      [8, 280],
      [8, 140],
    ]);
  });

  it('asks every function in solve, and only tracked ones in track', () => {
    const { solver, add } = solverOf();
    let x = 0;
    const plain = add('', { to: () => ({ x, y: 0 }) });
    const following = add('', { to: tracked(() => ({ x, y: 0 })) });
    solver.solve();
    x = 9;
    expect([solver.tracking, solver.track(), solver.solve()]).to.eql([true, [following], [plain]]);
  });

  it('hides an item whose function has no point, and what hangs on it', () => {
    const { solver, add } = solverOf();
    let point;
    const items = [add('a', { to: () => point }), add('b', { to: '#a' })];
    const visible = () => (solver.solve(), items.map((item) => solver.placementOf(item).visible));
    expect(visible()).to.eql([false, false]);
    point = { x: 0, y: 0 };
    expect(visible()).to.eql([true, true]);
  });

  it('measures the smallest container that holds the items', () => {
    const { solver, add } = solverOf();
    add('a', { pin: 'center' });
    add('b', { pin: 'top-left', to: '#a bottom-right', offset: [5, 0] });
    add('far', { to: () => ({ x: 900, y: 900 }) });
    expect(solver.measure()).to.eql({ width: 2 * (20 + 5 + 40), height: 2 * (10 + 20) });
  });

  it('reports each fault once, and lays out all else', () => {
    const { solver, add, at, problems } = solverOf();
    const faults = [
      [{ pin: 'middle' }, 'invalid-value', '"middle" is not one of top-left'],
      [{ to: 'label top' }, 'invalid-value', '"label top"'],
      [{ offset: '1 2 3' }, 'invalid-value', '"1 2 3"'],
      [{ depth: NaN }, 'invalid-value', 'NaN'],
      [{ to: '#nobody' }, 'unknown-target', '"#nobody"'],
      [{ to: pointOf(undefined, 'top-left') }, 'unknown-target', 'null'],
      [{ to: () => ({ x: NaN, y: 0 }) }, 'function-error', 'x=NaN'],
      [{ to: () => JSON.parse('{') }, 'function-error', 'JSON'],
    ];
    const items = faults.map(([pin], index) => add(`f${index}`, pin));
    solver.solve();
    const good = add('good', { pin: 'bottom-right' });
    solver.solve();
    expect(problems).to.have.length(faults.length);
    faults.forEach(([, kind, text], index) => {
      const problem = problems.find((found) => found.items[0] === items[index]);
      expect([problem.kind, at(items[index])]).to.eql([kind, [0, 0]]);
      expect(problem.message).to.contain(text);
    });
    expect(at(good)).to.eql([360, 280]);
  });

  it('throws for what is not an item or a pin', () => {
    const { solver } = solverOf();
    expect(() => solver.add('label')).to.throw(TypeError, 'An item is an object');
    expect(() => solver.add({}, 'top')).to.throw(TypeError, 'A pin is an object');
    expect(() => solver.add({}, { target: 'top' })).to.throw(TypeError, 'A pin has no target');
  });
});
