import type { Camera, WebGLRenderer } from 'three';
import { CanvasInput } from '../panel/input/canvas-input.js';
import { XrInput } from '../panel/input/xr-input.js';
import type { Panel } from './panel.js';
import { Sightings } from './recent-viewports.js';

const stations = new WeakMap<WebGLRenderer, Station>();

/** The input of one renderer, which all its panels share. It lasts for as long as it has any. */
export class Station {
  readonly #sightings: Sightings;
  readonly #canvas: CanvasInput;
  readonly #xr: XrInput;
  #isWaiting = false;

  private constructor(private readonly renderer: WebGLRenderer) {
    this.#sightings = new Sightings(renderer);
    this.#canvas = new CanvasInput(renderer.domElement, this.#sightings);
    this.#xr = new XrInput(renderer.xr, this.#sightings);
  }

  static of(renderer: WebGLRenderer): Station {
    if (!stations.has(renderer)) stations.set(renderer, new Station(renderer));
    return stations.get(renderer)!;
  }

  /** A panel is being drawn. */
  saw(panel: Panel, camera: Camera): this {
    this.#sightings.add(panel, camera);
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
      this.#sightings.close();
      this.#canvas.follow();
      this.#xr.follow();
    });
  }

  remove(panel: Panel): void {
    this.#sightings.remove(panel);
    this.#canvas.showCursor();
    if (!this.#sightings.isEmpty) return;
    stations.delete(this.renderer);
    this.#canvas.dispose();
    this.#xr.dispose();
  }
}
