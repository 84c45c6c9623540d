// Takes: an element, a three.js scene, and the renderers and cameras that draw it.
// Gives: an `Object3D` that shows the element there and takes its input.
import { LOD, Object3D, Vector3, type Camera, type Intersection, type Raycaster } from 'three';
import type { BoxHost } from '../dom/boxes/box-parts.js';
import { hitOf } from '../panel/input/hit.js';
import { forgetPanel } from '../panel/input/ray-pointer.js';
import { PanelModel } from '../panel/panel-model.js';
import type { Surface } from '../surface/surface.js';
import { PanelMesh } from './draw/panel-mesh.js';
import { HeldObjects } from './held-objects.js';
import { rayFor } from './rays.js';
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
  /** The keyboard for its fields, in an XR session that has none. The default is a `<ui-keyboard>`. */
  keyboard?: HTMLElement | false | undefined;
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

const panels = new WeakMap<BoxHost, Panel>();

/** @internal The panel that shows a box, from the box's `host`. */
export const panelOf = (host: BoxHost): Panel | undefined => panels.get(host);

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

  /** @internal */
  readonly panelModel: PanelModel;
  /** @internal How much the panel's own matrix stretches depth, which its 3D objects undo. */
  depthScale = 1;

  readonly #mesh = new PanelMesh();
  readonly #objects = new HeldObjects(this);
  readonly #hook = new BeforeRender(() => this.#beforeRender());
  /** Those of the renderers that have drawn it while it was interactive. */
  readonly #inputs = new Set<RendererInput>();
  #interactive: boolean;
  #keyboard: HTMLElement | false | undefined;
  #isDisposed = false;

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
    this.depthTest = depthTest;
    this.#interactive = interactive;
    this.occluders = occluders;
    // The names in the pattern above are part of the released declaration.
    // eslint-disable-next-line prefer-rest-params
    this.keyboard = (arguments[1] as PanelOptions | undefined)?.keyboard;
    this.panelModel = new PanelModel(
      element,
      { pixelSize, surface },
      {
        target: this.#mesh,
        beforeLayout: () => this.beforeLayout(),
        takeResized: () => this.#objects.takeResized(),
      },
    );
    this.panelModel.views.observers.add(this.#objects);
    panels.set(this.panelModel, this);

    const mesh = this.#mesh;
    mesh.beforeBatches = (renderer, camera) => {
      this.panelModel.sharpness.review(mesh.viewpointOf(renderer, camera));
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

  /** The keyboard for its fields, in an XR session that has none. `false` shows none. */
  get keyboard(): HTMLElement | false | undefined {
    return this.#keyboard;
  }

  set keyboard(keyboard: HTMLElement | false | undefined) {
    if (keyboard && !(keyboard instanceof HTMLElement))
      throw new TypeError(`Panel: keyboard must be an element or false, not ${String(keyboard)}.`);
    this.#keyboard = keyboard;
  }

  /** Where a portal should put a menu, a tooltip or a dialog, for it to be in the panel. */
  get portal(): HTMLElement {
    return this.panelModel.hidden.portal;
  }

  /** The size of a CSS pixel in the panel's units. */
  get pixelSize(): number {
    return this.panelModel.pixelSize;
  }

  set pixelSize(size: number) {
    this.panelModel.pixelSize = size;
  }

  /** The surface that the panel is bent over, with its element in the middle of the region. */
  get surface(): Surface | undefined {
    return this.panelModel.surface;
  }

  set surface(surface: Surface | undefined) {
    this.panelModel.surface = surface;
  }

  /** Applies the waiting changes now. Rendering does so by itself, except for a manual root. */
  update(): void {
    this.catchUp(true);
    this.panelModel.writeBoxes();
  }

  /** Adds a `PanelIntersection` for the element that a pointer along the ray would be on. */
  override raycast(raycaster: Raycaster, intersections: Intersection[]): void {
    this.catchUp();
    const hit = hitOf(rayFor(this, raycaster));
    if (!hit) return;
    const { distance, element, space, x, y } = hit;
    const point = new Vector3().copy(hit.point);
    const normal = new Vector3().copy(space.outwardAt(x, y)).normalize();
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
    this.panelModel.dispose();
    this.#mesh.dispose();
    this.remove(this.#hook, this.#mesh, this.#objects.group).removeFromParent();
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

  /** @internal */
  createKeyboard(element: HTMLElement): Panel {
    const panel = new Panel(element, { keyboard: false });
    panel.panelModel.isKeyboard = true;
    return panel;
  }

  #dropPointers(): void {
    forgetPanel(this.panelModel);
    for (const input of this.#inputs) input.remove(this);
    this.#inputs.clear();
  }

  /** @internal Brings the panel, its 3D objects and their matrices up to date. */
  catchUp(evenIfManual = false): void {
    if (this.#isDisposed) return;
    this.panelModel.update(evenIfManual);
    this.updateWorldMatrix(true, false, true);
    this.#objects.place();
    this.updateMatrixWorld(true);
  }

  #beforeRender(): void {
    for (const input of this.#inputs) input.beforeRender();
    this.panelModel.advance();
    this.catchUp();
    this.#mesh.renderOrder = this.renderOrder;
    for (const material of this.#mesh.material) material.depthTest = this.depthTest;
  }
}
