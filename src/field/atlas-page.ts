import type { GlyphImage } from './atlas.js';
import { FreeSpans, type Span } from './spans.js';

/** Empty texels around each image, so that filtering never reads a neighbour. */
export const GUTTER = 1;
/** Shelf heights are multiples of this, so that images of nearly one height share a shelf. */
const SHELF_STEP = 8;

export type AtlasKey = string | number;

/** What an atlas remembers of an image besides its texels. */
export interface ImageLabel {
  readonly key: AtlasKey;
  readonly resolution: number;
  readonly spread: number;
}

/** Where an image lies in the atlas, which never changes, and where it goes from its origin. */
export class AtlasEntry implements Omit<GlyphImage, 'data'>, ImageLabel {
  readonly key: AtlasKey;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Texels per em. */
  readonly resolution: number;
  /** How far a distance field reaches from the edge, in texels. 0 for a bitmap. */
  readonly spread: number;
  /** Whether the atlas has given its place away. */
  evicted = false;
  #holds = 0;

  constructor(
    readonly page: AtlasPage,
    readonly x: number,
    readonly y: number,
    image: GlyphImage,
    label: ImageLabel,
  ) {
    this.left = image.left;
    this.top = image.top;
    this.width = image.width;
    this.height = image.height;
    this.key = label.key;
    this.resolution = label.resolution;
    this.spread = label.spread;
  }

  get held(): boolean {
    return this.#holds > 0;
  }

  /** Keeps the entry from eviction until `release` has been called as often as this. */
  hold(): void {
    this.#holds++;
  }

  release(): void {
    if (this.#holds > 0) this.#holds--;
  }
}

interface Shelf extends Span {
  columns: FreeSpans;
  entries: AtlasEntry[];
  /** The page's version when the shelf was last written to. */
  version: number;
}

/** One layer of the atlas. The texels are kept so that any renderer can upload them at any time. */
export class AtlasPage {
  readonly data: Uint8Array;
  /** Goes up with every change of `data`. */
  version = 0;
  /** When an entry of the page was last asked for, by the atlas's count. */
  lastUse = 0;
  #shelves: Shelf[] = [];
  #rows: FreeSpans;
  #isReused = false;

  constructor(
    readonly index: number,
    private readonly size: number,
    private readonly channels: number,
  ) {
    this.data = new Uint8Array(size * size * channels);
    this.#rows = new FreeSpans(size);
  }

  get entries(): AtlasEntry[] {
    return this.#shelves.flatMap((shelf) => shelf.entries);
  }

  /** The runs of rows that a copy made at `version` lacks. A version of -1 gives all in use. */
  rowsChangedSince(version: number): Span[] {
    const runs: { start: number; size: number }[] = [];
    for (const { start, size, version: written } of this.#shelves) {
      if (written <= version) continue;
      const last = runs.at(-1);
      if (last && last.start + last.size === start) last.size += size;
      else runs.push({ start, size });
    }
    return runs;
  }

  /** Gives undefined if there is no room. */
  add(image: GlyphImage, label: ImageLabel): AtlasEntry | undefined {
    const width = image.width + 2 * GUTTER;
    const stepped = Math.ceil((image.height + 2 * GUTTER) / SHELF_STEP) * SHELF_STEP;
    const place = this.#placeFor(width, Math.min(stepped, this.size));
    if (!place) return undefined;
    const [shelf, x] = place;
    const entry = new AtlasEntry(this, x + GUTTER, shelf.start + GUTTER, image, label);
    this.#write(entry, image.data);
    shelf.entries.push(entry);
    shelf.version = ++this.version;
    return entry;
  }

  /** Frees the places of the entries that are marked as evicted. */
  sweep(): void {
    this.#isReused = true;
    for (const shelf of this.#shelves) {
      shelf.entries = shelf.entries.filter((entry) => !entry.evicted);
      shelf.columns = new FreeSpans(
        this.size,
        shelf.entries.map(({ x, width }) => ({ start: x - GUTTER, size: width + 2 * GUTTER })),
      );
    }
    this.#shelves = this.#shelves.filter((shelf) => shelf.entries.length > 0);
    this.#rows = new FreeSpans(this.size, this.#shelves);
  }

  #placeFor(width: number, height: number): [shelf: Shelf, x: number] | undefined {
    for (const shelf of this.#shelves) {
      const x = shelf.size === height ? shelf.columns.take(width) : undefined;
      if (x !== undefined) return [shelf, x];
    }
    const start = this.#rows.take(height);
    if (start === undefined) return undefined;
    const columns = new FreeSpans(this.size);
    const shelf = { start, size: height, columns, entries: [], version: 0 };
    this.#shelves.push(shelf);
    this.#shelves.sort((a, b) => a.start - b.start);
    return [shelf, columns.take(width)!];
  }

  #write({ x, y, width, height }: AtlasEntry, texels: GlyphImage['data']): void {
    const { data, size, channels } = this;
    const [rowBytes, gutterBytes] = [width * channels, GUTTER * channels];
    for (let row = -GUTTER; row < height + GUTTER; row++) {
      const at = ((y + row) * size + x) * channels;
      // An evicted image may have left texels in the gutter.
      if (this.#isReused) data.fill(0, at - gutterBytes, at + rowBytes + gutterBytes);
      if (row < 0 || row >= height) continue;
      data.set(texels.subarray(row * rowBytes, (row + 1) * rowBytes), at);
    }
  }
}
