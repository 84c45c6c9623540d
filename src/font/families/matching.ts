// CSS Fonts 4 §5.2: which faces of a family serve a weight and a style, and how each is set.
import type { Font } from '../faces/font.js';
import type { FamilyFace, FontStyle } from './family.js';

export interface FontRequest {
  readonly fontSize: number;
  readonly fontWeight: number;
  readonly fontStyle: FontStyle;
  readonly fontVariations: Readonly<Record<string, number>>;
  readonly fontFeatures: Readonly<Record<string, number | boolean>>;
}

const BOLD = 600;
const OBLIQUE_DEGREES = 14;

/** The faces that match best. There are several when they share out the characters. */
export function matchFaces(faces: readonly FamilyFace[], request: FontRequest): FamilyFace[] {
  const wantsItalic = request.fontStyle !== 'normal';
  // The bundled font is cut by weight too, and an axis must find the part that reaches it.
  const axis = faces[0]?.descriptor.cut && request.fontVariations.wght;
  const weight = axis ?? request.fontWeight;
  const distances = faces.map(
    (face) => (face.italic === wantsItalic ? 0 : 1e4) + weightDistance(face, weight),
  );
  const least = Math.min(...distances);
  return faces.filter((_, i) => distances[i] === least);
}

/** Ranks a face: by which side of the wanted weight it lies on, then by how far. */
function weightDistance({ weights: [min, max] }: FamilyFace, wanted: number): number {
  if (wanted >= min && wanted <= max) return 0;
  const isHeavier = min > wanted;
  const distance = isHeavier ? min - wanted : wanted - max;
  if (wanted < 400) return distance + (isHeavier ? 1000 : 0);
  if (wanted > 500) return distance + (isHeavier ? 0 : 1000);
  return distance + (!isHeavier ? 1000 : min <= 500 ? 0 : 2000);
}

/** Sets a face's axes for a request, and synthesises what neither it nor they can give. */
export function instantiate(face: FamilyFace, font: Font, request: FontRequest): Font {
  const { axes } = font;
  const isDeclared = face.descriptor.weight !== undefined;
  const [min, max] = isDeclared || !axes.wght ? face.weights : [axes.wght.min, axes.wght.max];
  const wantsItalic = request.fontStyle !== 'normal';
  const needsSlant = wantsItalic && !font.italic;
  const variations = {
    ...font.variations,
    wght: Math.min(Math.max(request.fontWeight, min), max),
    opsz: request.fontSize,
    ...(needsSlant && (axes.ital ? { ital: 1 } : { slnt: -OBLIQUE_DEGREES })),
    ...request.fontVariations,
  };
  const isBold = max >= BOLD || (!axes.wght && font.weight >= BOLD);
  return font.variant({
    variations,
    syntheticBold: request.fontWeight >= BOLD && !isBold && !font.face.hasColor,
    syntheticItalic: needsSlant && !face.italic && !axes.ital && !axes.slnt,
  });
}
