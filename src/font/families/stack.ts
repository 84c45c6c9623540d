// Takes: a list of fonts and families, with a weight and a style.
// Gives: the font for each character, and the faces that have yet to be fetched.
import { Font, type FontMetrics } from '../faces/font.js';
import type { FontError } from '../files/font-error.js';
import { FamilyFace, FontFamily } from './family.js';
import {
  adjustedSize,
  instantiate,
  matchFaces,
  measuringSize,
  type FontRequest,
} from './matching.js';

export type FontList = readonly (Font | FontFamily)[];

/** What one layout wanted of faces that are not there. */
export interface FontDemand {
  readonly pending: Set<Pick<FamilyFace, 'load'>>;
  readonly errors: Set<FontError>;
}

const SPACE = 0x20;

/** HarfBuzz makes these from a plain space, or a hyphen, in a font that lacks them. */
const STAND_INS: readonly [RegExp, number][] = [
  [/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/, SPACE],
  [/\u2011/, 0x2010],
];

/** The faces that one style tries, in order. */
export class FontStack {
  readonly #faces: FamilyFace[];
  readonly #instances: (Font | undefined)[] = [];
  readonly #request: FontRequest;
  #metrics: Map<string, FontMetrics> | undefined;
  readonly #demand: FontDemand;
  /** The part of a font that is cut has no optional features but tabular figures. */
  readonly #partWillDo: boolean;
  /** The font that sets line heights and draws the missing-glyph box. Absent until one loads. */
  readonly primary: Font | undefined;
  /** The first font, if it takes every character that it has: a short cut for most text. */
  readonly first: Font | undefined;
  /** Whether any of its families shares out its characters among files. */
  readonly isSplit: boolean;

  constructor(fonts: FontList, request: FontRequest, demand: FontDemand) {
    this.#request = request;
    this.#demand = demand;
    const { fontVariantCaps, fontVariantEmoji } = request.fontTraits;
    this.#partWillDo =
      !fontVariantCaps &&
      Object.entries(request.fontFeatures).every(
        ([name, on]) => !on || /tnum|kern|liga|calt/.test(name),
      );
    this.#faces = orderFaces(fonts, request);
    this.isSplit = this.#faces.some(({ inRange, descriptor }) => inRange && !descriptor.cut);
    // CSS Fonts 4 §5.2: the first available font is the first whose range has the space.
    this.primary = this.#find((face) => face.inRange?.(SPACE) ?? true) ?? anyLoaded(fonts);
    const index = this.#faces.findIndex((face) => face.font ?? face.descriptor.cut !== 'whole');
    const face = this.#faces[index];
    const isUnrestricted = face?.font && (!face.inRange || face.descriptor.cut);
    this.first = isUnrestricted && !fontVariantEmoji ? this.#instance(index) : undefined;
  }

