// Takes: the children of a text that are boxes of their own, such as icons, badges and buttons.
// Gives: their baselines, and them drawn by the browser where our lines have room for them.
import { px, sidesOf } from '../browser/css.js';
import { Override } from '../browser/override.js';
import { unwatchSize, watchSize, type Verifier } from '../browser/resizes.js';
import { measureBaselines, pseudoAscent } from './baselines.js';

/** An element, or one of its pseudo-elements. */
export interface Atomic {
  readonly element: Element;
  readonly pseudo?: string | undefined;
  readonly css: CSSStyleDeclaration;
}

/** The top left of an element's border box, from that of the text's padding box and before any scale. */
export type Places = ReadonlyMap<Element, { x: number; y: number }>;

/** The text makes its letters transparent. An `Override` can set a variable, but not that property. */
const sheet = new CSSStyleSheet();
sheet.replaceSync(`
  @layer {
    :state(has-objects) *,
    :state(has-objects) *::before,
    :state(has-objects) *::after {
      -webkit-text-fill-color: var(--gf-fill);
    }
  }
`);

const SHOWN = { '--gf-fill': 'currentcolor' };

export class AtomicInlines {
  #overrides = new Map<Element, Map<string, Override>>();
  /** By element: how far its baseline is below its middle, and what that was measured with. */
  readonly #drops = new WeakMap<Element, { key: string; drop: number }>();
  /** How each has been moved or hidden. */
  readonly #applied = new WeakMap<Override, string>();
  #inline: readonly Element[] = [];
  #places: Places | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly states: Set<string>,
    private readonly verifier: Verifier,
  ) {}

  get isShowing(): boolean {
    return this.#overrides.size > 0;
  }

  /** Has the browser show these, and no longer those from before. `inline` ones take room in a line. */
  show(inline: readonly Atomic[], outOfFlow: readonly Atomic[]): void {
    const before = this.#overrides;
    this.#overrides = new Map();
    for (const { element, pseudo = '' } of [...inline, ...outOfFlow]) {
      let override = before.get(element)?.get(pseudo);
      if (!before.get(element)?.delete(pseudo))
        (override = new Override(element, pseudo || null)).set(SHOWN);
      const own = this.#overrides.get(element) ?? new Map<string, Override>();
      this.#overrides.set(element, own.set(pseudo, override!));
      watchSize(element, this.verifier);
    }
    for (const [element, unused] of before) {
      for (const override of unused.values()) override.clear();
      if (!this.#overrides.has(element)) unwatchSize(element, this.verifier);
    }
    this.#inline = inline.flatMap(({ element, pseudo }) => (pseudo ? [] : element));
    this.states[this.isShowing ? 'add' : 'delete']('has-objects');
    const root = this.host.getRootNode() as Partial<Document>;
    if (root.adoptedStyleSheets?.includes(sheet) === false) root.adoptedStyleSheets.push(sheet);
    this.#measure(inline);
  }

  #measure(atomics: readonly Atomic[]): void {
    const keyOf = ({ element, css }: Atomic) =>
      [css.width, css.height, css.font, css.display, css.padding, css.margin, css.overflow].join() +
      !element.textContent;
    const stale = atomics.filter(
      (each) =>
        !each.pseudo &&
        each.element instanceof HTMLElement &&
        each.element.offsetParent &&
        this.#drops.get(each.element)?.key !== keyOf(each),
    );
    if (stale.length === 0) return;
    measureBaselines(stale.map(({ element }) => element as HTMLElement)).forEach((drop, index) =>
      this.#drops.set(stale[index]!.element, { key: keyOf(stale[index]!), drop }),
    );
  }

  /** How far below the top of its margin box, which is `height` high, its baseline runs. */
  baselineOf({ element, pseudo, css }: Atomic, height: number): number {
    if (!pseudo) {
      const [top, , bottom] = sidesOf(css.margin);
      const drop = this.#drops.get(element)?.drop;
      return drop === undefined ? height : (height + top - bottom) / 2 + drop;
    }
    const hasLine = /^"[^"]|^(attr|counter|open|close)/.test(css.content);
    return hasLine && css.overflow === 'visible' ? pseudoAscent(css) : height;
  }

  /**
   * The browser's hidden text has them very nearly where ours does. One that is off, as after a word
   * that only we hyphenate, is moved, and one that our lines leave out is hidden.
   */
  place(places: Places | undefined): void {
    if (!this.#places) queueMicrotask(() => this.#correct());
    this.#places = places ?? UNMOVED;
  }

  #correct(): void {
    const places = this.#places!;
    this.#places = undefined;
    const styles = this.#inline.map((element): Record<string, string> => {
      const wanted = places.get(element);
      if (!wanted) return places === UNMOVED ? {} : { visibility: 'hidden' };
      const found = this.#placeOf(element);
      const [x, y] = found ? [wanted.x - found.x, wanted.y - found.y] : [0, 0];
      return Math.hypot(x, y) > 1.5 ? { translate: `${px(x)} ${px(y)}` } : {};
    });
    styles.forEach((style, index) => {
      const override = this.#overrides.get(this.#inline[index]!)!.get('')!;
      const key = JSON.stringify(style);
      override.restore();
      if (key !== (this.#applied.get(override) ?? '{}')) override.set({ ...SHOWN, ...style });
      this.#applied.set(override, key);
    });
  }

  /** Offsets are whole pixels, but no transform bears on them. Only HTML has them. */
  #placeOf(element: Element): { x: number; y: number } | undefined {
    const place = { x: 0, y: 0 };
    for (let at: Element | null = element; at !== this.host; at = at.offsetParent) {
      if (!(at instanceof HTMLElement)) return undefined;
      place.x += at.offsetLeft + (at === element ? 0 : at.clientLeft);
      place.y += at.offsetTop + (at === element ? 0 : at.clientTop);
    }
    return place;
  }
}

/** For while the browser draws the text too. */
const UNMOVED: Places = new Map();
