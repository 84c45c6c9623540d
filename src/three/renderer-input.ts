import type { Camera, WebGLRenderer } from 'three';
import { CanvasInput } from '../panel/input/canvas-input.js';
import { XrInput } from '../panel/input/xr-input.js';
import type { Panel } from './panel.js';
import { RecentViewports } from './recent-viewports.js';

const inputs = new WeakMap<WebGLRenderer, RendererInput>();

/** The input of one renderer, which all its panels share. It lasts for as long as it has any. */
export class RendererInput {
  readonly #viewports: RecentViewports;
  readonly #canvas: CanvasInput;
  readonly #xr: XrInput;
  #isWaiting = false;

  private constructor(private readonly renderer: WebGLRenderer) {
    this.#viewports = new RecentViewports(renderer);
    this.#canvas = new CanvasInput(renderer.domElement, this.#viewports);
    this.#xr = new XrInput(renderer.xr, this.#viewports);
  }

  static of(renderer: WebGLRenderer): RendererInput {
    if (!inputs.has(renderer)) inputs.set(renderer, new RendererInput(renderer));
    return inputs.get(renderer)!;
  }

  /** A panel is being drawn. */
  noteDrawn(panel: Panel, camera: Camera): this {
    this.#viewports.add(panel, camera);
    this.beforeRender();
    return this;
  }

  /** Poses can be read only during a frame, and listeners must not run in the middle of a render. */
  beforeRender(): void {
    if (this.#isWaiting) return;
    this.#isWaiting = true;
    this.#xr.read();
    queueMicrotask(() => {
      this.#isWaiting = false;
      this.#viewports.close();
      this.#canvas.follow();
      this.#xr.follow();
    });
  }

  remove(panel: Panel): void {
    this.#viewports.remove(panel);
    this.#canvas.showCursor();
    if (!this.#viewports.isEmpty) return;
    inputs.delete(this.renderer);
    this.#canvas.dispose();
    this.#xr.dispose();
  }
}
