// Takes: a pinned layout's element, with the pins of its children.
// Gives: a solver as its layout algorithm, and wrappers that bend, stack and fade the children.
import { sameRect, sameSize, type Rect, type Size } from '../../common/rects.js';
import { PinAlgorithm, setPins } from '../../pin/algorithm.js';
import type { PinOptions } from '../../pin/pin.js';
import { LayoutSolver, type Neighborhood } from '../../pin/solver.js';
import { PinSolver2D } from '../../pin/solver-2d.js';
import type { Surface } from '../../surface/surface.js';
import type { Arrangement } from '../boxes/box-parts.js';
import { boxesWithin, boxOf, type ElementBox } from '../boxes/element-box.js';
import { Mark } from '../boxes/marks.js';
import { describe, guarded, queueError } from '../browser/event-queue.js';
import { ownReads } from '../browser/own-reads.js';
import { itemOf, type PageItem } from '../measuring/page-item.js';
import { page } from '../update/page.js';
import type { PinnedLayoutSteps } from '../update/page-state.js';
import { PageSurface, SHAPE_NAMES, type SurfaceSettings } from './page-surface.js';
import { PinWrapper, type Child } from './pin-wrapper.js';
import { pinnedViews, type PinnedChildView, type PinnedView } from './pinned-view.js';
import { setTracking } from './tracking.js';
import { writeWrappers } from './write-wrappers.js';

export interface PinSettings extends SurfaceSettings {
  readonly solver: LayoutSolver<Child> | undefined;
  /** The layouts of the cockpit that this is, or is a named layout of. */
  readonly cockpitLayouts: { readonly neighborhood: Neighborhood<Child> } | undefined;
}

const SETTINGS = ['surface', 'solver', ...SHAPE_NAMES] as const;

/** Joins a pinned layout to its solver and its surface. */
export class PinArrangement implements Arrangement, PinnedView, PinnedLayoutSteps {
  surface: Surface | undefined;
  region: Rect = { x: 0, y: 0, width: 0, height: 0 };
  version = 0;

  readonly #wrappers = new Map<Child, PinWrapper>();
  /** The pins that script gave. They go before attributes. */
  readonly #scripted = new WeakMap<Child, PinOptions<Child>>();
  readonly #algorithm: PinAlgorithm<Child>;
  #solver: LayoutSolver<Child> = new PinSolver2D();
  #shape!: PageSurface;
  /** The settings as last read. */
  #read: unknown[] | undefined;
  #id = '';
  #stopListening: (() => void) | undefined;
  /** Whether the node must be laid out again for a change that it cannot see. */
  #stale = false;
  #needsWrite = false;
  #isTrackedByHost = false;

  constructor(
    readonly box: ElementBox,
    private readonly settings: PinSettings,
    /** Whether a child needs the pointer back, from a layout that lets it through. */
    readonly takesPointer: (child: Child) => boolean,
  ) {
    this.#algorithm = new PinAlgorithm({
      solver: () => this.#solver,
      itemOf: (child) => itemOf(child).element,
      regionIn: (content) => this.#regionIn(content),
      contentAround: (items, available) =>
        available === 'min-content' ? items : this.#shape.boxAround(items),
      arranged: () => (this.#needsWrite = true),
    });
    box.setArrangement(this, this.#algorithm);
    pinnedViews.set(box.element, this);
  }

  get solver(): LayoutSolver<Child> {
    return this.#solver;
  }

