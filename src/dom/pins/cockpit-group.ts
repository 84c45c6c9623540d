// Carries pins between the layouts of a cockpit. It loads when a pin first looks beyond its siblings.
import type { Point, Rect } from '../../common/rects.js';
import { pointAt } from '../../pin/box-model.js';
import { PinGroup, type Member, type PointAtDepth } from '../../pin/group.js';
import type { LayoutSolver } from '../../pin/solver.js';
import { boxOf, type ElementBox } from '../boxes/element-box.js';
import { Mark } from '../boxes/marks.js';
import { itemOf } from '../measuring/page-item.js';
import type { PinArrangement } from './pin-arrangement.js';
import type { Child } from './pin-wrapper.js';
import { pointSeen, sightOf } from './sight.js';

const CORNER = { x: 0, y: 0, depth: 0 };

/** Undefined for a `<flex-root>`. */
const pinsOf = (box: ElementBox) => box.arrangement as PinArrangement | undefined;
const ownerOf = ({ owner }: Pick<Member<Child>, 'owner'>): ElementBox => boxOf(owner as Element)!;

export class CockpitGroup extends PinGroup<Child> {
  /** `boxes` gives the cockpit, and those of its named layouts whose children we lay out. */
  constructor(
    private readonly cockpit: ElementBox,
    private readonly boxes: () => ElementBox[],
  ) {
    super();
  }

  /** Solves the pins that cross, once every layout is laid out. */
  followAll(): void {
    const layouts = this.boxes().flatMap((box) => pinsOf(box) ?? []);
    for (const layout of layouts) layout.finishLayout();
    this.follow((solver) => {
      // The round that this asks for must not move what is tracked a second time.
      for (const layout of layouts) layout.keepSolved();
      ownerOf(solver).mark(Mark.Pins);
    });
  }

  protected members(): Member<Child>[] {
    return this.boxes().map((box) => ({
      owner: box.element,
      // The pins of a hidden layout are not solved, and so make no cycle.
      solver: box.node.hidden ? undefined : pinsOf(box)?.solver,
      items: box.node.children.map((child) => itemOf(child).element),
    }));
  }

  /** A layout with no size of its own is measured by its pins. */
  protected override relinked(solver: LayoutSolver<Child>): void {
    pinsOf(ownerOf(solver))!.relayOut();
  }

  /** A point goes to where it is seen in the cockpit's region, and from there to the other layout. */
  protected locate(
    item: Child,
    fraction: Point,
    from: Member<Child>,
    to: LayoutSolver<Child>,
  ): PointAtDepth | undefined {
    const box = boxIn(ownerOf(from), item);
    const [source, own] = [from, to].map((layout) => this.#regionOf(ownerOf(layout)));
    if (!box || !source || !own) return undefined;
    const { x, y, w } = sightOf(source.surface, pointAt(box, fraction), box.depth ?? 0);
    const depth = (box.depth ?? 0) + source.depth - own.depth;
    const sight = { x: x + (source.x - own.x) * w, y: y + (source.y - own.y) * w, w };
    const point = pointSeen(own.surface, sight, depth);
    return point && { x: point.x, y: point.y, depth };
  }

  /** Where a layout's region starts in the cockpit's, unless it is not shown. */
  #regionOf(layout: ElementBox) {
    if (layout === this.cockpit) return { ...CORNER, surface: undefined };
    const { node, element } = layout;
    const { solver, region: outer } = pinsOf(this.cockpit)!;
    const { region = CORNER, surface } = pinsOf(layout) ?? {};
    // The solver is ahead of the node while pins are being followed.
    const at = node.box.style.absolute
      ? { x: node.x - outer.x, y: node.y - outer.y, depth: 0 }
      : solver.targetBox(element);
    if (!at || node.hidden) return undefined;
    return { x: at.x + region.x, y: at.y + region.y, depth: at.depth, surface };
  }
}

/** The box of a child in its layout's region. That of a `<flex-root>` is its border box. */
function boxIn(layout: ElementBox, child: Child): (Rect & { depth?: number }) | undefined {
  const pins = pinsOf(layout);
  if (pins) return pins.solver.targetBox(child);
  return layout.node.children.find((node) => itemOf(node).element === child && !node.hidden);
}
