import { Matrix4, Raycaster, Vector3, type Camera, type WebGLRenderer } from 'three';
import type { Point } from '../common/rects.js';
import { OnDemand } from '../panel/browser/on-demand.js';
import { CanvasInput, type CanvasRays } from '../panel/input/canvas-input.js';
import { focusedView, type FocusedView } from '../panel/input/focus-follower.js';
import type { PointerRay } from '../panel/input/pick.js';
import { XrInput, type XrRays } from '../panel/input/xr-input.js';
import type { PanelModel } from '../panel/panel-model.js';
import { takesText } from '../panel/views/kinds.js';
import type { Ray } from '../panel/views/transform.js';
import type { Point3 } from '../surface/vectors.js';
import { rayFor, type ScenePanel } from './rays.js';
import { RecentViewports, type DrawnViewport } from './recent-viewports.js';
import { rayThrough } from './scene-graph.js';
import type { XrKeyboard } from './xr-keyboard.js';

const keyboardCode = new OnDemand('the keyboard', () => import('./xr-keyboard.js'));
const inputs = new WeakMap<WebGLRenderer, RendererInput>();

/** The input of one renderer, which all its panels share. It lasts for as long as it has any. */
export class RendererInput implements CanvasRays, XrRays {
  readonly #viewports: RecentViewports;
  readonly #canvas: CanvasInput;
  readonly #xr: XrInput;
  /** From the session's reference space to the world: the place of the camera's parent. */
  readonly #rig = new Matrix4();
  #keyboard: XrKeyboard | undefined;
  #isWaiting = false;

  private constructor(private readonly renderer: WebGLRenderer) {
    this.#viewports = new RecentViewports(renderer);
    this.#canvas = new CanvasInput(renderer.domElement, this);
    this.#xr = new XrInput(this);
  }

  static of(renderer: WebGLRenderer): RendererInput {
    if (!inputs.has(renderer)) inputs.set(renderer, new RendererInput(renderer));
    return inputs.get(renderer)!;
  }

  /** A panel is being drawn. */
  noteDrawn(panel: ScenePanel, camera: Camera): this {
    this.#viewports.add(panel, camera);
    this.beforeRender();
    return this;
  }

  /** Poses can be read only during a frame, and listeners must not run in the middle of a render. */
  beforeRender(): void {
    if (this.#isWaiting) return;
    this.#isWaiting = true;
    this.#readPoses();
    queueMicrotask(() => {
      this.#isWaiting = false;
      this.#viewports.close();
      this.#canvas.follow();
      this.#xr.follow();
      this.#showKeyboard(this.#fieldWithoutKeyboard());
    });
  }

  /** Focusing a field is all that a session's own keyboard needs. */
  #fieldWithoutKeyboard(): FocusedView | undefined {
    const { xr } = this.renderer;
    const session = xr.isPresenting ? xr.getSession() : null;
    const focused = session && !session.isSystemKeyboardSupported ? focusedView() : undefined;
    const field = focused?.view.element;
    if (!takesText(field) || field.inputMode === 'none' || (field as HTMLInputElement).readOnly)
      return undefined;
    const owner = this.#latestOf(focused!.panel, true)?.panel;
    return owner && owner.keyboard !== false ? focused : undefined;
  }

  #latestOf(panel: PanelModel, inXr: boolean): DrawnViewport | undefined {
    return this.#viewports
      .current(inXr)
      .find(([latest]) => latest?.panel.panelModel === panel)?.[0];
  }

  #showKeyboard(focused: FocusedView | undefined): void {
    const shown = this.#keyboard;
    if (focused?.view === shown?.focused.view) return shown?.follow();
    this.#keyboard = undefined;
    shown?.dispose();
    const code = focused && keyboardCode.get(() => undefined);
    if (code)
      this.#keyboard = new code.XrKeyboard(focused, this.#latestOf(focused.panel, true)!.panel);
  }

  #readPoses(): void {
    const { xr } = this.renderer;
    const session = xr.isPresenting ? xr.getSession() : null;
    const frame = xr.getFrame() as XRFrame | null;
    if (!session || !frame) return;
    const { matrix, matrixWorld } = xr.getCamera();
    this.#rig.copy(matrix).invert().premultiply(matrixWorld);
    this.#xr.read(session, frame);
  }

  get referenceSpace(): XRReferenceSpace | null {
    return this.renderer.xr.getReferenceSpace();
  }

  raysAlong({ origin, direction }: Ray): PointerRay[] {
    const raycaster = new Raycaster();
    raycaster.ray.origin.copy(origin);
    raycaster.ray.direction.copy(direction);
    raycaster.ray.applyMatrix4(this.#rig);
    raycaster.camera = this.renderer.xr.getCamera();
    return this.#viewports
      .current(true)
      .flatMap(([latest]) => (latest ? rayFor(latest.panel, raycaster, latest.pass) : []));
  }

  raysThrough(at: Point, isHeld: (panel: PanelModel) => boolean): PointerRay[] {
    return this.#viewports.current(false).flatMap((viewports) => {
      const [latest] = viewports;
      const drawn =
        viewports.find((each) => isInside(pointIn(each, at))) ??
        (latest && isHeld(latest.panel.panelModel) ? latest : undefined);
      if (!drawn) return [];
      const { x, y } = pointIn(drawn, at);
      return rayFor(drawn.panel, rayThrough(drawn.camera, x, y), drawn.pass);
    });
  }

  pointOf(panel: PanelModel, point: Point3): Point | undefined {
    const drawn = this.#latestOf(panel, false);
    if (!drawn) return undefined;
    const { camera, viewport } = drawn;
    const { x, y, z } = new Vector3()
      .copy(point)
      .applyMatrix4(drawn.panel.matrixWorld)
      .project(camera);
    if (!(Math.abs(z) <= 1)) return undefined;
    return {
      x: viewport.x + ((x + 1) / 2) * viewport.width,
      y: viewport.y + ((y + 1) / 2) * viewport.height,
    };
  }

  remove(panel: ScenePanel): void {
    if (panel.panelModel === this.#keyboard?.focused.panel) this.#showKeyboard(undefined);
    this.#viewports.remove(panel);
    this.#canvas.showCursor();
    if (!this.#viewports.isEmpty) return;
    inputs.delete(this.renderer);
    this.#canvas.dispose();
    this.#xr.dispose();
  }
}

/** A point of the canvas in one viewport's picture, which runs from -1 to 1 each way. */
function pointIn({ viewport }: DrawnViewport, at: Point): Point {
  return {
    x: (2 * (at.x - viewport.x)) / viewport.width - 1,
    y: (2 * (at.y - viewport.y)) / viewport.height - 1,
  };
}

const isInside = ({ x, y }: Point): boolean => Math.abs(x) <= 1 && Math.abs(y) <= 1;
