// Takes: an element, with its `fonts` and its CSS `font-family`.
// Gives: the loaded fonts for its text, and the same for the browser's copy of that text.
import { Font } from '../../font/faces/font.js';
import { defaultFamily } from '../../font/families/default-font.js';
import { FontFamily } from '../../font/families/family.js';
import { fontEntriesOf, requestFont, type FontLoad } from '../../font/families/font-loads.js';
import type { FontList } from '../../font/families/stack.js';
import { nearestBox } from '../boxes/nearest-box.js';
import { describe } from '../browser/event-queue.js';
import { familyNames } from './font-face-rules.js';
import { findFamily, type Lookup } from './page-fonts.js';

/** Once for the page. */
const warned = new Set<string>();

const NONE: readonly never[] = [];

/** Keeps hold of one element's fonts, whatever the shared cache lets go of. */
export class ElementFonts {
  errors: readonly Error[] = NONE;
  /** Set while a file or a style sheet that decides the list is on its way. */
  pending: Promise<void> | undefined;
  readonly #element: Element;
  /** One for each entry of `fonts` that is to be fetched. */
  #requests: readonly (FontLoad | undefined)[] = NONE;
  #given: FontList = NONE;
  /** The `font-family` that `fonts` overrides. One set further in comes before it. */
  #overridden: string | undefined;
  /** This reading's list for each `font-family`. Nearly every text has one. */
  #lists: readonly { family: string; list: FontList }[] = NONE;

  constructor(element: Element) {
    this.#element = element;
  }

  /** Starts a reading, to which calls of `listFor` then add their errors and waits. */
  read(): void {
    this.errors = this.#lists = NONE;
    this.pending = undefined;
    const owner = nearestBox(this.#element, ({ element }) => element.fonts);
    const held = this.#requests;
    this.#overridden = owner?.computed.fontFamily;
    const entries = owner ? fontEntriesOf(owner.element.fonts, owner.element.baseURI) : NONE;
    const requests = (this.#requests = entries.map((entry) =>
      entry instanceof Font || entry instanceof FontFamily
        ? undefined
        : (held.find((each) => each && each.source === entry) ?? requestFont(entry)),
    ));
    const given = entries.flatMap((entry, at) =>
      this.#take(requests[at]?.state ?? (entry as Font)),
    );
    // `flatMap` leaves spare room in its array, which every text would keep.
    this.#given = given.slice();
  }

  /** As `listFor`, for a text that the browser does not draw in a system font's place. */
  listOrWarn(family: string): FontList {
    if (family !== this.#overridden) this.#warnOfSystemFont(family);
    return this.listFor(family);
  }

  listFor(family: string): FontList {
    const known = this.#lists.find((each) => each.family === family);
    if (known) return known.list;
    const isOverridden = family === this.#overridden;
    const lookups = familyNames(family).map(findFamily);
    // Trouble with a family matters only if the text would be set in it.
    const first = isOverridden ? undefined : lookups.find((lookup) => lookup !== undefined);
    const named = lookups.flatMap((lookup) =>
      lookup === first || !(lookup instanceof Error) ? this.#take(lookup) : [],
    );
    const own = isOverridden ? [...this.#given, ...named] : [...named, ...this.#given];
    const list = own.concat(defaultFamily());
    this.#lists = this.#lists.concat({ family, list });
    return list;
  }

  /** Whether we have the file of the first family in a `font-family`. */
  hasFamily(family: string): boolean {
    return findFamily(familyNames(family)[0] ?? '') instanceof FontFamily;
  }

  /** The family that a tag names, if the author has declared one so. */
  familyNamed(name: string): FontList | undefined {
    const found = this.#take(findFamily(name.toLowerCase()));
    return found.length > 0 ? found : undefined;
  }

  /** Our default font passes for a sans-serif, and for the browser's own default. It does not for others. */
  #warnOfSystemFont(family: string): void {
    if (!/(, serif|monospace|cursive|fantasy)$/.test(family)) return;
    if (warned.has(family) || familyNames(family).some((name) => !!findFamily(name))) return;
    warned.add(family);
    console.warn(
      `${describe(this.#element)}: font-family: ${family} is not supported, since a page cannot ` +
        'read system fonts. Using the next font; give this one an @font-face rule.',
    );
  }

  #take(lookup: Lookup | Font): (Font | FontFamily)[] {
    if (lookup instanceof Error) this.errors = [...this.errors, lookup];
    else if (lookup instanceof Promise) this.pending ??= lookup;
    else if (lookup) return [lookup];
    return [];
  }
}
