import type { View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';

/** Follows the transitions and animations in a panel, which change CSS in every frame with no event. */
export class AnimationWatch {
  /** Those within the panel that are not ours. An element does not give the animations in them. */
  readonly shadowRoots = new Set<ShadowRoot>();
  readonly #running = new Set<Animation>();

  constructor(
    private readonly tree: ViewTree,
    private readonly restyle: (view: View | undefined) => void,
  ) {}

  /** Takes in those that have started, by whatever means. It has the browser bring styles up to date. */
  find(): void {
    const animations = this.tree.root.element.getAnimations({ subtree: true });
    for (const root of this.shadowRoots) animations.push(...root.getAnimations());
    for (const animation of animations) {
      if (animation.playState !== 'running' || this.#running.has(animation)) continue;
      this.#running.add(animation);
      this.#restyleTargetOf(animation);
    }
  }

  /** Each is read in every frame, and once more when it is over. */
  follow(): void {
    for (const animation of this.#running) {
      this.#restyleTargetOf(animation);
      if (animation.playState !== 'running') this.#running.delete(animation);
    }
  }

  dispose(): void {
    this.#running.clear();
    this.shadowRoots.clear();
  }

  #restyleTargetOf({ effect }: Animation): void {
    const target = (effect as KeyframeEffect | null)?.target;
    if (target) this.restyle(this.tree.viewAround(target));
  }
}
