import type { View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';

/** Follows the transitions and animations in a panel, which change CSS in every frame with no event. */
export class AnimationWatch {
  readonly #running = new Set<Animation>();

  constructor(
    private readonly tree: ViewTree,
    private readonly restyle: (view: View | undefined) => void,
  ) {}

  /** Takes in those that have started, by whatever means. It has the browser bring styles up to date. */
  find(): void {
    for (const animation of this.tree.root.element.getAnimations({ subtree: true })) {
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
  }

  #restyleTargetOf({ effect }: Animation): void {
    const target = (effect as KeyframeEffect | null)?.target;
    if (target) this.restyle(this.tree.viewAround(target));
  }
}
