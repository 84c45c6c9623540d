import { Matrix4, Vector2, Vector3, type Camera, type WebGLRenderer } from 'three';
import { sidesOf } from '../dom/browser/css.js';
import { pinnedViews } from '../dom/pins/pinned-view.js';
import { focalLengthOf } from '../dom/pins/projection.js';
import { Panel, type PanelOptions } from './panel.js';
import { is, isOrthographic } from './scene-graph.js';

export interface CameraPanelOptions extends PanelOptions {
  camera: Camera;
  renderer: WebGLRenderer;
  /**
   * `screen` covers the canvas, one CSS pixel to one. `viewer` hangs in the scene around the camera,
   * which `screen` does too during an XR session. The default is `screen`.
   */
  space?: 'screen' | 'viewer';
  /** How far ahead of the viewer a flat panel hangs. By default its longer side spans 53°. */
  distance?: number | undefined;
}

/** What is left of depth on a flat screen. It orders the layers, and moves none of them. */
const FLATTENED = 1e-3;
/** How many times as far as the near plane the screen is, to leave room for curves and objects. */
const SCREEN_DISTANCE = 4;
const OVER_THE_SCENE = 1000;

/**
 * A panel that follows a camera, wherever in the scene it is added. Its element, usually a
 * `<ui-cockpit>`, has the size of the canvas unless it has its own. It is drawn over the scene.
 */
export class CameraPanel extends Panel {
  /** The one that it follows. */
  camera: Camera;
  /** How far ahead of the viewer a flat panel hangs. */
  distance: number | undefined;
  readonly #renderer: WebGLRenderer;
  /** The canvas's, in CSS pixels. */
  readonly #size = new Vector2();
  #space: 'screen' | 'viewer' = 'screen';
  /** How far the viewer is from the first curved layout, in pixels. */
  #focal: number | undefined;

