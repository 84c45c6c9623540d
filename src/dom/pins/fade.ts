// Shows and dismisses a box of our own shadow root, so that the user's element is not touched.

const TIMING = { duration: 200, easing: 'ease-out' };
/** How much smaller a box is when it has faded out. */
const SHRINK = 0.1;

export class Fade {
  shown = true;
  #from = 1;
  #animations: Animation[] = [];

  constructor(private readonly element: HTMLElement) {}

  get running(): boolean {
    return this.#animations[0]?.playState === 'running';
  }

  get opacity(): number {
    const progress = this.#animations[0]?.effect?.getComputedTiming().progress ?? 1;
    return this.#from + (+this.shown - this.#from) * progress;
  }

  /**
   * Goes on from wherever the last fade has got to. It resolves at its end, or when another takes over.
   * `grows` is false where the box has to keep its size.
   */
  async to(shown: boolean, from = this.opacity, grows = true): Promise<void> {
    const { element } = this;
    this.stop();
    this.shown = shown;
    this.#from = from;
    element.inert = !shown;
    element.classList.toggle('dismissed', !shown);
    if (from === +shown || matchMedia('(prefers-reduced-motion: reduce)').matches) return;

    const opacity = [from, +shown];
    const transform = opacity.map((value) => `scale(${1 - SHRINK * (1 - value)})`);
    this.#animations = [element.animate({ opacity, visibility: ['visible', 'visible'] }, TIMING)];
    if (grows)
      this.#animations.push(element.animate({ transform }, { ...TIMING, composite: 'add' }));
    await Promise.allSettled(this.#animations.map(({ finished }) => finished));
  }

  /** Jumps to the end. */
  stop(): void {
    for (const animation of this.#animations.splice(0)) animation.cancel();
  }
}
