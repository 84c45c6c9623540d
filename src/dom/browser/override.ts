// Changes the CSS of a user's element.
import { camelCase } from './css.js';

/**
 * It changes no attribute and no sheet. It is an animation
 * that has finished and stays, which outranks all that is not `!important`.
 */
export class Override {
  /** What takes a box out of the page's sight. A panel draws it as if it had no `clip-path`. */
  static readonly UNSEEN = { clipPath: 'inset(50%)' };

  #animation: Animation | undefined;
  #text: string | undefined;

  constructor(
    private readonly element: Element,
    private readonly pseudoElement: string | null = null,
  ) {}

  get isSet(): boolean {
    return !!this.#animation;
  }

  /** The names are in camel case. */
  set(style: Record<string, string>): void {
    const { element, pseudoElement } = this;
    this.#animation ??= new Animation(
      new KeyframeEffect(element, null, { fill: 'both', pseudoElement }),
    );
    (this.#animation.effect as KeyframeEffect).setKeyframes([style, style]);
    this.#animation.oncancel = () => this.restore();
    this.#animation.persist();
    this.#animation.finish();
  }

  /** The same, for declarations of our own making. Of two with one name, the later counts. */
  setText(css: string): void {
    if (css === this.#text) return;
    const declarations = css
      .split(';')
      .filter(Boolean)
      .map((each) => each.split(':'));
    this.set(Object.fromEntries(declarations.map(([name, value]) => [camelCase(name!), value!])));
    this.#text = css;
  }

  /** Libraries cancel every animation of an element before they start their own. */
  restore(): void {
    if (this.#animation?.playState === 'idle') this.#animation.finish();
  }

  clear(): void {
    this.#animation?.cancel();
    this.#animation = this.#text = undefined;
  }
}
