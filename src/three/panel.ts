import { LOD, Object3D, type Camera, type WebGLRenderer } from 'three';
import type { ElementBox } from '../dom/element-box.js';
import { takeMutations } from '../dom/mutations.js';
import { painters } from '../dom/pipeline.js';
import { scheduler } from '../dom/scheduler.js';
import { scopeOf } from '../dom/scope.js';
import { Surface } from '../surface/surface.js';
import { Painter } from './draw/painter.js';
import { Sharpness } from './draw/sharpness.js';
import { boxToMount, Mount } from './mount.js';
import { StyleWatch } from './views/style-watch.js';
import { ViewTree } from './views/view-tree.js';
import { Stale } from './views/view.js';

export interface PanelOptions {
  /** The size of a CSS pixel in the panel's units. The default is 0.002, or 2 mm in WebXR. */
  pixelSize?: number;
  /** Bends the panel. It is measured in the panel's units, around a viewer at the panel's origin. */
  surface?: Surface | undefined;
  /** False draws the panel over whatever is in front of it, as a HUD is. The default is true. */
  depthTest?: boolean;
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

  /** @internal What is drawn where. */
  readonly views: ViewTree;
  /** @internal */
  readonly styles: StyleWatch;
  /** @internal Called for each render: before the panel is brought up to date, and after. */
  readonly beforeUpdate = new Set<(camera: Camera) => void>();
  /** @internal */
  readonly afterUpdate = new Set<(camera: Camera) => void>();
  /** @internal The one that last drew it. */
  renderer: WebGLRenderer | undefined;

  readonly #box: ElementBox;
  readonly #mount: Mount;
  readonly #painter: Painter;
  readonly #hook = new BeforeRender((camera) => this.#beforeRender(camera));
  #pixelSize = 0;
  #surface: Surface | undefined;
  #unwatchSurface: (() => void) | undefined;
  #isDisposed = false;

  /** Takes part in the page's updates, so that `flush()` and `settled()` cover the panel too. */
  readonly #pagePainter = {
    begin: () => this.#mount.hide(),
    paint: () => this.views.refresh(),
    poll: () => {
      this.views.mark(this.views.root, Stale.Style | Stale.Within);
      this.#collect();
    },
    catchUp: () => this.#refresh(),
  };

  constructor(
    readonly element: HTMLElement,
    { pixelSize = 0.002, surface, depthTest = true }: PanelOptions = {},
  ) {
    super();
    this.#box = boxToMount(element);
    this.views = new ViewTree(element, this);
    this.pixelSize = pixelSize;
    this.surface = surface;
    this.depthTest = depthTest;

    this.#mount = new Mount(this.#box, this.views);
    this.#painter = new Painter(this.views);
    this.styles = new StyleWatch(this.views);
    this.views.observers.add(this.styles).add(this.#painter);
    painters.add(this.#pagePainter);

    const { mesh } = this.#painter;
    const sharpness = new Sharpness(this.#painter);
    mesh.beforeBatches = (renderer, camera) => sharpness.review((this.renderer = renderer), camera);
    mesh.layers = this.#hook.layers = this.layers;
    this.add(this.#hook, mesh);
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
    if (this.#isDisposed) return;
    this.#collect();
    if (this.element.isConnected) scopeOf(this.#box).controls.update();
    scheduler.run();
    this.#refresh();
  }

  /** Frees all that the panel has on the GPU, takes it out of the scene, and shows the element again. */
  override dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    super.dispose();
    this.surface = undefined;
    painters.delete(this.#pagePainter);
    this.styles.dispose();
    this.views.dispose();
    this.#painter.dispose();
    this.#mount.dispose();
    this.renderer = undefined;
    this.remove(this.#hook, this.#painter.mesh).removeFromParent();
  }

  override clone(): never {
    throw new Error(
      'Panel: an element can be in one panel only. Give a copy of it to a new Panel.',
    );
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

  /** It waits for nothing of the window's, which gets no frames during an immersive session. */
  #beforeRender(camera: Camera): void {
    for (const listener of this.beforeUpdate) listener(camera);
    this.#painter.advance();
    this.#collect();
    scheduler.run();
    this.#refresh();
    for (const listener of this.afterUpdate) listener(camera);
    if (this.beforeUpdate.size + this.afterUpdate.size > 0) this.updateMatrixWorld();

    const { mesh } = this.#painter;
    mesh.renderOrder = this.renderOrder;
    for (const material of mesh.material) material.depthTest = this.depthTest;
  }
}
