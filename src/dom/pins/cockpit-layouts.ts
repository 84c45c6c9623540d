// The named layouts of a cockpit, and their part in an update.
import { sameSize, type Size } from '../../common/rects.js';
import type { Layout } from '../../pin/layouts.js';
import type { Neighbor } from '../../pin/link.js';
import type { Neighborhood } from '../../pin/solver.js';
import { boxOf, containerOf, type ElementBox } from '../boxes/element-box.js';
import { guarded } from '../browser/event-queue.js';
import { LateCode } from '../browser/late-code.js';
import { takeMutations } from '../browser/mutations.js';
import { needCode } from '../update/page.js';
import type { CockpitSteps } from '../update/page-state.js';
import type { CockpitGroup } from './cockpit-group.js';
import { asLayout, layoutNameOf, type AnyLayout } from './own-layouts.js';
import type { PinArrangement } from './pin-arrangement.js';
import type { Child } from './pin-wrapper.js';

const groupCode = new LateCode(
  'pins across layouts',
  () => import('./cockpit-group.js'),
  'they have no targets',
);

/** What is pinned to it waits unseen. */
const ON_ITS_WAY: Neighbor = { dependsOn: [], depth: 0, locate: () => undefined };

export class CockpitLayouts implements CockpitSteps {
  /** The user's layouts that are not elements. */
  readonly objects = new Map<string, Layout<Element>>();
  /** The size of region that each layout was last told. */
  #told = new Map<AnyLayout, Size>();

  #group: CockpitGroup | undefined;
  /** Stands in for the group until a pin has looked there, and so fetched its code. */
  readonly #standIn: Neighborhood<Child> = {
    refresh: () => this.#boxes().length,
    find: () => {
      const boxes = this.#boxes();
      if (boxes.length === 1) return undefined;
      for (const box of boxes) needCode(groupCode, box);
      return groupCode.isLoading ? ON_ITS_WAY : undefined;
    },
  };

  constructor(private readonly cockpit: ElementBox) {}

  /** Where the pins of its layouts look for a target that is not among their siblings. */
  get neighborhood(): Neighborhood<Child> {
    const { module } = groupCode;
    this.#group ??= module && new module.CockpitGroup(this.cockpit, () => this.#boxes());
    return this.#group ?? this.#standIn;
  }

  named(name: string): AnyLayout | undefined {
    return this.objects.get(name) ?? this.#elements().find((each) => layoutNameOf(each) === name);
  }

  fit(): void {
    if (!this.cockpit.placed || this.cockpit.node.hidden) return;
    const own = this.cockpit.arrangement as PinArrangement;
    guarded(this.cockpit.element, () => {
      own.finishLayout();
      this.#group?.followAll();
    });
    this.#tellBounds(own.region);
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
