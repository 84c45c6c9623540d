// CSS Fonts 4 §6.6: `font-variant-caps`, from a font's features or else from smaller capitals.
import type { Font } from '../../font/faces/font.js';
import { maySynthesize } from '../../font/families/matching.js';
import type { ComputedStyle } from './styles.js';

/** Of the font size, as in Chromium. */
export const SMALL_CAPS_SCALE = 0.7;

/** The features that each keyword asks for, the best first. */
const FEATURES: Partial<Record<string, string[]>> = {
  'small-caps': ['smcp'],
  'all-small-caps': ['smcp c2sc'],
  'petite-caps': ['pcap', 'smcp'],
  'all-petite-caps': ['pcap c2pc', 'smcp c2sc'],
  unicase: ['unic'],
  'titling-caps': ['titl'],
};

/** Undefined if the font has none for the style's keyword. */
export function capsFeatures({ face }: Font, { fontTraits }: ComputedStyle): string[] | undefined {
  return FEATURES[fontTraits.fontVariantCaps ?? '']
    ?.map((tags) => tags.split(' '))
    .find((tags) => tags.every((tag) => face.features.includes(tag)));
}

/** The `text-transform` of a grapheme that is set as a capital of a smaller size. Undefined if it is not. */
export function smallCapsOf(
  grapheme: string,
  font: Font,
  style: ComputedStyle,
): string | undefined {
  const caps = style.fontTraits.fontVariantCaps!;
  const isLowerCase = /^\p{CWU}/u.test(grapheme);
  const features = capsFeatures(font, style);
  // Where small capitals stand in for petite ones, Chromium shapes each case by itself.
  if (features)
    return isLowerCase && /petite/.test(caps) && features[0] === 'smcp' ? '' : undefined;
  if (caps === 'titling-caps' || !maySynthesize(style, 'small-caps')) return undefined;
  if (isLowerCase) return caps === 'unicase' ? undefined : 'uppercase';
  return /^(all|unicase)/.test(caps) ? 'none' : undefined;
}
