// Takes: the children of a text that are boxes of their own, such as icons, badges and buttons.
// Gives: their baselines, and them drawn by the browser where our lines have room for them.
import type { Size } from '../../common/rects.js';
import type { InlineObject } from '../../text-style/options.js';
import { pixelsOf, px, sidesOf } from '../browser/css.js';
import { Override } from '../browser/override.js';
import { unwatchSize, watchSize, type Verifier } from '../browser/resizes.js';
import { measure, pseudoAscent, type Measures } from './measure.js';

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

const MEASURED_WITH = [
  ...(['width', 'height', 'font', 'display', 'padding', 'margin', 'overflow'] as const),
  ...(['whiteSpace', 'wordBreak', 'overflowWrap'] as const),
];

const SHOWN = { '--gf-fill': 'currentcolor' };

export class AtomicInlines {
  #overrides = new Map<Element, Map<string, Override>>();
  /** By element, with what they were taken at. */
  readonly #measures = new WeakMap<Element, Measures & { key: string }>();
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
    const stale = atomics.flatMap(({ element, pseudo, css }) => {
      if (pseudo || !(element instanceof HTMLElement) || !element.offsetParent) return [];
      const key = MEASURED_WITH.map((name) => css[name]).join() + element.textContent;
      return this.#measures.get(element)?.key === key ? [] : { element, key };
    });
    if (stale.length === 0) return;
    measure(stale.map(({ element }) => element)).forEach((measures, index) =>
      this.#measures.set(stale[index]!.element, { ...measures, key: stale[index]!.key }),
    );
  }

  /** What a line needs to know besides the size of the margin box. */
  describe(
    { element, pseudo, css }: Atomic,
    { width, height }: Size,
  ): Pick<InlineObject, 'baseline'> & { widths?: [number, number] | undefined } {
    if (pseudo) {
      const hasLine = /^"[^"]|^(attr|counter|open|close)/.test(css.content);
      return hasLine && css.overflow === 'visible' ? { baseline: pseudoAscent(css) } : {};
    }
    const { drop, widths } = this.#measures.get(element) ?? {};
    if (drop === undefined) return {};
    const [top, , bottom] = sidesOf(css.margin);
    const edges = width - pixelsOf(css.width);
    return {
      baseline: (height + top - bottom) / 2 + drop,
      widths: widths && edges >= 0 ? [widths[0]! + edges, widths[1]! + edges] : undefined,
    };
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
    // The hidden text has just been given our fonts and width, which may have changed their sizes.
    if (this.#inline.length > 0) this.verifier.verify();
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
