import { expect } from 'chai';
import { FixedBounds, LayoutSolver, PinSolver2D, Surface } from '../../src/layout.ts';

/** Compares lists of numbers, or objects of numbers by the expected one's keys. */
export function expectClose(actual, expected, tolerance = 0.05) {
  for (const [key, value] of Object.entries(expected))
    expect(actual[key], `${key} of ${JSON.stringify(actual)}`).to.be.closeTo(value, tolerance);
}

/** A solver in a container of 400 × 300, and the problems that it reports. */
export function solverOf(Solver = PinSolver2D) {
  const bounds = new FixedBounds({ width: 400, height: 300 });
  const solver = new Solver(bounds);
  const problems = [];
  solver.onProblem = (problem) => problems.push(problem);
  const add = (id, pin, width = 40, height = 20) => {
    const item = { id, width, height };
    solver.add(item, pin);
    return item;
  };
  const at = (item) => [solver.placementOf(item).x, solver.placementOf(item).y];
  return { solver, bounds, problems, add, at };
}

/** A user's surface, which gives only what it must: a rectangle with a wave along it. */
export class WaveSurface extends Surface {
  width = 400;
  height = 300;
  #swell = 20;

  set swell(value) {
    this.#swell = value;
    this.changed();
  }

  toWorld(x, y, depth = 0) {
    return { x: x - 200, y: 150 - y, z: depth - 500 + this.#swell * Math.sin((x - 200) / 60) };
  }
}

/** A user's solver, which stacks its items at the container's width. */
export class StackSolver extends LayoutSolver {
  solve() {
    let y = 0;
    return [...this.pins.keys()].filter((item) => {
      const { height = 0 } = this.sizeOf(item) ?? {};
      y += height;
      return this.place(item, { x: 0, y: y - height, width: this.container.bounds.width, height });
    });
  }
}

/** Markup for a plain block of a size. */
export const block = (attributes, width = 40, height = 20) =>
  `<div ${attributes} style="width: ${width}px; height: ${height}px"></div>`;

/** Markup for a pinned layout of 400 × 300. */
export const pinned = (children, attributes = '') =>
  `<pinned-layout width="400" height="300" ${attributes}>${children}</pinned-layout>`;
