// Takes: an element, with its `fonts` and its CSS `font-family`.
// Gives: the loaded fonts for its text, and the same for the browser's copy of that text.
import { BoundedCache } from '../../common/bounded-cache.js';
import { Font } from '../../font/faces/font.js';
import { loadFont, type FontSource } from '../../font/faces/load.js';
import { defaultFamily } from '../../font/families/default-font.js';
import { FontFamily } from '../../font/families/family.js';
import type { FontList } from '../../font/families/stack.js';
import { boxOf } from '../boxes/element-box.js';
import { renderedAncestors } from '../browser/flat-tree.js';
import { familyNames } from './font-face-rules.js';
import { findFamily, type Lookup } from './page-fonts.js';

/** A font on its way, or what came of it. */
interface Request {
  state: Font | Promise<void> | Error;
  failedAt: number;
}

/** A URL that failed is tried again for an element that first asks this much later. */
const RETRY_MILLISECONDS = 10_000;

const requests = new BoundedCache<unknown, Request>(64);

function request(source: unknown): Request {
  const known = requests.get(source);
  if (known && performance.now() - known.failedAt < RETRY_MILLISECONDS) return known;
  const created: Request = {
    failedAt: Infinity,
    state: loadFont(source as FontSource).then(
      (font) => void (created.state = font),
      (error: unknown) =>
        void Object.assign(created, { state: error, failedAt: performance.now() }),
    ),
  };
  return requests.set(source, created);
}

/** A string is a list of URLs. The comma that every data URL has stays within it. */
function entriesOf(fonts: unknown, base: string): unknown[] {
  const entries: unknown[] =
    typeof fonts === 'string'
      ? (fonts.match(/data:[^,]*,[^,]*|[^,\s][^,]*/gi) ?? [])
      : [fonts].flat();
  return entries.map((entry) =>
    typeof entry === 'string' || entry instanceof URL
      ? (URL.parse(String(entry).trim(), base)?.href ?? entry)
      : entry,
  );
}

/** The element, or the nearest around it, that has `fonts`. */
function ownerOfFonts(start: Element) {
  for (const element of [start, ...renderedAncestors(start)]) {
    const box = boxOf(element);
    if (box?.element.fonts) return box;
  }
  return undefined;
}

/** Keeps hold of one element's fonts, whatever the shared cache lets go of. */
export class ElementFonts {
  errors: Error[] = [];
  /** Set while a file or a style sheet that decides the list is on its way. */
  pending: Promise<void> | undefined;
  readonly #element: Element;
  #requests = new Map<unknown, Request>();
  #given: FontList = [];
  /** The `font-family` that `fonts` overrides. One set further in comes before it. */
  #overridden: string | undefined;
  readonly #lists = new Map<string, FontList>();

  constructor(element: Element) {
    this.#element = element;
  }

  /** Starts a reading, to which calls of `listFor` then add their errors and waits. */
  read(): void {
    this.errors = [];
    this.pending = undefined;
    this.#lists.clear();
    const owner = ownerOfFonts(this.#element);
    const held = this.#requests;
    this.#requests = new Map();
    this.#overridden = owner?.computed.fontFamily;
    const entries = owner ? entriesOf(owner.element.fonts, owner.element.baseURI) : [];
    this.#given = entries.flatMap((entry) => {
      if (entry instanceof Font || entry instanceof FontFamily) return entry;
      this.#requests.set(entry, held.get(entry) ?? request(entry));
      return this.#take(this.#requests.get(entry)!.state);
    });
  }

  listFor(fontFamily: string): FontList {
    if (!this.#lists.has(fontFamily)) {
      const isOverridden = fontFamily === this.#overridden;
      const lookups = familyNames(fontFamily).map(findFamily);
      // Trouble with a family matters only if the text would be set in it.
      const first = isOverridden ? undefined : lookups.find((lookup) => lookup !== undefined);
      const named = lookups.flatMap((lookup) =>
        lookup === first || !(lookup instanceof Error) ? this.#take(lookup) : [],
      );
      const own = isOverridden ? [...this.#given, ...named] : [...named, ...this.#given];
      this.#lists.set(fontFamily, [...own, defaultFamily()]);
    }
    return this.#lists.get(fontFamily)!;
  }

  /** The family that a tag names, if the author has declared one so. */
  familyNamed(name: string): FontList | undefined {
    const found = this.#take(findFamily(name.toLowerCase()));
    return found.length > 0 ? found : undefined;
  }

  #take(lookup: Lookup | Font): (Font | FontFamily)[] {
    if (lookup instanceof Error) this.errors.push(lookup);
    else if (lookup instanceof Promise) this.pending ??= lookup;
    else if (lookup) return [lookup];
    return [];
  }
}
