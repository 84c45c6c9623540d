import {
  LOD,
  Object3D,
  type Camera,
  type Intersection,
  type Raycaster,
  type Vector3,
  type WebGLRenderer,
} from 'three';
import { sameItems } from '../common/lists.js';
import type { ElementBox } from '../dom/boxes/element-box.js';
import { takeMutations } from '../dom/browser/mutations.js';
import { page, scheduler } from '../dom/update/page.js';
import { Painter } from '../panel/draw/painter.js';
import { Sharpness } from '../panel/draw/sharpness.js';
import { boxToMount, HiddenElement } from '../panel/hidden-element.js';
import { hitOf } from '../panel/input/hit.js';
import { forgetPanel } from '../panel/input/ray-pointer.js';
import { StyleWatch } from '../panel/views/style-watch.js';
import { Stale } from '../panel/views/view.js';
import { ViewTree } from '../panel/views/view-tree.js';
import { Surface } from '../surface/surface.js';
import { HeldObjects } from './held-objects.js';
import { panelsByHost } from './panel-registry.js';
import { RendererInput } from './renderer-input.js';

export interface PanelOptions {
  /** The size of a CSS pixel in the panel's units. The default is 0.002, or 2 mm in WebXR. */
  pixelSize?: number;
  /** Bends the panel. It is measured in the panel's units, around a viewer at the panel's origin. */
  surface?: Surface | undefined;
  /** False draws the panel over whatever is in front of it, as a HUD is. The default is true. */
  depthTest?: boolean;
  /** False leaves the canvas's pointers and the XR controllers alone. The default is true. */
  interactive?: boolean;
  /** The objects, with their descendants, that keep a pointer from the panel when they are in front. */
  occluders?: Object3D[];
}

/** What a `Raycaster` gives for a panel. */
export interface PanelIntersection extends Intersection<Panel> {
  /** The topmost element there that takes the pointer. */
  element: Element;
  /** In the panel's coordinates, as a mesh's is in its own. */
  normal: Vector3;
}

/** A renderer updates each LOD that it meets, before it culls and sorts what comes after it. */
class BeforeRender extends LOD {
  constructor(override readonly update: (camera: Camera) => void) {
    super();
  }
}

/**
 * Shows an element and its subtree in a three.js scene, and follows every change to them. The element
 * is hidden from sight in the page. A flat panel is centred on its origin and faces +z.
 */
export class Panel extends Object3D {
  readonly isPanel = true;
  override readonly type = 'Panel';
  /** False draws the panel over whatever is in front of it. */
  depthTest: boolean;
  /** The objects, with their descendants, that keep a pointer from the panel when they are in front. */
  occluders: Object3D[];

  /** @internal What is drawn where. */
  readonly views: ViewTree;
  /** @internal */
  readonly styles: StyleWatch;
  /** @internal Called for each render, before the panel is brought up to date. */
  readonly beforeUpdate = new Set<() => void>();
  /** @internal How much the panel's own matrix stretches depth, which its 3D objects undo. */
  depthScale = 1;
  /** @internal The one that last drew it. */
  renderer: WebGLRenderer | undefined;

  readonly #box: ElementBox;
  readonly #mount: HiddenElement;
  readonly #painter: Painter;
  readonly #objects: HeldObjects;
  readonly #hook = new BeforeRender(() => this.#beforeRender());
  /** Those of the renderers that have drawn it while it was interactive. */
  readonly #inputs = new Set<RendererInput>();
  #interactive = true;
  #pixelSize = 0;
  #surface: Surface | undefined;
  #unwatchSurface: (() => void) | undefined;
  #isDisposed = false;

