import type { LayoutNode } from '../layout/node.js';
import { PinAlgorithm, setPins } from './algorithm.js';
import type { Layout } from './layouts.js';
import type { PinOptions } from './pin.js';
import { checkPinOptions, type LayoutSolver } from './solver.js';
import { PinSolver2D } from './solver-2d.js';

const NO_PIN = {};

/** Has a node's children placed by pins in its content box. Their own children keep to flexbox. */
export class NodePinLayout implements Layout<LayoutNode> {
  readonly #pins = new WeakMap<LayoutNode, PinOptions<LayoutNode>>();

  constructor(
    readonly node: LayoutNode,
    readonly solver: LayoutSolver<LayoutNode> = new PinSolver2D(),
  ) {
    solver.owner = node;
    node.arrangeWith(
      new PinAlgorithm({
        solver: () => this.#currentSolver(),
        itemOf: (child) => child,
        regionIn: ({ width, height }) => ({ x: 0, y: 0, width, height }),
        contentAround: (items) => items,
      }),
    );
  }

  /** Makes a node a child if it is not one, and gives it this pin. */
  add(child: LayoutNode, pin: PinOptions<LayoutNode> = NO_PIN): void {
    checkPinOptions(pin);
    if (child.parent !== this.node) this.node.append(child);
    this.#pins.set(child, { ...pin });
    this.node.contentSizeChanged();
  }

  remove(child: LayoutNode): void {
    if (child.parent === this.node) child.remove();
    this.#pins.delete(child);
    this.solver.remove(child);
  }

  /** Has the next layout ask every function again. */
  invalidate(): void {
    this.solver.invalidate();
    this.node.contentSizeChanged();
  }

  #currentSolver(): LayoutSolver<LayoutNode> {
    const { node, solver } = this;
    setPins(
      solver,
      new Map(node.children.map((child) => [child, this.#pins.get(child) ?? NO_PIN])),
    );
    return solver;
  }
}
