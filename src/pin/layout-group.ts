// Updates the pin layouts of a `NamedLayouts` together, and carries points from one to another.
import type { Point } from '../common/rects.js';
import { PlaneSurface } from '../surface/plane.js';
import type { Surface } from '../surface/surface.js';
import { ORIGIN, type Point3 } from '../surface/vectors.js';
import { pointAt } from './box-model.js';
import { PinGroup, type Member, type PointAtDepth } from './group.js';
import type { LayoutSolver } from './solver.js';
import { PinSolver3D } from './solver-3d.js';

/** What the group needs of a `PinLayout`. */
interface Grouped<Item extends object> {
  readonly solver: LayoutSolver<Item>;
  group: LayoutGroup<Item> | undefined;
  invalidate(): void;
  track(): Item[];
  applyTo(moved: Iterable<Item>): void;
}

export class LayoutGroup<Item extends object> extends PinGroup<Item> {
  readonly #layouts = new Set<Grouped<Item>>();

  /** A layout is in one group at a time. */
  add(layout: Grouped<Item>): void {
    layout.group?.remove(layout);
    this.#layouts.add(layout);
    layout.group = layout.solver.group = this;
    layout.invalidate();
  }

  remove(layout: Grouped<Item>): void {
    if (!this.#layouts.has(layout)) return;
    const followers = new Set<LayoutSolver<Item>>(this.followers());
    for (const each of this.#layouts) if (followers.has(each.solver)) each.invalidate();
    this.#layouts.delete(layout);
    layout.group = layout.solver.group = undefined;
  }

  /** Updates these layouts, and all the others too if any pin crosses over. */
  update(layouts: Iterable<Grouped<Item>> = this.#layouts): void {
    const moved = new Map<LayoutSolver<Item>, Set<Item>>();
    const track = (layout: Grouped<Item>): void => {
      if (!moved.has(layout.solver)) moved.set(layout.solver, new Set(layout.track()));
    };
    const all = [...this.#layouts];
    for (const layout of layouts) track(layout);
    if (this.followers().length > 0) all.forEach(track);
    this.follow((solver, item) => moved.get(solver)?.add(item));
    for (const layout of all) layout.applyTo(moved.get(layout.solver) ?? []);
  }

  protected members(): Member<Item>[] {
    return Array.from(this.#layouts, ({ solver }) => ({ solver, items: [...solver.pins.keys()] }));
  }

  /** Flat layouts share their coordinates, and those on surfaces share their viewer. */
  protected locate(
    item: Item,
    fraction: Point,
    { solver }: Member<Item>,
    to: LayoutSolver<Item>,
  ): PointAtDepth | undefined {
    const box = solver!.targetBox(item);
    if (!box) return undefined;
    const { depth } = box;
    const { x, y } = pointAt(box, fraction);
    const [source, surface] = [solver, to].map((each) =>
      each instanceof PinSolver3D ? each.surface : undefined,
    );
    if (source === surface) return { x, y, depth };
    if (!source || !surface)
      throw new RangeError('A flat layout and one on a surface have no points in common.');
    const seen = pointInLineWith(source.toWorld(x, y, depth), surface, depth);
    return seen && { x: seen.x, y: seen.y, depth };
  }
}

/** Where the line from the viewer to a point crosses a surface. */
function pointInLineWith(point: Point3, surface: Surface, depth: number): Point | undefined {
  // No such line crosses a plane that the viewer is in.
  if (surface instanceof PlaneSurface && surface.distance === 0) return surface.fromWorld(point);
  return surface.hitsAlong(ORIGIN, point, depth)[0];
}
