// Which field serves which use. Both figures go in steps, so that near uses share a field.

/** How far a field for a glyph's face reaches from its edge, in texels. */
const FACE_SPREAD = 8;
/** A field that must reach further than this many texels gets larger texels. */
const MAX_SPREAD = 32;
/** Spreads are multiples of this. A byte's steps show on a wide outline, so little is to spare. */
const SPREAD_STEP = 4;
/** No field reaches further than this many ems. */
const MAX_REACH = 8;

/** Texels per em. */
export const MIN_RESOLUTION = 64;
const MIN_EFFECT_RESOLUTION = 32;
const HEADLINE_RESOLUTION = 256;
const MAX_RESOLUTION = 512;
/** With this many texels to a pixel, a stroke that falls between them is still drawn evenly. */
const MAX_OVERSAMPLING = 4;

export interface Grade {
  /** Texels per em. */
  readonly resolution: number;
  /** In texels. */
  readonly spread: number;
}

/**
 * @param size Device pixels per em.
 * @param reach How many ems from the edge distances are needed.
 * @param detail The resolution that the glyph's thinnest strokes need.
 */
export function gradeFor(size: number, reach: number, detail: number): Grade {
  // Headlines may have two pixels to a texel, since their fields are large.
  const sharp = Math.max(Math.min(size, HEADLINE_RESOLUTION), size / 2);
  const whole = Math.min(detail, size * MAX_OVERSAMPLING);
  const face = stepUp(Math.max(sharp, whole), MIN_RESOLUTION, MAX_RESOLUTION);
  if (reach * face <= FACE_SPREAD) return { resolution: face, spread: FACE_SPREAD };

  const ems = stepUp(reach, FACE_SPREAD / MAX_RESOLUTION, MAX_REACH);
  const resolution = Math.min(stepUp(sharp, MIN_EFFECT_RESOLUTION, face), MAX_SPREAD / ems);
  const spread = Math.ceil((reach * resolution) / SPREAD_STEP) * SPREAD_STEP;
  return { resolution, spread: spread > FACE_SPREAD ? Math.min(spread, MAX_SPREAD) : FACE_SPREAD };
}

/** A whole number for each grade, below `GRADE_COUNT`. */
export function indexOfGrade({ resolution, spread }: Grade): number {
  return Math.clz32(resolution) * 32 + spread / SPREAD_STEP;
}

export const GRADE_COUNT = 32 * 32;

/** `least`, doubled until it reaches `value` or `most`. */
function stepUp(value: number, least: number, most: number): number {
  let step = least;
  while (step < value && step < most) step *= 2;
  return step;
}