  /** Takes part in the page's updates, so that `flush()` and `settled()` cover the panel too. */
  readonly #steps = {
    keepHidden: () => this.#mount.hide(),
    refresh: () => this.views.refresh(),
    poll: () => {
      this.views.mark(this.views.root, Stale.Style | Stale.Within);
      this.#collect();
    },
    catchUp: () => this.#refresh(),
  };

  constructor(
    readonly element: HTMLElement,
    {
      pixelSize = 0.002,
      surface,
      depthTest = true,
      interactive = true,
      occluders = [],
    }: PanelOptions = {},
  ) {
    super();
    this.#box = boxToMount(element);
    this.views = new ViewTree(element, this);
    this.pixelSize = pixelSize;
    this.surface = surface;
    this.depthTest = depthTest;
    this.#interactive = interactive;
    this.occluders = occluders;

    this.#mount = new HiddenElement(this.#box, this.views);
    this.#painter = new Painter(this.views);
    this.styles = new StyleWatch(this.views);
    this.#objects = new HeldObjects(this);
    this.views.observers.add(this.styles).add(this.#painter).add(this.#objects);
    panelsByHost.set(this.views, this);
    page.panels.add(this.#steps);

    const { mesh } = this.#painter;
    const sharpness = new Sharpness(this.#painter);
    mesh.beforeBatches = (renderer, camera) => {
      sharpness.review((this.renderer = renderer), camera);
      if (this.#interactive) this.#inputs.add(RendererInput.of(renderer).noteDrawn(this, camera));
    };
    mesh.layers = this.#hook.layers = this.layers;
    this.add(this.#hook, mesh, this.#objects.group);
  }

  /** Whether it takes the pointers of each canvas that it is drawn in, and the XR controllers. */
  get interactive(): boolean {
    return this.#interactive;
  }

  set interactive(interactive: boolean) {
    const stops = this.#interactive && !interactive;
    this.#interactive = interactive;
    if (stops) this.#dropPointers();
  }

  /** The size of a CSS pixel in the panel's units. */
  get pixelSize(): number {
    return this.#pixelSize;
  }

  set pixelSize(size: number) {
    if (!(Number.isFinite(size) && size > 0))
      throw new RangeError(`Panel: pixelSize must be a number above 0, not ${String(size)}.`);
    if (size !== this.#pixelSize) this.#moved();
    this.#pixelSize = size;
  }

  /** The surface that the panel is bent over, with its element in the middle of the region. */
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

  /** Applies the waiting changes now. Rendering does so by itself, except for a manual root. */
  update(): void {
    this.catchUp(true);
  }

  /** Adds a `PanelIntersection` for the element that a pointer along the ray would be on. */
  override raycast(raycaster: Raycaster, intersections: Intersection[]): void {
    this.catchUp();
    const hit = hitOf(this, raycaster);
    if (!hit) return;
    const { distance, point, element, space, x, y } = hit;
    const normal = space.normalAt(x, y);
    const intersection: PanelIntersection = { distance, point, normal, object: this, element };
    intersections.push(intersection);
  }

  /** Frees all that the panel has on the GPU, takes it out of the scene, and shows the element again. */
  override dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    this.#interactive = false;
    this.#dropPointers();
    super.dispose();
    this.surface = undefined;
    page.panels.delete(this.#steps);
    this.styles.dispose();
    this.views.dispose();
    this.#painter.dispose();
    this.#mount.dispose();
    this.renderer = undefined;
    this.remove(this.#hook, this.#painter.mesh, this.#objects.group).removeFromParent();
  }

  override clone(): never {
    throw new Error(
      'Panel: an element can be in one panel only. Give a copy of it to a new Panel.',
    );
  }

  /** @internal Comes before each layout that the panel asks for. */
  protected beforeLayout(): void {
    // Only a panel that follows the canvas has anything to do.
  }

  #dropPointers(): void {
    forgetPanel(this);
    for (const input of this.#inputs) input.remove(this);
    this.#inputs.clear();
  }

  #moved(): void {
    this.views.mark(this.views.root, Stale.Place);
  }

  #collect(): void {
    this.#mount.connect();
    takeMutations();
    this.styles.collect();
  }

  #refresh(): void {
    this.styles.collectScrolling();
    this.views.refresh();
  }

  /** @internal An object's size and a projected pin's place follow a first layout, and may need a second. */
  catchUp(evenIfManual = false): void {
    if (this.#isDisposed) return;
    this.beforeLayout();
    for (let round = 0; round < 2; round++) {
      const before = this.#layoutBoxes();
      this.#collect();
      if (evenIfManual && this.element.isConnected) this.#box.scope.controls.update();
      scheduler.run();
      this.#refresh();
      if (!this.#objects.takeResized() && sameItems(this.#layoutBoxes(), before)) break;
    }
    this.updateWorldMatrix(true, false, true);
    this.#objects.place();
    this.updateMatrixWorld(true);
  }

  #layoutBoxes(): number[] {
    const { root, layouts } = this.views;
    return [root, ...layouts].flatMap(({ width, height, matrix }) => [width, height, ...matrix]);
  }

  /** It waits for nothing of the window's, which gets no frames during an immersive session. */
  #beforeRender(): void {
    for (const input of this.#inputs) input.beforeRender();
    for (const listener of this.beforeUpdate) listener();
    this.#painter.advance();
    this.catchUp();

    const { mesh } = this.#painter;
    mesh.renderOrder = this.renderOrder;
    for (const material of mesh.material) material.depthTest = this.depthTest;
  }
}
