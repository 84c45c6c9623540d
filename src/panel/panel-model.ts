// Takes: an element, and a host that can draw instanced quads.
// Gives: that element's views and draw records, kept up to date, while the element is out of sight.
import { sameItems } from '../common/lists.js';
import type { Point } from '../common/rects.js';
import type { BoxHost, HostChange } from '../dom/boxes/box-parts.js';
import { boxesWithin, boxOf } from '../dom/boxes/element-box.js';
import { takeMutations } from '../dom/browser/mutations.js';
import { pinnedViews } from '../dom/pins/pinned-view.js';
import { page } from '../dom/update/page.js';
import type { PanelSteps } from '../dom/update/page-state.js';
import { Surface } from '../surface/surface.js';
import { Painter, type DrawTarget } from './draw/painter.js';
import { Sharpness } from './draw/sharpness.js';
import { checkElement, HiddenElement } from './hidden-element.js';
import { LateBoxes } from './late-boxes.js';
import { PartWatch } from './part-watch.js';
import { followStates, shadowStates } from './pointer-styles.js';
import { hideRaised, raisedElements } from './raised-elements.js';
import { SelectionWatch } from './selection-watch.js';
import { StyleWatch } from './styles/style-watch.js';
import type { PanelShape } from './views/place.js';
import { Stale } from './views/view.js';
import { ViewTree } from './views/view-tree.js';

/** What a panel asks of the engine that shows it. */
export interface PanelHost {
  readonly target: DrawTarget;
  /** Comes before each layout that the panel asks for. */
  beforeLayout(): void;
  /** Whether content of the host's own has asked for another layout since the last call. */
  takeResized(): boolean;
}

/** One layout may lead to another, and a look at the CSS after that to a third. */
const MOST_ROUNDS = 3;

let nextId = 0;

/** All of a panel that does not depend on a 3D engine. */
export class PanelModel implements BoxHost, PanelShape, PanelSteps {
  /** Tells panels apart, for what must not keep one alive. */
  readonly id = nextId++;
  readonly hidden: HiddenElement;
  /** What is drawn where. */
  readonly views: ViewTree;
  readonly styles: StyleWatch;
  readonly sharpness: Sharpness;
  readonly lateBoxes: LateBoxes;
  /** Called for each render, before the panel is brought up to date. */
  readonly beforeUpdate = new Set<() => void>();

  /** A keyboard takes presses while a dialog is modal, and they close no popover. */
  isKeyboard = false;

  readonly #parts: PartWatch;
  readonly #selection: SelectionWatch;
  readonly #painter: Painter;
  #pixelSize = 0;
  #surface: Surface | undefined;
  #unwatchSurface: (() => void) | undefined;
  #isDisposed = false;

  /** A bad element or shape throws, and leaves the page as it was. */
  constructor(
    readonly element: Element,
    { pixelSize, surface }: PanelShape,
    private readonly host: PanelHost,
  ) {
    checkElement(element);
    this.views = new ViewTree(element, this);
    this.pixelSize = pixelSize;
    this.surface = surface;
    this.lateBoxes = new LateBoxes(element);
    this.hidden = new HiddenElement(element, this);
    this.#painter = new Painter(this.views, host.target);
    this.sharpness = new Sharpness(this.#painter);
    this.styles = new StyleWatch(this.views);
    this.#parts = new PartWatch(this.views);
    this.views.observers
      .add(this.styles)
      .add(this.#painter)
      .add(this.#parts)
      .add(shadowStates)
      .add(raisedElements);
    this.#selection = new SelectionWatch(this.views);
    this.styles.causes.onOpening = (raised) => {
      hideRaised(raised);
      if ((raised as HTMLElement).popover) this.hidden.corner = { x: 0, y: 0 };
    };
    page.panels.add(this);
  }

  get pixelSize(): number {
    return this.#pixelSize;
  }

  set pixelSize(size: number) {
    if (!(Number.isFinite(size) && size > 0))
      throw new RangeError(`Panel: pixelSize must be a number above 0, not ${String(size)}.`);
    if (size !== this.#pixelSize) this.#moved();
    this.#pixelSize = size;
  }

  get surface(): Surface | undefined {
    return this.#surface;
  }

  set surface(surface: Surface | undefined) {
    if (surface && !(surface instanceof Surface))
      throw new TypeError('Panel: surface must be a Surface, such as new CylinderSurface().');
    this.#unwatchSurface?.();
    this.#surface = surface ?? undefined;
    this.#unwatchSurface = this.#isDisposed ? undefined : surface?.onChange(() => this.#moved());
    this.#moved();
  }

  /** Marks what changes with time alone. A host calls it for each render, and then `update`. */
  advance(): void {
    for (const listener of this.beforeUpdate) listener();
    this.#painter.advance();
  }

  /**
   * Applies the waiting changes. It needs nothing of the window's, which gets no frames during an
   * immersive session. An object's size and a projected pin's place follow a first layout, and may
   * need a second.
   */
  update(evenIfManual: boolean): void {
    this.host.beforeLayout();
    this.styles.animations.follow();
    const { version } = this.#painter;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const before = this.#layoutBoxes();
      this.#collectAll();
      if (evenIfManual && this.element.isConnected) this.#updateRoots();
      page.scheduler.run();
      this.catchUp();
      const isRestyled = this.styles.review(this.#painter.version !== version);
      const isResized = this.host.takeResized();
      if (!isRestyled && !isResized && sameItems(this.#layoutBoxes(), before)) break;
    }
  }

  /** Puts the hidden element elsewhere in the viewport. Its dialogs go along. */
  moveHidden(corner: Point): void {
    this.hidden.corner = corner;
    if (this.views.topLayer.length > 0) this.catchUp();
  }

  /** Lets go of the element, which shows in the page again. */
  dispose(): void {
    this.#isDisposed = true;
    this.surface = undefined;
    page.panels.delete(this);
    this.lateBoxes.dispose();
    this.styles.dispose();
    this.#selection.dispose();
    this.views.dispose();
    this.#painter.dispose();
    this.hidden.dispose();
  }

  changed(element: Element, change: HostChange): void {
    this.views.changed(element, change);
  }

  keepHidden(): void {
    this.hidden.hide();
  }

  refresh(): void {
    this.views.refresh();
  }

  collect(): void {
    this.styles.collect();
  }

  poll(isRepeat: boolean): void {
    if (!isRepeat) this.styles.restyle(this.views.root);
    this.#collectAll();
  }

  catchUp(): void {
    this.views.collectScrolling();
    this.#selection.poll();
    this.#parts.poll();
    this.views.refresh();
  }

  writeBoxes(): void {
    this.lateBoxes.writeAll();
  }

  /** Lays out the outermost of our elements, even if they are manual. */
  #updateRoots(): void {
    const own = boxOf(this.element);
    const tops = own ? [own] : boxesWithin(this.element).filter(({ isTop }) => isTop);
    for (const { scope } of tops) scope.controls.update();
  }

  #moved(): void {
    this.views.mark(this.views.root, Stale.Place);
  }

  #collectAll(): void {
    this.hidden.connect();
    this.hidden.hide();
    takeMutations();
    followStates();
    this.styles.collect();
    for (const view of this.views.layouts) {
      const layout = pinnedViews.get(view.element);
      layout?.trackForHost();
      if (layout?.animating) this.views.mark(view, Stale.Place);
    }
  }

  #layoutBoxes(): number[] {
    const { root, layouts } = this.views;
    return [root, ...layouts].flatMap(({ width, height, matrix }) => [width, height, ...matrix]);
  }
}
