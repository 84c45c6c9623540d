// CSS Fonts 4 §5.2: which faces of a family serve a width, a style and a weight, and how each is set.
import { clamp } from '../../common/numbers.js';
import { PRECISION, type Font } from '../faces/font.js';
import { ITALIC_DEGREES, type FamilyFace, type FontStyle, type Range } from './family.js';

/** The computed values of CSS's rarer font properties. One at its initial value is left out. */
export type FontTraits = Readonly<
  Partial<
    Record<
      | 'fontStretch'
      | 'fontStyle'
      | 'fontSynthesis'
      | 'fontOpticalSizing'
      | 'fontSizeAdjust'
      | 'fontVariantCaps'
      | 'fontVariantEmoji',
      string
    >
  >
>;

export interface FontRequest {
  readonly fontSize: number;
  readonly fontWeight: number;
  readonly fontStyle: FontStyle;
  readonly fontVariations: Readonly<Record<string, number>>;
  readonly fontFeatures: Readonly<Record<string, number | boolean>>;
  readonly fontTraits: FontTraits;
}

const BOLD = 600;

const stretchOf = ({ fontTraits }: FontRequest) => parseFloat(fontTraits.fontStretch ?? '100');

function slantOf({ fontStyle, fontTraits }: FontRequest): number {
  if (fontStyle === 'normal') return 0;
  return Number(/-?[\d.]+/.exec(fontTraits.fontStyle ?? '')?.[0] ?? ITALIC_DEGREES);
}

export const maySynthesize = (
  { fontTraits }: FontRequest,
  what: 'weight' | 'style' | 'small-caps',
): boolean => fontTraits.fontSynthesis?.includes(what) ?? true;

/** The faces that match best. There are several when they share out the characters. */
export function matchFaces(faces: readonly FamilyFace[], request: FontRequest): FamilyFace[] {
  // The bundled font is cut by weight too, and an axis must find the part that reaches it.
  const axis = faces[0]?.descriptor.cut && request.fontVariations.wght;
  const weight = axis ?? request.fontWeight;
  const [stretch, slant] = [stretchOf(request), slantOf(request)];
  const prefersSteeper = slant >= ITALIC_DEGREES || (slant < 0 && slant > -ITALIC_DEGREES);
  const distances = faces.map(
    (face) =>
      1e9 * distance(face.descriptor.stretch ?? [100, 100], stretch, stretch > 100) +
      1e4 * distance(face.slants, slant, prefersSteeper) +
      weightDistance(face.weights, weight),
  );
  const least = Math.min(...distances);
  return faces.filter((_, i) => distances[i] === least);
}

/** Ranks a face: by which side of the wanted value it lies on, then by how far. */
function distance([min, max]: Range, wanted: number, prefersMore: boolean): number {
  const gap = clamp(wanted, min, max) - wanted;
  return gap && Math.abs(gap) + (gap > 0 === prefersMore ? 0 : 1000);
}

/** From 400 to 500, heavier faces up to 500 come first, then lighter ones, then the rest. */
function weightDistance(range: Range, wanted: number): number {
  if (wanted < 400 || wanted > 500) return distance(range, wanted, wanted > 500);
  return distance(range, wanted, true) + (range[0] > 500 ? 2000 : 0);
}

/** Sets a face's axes for a request, and synthesises what neither it nor they can give. */
export function instantiate(face: FamilyFace, font: Font, request: FontRequest): Font {
  const first = instanceAt(face, font, request, request.fontSize);
  const size = adjustedSize(first, request);
  return size === request.fontSize ? first : instanceAt(face, font, request, size);
}

function instanceAt(face: FamilyFace, font: Font, request: FontRequest, opsz: number): Font {
  const { axes } = font;
  const { weight, stretch, slant: slants, settings } = face.descriptor;
  const [min, max] =
    weight !== undefined || !axes.wght ? face.weights : [axes.wght.min, axes.wght.max];
  const slant = slantOf(request);
  const needsSlant = slant >= ITALIC_DEGREES && !font.italic;
  const variations = {
    ...font.variations,
    wght: clamp(request.fontWeight, min, max),
    ...((stretch ?? request.fontTraits.fontStretch) && {
      wdth: clamp(stretchOf(request), ...(stretch ?? [0, Infinity])),
    }),
    ...(!request.fontTraits.fontOpticalSizing && { opsz }),
    ...(needsSlant && axes.ital
      ? { ital: 1 }
      : (slant || slants) && !font.italic && { slnt: -clamp(slant, ...(slants ?? [-90, 90])) }),
    ...settings?.variations,
    ...request.fontVariations,
  };
  const isBold = max >= BOLD || (!axes.wght && font.weight >= BOLD) || font.face.hasColor;
  const isItalic = face.italic || !!(axes.ital ?? axes.slnt);
  return font.variant({
    variations,
    syntheticBold: request.fontWeight >= BOLD && !isBold && maySynthesize(request, 'weight'),
    syntheticItalic: needsSlant && !isItalic && maySynthesize(request, 'style'),
    settings,
  });
}

/** The size that a font is set in. CSS Fonts 5 §2.6: `font-size-adjust` outranks a face's `size-adjust`. */
export function adjustedSize(font: Font, { fontTraits, fontSize }: FontRequest): number {
  const adjust = fontTraits.fontSizeAdjust;
  const scale = adjust
    ? parseFloat(/[\d.]+/.exec(adjust)?.[0] ?? '') / aspectOf(font, adjust)
    : NaN;
  return fontSize * (scale >= 0 && scale < Infinity ? scale : (font.settings?.size ?? 1));
}

/** Those of a style that is not from CSS. */
export const NO_TRAITS: FontTraits = {};

/** Chromium's metrics go by a size that is rounded down to a 100th of a pixel, and advances then to a 64th. */
export function measuringSize(size: number, { fontTraits }: FontRequest, steps = 64): number {
  if (fontTraits === NO_TRAITS) return size;
  return Math.floor((Math.floor(size * 100 + 1e-3) * steps) / 100) / steps;
}

function aspectOf(font: Font, metric: string): number {
  if (metric.startsWith('cap')) return font.metrics.capHeight;
  if (!/^(ch|ic)/.test(metric)) return font.metrics.xHeight;
  const glyph = font.face.glyphFor((metric.startsWith('ch') ? '0' : '水').charCodeAt(0));
  return glyph
    ? font.advanceOf(glyph) / font.unitsPerEm / PRECISION
    : metric.startsWith('ch')
      ? 0.5
      : 1;
}
