// What can bring text into sight or change the size of its pixels, though no layout of ours runs.
import { lessMotion } from '../../../paint/list/material-clock.js';
import { renderedAncestors } from '../../browser/flat-tree.js';

export interface ScreenListener {
  /** Something scrolled by this many pixels. */
  scrolled(distance: number): void;
  /** The screen's pixels have changed, or the user's wish for motion has. */
  screenChanged(): void;
  /** A transform may have changed. Returns whether one had. */
  checkScales(): boolean;
}

/** Milliseconds between looks at transforms, which a page may change on every frame. */
const SCALE_INTERVAL = 100;

/** Listens to the page until it is stopped. */
export class ScreenWatch {
  readonly #stopping = new AbortController();
  readonly #scrolls = new WeakMap<EventTarget, [x: number, y: number]>();
  readonly #ancestors = new MutationObserver(() => this.#checkScalesSoon());
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly listener: ScreenListener) {
    const options = { signal: this.#stopping.signal, capture: true, passive: true };
    const checkSoon = (): void => this.#checkScalesSoon();
    document.addEventListener('scroll', ({ target }) => this.#scrolled(target!), options);
    document.addEventListener('transitionend', checkSoon, options);
    document.addEventListener('animationend', checkSoon, options);
    visualViewport?.addEventListener('resize', checkSoon, options);
    visualViewport?.addEventListener('scroll', () => listener.scrolled(Infinity), options);
    lessMotion().addEventListener('change', () => listener.screenChanged(), options);
    this.#watchPixelRatio();
  }

  /** No observer tells of a transform, so a change to any attribute around a text is a hint. */
  watchAround(elements: Iterable<Element>): void {
    const seen = new Set<Element>();
    for (const element of elements) {
      this.#ancestors.observe(element, { attributeFilter: ['style', 'class'] });
      for (const ancestor of renderedAncestors(element)) {
        if (seen.has(ancestor)) break;
        seen.add(ancestor);
        // Layout writes to slots all the time.
        if (ancestor.localName !== 'slot') this.#ancestors.observe(ancestor, { attributes: true });
      }
    }
  }

  stop(): void {
    this.#stopping.abort();
    this.#ancestors.disconnect();
    clearTimeout(this.#timer);
  }

  #checkScalesSoon(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      // A transition may be under way.
      if (this.listener.checkScales()) this.#checkScalesSoon();
    }, SCALE_INTERVAL);
  }

  #scrolled(target: EventTarget): void {
    const [x, y] =
      target instanceof Element ? [target.scrollLeft, target.scrollTop] : [scrollX, scrollY];
    const [lastX, lastY] = this.#scrolls.get(target) ?? [Infinity, Infinity];
    this.#scrolls.set(target, [x, y]);
    this.listener.scrolled(Math.hypot(x - lastX, y - lastY));
  }

  #watchPixelRatio(): void {
    const changed = (): void => {
      this.#watchPixelRatio();
      this.listener.screenChanged();
    };
    const options = { once: true, signal: this.#stopping.signal };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
      'change',
      changed,
      options,
    );
  }
}
