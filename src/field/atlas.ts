/** A rectangle of texels for one glyph, placed relative to the glyph's origin with y down. */
export interface GlyphImage {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** Where an image lies in the atlas, and where it goes relative to the glyph's origin. */
export interface AtlasEntry extends Omit<GlyphImage, 'data'> {
  readonly page: AtlasPage;
  readonly x: number;
  readonly y: number;
  /** Texels per em. */
  readonly resolution: number;
}

interface Shelf {
  readonly y: number;
  readonly height: number;
  used: number;
}

export interface AtlasOptions {
  /** Bytes a texel. */
  readonly channels: 1 | 4;
  /** The side of a page, in texels. */
  readonly pageSize: number;
  /** With this many pages full, the one unused for longest is emptied. */
  readonly maxPages: number;
}

/** Empty texels around each image, so that filtering never reads a neighbour. */
const GUTTER = 1;
/** Shelf heights are multiples of this, so that images of nearly one height share a shelf. */
const SHELF_STEP = 8;

/** One layer of the atlas. The texels are kept so that any renderer can upload them at any time. */
export class AtlasPage {
  readonly data: Uint8Array;
  /** Goes up with every change of `data`. */
  version = 0;
  /** @internal */
  readonly keys: string[] = [];
  /** @internal */
  lastUse = 0;
  #shelves: Shelf[] = [];

  constructor(
    readonly index: number,
    private readonly options: AtlasOptions,
  ) {
    this.data = new Uint8Array(options.pageSize ** 2 * options.channels);
  }

  /** The rows in use, from the top. */
  get usedHeight(): number {
    const last = this.#shelves.at(-1);
    return last ? last.y + last.height : 0;
  }

  /** @internal */
  add(image: GlyphImage, resolution: number): AtlasEntry | undefined {
    const { left, top, width, height, data } = image;
    const shelf = this.#shelfFor(width + 2 * GUTTER, height + 2 * GUTTER);
    if (!shelf) return undefined;
    const { channels, pageSize } = this.options;
    const x = shelf.used + GUTTER;
    const y = shelf.y + GUTTER;
    const rowBytes = width * channels;
    for (let row = 0; row < height; row++) {
      const texels = data.subarray(row * rowBytes, (row + 1) * rowBytes);
      this.data.set(texels, ((y + row) * pageSize + x) * channels);
    }
    shelf.used += width + 2 * GUTTER;
    this.version++;
    return { page: this, x, y, left, top, width, height, resolution };
  }

  /** @internal */
  clear(): void {
    this.data.fill(0);
    this.keys.length = 0;
    this.#shelves = [];
  }

  #shelfFor(width: number, leastHeight: number): Shelf | undefined {
    const { pageSize } = this.options;
    const height = Math.ceil(leastHeight / SHELF_STEP) * SHELF_STEP;
    const open = this.#shelves.find((s) => s.height === height && s.used + width <= pageSize);
    if (open || this.usedHeight + height > pageSize) return open;
    const shelf = { y: this.usedHeight, height, used: 0 };
    this.#shelves.push(shelf);
    return shelf;
  }
}

/** Packs glyph images into pages of equal size, within a fixed amount of memory. */
export class Atlas {
  readonly pages: AtlasPage[] = [];
  /** Called just before a page is emptied: the last chance to draw from it. */
  beforeEvict: (() => void) | undefined;
  readonly #entries = new Map<string, AtlasEntry>();
  #clock = 0;

  constructor(readonly options: AtlasOptions) {}

  /** The longest side that an image may have. */
  get maxImageSize(): number {
    return this.options.pageSize - 2 * GUTTER;
  }

  get(key: string): AtlasEntry | undefined {
    const entry = this.#entries.get(key);
    if (entry) entry.page.lastUse = ++this.#clock;
    return entry;
  }

  add(key: string, image: GlyphImage, resolution: number): AtlasEntry {
    if (Math.max(image.width, image.height) > this.maxImageSize) {
      throw new RangeError(
        `A glyph image of ${image.width}×${image.height} does not fit an atlas page of ${this.options.pageSize}.`,
      );
    }
    let entry: AtlasEntry | undefined;
    for (const page of this.pages) entry ??= page.add(image, resolution);
    entry ??= this.#emptyPage().add(image, resolution)!;
    entry.page.keys.push(key);
    entry.page.lastUse = ++this.#clock;
    this.#entries.set(key, entry);
    return entry;
  }

  #emptyPage(): AtlasPage {
    if (this.pages.length < this.options.maxPages) {
      const page = new AtlasPage(this.pages.length, this.options);
      this.pages.push(page);
      return page;
    }
    this.beforeEvict?.();
    const page = this.pages.reduce((a, b) => (b.lastUse < a.lastUse ? b : a));
    for (const key of page.keys) this.#entries.delete(key);
    page.clear();
    return page;
  }
}