  constructor(element: HTMLElement, options: CameraPanelOptions) {
    super(element, { depthTest: false, ...checked(options) });
    this.camera = options.camera;
    this.distance = options.distance;
    this.space = options.space ?? 'screen';
    this.#renderer = options.renderer;
    this.renderOrder = OVER_THE_SCENE;
    this.panelModel.views.observers.add({ finished: () => this.#findCurve() });
    this.beforeLayout();
  }

  /** Whether it covers the screen, or hangs around the viewer. */
  get space(): 'screen' | 'viewer' {
    return this.#space;
  }

  set space(space: 'screen' | 'viewer') {
    this.#space = checkedSpace(space);
  }

  /** Around the viewer, the panel's position, rotation and scale count from the camera. */
  override updateMatrix(): void {
    super.updateMatrix();
    const { camera, matrix, parent } = this;
    camera.updateWorldMatrix(true, false);
    if (this.#space === 'screen' && !this.#renderer.xr.isPresenting) this.#coverScreen();
    else this.#surroundViewer();
    if (parent) matrix.premultiply(parent.matrixWorld.clone().invert());
  }

  /** The element also gets its own size back. */
  override dispose(): void {
    super.dispose();
  }

  /** @internal */
  protected override beforeLayout(): void {
    // A session resizes the canvas to hold both eyes.
    const isKept = this.#renderer.xr.isPresenting && this.#size.x > 0;
    const size = isKept ? this.#size : sizeOf(this.#renderer);
    if (size.equals(this.#size)) return;
    this.#size.copy(size);
    this.panelModel.hidden.size = { width: size.x, height: size.y };
  }

  #findCurve(): void {
    const curves = [...this.panelModel.views.layouts].map(
      ({ element }) => pinnedViews.get(element)?.surface,
    );
    const curve = curves.find(Boolean);
    this.#focal = this.surface
      ? focalLengthOf(this.surface) / this.pixelSize
      : curve && focalLengthOf(curve);
  }

  /** A curved panel has the viewer at its origin, and a flat one its middle. */
  get #isAroundOrigin(): boolean {
    return !!(this.surface ?? pinnedViews.get(this.element)?.surface);
  }

  #surroundViewer(): void {
    const { width, height } = this.panelModel.views.root;
    const { xr } = this.#renderer;
    const usual = (this.#focal ?? Math.max(width, height)) * this.pixelSize;
    const ahead = this.#isAroundOrigin ? 0 : (this.distance ?? usual);
    const head = this.camera.matrixWorld.clone();
    const eyes = xr.isPresenting ? xr.getCamera().cameras : [];
    if (eyes.length === 2) {
      const [left, right] = eyes.map(({ matrixWorld }) =>
        new Vector3().setFromMatrixPosition(matrixWorld),
      );
      head.setPosition(left!.lerp(right!, 0.5));
    }
    this.matrix.multiply(new Matrix4().makeTranslation(0, 0, -ahead)).premultiply(head);
    this.depthScale = 1;
  }

  /** Depth is stretched until the camera stands where the page's viewer of a curved layout does. */
  #coverScreen(): void {
    const { camera, pixelSize } = this;
    const { near, far } = camera as Camera & Record<'near' | 'far', number>;
    const isParallel = isOrthographic(camera);
    const at = (x: number, y: number, distance: number): Vector3 => {
      const point = new Vector3(x, y, 0.5).applyMatrix4(camera.projectionMatrixInverse);
      return isParallel ? point.setZ(-distance) : point.multiplyScalar(-distance / point.z);
    };
    const room = isParallel ? at(1, 1, 0).distanceTo(at(0, 0, 0)) : near * (SCREEN_DISTANCE - 1);
    const distance = near + Math.min(room, (far - near) / 2);
    const centre = at(0, 0, distance);
    const right = at(1, 0, distance)
      .sub(centre)
      .divideScalar((this.#size.x / 2) * pixelSize);
    const up = at(0, 1, distance)
      .sub(centre)
      .divideScalar((this.#size.y / 2) * pixelSize);

    const focal = (this.#focal ?? 0) * pixelSize;
    const out = isParallel ? new Vector3(0, 0, 1) : centre.clone().negate();
    out.setLength(
      focal && !isParallel ? centre.length() / focal : right.length() * (focal ? 1 : FLATTENED),
    );
    if (this.#isAroundOrigin) centre.addScaledVector(out, focal);
    this.matrix.makeBasis(right, up, out).setPosition(centre);
    this.matrix.premultiply(camera.matrixWorldInverse.clone().invert());
    this.depthScale = out.length() / right.length();
  }
}

/** A canvas that the page does not show has the size that it was given. */
function sizeOf(renderer: WebGLRenderer): Vector2 {
  const canvas = renderer.domElement;
  if (!canvas.clientWidth || !canvas.clientHeight)
    return renderer.getSize(new Vector2()).max(new Vector2(1, 1));
  const [top, right, bottom, left] = sidesOf(getComputedStyle(canvas).padding);
  return new Vector2(canvas.clientWidth - left - right, canvas.clientHeight - top - bottom);
}

function checkedSpace(space: unknown): 'screen' | 'viewer' {
  if (space === 'screen' || space === 'viewer') return space;
  throw new RangeError(`CameraPanel: space must be 'screen' or 'viewer', not ${String(space)}.`);
}

/** Throws before the element has been taken from the page. */
function checked(options: Partial<CameraPanelOptions> | undefined): PanelOptions {
  const { camera, renderer, space = 'screen', distance = 1 } = options ?? {};
  if (!is<Camera>(camera, 'isCamera') || !renderer?.domElement)
    throw new TypeError('CameraPanel: the options need a camera and a renderer.');
  if (!(Number.isFinite(distance) && distance > 0))
    throw new RangeError(
      `CameraPanel: distance must be a number above 0, not ${String(distance)}.`,
    );
  checkedSpace(space);
  return options!;
}
