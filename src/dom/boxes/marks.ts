// The changes to one box that wait for an update.
import type { UpdateReason } from '../../layout/update-algorithms.js';

export const Mark = {
  /** The element has joined the page, or another tree. */
  Connected: 1,
  Property: 2,
  /** Children have come, gone or moved. */
  Children: 4,
  /** What is in a child, or the text of a leaf. */
  Content: 8,
  /** The page's CSS may say something else. */
  Style: 16,
  /** The page gives a root another size. */
  Resize: 32,
  /** Everything is to be done afresh. */
  Forced: 64,
  /** Pins that are tracked have moved. Every size is as it was. */
  Pins: 128,
  /** A font or the text engine has arrived. The page's CSS is as it was. */
  Fonts: 256,
} as const;

export type Mark = (typeof Mark)[keyof typeof Mark];

/** What users' update algorithms and `gf-layout` call each mark. */
export const REASON_KINDS: Readonly<Record<Mark, UpdateReason['kind']>> = {
  [Mark.Connected]: 'connected',
  [Mark.Property]: 'property',
  [Mark.Children]: 'children',
  [Mark.Content]: 'content',
  [Mark.Style]: 'style',
  [Mark.Resize]: 'resize',
  [Mark.Forced]: 'forced',
  [Mark.Pins]: 'content',
  [Mark.Fonts]: 'style',
};

const NO_NAMES: ReadonlySet<string> = new Set();

export class Marks {
  /** Whether the descendants have been marked for a change of this element's attributes. */
  coversDescendants = false;
  #bits = 0;
  #properties: Set<string> | undefined;
  #hasEveryProperty = false;

  /** The names that came with `Mark.Property`. */
  get properties(): ReadonlySet<string> {
    return this.#properties ?? NO_NAMES;
  }

  /** Whether nothing that was read of the element can be kept. */
  get isEverything(): boolean {
    return this.#hasEveryProperty || this.has(Mark.Connected) || this.has(Mark.Forced);
  }

  /** Whether there are marks, and all are for the children or the content. */
  get isOnlyContent(): boolean {
    return this.#bits !== 0 && (this.#bits & ~(Mark.Children | Mark.Content)) === 0;
  }

  /** Whether the element's own CSS is taken to be as it was. */
  get keepsStyle(): boolean {
    return (this.#bits & ~(Mark.Children | Mark.Content | Mark.Fonts | Mark.Pins)) === 0;
  }

  get isOnlyFonts(): boolean {
    return this.#bits === Mark.Fonts;
  }

  get isOnlyPins(): boolean {
    return this.#bits === Mark.Pins;
  }

  /** Whether the next update reads the page's CSS for the element, whatever else happens. */
  get readsStyle(): boolean {
    return (this.#bits & (Mark.Connected | Mark.Style | Mark.Forced)) !== 0;
  }

  has(mark: Mark): boolean {
    return (this.#bits & mark) !== 0;
  }

  /** Returns false if the same was already waiting. A property with no name stands for all. */
  add(mark: Mark, name?: string): boolean {
    const isNew = !this.has(mark);
    this.#bits |= mark;
    return mark === Mark.Property ? this.#addProperty(name) : isNew;
  }

  clear(): void {
    this.#bits = 0;
    this.#properties = undefined;
    this.#hasEveryProperty = this.coversDescendants = false;
  }

  #addProperty(name: string | undefined): boolean {
    const isNew = name === undefined ? !this.#hasEveryProperty : !this.properties.has(name);
    if (name === undefined) this.#hasEveryProperty = true;
    else (this.#properties ??= new Set()).add(name);
    return isNew;
  }
}
