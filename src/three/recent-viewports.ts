import { Vector4, type Camera, type Object3D, type WebGLRenderer } from 'three';
import { currentViewportOf } from './draw/viewport.js';
import type { ScenePanel } from './rays.js';
import { topOf } from './scene-graph.js';

/** How long a panel still counts as seen after renders that left it out, in milliseconds. */
const GRACE = 250;

/** One place where a renderer has drawn a panel. */
export interface DrawnViewport {
  readonly panel: ScenePanel;
  readonly camera: Camera;
  readonly scene: Object3D;
  readonly output: 'canvas' | 'target' | 'xr';
  /** As shares of the whole picture, from its bottom left. */
  readonly viewport: Vector4;
  /** Which call of `render` drew it. */
  readonly pass: number;
  time: number;
  /** The last call of `render` in the same task, which may have been for an overlay or an effect. */
  lastPass: number | undefined;
}

/** What one renderer has shown of its panels, and through which cameras. */
export class RecentViewports {
  readonly #byPanel = new Map<ScenePanel, DrawnViewport[]>();

  constructor(private readonly renderer: WebGLRenderer) {}

  get isEmpty(): boolean {
    return this.#byPanel.size === 0;
  }

  /** It is called while the panel is being drawn. */
  add(panel: ScenePanel, camera: Camera): void {
    const { renderer } = this;
    const target = renderer.getRenderTarget();
    const { width, height } = target ?? renderer.domElement;
    const output = renderer.xr.isPresenting ? 'xr' : target ? 'target' : 'canvas';
    const viewport = currentViewportOf(renderer).clone();
    viewport.divide(new Vector4(width, height, width, height));
    const others = (this.#byPanel.get(panel) ?? []).filter(
      (old) => this.#isLive(old) && !(old.output === output && old.viewport.equals(viewport)),
    );
    const [scene, pass] = [topOf(panel), renderer.info.render.frame];
    const drawn = {
      panel,
      camera,
      scene,
      output,
      viewport,
      pass,
      time: 0,
      lastPass: undefined,
    } as const;
    this.#byPanel.set(panel, [drawn, ...others]);
  }

  /** It is called once the task that rendered is over. */
  close(): void {
    const now = { time: performance.now(), lastPass: this.renderer.info.render.frame };
    for (const viewports of this.#byPanel.values())
      for (const drawn of viewports) if (drawn.lastPass === undefined) Object.assign(drawn, now);
  }

  remove(panel: ScenePanel): void {
    this.#byPanel.delete(panel);
  }

  /**
   * For each panel that shows, its viewports from the newest back. What went to a render target counts
   * only for a panel that is drawn nowhere else: that is post-processing, and not a mirror.
   */
  current(inXr: boolean): DrawnViewport[][] {
    return [...this.#byPanel.values()].map((all) => {
      const live = all.filter((each) => this.#isLive(each) && (each.output === 'xr') === inXr);
      const direct = live.filter(({ output }) => output !== 'target');
      return direct.length > 0 ? direct : live.slice(0, 1);
    });
  }

  #isLive({ panel, scene, time, lastPass }: DrawnViewport): boolean {
    const isLatest = lastPass === undefined || lastPass === this.renderer.info.render.frame;
    return topOf(panel) === scene && (isLatest || performance.now() - time < GRACE);
  }
}
