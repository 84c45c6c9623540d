import {
  inspectKernFeature,
  readKernTable,
  type KernFeature,
  type PairKerning,
} from '../files/kerning.js';
import { checkSize, sizeOfSfnt, tagAt, viewOf, writeSfnt, type Sfnt } from '../files/sfnt.js';
import { allocate, hb, heap, language, releaseWith, scratch } from './harfbuzz.js';

/** The range of one axis of a variable font. */
export interface FontAxis {
  readonly min: number;
  readonly default: number;
  readonly max: number;
}

const MEMORY_MODE_WRITABLE = 2;
const NAME_FAMILY = 1;
const NAME_TYPOGRAPHIC_FAMILY = 16;

const UNKNOWN = 0;
const PRESENT = 1;
const ABSENT = 2;

/** One font file, held in HarfBuzz's memory. Every variation of it shares this. */
export class Face {
  readonly pointer: number;
  readonly unitsPerEm: number;
  readonly familyName: string;
  readonly weight: number;
  readonly italic: boolean;
  readonly axes: Readonly<Record<string, FontAxis>>;
  readonly hasColor: boolean;
  /** The tags of its OpenType features. */
  readonly features: readonly string[];
  readonly kernFeature: KernFeature;
  /** Kerning that HarfBuzz does not see. As there, a `kern` feature takes its place. */
  readonly pairKerning: PairKerning | undefined;

  readonly #data: number;
  readonly #size: number;
  readonly #characterMap: number;
  /** What the character map answered, for the Basic Multilingual Plane. */
  readonly #coverage = new Uint8Array(0x10000);

  constructor(sfnt: Sfnt, pairKerning?: PairKerning) {
    const { tables } = sfnt;
    checkSize((this.#size = sizeOfSfnt(sfnt)));
    const data = (this.#data = allocate(this.#size));
    writeSfnt(sfnt, heap.u8.subarray(data, data + this.#size));
    const blob = hb.hb_blob_create(data, this.#size, MEMORY_MODE_WRITABLE, 0, 0);
    const pointer = (this.pointer = hb.hb_face_create(blob, 0));
    hb.hb_blob_destroy(blob);
    this.#characterMap = hb.hb_font_create(pointer);
    releaseWith(this, release(this.#characterMap, pointer, data));

    this.unitsPerEm = hb.hb_face_get_upem(pointer);
    this.familyName = this.#name(NAME_TYPOGRAPHIC_FAMILY) || this.#name(NAME_FAMILY);
    ({ weight: this.weight, italic: this.italic } = readStyle(tables));
    this.axes = readAxes(tables.get('fvar'));
    this.hasColor = ['COLR', 'CBDT', 'sbix', 'SVG '].some((name) => tables.has(name));
    this.features = ['GSUB', 'GPOS'].flatMap((name) => readFeatures(tables.get(name)));
    this.kernFeature = inspectKernFeature(tables.get('GPOS'));
    this.pairKerning =
      this.kernFeature === 'none' ? (pairKerning ?? readKernTable(tables.get('kern'))) : undefined;
  }

  /** The glyph that the character map gives, or 0. */
  glyphFor(codePoint: number): number {
    const result = scratch(4);
    const found = hb.hb_font_get_nominal_glyph(this.#characterMap, codePoint, result);
    return found ? heap.i32[result >> 2]! : 0;
  }

  has(codePoint: number): boolean {
    if (codePoint > 0xffff) return this.glyphFor(codePoint) !== 0;
    const coverage = this.#coverage;
    if (coverage[codePoint] === UNKNOWN) {
      coverage[codePoint] = this.glyphFor(codePoint) ? PRESENT : ABSENT;
    }
    return coverage[codePoint] === PRESENT;
  }

  bytes(): Uint8Array<ArrayBuffer> {
    return heap.u8.slice(this.#data, this.#data + this.#size);
  }

  #name(id: number): string {
    const english = language('en');
    const capacity = 128;
    const size = scratch(4 + capacity * 2);
    heap.i32[size >> 2] = capacity;
    hb.hb_ot_name_get_utf16(this.pointer, id, english, size, size + 4);
    const start = (size + 4) >> 1;
    return String.fromCharCode(...heap.u16.subarray(start, start + heap.i32[size >> 2]!));
  }
}

function release(font: number, face: number, data: number): () => void {
  return () => {
    hb.hb_font_destroy(font);
    hb.hb_face_destroy(face);
    hb.free(data);
  };
}

function readStyle(tables: Sfnt['tables']): { weight: number; italic: boolean } {
  const os2 = tables.get('OS/2');
  if (os2 && os2.length >= 64) {
    const view = viewOf(os2);
    const ITALIC_OR_OBLIQUE = 0x201;
    return { weight: view.getUint16(4) || 400, italic: !!(view.getUint16(62) & ITALIC_OR_OBLIQUE) };
  }
  const macStyle = viewOf(tables.get('head')!).getUint16(44);
  return { weight: macStyle & 1 ? 700 : 400, italic: !!(macStyle & 2) };
}

function readFeatures(table: Uint8Array | undefined): string[] {
  const list = table && table.length >= 10 ? viewOf(table).getUint16(6) : 0;
  if (!table || !list || list + 2 > table.length) return [];
  const length = Math.min(viewOf(table).getUint16(list), (table.length - list - 2) / 6);
  return [...new Set(Array.from({ length }, (_, i) => tagAt(table, list + 2 + 6 * i)))];
}

function readAxes(fvar: Uint8Array | undefined): Record<string, FontAxis> {
  const axes: Record<string, FontAxis> = {};
  if (!fvar || fvar.length < 16) return axes;
  const view = viewOf(fvar);
  const fixed = (offset: number) => view.getInt32(offset) / 0x10000;
  const end = Math.min(view.getUint16(4) + view.getUint16(8) * 20, fvar.length);
  for (let at = view.getUint16(4); at + 20 <= end; at += 20) {
    axes[tagAt(fvar, at)] = { min: fixed(at + 4), default: fixed(at + 8), max: fixed(at + 12) };
  }
  return axes;
}