  get animating(): boolean {
    for (const { fade } of this.#wrappers.values()) if (fade.running) return true;
    return false;
  }

  get isTracking(): boolean {
    return this.#solver.tracking;
  }

  wrapperOf(child: Child): PinWrapper {
    if (!this.#wrappers.has(child)) this.#wrappers.set(child, new PinWrapper(child));
    return this.#wrappers.get(child)!;
  }

  setPin(child: Child, pin: PinOptions<Child>): void {
    this.#scripted.set(child, pin);
    // The same function or array may say something else by now.
    this.wrapperOf(child).pin = {};
    this.relayOut();
  }

  viewOf(child: Node): PinnedChildView | undefined {
    const wrapper = this.#wrappers.get(child as Child);
    if (!wrapper || !this.#algorithm.sizes.has(child as Child)) return undefined;
    const { depth = 0, visible = true } = this.#solver.placementOf(child as Child) ?? {};
    return { depth, opacity: visible ? wrapper.fade.opacity : 0 };
  }

  wrap({ element }: PageItem, content: Element): Element {
    const wrapper = this.wrapperOf(element);
    wrapper.element.replaceChildren((wrapper.content = content));
    return wrapper.element;
  }

  childChanged(): void {
    this.box.mark(Mark.Children);
  }

  read(forced: boolean): void {
    const { node, element } = this.box;
    this.#readSettings();
    const group = this.settings.cockpitLayouts?.neighborhood;
    // Either changes what a pin's target means.
    forced ||= group !== this.#solver.group || element.id !== this.#id;
    this.#solver.group = group;
    this.#id = element.id;
    const pins = new Map<Child, PinOptions<Child>>();
    for (const childNode of node.children) {
      const child = itemOf(childNode).element;
      const wrapper = this.wrapperOf(child);
      if (wrapper.read(this.#scripted.get(child))) this.#stale = true;
      pins.set(child, wrapper.pin);
    }
    for (const [child, { fade }] of this.#wrappers) {
      if (pins.has(child) || child.parentNode === element) continue;
      fade.stop();
      this.#wrappers.delete(child);
      this.#algorithm.sizes.delete(child);
    }
    setPins(this.#solver, pins);
    // An empty node is not arranged, and the solver would hold on to the children that it had.
    if (pins.size === 0) this.#solver.solve();
    if (forced) this.#solver.invalidate();
    if (forced || this.#stale) node.contentSizeChanged();
    this.#stale = this.#algorithm.isSolved = false;
    this.#needsWrite = true;
    page.pinnedLayouts.add(this);
  }

  track(): void {
    const { version } = this;
    if (!this.#solver.tracking) return;
    const moved = ownReads(() => this.#solver.track()).length > 0;
    // A problem is reported at the end of an update, so it needs one too.
    if (!moved && version === this.version) return;
    this.keepSolved();
    this.box.mark(Mark.Pins);
  }

  /** Has the next layout take the solver's placements as they are, unless a size changes. */
  keepSolved(): void {
    this.#algorithm.isSolved = true;
  }

  /** Brings the solver, the region and the surface up to date, for other layouts to go by. */
  finishLayout(): void {
    const { node, placed } = this.box;
    // A node with no child to show is not arranged, but a hidden child still has a point.
    if (placed && !node.hidden && node.box.items.length === 0) {
      const { content } = node.boxSizes();
      if (this.#needsWrite || !sameSize(this.#regionIn(content), this.region))
        this.#algorithm.solve([], content, node);
    }
    this.writeChildren();
  }

  trackForHost(): void {
    this.#isTrackedByHost = true;
    this.track();
  }

  takeTrackedByHost(): boolean {
    const wasTracked = this.#isTrackedByHost;
    this.#isTrackedByHost = false;
    return wasTracked;
  }

  /** Shows or dismisses a child. `from` is the opacity to start at, if not the present one. */
  async fade(child: Child, shown: boolean, from?: number): Promise<void> {
    const fading = this.wrapperOf(child).fade.to(shown, from, !this.box.host);
    this.restyleInHost(child);
    this.#notifyHost();
    await fading;
    this.restyleInHost(child);
    this.#notifyHost();
  }

  /** A child inherits its visibility from its wrapper, and a host would hear of that a frame late. */
  restyleInHost(child: Child): void {
    if (!this.box.host) return;
    const within = child instanceof Element ? boxesWithin(child) : [];
    for (const box of [boxOf(child) ?? this.box, ...within]) box.notifyHost('style');
  }

  disconnect(): void {
    setTracking(this, false);
    page.pinnedLayouts.delete(this);
    this.#ignoreSurface();
    for (const { fade } of this.#wrappers.values()) fade.stop();
  }

  #ignoreSurface(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  #readSettings(): void {
    const { settings, box } = this;
    const values = SETTINGS.map((name) => settings[name]);
    const before = this.#read;
    if (!before || values.some((value, index) => !Object.is(value, before[index]))) {
      this.#ignoreSurface();
      this.#read = values;
      this.#shape = new PageSurface(settings, (problem) => queueError(box.element, problem));
      if (!before || settings.solver !== before[1]) this.#useSolver(settings.solver);
      this.#stale = true;
    }
    if (this.#stopListening || !this.#shape.own) return;
    this.#stopListening = this.#shape.own.onChange(() => this.relayOut());
    // It may have changed while the element was out of the page.
    this.#stale = true;
  }

  #useSolver(given: unknown): void {
    const { element } = this.box;
    const isValid = given instanceof LayoutSolver && (given.owner ?? element) === element;
    if (given && !isValid)
      queueError(element, 'solver is not a LayoutSolver of its own. Using pins.');
    setPins(this.#solver, new Map());
    this.#solver.owner = this.#solver.group = undefined;
    const solver = (this.#solver = isValid ? (given as LayoutSolver<Child>) : new PinSolver2D());
    solver.owner = element;
    solver.describe = (child) => (child instanceof Element ? describe(child) : 'of that kind');
    solver.onProblem = ({ items: [child], message, cause }) => {
      this.version++;
      queueError(child instanceof Element ? child : element, message, cause);
    };
  }

  relayOut(): void {
    this.#stale = true;
    this.box.mark(Mark.Content);
  }

  #regionIn(content: Size): Rect {
    const { width, height } = this.#shape.within(content) ?? content;
    return { x: (content.width - width) / 2, y: (content.height - height) / 2, width, height };
  }

  writeChildren(): void {
    const { box } = this;
    if (!this.#needsWrite) return;
    this.#needsWrite = false;
    setTracking(this, this.#solver.tracking);
    if (!box.placed || box.node.hidden) return;
    const { region, surface } = this;
    guarded(box.element, () => {
      const { content, border } = box.node.boxSizes();
      const { x, y, width, height } = this.#regionIn(content);
      this.surface = this.#shape.within(content);
      this.region = { x: content.x - border.x + x, y: content.y - border.y + y, width, height };
      writeWrappers(this, this.#solver);
      // A tracked pin may go by where the region lies, which is known only now.
      if (!sameRect(region, this.region) || surface !== this.surface) this.track();
    });
    this.#notifyHost();
  }

  #notifyHost(): void {
    this.version++;
    this.box.notifyHost('position');
  }
}
