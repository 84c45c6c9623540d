import {
  AtlasPage,
  GUTTER,
  type AtlasEntry,
  type AtlasKey,
  type ImageLabel,
} from './atlas-page.js';

export type { AtlasEntry, AtlasPage };

/** A rectangle of texels for one glyph, placed relative to the glyph's origin with y down. */
export interface GlyphImage {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

export interface AtlasOptions {
  /** Bytes a texel. */
  readonly channels: 1 | 4;
  /** The side of a page, in texels. */
  readonly pageSize: number;
  /** With this many pages full, the one unused for longest loses the entries that nobody holds. */
  readonly maxPages: number;
}

/**
 * Packs glyph images into pages of equal size, within a fixed amount of memory. It has more than
 * `maxPages` only while held entries leave no room in that many.
 */
export class Atlas {
  readonly pages: AtlasPage[] = [];
  /** Called just before entries are evicted: the last chance to draw those that are not held. */
  beforeEvict: (() => void) | undefined;
  readonly #entries = new Map<AtlasKey, AtlasEntry>();
  #clock = 0;

  constructor(readonly options: AtlasOptions) {}

  /** The longest side that an image may have. */
  get maxImageSize(): number {
    return this.options.pageSize - 2 * GUTTER;
  }

  get(key: AtlasKey): AtlasEntry | undefined {
    const entry = this.#entries.get(key);
    if (entry) entry.page.lastUse = ++this.#clock;
    return entry;
  }

  add(key: AtlasKey, image: GlyphImage, resolution: number, spread = 0): AtlasEntry {
    if (Math.max(image.width, image.height) > this.maxImageSize) {
      throw new RangeError(
        `A glyph image of ${image.width}×${image.height} does not fit an atlas page of ${this.options.pageSize}.`,
      );
    }
    const label = { key, resolution, spread };
    this.#dropSparePages();
    let entry: AtlasEntry | undefined;
    for (const page of this.pages) entry ??= page.add(image, label);
    if (this.pages.length >= this.options.maxPages) entry ??= this.#addByEvicting(image, label);
    entry ??= this.#addPage().add(image, label)!;
    entry.page.lastUse = ++this.#clock;
    this.#entries.set(key, entry);
    return entry;
  }

  #addByEvicting(image: GlyphImage, label: ImageLabel): AtlasEntry | undefined {
    for (const page of this.pages.toSorted((a, b) => a.lastUse - b.lastUse)) {
      const entry = this.#evictFrom(page) && page.add(image, label);
      if (entry) return entry;
    }
    return undefined;
  }

  /** Returns whether the page had anything to evict. */
  #evictFrom(page: AtlasPage): boolean {
    const loose = page.entries.filter((entry) => !entry.held);
    if (loose.length === 0) return false;
    this.beforeEvict?.();
    for (const entry of loose) {
      entry.evicted = true;
      if (this.#entries.get(entry.key) === entry) this.#entries.delete(entry.key);
    }
    page.sweep();
    return true;
  }

  #addPage(): AtlasPage {
    const page = new AtlasPage(this.pages.length, this.options.pageSize, this.options.channels);
    // A renderer may still have the version of a dropped page with this index, which was lower.
    page.version = this.#clock;
    this.pages.push(page);
    return page;
  }

  #dropSparePages(): void {
    const { pages } = this;
    while (pages.length > this.options.maxPages && !pages.at(-1)!.entries.some((e) => e.held)) {
      this.#evictFrom(pages.at(-1)!);
      pages.pop();
    }
  }
}
