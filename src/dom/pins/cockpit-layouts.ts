// The named layouts of a cockpit, and their part in an update.
import { sameSize, type Point, type Rect, type Size } from '../../common/rects.js';
import { pointAt } from '../../pin/box-model.js';
import { PinGroup, type Member, type PointAtDepth } from '../../pin/group.js';
import type { Layout } from '../../pin/layouts.js';
import type { LayoutSolver } from '../../pin/solver.js';
import { boxOf, containerOf, type ElementBox } from '../boxes/element-box.js';
import { Mark } from '../boxes/marks.js';
import { guarded } from '../browser/event-queue.js';
import { takeMutations } from '../browser/mutations.js';
import { itemOf } from '../measuring/page-item.js';
import type { CockpitSteps } from '../update/page-state.js';
import { asLayout, layoutNameOf, type AnyLayout } from './own-layouts.js';
import type { PinArrangement } from './pin-arrangement.js';
import type { Child } from './pin-wrapper.js';
import { pointSeen, sightOf } from './projection.js';

const CORNER = { x: 0, y: 0, depth: 0 };

/** Undefined for a `<flex-root>`. */
const pinsOf = (box: ElementBox) => box.arrangement as PinArrangement | undefined;
const ownerOf = ({ owner }: Pick<Member<Child>, 'owner'>): ElementBox => boxOf(owner as Element)!;

export class CockpitLayouts extends PinGroup<Child> implements CockpitSteps {
  /** The user's layouts that are not elements. */
  readonly objects = new Map<string, Layout<Element>>();
  /** The size of region that each layout was last told. */
  #told = new Map<AnyLayout, Size>();

  constructor(private readonly cockpit: ElementBox) {
    super();
  }

  named(name: string): AnyLayout | undefined {
    return this.objects.get(name) ?? this.#elements().find((each) => layoutNameOf(each) === name);
  }

  fit(): void {
    if (!this.cockpit.placed || this.cockpit.node.hidden) return;
    const layouts = this.#boxes().flatMap((box) => pinsOf(box) ?? []);
    guarded(this.cockpit.element, () => {
      for (const layout of layouts) layout.finishLayout();
      this.follow((solver) => {
        // The round that this asks for must not move what is tracked a second time.
        for (const layout of layouts) layout.keepSolved();
        ownerOf(solver).mark(Mark.Pins);
      });
    });
    this.#tellBounds(layouts[0]!.region);
  }

  protected members(): Member<Child>[] {
    return this.#boxes().map((box) => ({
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

  #tellBounds({ width, height }: Size): void {
    const before = this.#told;
    const layouts = [...this.objects.values(), ...this.#elements()];
    const bounds = { x: 0, y: 0, width, height };
    this.#told = new Map(layouts.map((layout) => [layout, bounds]));
    for (const layout of this.#told.keys()) {
      if (sameSize(bounds, before.get(layout))) continue;
      guarded(this.cockpit.element, () => asLayout(layout).boundsChanged?.({ ...bounds }));
      // What it has changed in the page belongs to this update.
      takeMutations();
    }
  }

  #elements(): Element[] {
    return [...this.cockpit.element.children].filter(layoutNameOf);
  }

  /** The cockpit, and those of its named layouts whose children we lay out. */
  #boxes(): ElementBox[] {
    const named = this.#elements().filter(containerOf);
    return [this.cockpit, ...named.flatMap((element) => boxOf(element) ?? [])];
  }
}

/** The box of a child in its layout's region. That of a `<flex-root>` is its border box. */
function boxIn(layout: ElementBox, child: Child): (Rect & { depth?: number }) | undefined {
  const pins = pinsOf(layout);
  if (pins) return pins.solver.targetBox(child);
  return layout.node.children.find((node) => itemOf(node).element === child && !node.hidden);
}