  /** Those of a font at the size that it is set in, in ems of the style's own size. */
  metricsOf(font: Font, size = adjustedSize(font, this.#request)): FontMetrics {
    const scale = measuringSize(size, this.#request, 100) / this.#request.fontSize;
    if (scale === 1 || !(scale < Infinity)) return font.metrics;
    const key = `${font.id} ${scale}`;
    this.#metrics ??= new Map();
    if (!this.#metrics.has(key)) {
      const metrics = { ...font.metrics };
      for (const name in metrics) metrics[name as keyof FontMetrics] *= scale;
      this.#metrics.set(key, metrics);
    }
    return this.#metrics.get(key)!;
  }

  /** The first font that has all of a grapheme, composed or else as it is, and is in colour or not. */
  fontFor(grapheme: string, inColor?: boolean): Font | undefined {
    const [typed, composed] = [grapheme, grapheme.normalize('NFC')].map(visibleCodePoints);
    const find = (...forms: number[][]) =>
      this.#findWith(
        forms,
        // Only the bundled font is cut, and it is not worth fetching to find that it has no colour.
        ({ descriptor }) => !(inColor && descriptor.cut),
        inColor,
      );
    return (composed!.length < typed!.length && find(composed!)) || find(typed!, composed!);
  }

  /** The files that have a letter and its marks, where a family has both but in no one file. */
  fontsForParts(grapheme: string): [letter: Font, marks: Font] | undefined {
    const all = visibleCodePoints(grapheme.normalize('NFC'));
    const marks = all.slice(1);
    if (marks.length === 0 || !/^\p{L}\p{M}+$/u.test(grapheme)) return undefined;
    const letter = this.#findWith([all.slice(0, 1)], () => true);
    const own = letter && this.#faces[this.#instances.indexOf(letter)];
    if (!own?.inRange || own.descriptor.cut) return undefined;
    const inFamily = (form: number[]) => this.#findWith([form], ({ files }) => files === own.files);
    const other = !inFamily(all) && inFamily(marks);
    return other ? [letter!, other] : undefined;
  }

  #findWith(
    forms: readonly number[][],
    isCandidate: (face: FamilyFace) => boolean,
    inColor?: boolean,
  ): Font | undefined {
    return this.#find(
      (face) =>
        isCandidate(face) && (!face.inRange || forms.some((form) => form.some(face.inRange!))),
      (font) =>
        font.face.hasColor === (inColor ?? font.face.hasColor) &&
        forms.some((form) => form.every(drawableIn(font))),
    );
  }

  /** Walks the stack, and asks for the first face on the way that may serve but is not loaded. */
  #find(
    isCandidate: (face: FamilyFace) => boolean,
    serves: (font: Font) => boolean = () => true,
  ): Font | undefined {
    let wanted: FamilyFace | undefined;
    let found: Font | undefined;
    for (const [index, face] of this.#faces.entries()) {
      if (!isCandidate(face)) continue;
      // A whole font comes just before its part, which makes it needless if that may serve.
      const isPartOfWanted =
        this.#partWillDo && wanted?.descriptor.cut === 'whole' && wanted === this.#faces[index - 1];
      if (face.error) {
        this.#demand.errors.add(face.error);
      } else if (!face.font) {
        if (!wanted || isPartOfWanted) wanted = face;
      } else if (serves(face.font)) {
        if (isPartOfWanted) wanted = undefined;
        found = this.#instance(index);
        break;
      }
    }
    if (wanted) this.#demand.pending.add(wanted);
    return found;
  }

  #instance(index: number): Font {
    const face = this.#faces[index]!;
    return (this.#instances[index] ??= instantiate(face, face.font!, this.#request));
  }
}

function orderFaces(fonts: FontList, request: FontRequest): FamilyFace[] {
  const ordered = new Set<FamilyFace>();
  const loose = fonts.map((font) => font instanceof Font && new FamilyFace({ source: font }));
  fonts.forEach((entry, i) => {
    if (entry instanceof FontFamily) {
      // As in CSS, the face declared last is tried first.
      for (const face of matchFaces(entry.faces, request).reverse()) ordered.add(face);
      // Until the right face arrives, or if it never does, another of the family stands in.
      if (![...ordered].some((face) => face.font && entry.faces.includes(face))) {
        const loaded = entry.faces.filter((face) => face.font);
        for (const face of matchFaces(loaded, request).reverse()) ordered.add(face);
      }
      return;
    }
    // Fonts listed one by one form a family when their files give the same family name.
    const relatives = loose.filter(
      (face): face is FamilyFace =>
        !!face && !!entry.familyName && face.font!.familyName === entry.familyName,
    );
    for (const face of matchFaces(relatives, request)) ordered.add(face);
    ordered.add(loose[i] as FamilyFace);
  });
  return [...ordered];
}

function anyLoaded(fonts: FontList): Font | undefined {
  return fonts
    .flatMap((entry) => (entry instanceof Font ? entry : entry.faces.map((face) => face.font)))
    .find((font) => font);
}

/** The code points that need a glyph. HarfBuzz draws a lone surrogate as U+FFFD. */
function visibleCodePoints(text: string): number[] {
  const visible = text.replace(/\p{DI}/gu, '').replace(/\p{Cs}/gu, '\ufffd');
  return Array.from(visible, (character) => character.codePointAt(0)!);
}

function drawableIn({ face }: Font): (codePoint: number) => boolean {
  return (codePoint) => {
    if (face.has(codePoint)) return true;
    const character = String.fromCodePoint(codePoint);
    const standIn = STAND_INS.find(([pattern]) => pattern.test(character));
    if (standIn) return face.has(standIn[1]);
    // HarfBuzz takes one mark off at a time, until the font has what is left.
    for (
      const parts = Array.from(character.normalize('NFD'));
      face.has(parts.pop()!.codePointAt(0)!);
    ) {
      if (parts.length === 0 || face.has(parts.join('').normalize().codePointAt(0)!)) return true;
    }
    return false;
  };
}
